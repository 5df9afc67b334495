//! Where a board's cells are on the screen.

use egui::{Pos2, Rect};

use crate::game::board_mode::site::Site;
use crate::game::camera::Camera;
use crate::geometry::math::{Vec2, vec2};
use crate::ui::pointers::offset_on;

pub(super) struct Cells<'a> {
    pub site: Site,
    pub camera: &'a Camera,
    pub screen: Rect,
}

impl Cells<'_> {
    /// Returns the cell that is under `pointer`, on the board or off it.
    pub fn under(&self, pointer: Pos2) -> Option<[i32; 2]> {
        let Self { site, camera, screen } = *self;
        let offset = (pointer - screen.center()) * (camera.field_of_view / 2.0).tan() * 2.0
            / screen.height();
        site.cell_under(
            camera.position,
            camera.point_at(vec2(offset.x, -offset.y)) - camera.position,
        )
    }

    pub fn point(&self, place: Vec2, height: f32) -> Pos2 {
        self.screen.center() + offset_on(self.screen, self.camera, self.site.point(place, height))
    }

    /// Returns the corners of the cell whose middle is at `place`, with the first again at the end.
    pub fn outline(&self, place: Vec2) -> [Pos2; 5] {
        [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0)]
            .map(|(x, z)| self.point(place + vec2(x, z) * 0.45, 0.02))
    }
}
