//! How each kind of animal moves.

use std::f32::consts::TAU;

use super::habitat::Animal;
use crate::assets::wildlife::{AnimalPart, FISH_TAIL, GULL_ARM};
use crate::game::far_sea::playthings::FLUSH_SECONDS;
use crate::geometry::math::{
    FORWARD, Mat4, Quat, UP, Vec3, lerp, lift, on_circle, smoothstep, unit_or, vec3, yaw_and_pitch,
};
use crate::geometry::transform::Transform;
use crate::view::lights::lamp::Lamp;
use crate::view::models::prop::Instance;

/// The speed of a gull, in m/s.
const GULL_SPEED: f32 = 6.5;
/// The speed of a fish, in m/s.
const FISH_SPEED: f32 = 0.7;
/// The scale of a gull, which is larger than life so that it can be made out from afar.
const GULL_SIZE: f32 = 1.25;
const FISH_COLOURS: [Vec3; 3] =
    [Vec3::new(1.0, 0.22, 0.02), Vec3::new(1.0, 0.7, 0.03), Vec3::new(0.02, 0.05, 0.3)];
const WING_COLOURS: [Vec3; 4] = [
    Vec3::new(1.0, 0.3, 0.02),
    Vec3::new(1.0, 0.8, 0.1),
    Vec3::new(0.1, 0.4, 1.0),
    Vec3::new(0.95, 0.95, 0.9),
];
const FIREFLY_LIGHT: Vec3 = Vec3::new(0.75, 1.0, 0.12);
/// How far a firefly's light reaches, in metres.
const FIREFLY_REACH: f32 = 1.7;

/// The instances of each of [`AnimalPart::ALL`], as a frame lists them.
#[derive(Default)]
pub(super) struct Parts {
    pub instances: [Vec<Instance>; AnimalPart::ALL.len()],
    /// The number of the animal that is being added.
    pub animal: u32,
}

/// Returns the matrix of an animal on `path` at `seconds`, facing the way that it goes, with half of the path's pitch.
/// It computes no angles, because hundreds of animals are placed in a frame.
fn following(path: impl Fn(f32) -> Vec3, seconds: f32, size: f32) -> Mat4 {
    let position = path(seconds);
    let step = path(seconds + 0.1) - position;
    let level = unit_or(lift(step.xz(), 0.0), FORWARD);
    let (forward, right) = ((level + unit_or(step, level)).normalize(), level.cross(&UP));
    let axis = |way: Vec3| (way * size).push(0.0);
    Mat4::from_columns(&[
        axis(right),
        axis(right.cross(&forward)),
        axis(-forward),
        position.push(1.0),
    ])
}

/// Returns the pose of a joint at `position`, turned by `angle` about a unit `axis`.
fn joint(position: Vec3, axis: Vec3, angle: f32) -> Transform {
    let (sine, cosine) = (angle / 2.0).sin_cos();
    Transform { rotation: Quat::from_parts(cosine, axis * sine), ..Transform::at(position) }
}

/// Returns an insect's position on a slow, tangled path within a metre or two of its home.
fn wandering(insect: &Animal, seconds: f32) -> Vec3 {
    let swing = |salt: usize, rate: f32| {
        (seconds * rate * lerp(0.7, 1.3, insect.chances[salt]) + insect.chances[salt + 1] * TAU)
            .sin()
    };
    insect.home
        + vec3(
            1.5 * swing(0, 0.45) + 0.3 * swing(2, 1.9),
            0.25 * swing(4, 1.3),
            1.5 * swing(6, 0.37) + 0.3 * swing(8, 2.1),
        )
}

fn pick<const N: usize>(colours: [Vec3; N], chance: f32) -> Vec3 {
    colours[(chance * N as f32) as usize % N]
}

impl Parts {
    fn add(&mut self, part: AnimalPart, instance: Instance) {
        self.instances[part as usize].push(instance.with_id(self.animal));
    }

    /// Adds a pair of parts. The right one is at `pose` relative to `body`, and the left one is its mirror image.
    fn add_pair(&mut self, part: AnimalPart, body: &Mat4, pose: &Transform, tint: Vec3) {
        let (pose, mut mirrored) = (pose.matrix(), *body);
        mirrored.set_column(0, &-body.column(0));
        for (side, id) in [(body, 2 * self.animal), (&mirrored, 2 * self.animal + 1)] {
            let instance = Instance::with(side * pose).tinted(tint);
            self.instances[part as usize].push(instance.with_id(id));
        }
    }

