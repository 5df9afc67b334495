//! The camera on a board, which orbits it and eases toward a framing that shows all of it.

use super::site::{BOOK_ORIGIN, Site};
use crate::boards::Board;
use crate::game::common::camera::Camera;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{UP, Vec3, decay, heading, lerp, vec2};

/// The narrowest window that the framing allows for. In a narrower one the view is widened.
pub(crate) const NARROWEST_ASPECT: f32 = 4.0 / 3.0;
/// The camera's vertical field of view, in radians.
const FIELD_OF_VIEW: f32 = 0.56;
/// The camera's yaw while a board is played, in radians.
const PLAYING_YAW: f32 = 0.13;
/// The camera's pitch while a board is played, in radians.
const PLAYING_PITCH: f32 = -1.04;
/// The yaw and the pitch of the view from above, which must be a little short of straight down.
const FROM_ABOVE: (f32, f32) = (0.0, -1.55);
/// The share of the picture's height that the board may fill. The rest is the interface's.
const FILL: f32 = 0.84;
/// The same share from above, where no perspective shortens the board.
const FILL_FROM_ABOVE: f32 = 0.75;
/// The height of the tallest piece, in metres.
const HEADROOM: f32 = 0.7;
/// The camera's least distance, in metres, which keeps a tiny board's surroundings in view.
const NEAREST: f32 = 12.0;
/// The rate at which the camera eases toward the wanted framing, in 1/s.
const EASING_RATE: f32 = 3.6;

#[derive(Clone, Copy, Debug)]
pub(super) struct Framing {
    target: Vec3,
    yaw: f32,
    pitch: f32,
    distance: f32,
}

impl Framing {
    pub fn for_play(board: &Board, origin: Vec3, is_from_above: bool) -> Self {
        let (yaw, pitch) = if is_from_above { FROM_ABOVE } else { (PLAYING_YAW, PLAYING_PITCH) };
        let site = Site::of(board, origin);
        let [first, last] = site.extent(board.kind());
        let (target, forward) = (site.point((first + last) / 2.0, -0.35), heading(yaw, pitch));
        let right = forward.cross(&UP).normalize();
        let fill = if is_from_above { FILL_FROM_ABOVE } else { FILL };
        let (up, reach) = (right.cross(&forward), fill * (FIELD_OF_VIEW / 2.0).tan());
        let needed = |corner: Vec3| {
            let offset = corner - target;
            let across = offset.dot(&up).abs().max(offset.dot(&right).abs() / NARROWEST_ASPECT);
            across / reach - offset.dot(&forward)
        };
        let corners = [first, last, vec2(first.x, last.y), vec2(last.x, first.y)];
        let points = corners
            .into_iter()
            .flat_map(|place| [0.0, HEADROOM].map(|height| site.point(place, height)));
        Self { target, yaw, pitch, distance: points.map(needed).fold(NEAREST, f32::max) }
    }

    /// Returns the framing from which the camera rises on a new board.
    pub fn before_rising(board: &Board) -> Self {
        let playing = Self::for_play(board, BOOK_ORIGIN, false);
        Self { yaw: 0.5, pitch: -0.45, distance: playing.distance * 1.1, ..playing }
    }

    /// Returns a low framing, with the board to the right of the book and the islands beyond it.
    pub fn behind_book(board: &Board, seconds: f32) -> Self {
        let playing = Self::for_play(board, BOOK_ORIGIN, false);
        let (yaw, distance) = (0.2 + 0.1 * (seconds * 0.2).sin(), playing.distance * 1.7);
        let aside = heading(yaw, 0.0).cross(&UP) * -0.235 + UP * 0.07;
        Self { target: playing.target + aside * distance, yaw, pitch: -0.235, distance }
    }

    /// Returns a framing that leaves room for the editor's tools to the right of the board.
    pub fn beside_tools(board: &Board, origin: Vec3, is_from_above: bool) -> Self {
        let playing = Self::for_play(board, origin, is_from_above);
        let distance = playing.distance * 1.2;
        Self {
            target: playing.target + heading(playing.yaw, 0.0).cross(&UP) * 0.085 * distance,
            distance,
            ..playing
        }
    }

    pub fn approach(&mut self, wanted: &Self) {
        let share = decay(EASING_RATE, TICK_SECONDS);
        *self = Self {
            target: lerp(self.target, wanted.target, share),
            yaw: lerp(self.yaw, wanted.yaw, share),
            pitch: lerp(self.pitch, wanted.pitch, share),
            distance: lerp(self.distance, wanted.distance, share),
        };
    }

    pub fn camera(&self) -> Camera {
        let eye = self.target - heading(self.yaw, self.pitch) * self.distance;
        Camera::looking(eye, self.target).with_field_of_view(FIELD_OF_VIEW)
    }
}
