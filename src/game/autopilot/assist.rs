//! Flies for a player who has let go of the controls. What it does is input like any other, and is recorded.

use super::{fly_to_ring, voyage};
use crate::game::common::input::Input;
use crate::game::common::time::TICK_SECONDS;
use crate::game::state::Game;
use crate::game::state::phase::Phase;
use crate::game::voyage::Activity;

/// With no steering, after which it takes over.
const WAITING_SECONDS: f32 = 1.5;

#[derive(Default)]
pub(crate) struct FlightAssist {
    idle_seconds: f32,
}

impl FlightAssist {
    /// Races keep records, and so are always the player's own.
    pub fn apply(&mut self, input: Input, game: &Game) -> Input {
        let steers = input.look.norm() > 0.0 || input.movement().norm() > 0.0;
        self.idle_seconds = if steers { 0.0 } else { self.idle_seconds + TICK_SECONDS };
        let help = match &game.phase {
            _ if self.idle_seconds < WAITING_SECONDS || game.is_paused() => None,
            Phase::Flying(flight) if game.mode.riddle_count() > 0 => {
                game.rings.next().map(|ring| fly_to_ring(flight, game.world.course.rings[ring]))
            }
            Phase::Voyage(voyage) if voyage.race.is_none() && voyage.map.is_none() => {
                let Activity::Flying(flight) = &voyage.activity else { return input };
                let isle = voyage.heading_for(flight);
                (isle.is_some() || voyage.progress.is_last_flight())
                    .then(|| voyage::fly(flight, isle))
            }
            _ => None,
        };
        help.map_or(input, |help| Input {
            look: help.look,
            held: input.held.with(help.held),
            ..input
        })
    }
}
