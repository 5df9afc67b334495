//! Turns the time between frames into whole ticks, and a picture between the last two.

use std::time::Duration;

use crate::game::input::Input;
use crate::game::snapshot::Snapshot;
use crate::game::{Game, TICKS_PER_SECOND};

/// After a longer stall than this the game slips, rather than rush to catch up.
const MAX_CATCH_UP: Duration = Duration::from_millis(500);

pub(crate) struct Ticker {
    pub game: Game,
    /// Ticks that are due. Between calls it is less than 1.
    owed: f64,
    previous: Snapshot,
}

impl Ticker {
    pub fn new(game: Game) -> Self {
        Self { previous: game.snapshot(), game, owed: 0.0 }
    }

    /// Runs the ticks that fall within `elapsed`, asking for the input of each, until there is none.
    pub fn advance_while(
        &mut self,
        elapsed: Duration,
        mut input: impl FnMut(&mut Game) -> Option<Input>,
    ) {
        self.owed += elapsed.min(MAX_CATCH_UP).as_secs_f64() * f64::from(TICKS_PER_SECOND);
        while self.owed >= 1.0 {
            self.owed -= 1.0;
            if self.owed < 1.0 {
                self.previous = self.game.snapshot();
            }
            match input(&mut self.game) {
                Some(input) => self.game.tick(&input),
                None => self.owed = 0.0,
            }
        }
    }

    #[cfg(test)]
    pub fn advance(&mut self, elapsed: Duration, mut input: impl FnMut(&Game) -> Input) {
        self.advance_while(elapsed, |game| Some(input(game)));
    }

    pub fn snapshot(&self) -> Snapshot {
        self.previous.blend(&self.game.snapshot(), self.owed as f32)
    }
}
