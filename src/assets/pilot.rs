//! The pilot's skeleton. The model is sculpted round these bones, stands on y = 0, and looks along −z. Where there is a
//! pair of anything, the left one comes first.

use std::sync::LazyLock;

use crate::geometry::math::{UP, Vec3, vec3};
use crate::geometry::skeleton::Bone;

/// The name of the model's files in `resources/models`.
pub(crate) const FILE: &str = "pilot";
/// The sign of x on the left and on the right.
pub(crate) const SIDES: [f32; 2] = [-1.0, 1.0];

pub(crate) const HIPS: usize = 0;
pub(crate) const CHEST: usize = 1;
pub(crate) const HEAD: usize = 2;
pub(crate) const EYES: usize = 3;
pub(crate) const MOUTH: usize = 4;
pub(crate) const SATCHEL: usize = 5;
/// The kite while it is open.
pub(crate) const KITE: usize = 6;
/// The kite while it is rolled up on the pilot's back.
pub(crate) const KITE_ROLL: usize = 7;
pub(crate) const LANTERN: usize = 8;
/// The upper arms. Each is followed by its forearm, its hand and the claws of its grip.
pub(crate) const ARMS: [usize; 2] = [9, 13];
/// The thighs. Each is followed by its shin and its foot.
pub(crate) const LEGS: [usize; 2] = [17, 20];
/// The links of the scarf's tail, from the neck.
pub(crate) const SCARF: std::ops::Range<usize> = 23..BONES;
pub(crate) const BONES: usize = 31;

pub(crate) const HIPS_JOINT: Vec3 = Vec3::new(0.0, 0.8, 0.0);
pub(crate) const CHEST_JOINT: Vec3 = Vec3::new(0.0, 0.9, 0.0);
/// The joints of the right arm, and the tip of its hand.
pub(crate) const ARM: [Vec3; 4] = [
    Vec3::new(0.18, 1.11, 0.0),
    Vec3::new(0.33, 0.92, 0.02),
    Vec3::new(0.45, 0.74, -0.01),
    Vec3::new(0.5, 0.66, -0.02),
];
/// The joints of the right leg, and the tip of its foot.
pub(crate) const LEG: [Vec3; 4] = [
    Vec3::new(0.09, 0.76, 0.0),
    Vec3::new(0.1, 0.42, -0.01),
    Vec3::new(0.105, 0.09, 0.0),
    Vec3::new(0.105, 0.04, -0.16),
];
/// The length of one link of the scarf in the bind pose, in metres.
pub(crate) const SCARF_LINK: f32 = 0.1;

/// Returns a point of the right side as it is on the left (0) or on the right (1).
pub(crate) fn on_side(side: usize, point: Vec3) -> Vec3 {
    vec3(point.x * SIDES[side], point.y, point.z)
}

pub(crate) static SKELETON: LazyLock<[Bone; BONES]> = LazyLock::new(|| {
    let stub =
        |parent: usize, joint: Vec3| Bone { parent, joint, tip: joint - UP * 0.1, girth: 0.0 };
    let mut bones = [Bone { girth: 0.15, tip: UP * 0.76, ..stub(HIPS, HIPS_JOINT) }; BONES];
    bones[CHEST] = Bone { parent: HIPS, joint: CHEST_JOINT, tip: UP * 1.14, girth: 0.15 };
    bones[HEAD] = stub(CHEST, UP * 1.21);
    bones[EYES] = stub(HEAD, vec3(0.0, 1.365, -0.18));
    bones[MOUTH] = stub(HEAD, vec3(0.0, 1.3, -0.18));
    bones[SATCHEL] = stub(HIPS, vec3(-0.135, 0.86, 0.115));
    bones[KITE] = stub(CHEST, UP * 1.42);
    bones[KITE_ROLL] = stub(CHEST, vec3(0.0, 0.99, 0.18));
    bones[LANTERN] = stub(HIPS, vec3(0.2, 0.83, 0.08));
    for side in 0..2 {
        for (first, body, joints, girth) in
            [(ARMS[side], CHEST, ARM, 0.06), (LEGS[side], HIPS, LEG, 0.07)]
        {
            for link in 0..3 {
                let [joint, tip] = [link, link + 1].map(|at| on_side(side, joints[at]));
                let parent = if link == 0 { body } else { first + link - 1 };
                bones[first + link] = Bone { parent, joint, tip, girth };
            }
        }
        bones[ARMS[side] + 3] = stub(ARMS[side] + 2, on_side(side, ARM[3]));
    }
    for (link, bone) in SCARF.enumerate() {
        let joint = vec3(0.03, 1.2, 0.14 + SCARF_LINK * link as f32);
        let parent = if link == 0 { CHEST } else { bone - 1 };
        bones[bone] = Bone { parent, joint, tip: joint + Vec3::z() * SCARF_LINK, girth: 0.0 };
    }
    bones
});
