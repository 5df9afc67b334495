//! What a lectern shows: its own board in small tiles, and a flame once that is solved.

use super::canvas::{Canvas, FIRELIGHT};
use crate::assets::structures::{LECTERN_BOWL, LECTERN_DESK, Structure};
use crate::game::board_mode::scene::Award;
use crate::game::far_sea::Isle;
use crate::game::voyage::scene::IsleScene;
use crate::geometry::math::{Vec3, vec3};
use crate::geometry::transform::Transform;
use crate::view::stage::miniature;

/// The light of the flame on a lectern whose board has earned a star. That flame is also taller.
const STARLIGHT: Vec3 = Vec3::new(0.3, 1.1, 2.8);
/// The tiles are drawn within this many metres.
const TILE_RANGE: f32 = 26.0;

pub(super) fn draw(isle: &Isle, state: &IsleScene, canvas: &mut Canvas) {
    for (lectern, award) in isle.courts.iter().flat_map(|court| &court.lecterns).zip(&state.awards)
    {
        let bowl = lectern.pose.carry(&Transform::at(vec3(0.0, LECTERN_BOWL, 0.42)));
        match award {
            Award::None => {}
            Award::Star => canvas.flame(bowl, STARLIGHT),
            _ => canvas.flame(bowl.scaled(0.7), FIRELIGHT),
        }
        if let Some(shipped) =
            lectern.board.filter(|_| (bowl.position - canvas.eye).norm() < TILE_RANGE)
        {
            let desk = Transform::at(LECTERN_DESK.0).turned(0.0, LECTERN_DESK.1, 0.0);
            miniature::lay_out(&shipped.board, lectern.pose.carry(&desk), |pose, tint| {
                canvas.tinted(Structure::Tile, pose, tint)
            });
        }
    }
}