    /// Adds a gull, which circles, and flaps and glides by turns.
    pub fn add_gull(&mut self, gull: &Animal, seconds: f32, size: f32) {
        let (radius, phase) = (lerp(9.0, 20.0, gull.chances[0]), gull.chances[1] * TAU);
        let way = (gull.chances[2] - 0.5).signum();
        let path = |at: f32| {
            gull.home
                + lift(
                    on_circle(way * at * GULL_SPEED / radius + phase) * radius,
                    1.5 * (at * 0.3 + phase).sin(),
                )
        };
        let bank = joint(Vec3::zeros(), Vec3::z(), -0.3 * way);
        let body = following(path, seconds, GULL_SIZE * size) * bank.matrix();
        let effort = smoothstep(0.0, 0.6, (seconds * 0.3 + phase).cos());
        self.add_winged(body, effort, seconds * 15.0 + phase, 0.0);
    }

    /// Adds a gull that rests and pecks, or that flew up `aloft` seconds ago, and flies one round back to its seat.
    pub fn add_roosting_gull(&mut self, gull: &Animal, seconds: f32, aloft: f32) {
        let [bearing, size, side, delay, height, ..] = gull.chances;
        let (start, way) = (bearing * TAU, (side - 0.5).signum());
        let progress =
            |at: f32| ((at - 0.3 * delay) / (FLUSH_SECONDS - 1.0 - 2.0 * size)).clamp(0.0, 1.0);
        let path = |at: f32| {
            let share = 1.0 - (1.0 - progress(at)).powf(1.5);
            let round =
                (on_circle(start + way * TAU * share) - on_circle(start)) * lerp(5.0, 9.0, size);
            gull.home + lift(round, 0.2 + lerp(4.0, 8.0, height) * (share * TAU / 2.0).sin())
        };
        let share = progress(aloft);
        if share > 0.0 && progress(aloft + 0.1) < 1.0 {
            let folding = smoothstep(0.02, 0.0, share) + smoothstep(0.96, 0.99, share);
            let effort = 0.4 + 0.6 * smoothstep(0.2, 0.35, (share - 0.55).abs());
            self.add_winged(
                following(path, aloft, GULL_SIZE),
                effort,
                seconds * 19.0 + start,
                folding,
            );
        } else {
            let peck = smoothstep(0.9, 1.0, (seconds * lerp(0.9, 1.6, size) + start).sin());
            let yaw = yaw_and_pitch(lift(on_circle(start + way * TAU / 4.0), 0.0)).0;
            let body = Transform::at(gull.home + UP * 0.2).turned(yaw, 0.35 - peck, 0.0);
            self.add_winged(body.scaled(GULL_SIZE).matrix(), 0.0, 0.0, 1.0);
        }
    }

    /// Adds a gull's body and wings. `effort` and `folding` run from 0 to 1, and `stroke` is the angle of the beat.
    fn add_winged(&mut self, body: Mat4, effort: f32, stroke: f32, folding: f32) {
        let beat = |lag: f32| effort * (stroke - lag).sin();
        let shoulder = vec3(0.04, 0.03, 0.0);
        let folded = Transform::at(vec3(0.05, 0.06, -0.12)).turned(-1.6, 0.7, 0.0).scaled(0.55);
        let inner = joint(shoulder, Vec3::z(), 0.3 + 0.55 * beat(0.0)).blend(&folded, folding);
        let wrist = (-0.5 + 0.45 * beat(1.1)) * (1.0 - folding);
        let outer = inner.carry(&joint(Vec3::x() * GULL_ARM, Vec3::z(), wrist));
        self.add(AnimalPart::Gull, Instance::with(body));
        self.add_pair(AnimalPart::InnerWing, &body, &inner, Vec3::repeat(1.0));
        self.add_pair(AnimalPart::OuterWing, &body, &outer, Vec3::repeat(1.0));
    }

