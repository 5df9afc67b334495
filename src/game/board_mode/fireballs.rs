//! The positions of a board's fireballs, as a function of how long the pilot has stood on the goal.

use super::scene::Moment;
use super::site::{direction_of, place_of};
use crate::boards::Cell;
use crate::geometry::math::{Vec2, lerp, smoothstep};

/// The speed of a fireball, in cells a second.
const SPEED: f32 = 8.0;
/// The height at which a fireball flies over the floor, in metres.
pub(crate) const FLIGHT_HEIGHT: f32 = 0.58;
/// The pause between a fireball's end and the next shot, as the number of cells that it would fly in that time.
const PAUSE: f32 = 3.0;

/// The flight of one launcher's fireball.
pub(crate) struct Flight {
    /// The points of the flight, a cell apart. The fireball ends half way to the last point.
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

/// Returns each brazier that a fireball passes, with the seconds until it does. A brazier may be listed twice.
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

    /// Returns the fireball's place after `seconds`, or `None` between two shots.
    pub fn ball(&self, seconds: f32) -> Option<Vec2> {
        let flown = (seconds * SPEED).max(0.0) % (self.length() + PAUSE);
        (flown <= self.length()).then(|| self.place_at(flown))
    }

    /// Returns the seconds after which the first fireball is over `cell`, if it ever is.
    pub fn arrival_at(&self, cell: Cell) -> Option<f32> {
        Some(self.points.iter().position(|point| *point == place_of(cell))? as f32 / SPEED)
    }

    /// Yields places along the flight, `spacing` cells apart from `first` on. Each has the seconds that a fireball needs to it.
    pub fn line(&self, first: f32, spacing: f32) -> impl Iterator<Item = (Vec2, f32)> {
        let cells = (0..).map(move |dot| first + spacing * dot as f32);
        cells
            .take_while(|cells| *cells < self.length())
            .map(|cells| (self.place_at(cells), cells / SPEED))
    }
}

/// Returns the height of a fireball at `place`, in metres. It hops over the pilot, who therefore does not stop it.
pub(crate) fn height_at(place: Vec2, pilot: Vec2) -> f32 {
    FLIGHT_HEIGHT + 0.75 * smoothstep(0.62, 0.15, (place - pilot).norm())
}
