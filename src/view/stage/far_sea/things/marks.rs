//! The marks that the land riddles share with their boards: pips, spokes, the seasons' emblems and the colours' signs.
//! The model of each mark lies flat, and faces up.

use std::f32::consts::FRAC_PI_2;

use crate::assets::structures::Structure;
use crate::boards::{Colour, Mix};
use crate::game::board_mode::colours::srgb_of;
use crate::game::event::Season;
use crate::game::things::ring::{Ring, SECTORS};
use crate::geometry::math::{UP, Vec2, Vec3, lift, smoothstep, srgb, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::view::stage::far_sea::canvas::Canvas;

pub(super) const COUNTED_LIGHT: Vec3 = Vec3::new(0.05, 1.5, 2.4);
pub(super) const RIGHT_LIGHT: Vec3 = Vec3::new(3.2, 1.9, 0.25);
pub(super) const WRONG_LIGHT: Vec3 = Vec3::new(3.0, 0.12, 0.06);
pub(super) const UNLIT: Vec3 = Vec3::new(0.6, 0.62, 0.66);
/// The emblem and the colour of each season.
const EMBLEMS: [(Structure, u32); 4] = [
    (Structure::Blossom, 0xff6aa8),
    (Structure::Sun, 0xffd21f),
    (Structure::Leaf, 0xff5a14),
    (Structure::Snowflake, 0x9fdcff),
];

/// Returns the pose of a mark at `position` that faces along `normal`, with its top up.
pub(super) fn facing(position: Vec3, normal: Vec3) -> Transform {
    let (yaw, pitch) = yaw_and_pitch(-normal);
    Transform::at(position).turned(yaw, pitch + FRAC_PI_2, 0.0)
}

/// Returns the pose of an upright mark at `position` that faces the camera.
pub(super) fn upright(position: Vec3, canvas: &Canvas) -> Transform {
    facing(position, lift((canvas.eye - position).xz(), 0.0))
}

/// Returns the size of something at `position` that shrinks away as the camera comes near, so that it never hides the view.
pub(super) fn shy_size(position: Vec3, canvas: &Canvas) -> f32 {
    smoothstep(1.6, 4.2, (position - canvas.eye).norm()).max(0.01)
}

/// Returns the light of a ring that has `count` sectors of trail.
pub(super) fn light_of(ring: &Ring, count: u8) -> Vec3 {
    [COUNTED_LIGHT, RIGHT_LIGHT, WRONG_LIGHT][(count.cmp(&ring.marks) as i8 + 1) as usize]
}

/// Draws a ring's marks as on a die, from −1 to 1 across `face`. The first `count` shine, and too many are crossed out.
pub(super) fn draw_marks(ring: &Ring, count: u8, face: Transform, canvas: &mut Canvas) {
    const PAIRS: [Vec2; 4] =
        [Vec2::new(1.0, -1.0), Vec2::new(1.0, 1.0), Vec2::new(1.0, 0.0), Vec2::new(0.0, 1.0)];
    let pairs = PAIRS.into_iter().take(usize::from(ring.marks / 2)).flat_map(|pip| [pip, -pip]);
    for (index, pip) in (0..).zip(pairs.chain((ring.marks % 2 == 1).then(Vec2::zeros))) {
        let pose = face.carry(&Transform::at(lift(pip * 0.64, 0.0)).scaled(0.26));
        match index < count {
            true => canvas.glowing(Structure::Gem, pose, light_of(ring, count)),
            false => canvas.glowing(Structure::Disc, pose.scaled(0.85), UNLIT),
        }
    }
    if count > ring.marks {
        canvas.glowing(
            Structure::Cross,
            face.carry(&Transform::at(UP * 0.3).scaled(1.3)),
            WRONG_LIGHT,
        );
    }
}

/// Draws a spoke of light into each sector that has its bit in `sectors`.
pub(super) fn draw_spokes(ring: &Ring, sectors: u8, light: Vec3, canvas: &mut Canvas) {
    const WIDTH: f32 = 0.045;
    for sector in (0..SECTORS).filter(|sector| sectors >> sector & 1 == 1) {
        let ends = [0.17, 0.8].map(|share| ring.point(sector.into(), share) + UP * 2.0 * WIDTH);
        canvas.beam(ends, WIDTH, light);
        canvas.glowing(Structure::Gem, Transform::at(ends[1]).scaled(3.5 * WIDTH), light);
    }
}

/// Draws a season's emblem, which shines by `strength`.
pub(super) fn draw_emblem(season: Season, pose: Transform, strength: f32, canvas: &mut Canvas) {
    let (model, colour) = EMBLEMS[season as usize];
    canvas.glowing(model, pose, srgb(colour) * strength);
}

/// Draws the emblem that floats over a season stone.
pub(super) fn draw_stone(stone: Vec3, season: Season, canvas: &mut Canvas) {
    let middle = stone + UP * (2.5 + 0.1 * (canvas.seconds * 1.7 + stone.x).sin());
    draw_emblem(
        season,
        upright(middle, canvas).scaled(0.36 * shy_size(middle, canvas)),
        1.6,
        canvas,
    );
    draw_emblem(season, Transform::at(stone + UP * 0.1).scaled(0.85), 0.9, canvas);
}

pub(super) fn colour_of(mix: Mix) -> Vec3 {
    srgb(srgb_of(mix))
}

/// Draws the sign of each colour of `mix` in a row, which runs from −1 to 1 along `face`.
pub(super) fn draw_signs(mix: Mix, face: Transform, canvas: &mut Canvas) {
    let colours = || Colour::ALL.into_iter().filter(|colour| mix.has(*colour));
    let count = colours().count() as f32;
    for (index, colour) in colours().enumerate() {
        let pose =
            Transform::at(Vec3::x() * 0.68 * (index as f32 - (count - 1.0) / 2.0)).scaled(0.3);
        let model = [Structure::Triangle, Structure::Disc, Structure::Square][colour as usize];
        canvas.glowing(model, face.carry(&pose), colour_of(Mix::default().with(colour)) * 1.5);
    }
}
