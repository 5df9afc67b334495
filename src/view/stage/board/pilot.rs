//! The pilot's poses, and the arrow of a hint.

use std::f32::consts::{PI, TAU};

use super::kit::Builder;
use super::plinth::RAISED_HEIGHT;
use super::seasons::WATER_LEVEL;
use crate::assets::board_kit::KitPart;
use crate::boards::{Board, Cell, Tile};
use crate::game::board_mode::scene::{BoardScene, Pilot, Pose};
use crate::game::board_mode::site::{place_of, yaw_of};
use crate::geometry::math::{Vec2, Vec3, ramp, smoothstep, vec2, vec3};
use crate::geometry::transform::Transform;

const SIZE: f32 = 1.12;
/// How long the pilot takes to appear.
const ENTRANCE_SECONDS: f32 = 0.35;
const SCARF_LINKS: u32 = 4;
const HINT_LIGHT: Vec3 = Vec3::new(0.0, 0.45, 1.5);

/// The pilot's joint angles, in radians forward, and the height of the `hop` in metres. Pairs are left and right.
#[derive(Default)]
struct Joints {
    hop: f32,
    lean: f32,
    arms: [f32; 2],
    /// The angle by which the arms are raised to the sides.
    spread: f32,
    legs: [f32; 2],
    /// How far the scarf streams out, from 0 to 1.
    speed: f32,
}

fn joints(Pilot { pose, phase, .. }: Pilot, seconds: f32) -> Joints {
    let (swell, stride, rest) = ((phase * PI).sin(), (phase * TAU).sin(), Joints::default());
    match pose {
        Pose::Stand => Joints { hop: 0.006 * (seconds * 2.6).sin(), ..rest },
        Pose::Walk => Joints {
            hop: 0.09 * swell,
            lean: 0.16 * swell,
            arms: [-stride, stride],
            legs: [stride, -stride],
            speed: swell,
            ..rest
        },
        Pose::Slide => {
            let held = swell.max(0.0).sqrt();
            Joints {
                lean: -0.28 * held,
                spread: 1.3 * held,
                legs: [0.7 * held, 0.1 * held],
                speed: held,
                ..rest
            }
        }
        Pose::Push => Joints {
            lean: 0.42 * swell,
            arms: [1.8 * swell.max(0.0).sqrt(); 2],
            legs: [0.8 * stride, -0.8 * stride],
            ..rest
        },
        Pose::Kick => {
            let kick = (ramp(0.0, 0.65, phase) * PI).sin();
            Joints {
                hop: 0.07 * kick,
                lean: -0.35 * kick,
                arms: [1.1 * kick, -0.9 * kick],
                spread: 0.4 * kick,
                legs: [-0.3 * kick, 1.5 * kick],
                ..rest
            }
        }
        Pose::Bump => Joints { lean: -0.22 * swell, arms: [1.2 * swell; 2], ..rest },
        Pose::Cheer => {
            let (jump, raised) = ((phase * 2.2 * PI).sin().abs(), smoothstep(0.0, 0.2, phase));
            let hop = 0.32 * jump * smoothstep(3.0, 1.0, phase).max(0.15);
            Joints {
                hop,
                lean: -0.25 * raised,
                spread: raised * (2.3 + 0.3 * jump),
                legs: [-0.4 * jump; 2],
                speed: 0.6,
                ..rest
            }
        }
    }
}

/// Returns the height above the floor at which the pilot stands, in metres, eased from cell to cell.
fn footing(board: &Board, place: Vec2) -> f32 {
    let weighted = |cell: Cell| {
        let height = match board.tile(cell) {
            Tile::Goal | Tile::Stone(_) => RAISED_HEIGHT,
            Tile::Water | Tile::LilyPads | Tile::Ford => WATER_LEVEL / 2.0,
            _ => 0.0,
        };
        height * smoothstep(0.8, 0.2, (place_of(cell) - place).amax())
    };
    board.cells().map(weighted).sum()
}

pub(super) fn build(builder: &mut Builder, BoardScene { diorama, hint, .. }: &BoardScene) {
    let (pilot, seconds) = (diorama.pilot, diorama.seconds);
    let Joints { hop, lean, arms, spread, legs, speed } = joints(pilot, seconds);
    let size = SIZE * smoothstep(-0.05, ENTRANCE_SECONDS, seconds);
    let feet = builder
        .at(pilot.place, footing(diorama.board(), pilot.place) + hop + 0.02)
        .turned(pilot.yaw, 0.0, 0.0)
        .scaled(size);
    let joint = |x: f32, y: f32, z: f32| Transform::at(vec3(x, y, z));
    let hips = feet.carry(&joint(0.0, 0.24, 0.0));
    let chest = hips.carry(&Transform::default().turned(0.0, -lean, 0.0));
    builder.add(KitPart::Torso, chest);
    // The chin is up, so that the face shows from above.
    builder
        .add(KitPart::Head, chest.carry(&joint(0.0, 0.3, 0.0).turned(0.0, 0.22 + 0.5 * lean, 0.0)));
    for ((side, arm), leg) in [-1.0, 1.0].into_iter().zip(arms).zip(legs) {
        builder.add(
            KitPart::Arm,
            chest.carry(&joint(0.16 * side, 0.23, 0.0).turned(0.0, arm, side * (0.25 + spread))),
        );
        builder.add(KitPart::Leg, hips.carry(&joint(0.08 * side, 0.0, 0.0).turned(0.0, leg, 0.0)));
    }
    let mut link =
        chest.carry(&joint(0.07, 0.3, 0.1).turned(0.5 * (1.0 - speed), 0.45 * (1.0 - speed), 0.0));
    for index in 0..SCARF_LINKS {
        builder.add(KitPart::Scarf, link);
        let flutter = (seconds * 7.0 - index as f32 * 1.3).sin();
        link = link.carry(&joint(0.0, 0.0, 0.11).turned(0.2 * flutter, 0.3 * flutter, 0.0));
    }
    if let Some([x, y]) = *hint {
        let along = vec2(x as f32, y as f32);
        let is_taken = diorama
            .pieces
            .iter()
            .any(|piece| piece.sunk < 1.0 && piece.place == pilot.place + along);
        let height = if is_taken { 0.8 } else { RAISED_HEIGHT + 0.03 };
        let place = pilot.place + along * (1.0 + 0.07 * (seconds * 6.0).sin());
        builder.glowing(
            KitPart::Arrow,
            builder.at(place, height).turned(yaw_of(along), 0.0, 0.0),
            HINT_LIGHT,
        );
    }
}
