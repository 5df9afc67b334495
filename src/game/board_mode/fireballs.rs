//! Where a board's fireballs are, by the time for which the pilot has stood on the goal.

use super::scene::Moment;
use super::site::{direction_of, place_of};
use crate::boards::Cell;
use crate::geometry::math::{Vec2, lerp};

/// Cells a second, and metres above the floor.
const SPEED: f32 = 8.0;
pub(crate) const FLIGHT_HEIGHT: f32 = 0.58;
/// Cells that a fireball might have flown between its end and the next shot.
const PAUSE: f32 = 3.0;

/// One launcher's.
pub(crate) struct Flight {
    /// A cell apart. The ball ends half way to the last.
    points: Vec<Vec2>,
    braziers: Vec<(Cell, f32)>,
}

pub(crate) fn flights(moment: &Moment) -> Vec<Flight> {
    let flights = moment.board.fireballs(&moment.state).into_iter().map(|ball| {
        let mut points: Vec<Vec2> = ball.path.iter().copied().map(place_of).collect();
        points.extend(points.last().map(|last| last + direction_of(ball.leaving)));
        let reached = |brazier: &Cell| {
            Some((*brazier, ball.path.iter().position(|cell| cell == brazier)? as f32 / SPEED))
        };
        Flight { points, braziers: ball.braziers.iter().filter_map(reached).collect() }
    });
    flights.collect()
}

/// Each brazier that a fireball passes, and the seconds until one does. One may come twice.
pub(crate) fn ignitions(flights: &[Flight]) -> impl Iterator<Item = (Cell, f32)> {
    flights.iter().flat_map(|flight| flight.braziers.iter().copied())
}

impl Flight {
    fn length(&self) -> f32 {
        self.points.len() as f32 - 1.5
    }

    fn place_at(&self, cells: f32) -> Vec2 {
        lerp(self.points[cells as usize], self.points[cells as usize + 1], cells.fract())
    }

    /// None between two shots.
    pub fn ball(&self, seconds: f32) -> Option<Vec2> {
        let flown = (seconds * SPEED).max(0.0) % (self.length() + PAUSE);
        (flown <= self.length()).then(|| self.place_at(flown))
    }

    /// The straight pieces of the way that the first ball has come.
    pub fn trace(&self, seconds: f32) -> impl Iterator<Item = [Vec2; 2]> {
        let flown = (seconds * SPEED).clamp(0.0, self.length());
        (0..flown.ceil() as usize)
            .map(move |cell| [self.points[cell], self.place_at(flown.min(cell as f32 + 1.0))])
    }
}
