//! The pilot's poses on a board, and the arrow of a hint.

use std::f32::consts::{PI, TAU};

use super::kit::Builder;
use super::plinth::RAISED_HEIGHT;
use super::seasons::WATER_LEVEL;
use crate::assets::board_kit::KitPart;
use crate::assets::pilot::SIDES;
use crate::boards::{Board, Cell, Tile};
use crate::game::board_mode::scene::{BoardScene, Pilot, Pose};
use crate::game::board_mode::site::{place_of, yaw_of};
use crate::game::pilot::{PilotScene, Posture, poses};
use crate::geometry::math::{UP, Vec2, Vec3, lerp, ramp, smoothstep, vec2, vec3};
use crate::geometry::transform::Transform;

/// The pilot's scale on a board, whose cells are a metre across.
const SIZE: f32 = 0.68;
/// How long the pilot takes to appear.
const ENTRANCE_SECONDS: f32 = 0.35;
const HINT_LIGHT: Vec3 = Vec3::new(0.0, 0.45, 1.5);

/// Returns the posture for a pose. Each pose begins and ends in the standing one, so none needs blending.
fn posture(Pilot { pose, phase, .. }: Pilot, seconds: f32) -> Posture {
    let (swell, stride) = ((phase * PI).sin().max(0.0), (phase * TAU).sin());
    let mut standing = Posture { air: [vec3(1.6, 0.0, 1.6); 2], ..poses::idle(seconds) };
    // The chin is up, so that the face shows from above.
    standing.head_turn.y += 0.25;
    let rushing = [vec3(0.0, 0.0, 7.0); 2];
    let arms_out = Posture { wrists: [vec3(0.04, 0.02, -0.42); 2], ..standing };
    let (mut posed, share) = match pose {
        Pose::Stand => return standing,
        // A step of a whole cell is one bound.
        Pose::Walk => (
            Posture { air: rushing, ..poses::airborne(6.0 * (1.0 - 2.0 * phase), 0, 0.0, seconds) },
            swell.sqrt(),
        ),
        Pose::Slide => {
            (Posture { air: rushing, ..poses::sliding(Vec3::zeros(), 0.0, seconds) }, swell.sqrt())
        }
        Pose::Push => {
            let ankles = SIDES.map(|side| {
                vec3(
                    0.11 * side,
                    0.09 + 0.06 * (stride * side).max(0.0),
                    0.25 + 0.2 * stride * side,
                )
            });
            (
                Posture {
                    hips: UP * 0.68,
                    hips_turn: vec3(0.0, -0.55, 0.0),
                    ankles,
                    wrists: [vec3(0.06, 0.22, -0.36); 2],
                    ..standing
                },
                swell.sqrt(),
            )
        }
        Pose::Kick => {
            let (ankles, wrists) = (
                [standing.ankles[0], vec3(0.1, 0.6, -0.6)],
                [vec3(0.2, 0.0, -0.3), vec3(0.3, -0.1, 0.25)],
            );
            let kicking = Posture {
                hips_turn: vec3(0.3, 0.35, 0.0),
                ankles,
                wrists,
                toes: [0.0, 0.7],
                mouth: 1.0,
                ..standing
            };
            (kicking, (ramp(0.0, 0.65, phase) * PI).sin())
        }
        Pose::Bump => (Posture { hips_turn: vec3(0.0, 0.22, 0.0), mouth: 0.7, ..arms_out }, swell),
        Pose::Cheer => {
            poses::cheer(&mut standing, smoothstep(0.0, 0.2, phase), seconds);
            let jump = (phase * 2.2 * PI).sin().abs() * smoothstep(3.0, 1.0, phase).max(0.15);
            standing.hips.y += 0.5 * jump;
            standing.ankles.iter_mut().for_each(|ankle| *ankle += vec3(0.0, 0.66, 0.14) * jump);
            return standing;
        }
    };
    let bound = UP * 0.12 * swell * f32::from(pose == Pose::Walk);
    (posed.hips, posed.ankles) = (posed.hips + bound, posed.ankles.map(|ankle| ankle + bound));
    lerp(standing, posed, share)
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

pub(in crate::view::stage) fn of(board: &BoardScene) -> PilotScene {
    let (pilot, seconds) = (board.diorama.pilot, board.diorama.seconds);
    let feet = board.site().point(pilot.place, footing(board.diorama.board(), pilot.place) + 0.02);
    let root = Transform::at(feet)
        .turned(pilot.yaw, 0.0, 0.0)
        .scaled(SIZE * smoothstep(-0.05, ENTRANCE_SECONDS, seconds));
    PilotScene { root, posture: posture(pilot, seconds), ..PilotScene::default() }
}

pub(super) fn add_hint(builder: &mut Builder, BoardScene { diorama, hint, .. }: &BoardScene) {
    let (pilot, seconds) = (diorama.pilot, diorama.seconds);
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
