//! Skeletons: the bones of a model, the weights that bind its vertices to them, and posing them.

use bytemuck::{Pod, Zeroable};

use super::math::{Mat4, Quat, RIGHT, UP, Vec3, glm, unit_or};
use super::transform::Transform;

/// The number of bones that may move one vertex.
pub(crate) const INFLUENCES: usize = 4;

/// A bone in the bind pose, in which it has no rotation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Bone {
    /// The index of the bone that carries this one. The root is its own parent.
    pub parent: usize,
    pub joint: Vec3,
    pub tip: Vec3,
    /// The radius of the flesh round the bone, in metres.
    pub girth: f32,
}

impl Bone {
    pub fn axis(&self) -> Vec3 {
        self.tip - self.joint
    }

    /// Returns the signed distance from the bone's flesh to `point`.
    fn distance(&self, point: Vec3) -> f32 {
        let share = (point - self.joint).dot(&self.axis()) / self.axis().norm_squared();
        (point - self.joint - self.axis() * share.clamp(0.0, 1.0)).norm() - self.girth
    }
}

/// The bones that move a vertex, and their weights, which add up to 255.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Pod, Zeroable)]
pub(crate) struct SkinWeights {
    pub bones: [u8; INFLUENCES],
    pub weights: [u8; INFLUENCES],
}

impl SkinWeights {
    /// Binds `point` to the nearest of the `allowed` bones, by a softmax of their distances.
    pub fn by_distance(point: Vec3, skeleton: &[Bone], allowed: &[usize]) -> Self {
        /// A bone that is this many metres farther off than another has 1/e of its weight.
        const SOFTNESS: f32 = 0.018;
        let mut nearest: Vec<(usize, f32)> =
            allowed.iter().map(|bone| (*bone, skeleton[*bone].distance(point))).collect();
        nearest.sort_by(|a, b| a.1.total_cmp(&b.1));
        nearest.truncate(INFLUENCES);
        let pull = |distance: f32| ((nearest[0].1 - distance) / SOFTNESS).exp();
        let total: f32 = nearest.iter().map(|(_, distance)| pull(*distance)).sum();
        let mut skin = Self::default();
        for (slot, (bone, distance)) in nearest.iter().enumerate() {
            skin.bones[slot] = *bone as u8;
            skin.weights[slot] = (255.0 * pull(*distance) / total) as u8;
        }
        skin.weights[0] += 255 - skin.weights.iter().sum::<u8>();
        skin
    }
}

/// A skeleton's bones as they are posed, in the model's space.
pub(crate) struct Pose<'a, const N: usize> {
    skeleton: &'a [Bone; N],
    /// The position of each bone's joint, and the bone's rotation and scale about that.
    pub bones: [Transform; N],
}

/// Returns the rotation from the x, y and z axes to a frame whose y is `along`, and whose z leans toward `pole`.
fn frame(along: Vec3, pole: Vec3) -> Quat {
    let y = unit_or(along, UP);
    let x = unit_or(y.cross(&pole), RIGHT);
    glm::mat3_to_quat(&glm::Mat3::from_columns(&[x, y, x.cross(&y)]))
}

impl<'a, const N: usize> Pose<'a, N> {
    pub fn bind(skeleton: &'a [Bone; N]) -> Self {
        Self { skeleton, bones: skeleton.map(|bone| Transform::at(bone.joint)) }
    }

    /// Has a bone follow its parent, which must already be posed, with the rotation and scale of `local` added.
    pub fn carry(&mut self, bone: usize, local: Transform) {
        let Bone { parent, joint, .. } = self.skeleton[bone];
        let position = joint - self.skeleton[parent].joint + local.position;
        self.bones[bone] = self.bones[parent].carry(&Transform { position, ..local });
    }

    /// Puts a bone's joint at `from`, and points the bone at `to`. Of `poles`, the first is a direction across the bone
    /// in the bind pose, and the second is where that should point now.
    pub fn aim(&mut self, bone: usize, [from, to]: [Vec3; 2], poles: [Vec3; 2]) {
        let bound = frame(self.skeleton[bone].axis(), poles[0]);
        let rotation = frame(to - from, poles[1]) * bound.conjugate();
        self.bones[bone] = Transform { rotation, ..Transform::at(from) };
    }

    /// Bends the limb of the bone `upper` and the next, so that its end comes as near to `target` as it can. This is
    /// two-bone inverse kinematics, by the law of cosines. The middle joint bends toward the `poles` of [`Self::aim`].
    pub fn reach(&mut self, upper: usize, target: Vec3, poles: [Vec3; 2]) {
        self.carry(upper, Transform::default());
        let root = self.bones[upper].position;
        let [a, b] = [upper, upper + 1].map(|bone| self.skeleton[bone].axis().norm());
        let along = unit_or(target - root, -UP);
        let span = (target - root).norm().clamp(0.25 * (a + b), 0.999 * (a + b));
        let to_middle = (a * a - b * b + span * span) / (2.0 * span);
        let across = unit_or(poles[1] - along * poles[1].dot(&along), RIGHT);
        let middle =
            root + along * to_middle + across * (a * a - to_middle.powi(2)).max(0.0).sqrt();
        let end = root + along * span;
        // The hinge's axis is the same for both bones, so neither twists however far the limb folds.
        let hinge = along.cross(&across);
        for (bone, ends) in [(upper, [root, middle]), (upper + 1, [middle, end])] {
            self.aim(bone, ends, [poles[0], hinge.cross(&(ends[1] - ends[0]))]);
        }
    }

    /// Returns for each bone the matrix that takes a vertex from the bind pose to this one.
    pub fn skinning_matrices(&self) -> [Mat4; N] {
        std::array::from_fn(|bone| {
            self.bones[bone].matrix() * glm::translation(&-self.skeleton[bone].joint)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::math::{FORWARD, transform_point, vec3};

    /// Returns a root, and a straight leg whose thigh is 3 long and whose shin is 4.
    fn leg() -> [Bone; 3] {
        let bone = |parent, from: f32, to: f32| Bone {
            parent,
            joint: UP * from,
            tip: UP * to,
            girth: 0.1,
        };
        [bone(0, 8.0, 7.0), bone(0, 7.0, 4.0), bone(1, 4.0, 0.0)]
    }

    #[test]
    fn a_limb_of_three_and_four_reaches_five_with_a_right_angle_toward_its_pole() {
        let (skeleton, target) = (leg(), UP * 2.0);
        let mut pose = Pose::bind(&skeleton);
        pose.reach(1, target, [FORWARD; 2]);
        let [_, thigh, shin] = pose.skinning_matrices();
        let knee = vec3(0.0, 7.0 - 1.8, -2.4);
        for matrix in [thigh, shin] {
            assert!((transform_point(&matrix, UP * 4.0) - knee).norm() < 1e-4);
            assert!((matrix.column(0).xyz() - RIGHT).norm() < 1e-4, "the limb twists");
        }
        assert!((transform_point(&shin, Vec3::zeros()) - target).norm() < 1e-4);
    }

    #[test]
    fn a_joint_is_shared_evenly_and_the_middle_of_a_bone_is_its_own() {
        let weights =
            |height: f32| SkinWeights::by_distance(vec3(0.1, height, 0.0), &leg(), &[1, 2]);
        assert_eq!(weights(4.0).weights, [128, 127, 0, 0]);
        assert_eq!((weights(2.0).bones[0], weights(2.0).weights[0]), (2, 255));
    }
}
