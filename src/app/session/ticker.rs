//! Turns the time between frames into whole ticks, and blends a snapshot between the last two.

use std::time::Duration;

#[cfg(test)]
use crate::game::input::Input;
use crate::game::levels::Levels;
use crate::game::snapshot::Snapshot;
use crate::game::{Game, TICKS_PER_SECOND};

/// The longest stall that the game catches up on. Any time beyond it is dropped.
const MAX_CATCH_UP: Duration = Duration::from_millis(500);

pub(crate) struct Ticker {
    pub game: Game,
    /// The number of ticks that are due. Between calls it is less than 1.
    owed: f64,
    previous: Snapshot,
}

impl Ticker {
    pub fn new(game: Game) -> Self {
        Self { previous: game.snapshot(), game, owed: 0.0 }
    }

    pub fn replace_levels(&mut self, levels: Levels) {
        self.game.replace_levels(levels);
        self.previous = self.game.snapshot();
    }

    /// Runs the ticks that fall within `elapsed`, each by a call of `tick`, until that returns false.
    pub fn advance_while(&mut self, elapsed: Duration, mut tick: impl FnMut(&mut Game) -> bool) {
        self.owed += elapsed.min(MAX_CATCH_UP).as_secs_f64() * f64::from(TICKS_PER_SECOND);
        while self.owed >= 1.0 {
            self.owed -= 1.0;
            if self.owed < 1.0 {
                self.previous = self.game.snapshot();
            }
            if !tick(&mut self.game) {
                self.owed = 0.0;
            }
        }
    }

    #[cfg(test)]
    pub fn advance(&mut self, elapsed: Duration, mut input: impl FnMut(&Game) -> Input) {
        self.advance_while(elapsed, |game| {
            let input = input(game);
            game.tick(&input);
            true
        });
    }

    /// Returns the share of the last tick that a snapshot does not show yet.
    pub fn unshown_share(&self) -> f32 {
        if self.previous.cuts == self.game.cuts.count { 1.0 - self.owed as f32 } else { 0.0 }
    }

    pub fn snapshot(&self) -> Snapshot {
        self.previous.blend(&self.game.snapshot(), self.owed as f32)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::autopilot::Autopilot;
    use crate::game::input::Action;
    use crate::game::tests::awake;

    #[test]
    fn the_frame_rate_changes_nothing() {
        let play = |frames_a_second: u32| {
            let (mut ticker, mut autopilot) = (Ticker::new(awake(5)), Autopilot::new(0));
            while ticker.game.at_home().rounds == 0 {
                ticker.advance(Duration::from_secs(1) / frames_a_second, |game| {
                    autopilot.input(game)
                });
            }
            ticker.game.queue.events
        };
        let slow = play(7);
        assert!(slow.len() > 25 && slow == play(60) && slow == play(333));
    }

    #[test]
    fn drawing_moves_evenly_between_ticks() {
        let mut ticker = Ticker::new(awake(1));
        let mut step = |micros| {
            ticker.advance(Duration::from_micros(micros), |_| {
                Input::default().holding(Action::Right)
            });
            ticker.snapshot().camera.position.x
        };
        (0..3).for_each(|_| _ = step(400_000));
        let places: Vec<f32> = (0..20).map(|_| step(3_000)).collect();
        for pair in places.windows(2) {
            let speed = (pair[1] - pair[0]) / 0.003;
            assert!((speed - 5.37).abs() < 0.1, "{speed}");
        }
    }
}
