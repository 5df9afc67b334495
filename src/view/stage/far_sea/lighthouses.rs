//! What shows the state of a lighthouse: its door and locks, its shutter, the flames round its gallery, and its lens.

use super::canvas::{Canvas, FIRELIGHT};
use crate::assets::structures::Structure;
use crate::assets::towers::{BOWLS, DOOR, Tower};
use crate::game::board_mode::scene::Award;
use crate::game::far_sea::Isle;
use crate::game::voyage::lighthouse::door_and_shutter;
use crate::game::voyage::scene::{IsleScene, Standing};
use crate::geometry::math::{UP, Vec3, lerp, vec3};
use crate::geometry::transform::Transform;
use crate::view::lights::lamp::Lamp;

const DARK_LENS: Vec3 = Vec3::new(0.1, 0.16, 0.22);
const BURNING_LENS: Vec3 = Vec3::new(16.0, 11.0, 4.5);
/// How far the light of a lighthouse's lens reaches, in metres.
const LENS_REACH: f32 = 48.0;
/// The sconces of the stair are lit while the camera is within this many metres of the tower.
const SCONCE_RANGE: f32 = 45.0;
const SCONCES: u8 = 9;

fn draw_locks(pose: &Transform, state: &IsleScene, canvas: &mut Canvas) {
    for (index, standing) in state.riddles.iter().enumerate() {
        let jewel = pose.carry(
            &Transform::at(DOOR + vec3(1.1 * (1.0 - index as f32), 3.75, -0.72)).scaled(0.3),
        );
        if *standing == Standing::Solved {
            canvas.glowing(Structure::Gem, jewel, vec3(3.2, 1.9, 0.25));
        } else {
            canvas.tinted(Structure::Gem, jewel.scaled(0.8), Vec3::repeat(0.03));
            canvas.solid(
                Structure::Bolt,
                pose.carry(&Transform::at(DOOR + UP * (0.7 + 0.85 * index as f32))),
            );
        }
    }
}

fn draw_flames(tower: Tower, pose: &Transform, state: &IsleScene, canvas: &mut Canvas) {
    let flames = state.awards.iter().filter(|award| **award != Award::None).count();
    for bowl in 0..flames.min(BOWLS) {
        canvas.flame(Transform::at(pose.point(tower.bowl(bowl))).scaled(1.1), FIRELIGHT);
    }
    for sconce in (0..SCONCES).filter(|_| state.door > 0.0) {
        let seat = pose.point(tower.stair(f32::from(sconce) / f32::from(SCONCES), -1.0) + UP * 1.1);
        if (seat - canvas.eye).norm() < SCONCE_RANGE {
            canvas.flame(Transform::at(seat).scaled(0.4), FIRELIGHT * 2.0);
        }
    }
}

pub(super) fn draw(isle: &Isle, state: &IsleScene, canvas: &mut Canvas) {
    let Some(((tower, pose), lens)) = isle.tower.zip(isle.lens()) else { return };
    // A replay from before there were doors says nothing of them, and a lamp that burns has no shutter.
    canvas.solids(door_and_shutter(&pose, state.door.max(state.lamp)));
    draw_locks(&pose, state, canvas);
    draw_flames(tower, &pose, state, canvas);
    if state.lamp > 0.0 {
        // From within the lamp room the lens must not dazzle.
        let near = ((canvas.eye - lens).norm() / 30.0).clamp(0.05, 1.0);
        canvas.tongue(Transform::at(lens - UP * 1.2).scaled(2.4 * state.lamp), FIRELIGHT * 3.0);
        canvas.glowing(
            Structure::Lens,
            Transform::at(lens),
            lerp(DARK_LENS, BURNING_LENS * near, state.lamp.powi(2)),
        );
        canvas.lamps.push(Lamp::new(
            lens,
            LENS_REACH,
            BURNING_LENS * state.lamp * canvas.daylight.lamplight().max(0.2),
        ));
    } else {
        canvas.tinted(Structure::Lens, Transform::at(lens), DARK_LENS);
    }
}