    /// Adds a fish. Its school goes round and round, each fish a little apart from the others.
    pub fn add_fish(&mut self, fish: &Animal, seconds: f32) {
        let (radius, phase) =
            (lerp(1.2, 2.3, fish.chances[0]), fish.group_chances[0] * TAU + 1.4 * fish.chances[1]);
        let turned = |at: f32| {
            at * FISH_SPEED / 1.8 + phase + 0.15 * (at * 0.8 + fish.chances[2] * TAU).sin()
        };
        let path =
            |at: f32| fish.home + lift(on_circle(turned(at)) * radius, 0.16 * fish.chances[3]);
        let beat = (seconds * 9.0 + fish.chances[4] * TAU).sin();
        let body = following(path, seconds, lerp(0.8, 1.3, fish.chances[5]))
            * joint(Vec3::zeros(), UP, -0.12 * beat).matrix();
        let tail = body * joint(Vec3::z() * FISH_TAIL, UP, 0.55 * beat).matrix();
        let tint = pick(FISH_COLOURS, fish.group_chances[1]);
        self.add(AnimalPart::Fish, Instance::with(body).tinted(tint));
        self.add(AnimalPart::Tail, Instance::with(tail).tinted(tint));
    }

    /// Adds a crab, which stands side on to the water, and now and then takes a few steps along the shore.
    pub fn add_crab(&mut self, crab: &Animal, seconds: f32) {
        let (facing, phase) =
            (yaw_and_pitch(crab.haunts[1] - crab.haunts[0]).0 + TAU / 4.0, crab.chances[0] * TAU);
        let sway = (2.5 * (seconds * 0.6 + phase).sin()).clamp(-1.0, 1.0);
        let scuttle =
            f32::from(crab.home != crab.haunts[0] || sway.abs() < 1.0) * (seconds * 34.0).sin();
        let body = Transform::at(crab.home).turned(facing, 0.0, 0.12 * scuttle).scaled(lerp(
            0.8,
            1.4,
            crab.chances[1],
        ));
        self.add(
            AnimalPart::Crab,
            Instance::at(&body.carry(&Transform::at(vec3(0.2 * sway, 0.02, 0.3 * sway)))),
        );
    }

    pub fn add_butterfly(&mut self, insect: &Animal, seconds: f32, size: f32) {
        let beat = (seconds * 30.0 + insect.chances[10] * TAU).sin();
        let mut body = following(|at| wandering(insect, at), seconds, size);
        body.m24 -= 0.015 * beat;
        let wing = joint(Vec3::zeros(), Vec3::x(), 0.5).carry(&joint(
            Vec3::zeros(),
            Vec3::z(),
            0.55 + 0.7 * beat,
        ));
        self.add_pair(
            AnimalPart::ButterflyWing,
            &body,
            &wing,
            pick(WING_COLOURS, insect.chances[11]),
        );
    }

    pub fn add_firefly(&mut self, insect: &Animal, seconds: f32, size: f32) {
        let (position, glow) = firefly(insect, seconds, size);
        let pose = Transform::at(position).scaled(glow);
        self.add(AnimalPart::Firefly, Instance::at(&pose).glowing(FIREFLY_LIGHT * 4.0));
    }
}

/// Returns a firefly's position, and its brightness from 0 to `size`.
fn firefly(insect: &Animal, seconds: f32, size: f32) -> (Vec3, f32) {
    let glow = size * smoothstep(-0.7, 0.6, (seconds * 1.1 + insect.chances[10] * TAU).sin());
    (wandering(insect, seconds * 0.4) - UP * 0.2, glow)
}

pub(super) fn firefly_lamp(insect: &Animal, seconds: f32, size: f32) -> Lamp {
    let (position, glow) = firefly(insect, seconds, size);
    Lamp::new(position, FIREFLY_REACH, FIREFLY_LIGHT * 0.22 * glow)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::math::heading;

    #[test]
    fn an_animal_faces_its_heading_with_half_of_its_pitch() {
        for (yaw, pitch) in [(0.0, 0.0), (1.0, 0.4), (-2.5, -1.1)] {
            let path = |at: f32| heading(yaw, pitch) * at;
            let expected = Transform::at(path(2.0)).turned(yaw, pitch / 2.0, 0.0).scaled(3.0);
            assert!((following(path, 2.0, 3.0) - expected.matrix()).amax() < 1e-4);
        }
    }
}
