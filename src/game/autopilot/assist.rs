//! Flies for a player who has let go of the controls. What it does is input like any other, and is recorded.

use super::{fly_to_ring, things, voyage};
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::modes::home::phase::Phase;
use crate::game::state::Game;
use crate::game::voyage::Activity;

/// How long the player must leave the controls alone before the assist takes over.
const WAITING_SECONDS: f32 = 1.5;

#[derive(Default)]
pub(crate) struct FlightAssist {
    idle_seconds: f32,
}

impl FlightAssist {
    /// Returns `input`, with the assist's steering once the player has let go. Races keep records, so they get no help.
    pub fn apply(&mut self, input: Input, game: &Game) -> Input {
        let steers = input.look.norm() > 0.0 || input.movement().norm() > 0.0;
        self.idle_seconds = if steers { 0.0 } else { self.idle_seconds + TICK_SECONDS };
        let is_due = self.idle_seconds >= WAITING_SECONDS && !game.is_paused();
        let help = is_due.then(|| at_home(game).or_else(|| on_voyage(game))).flatten();
        help.map_or(input, |help| Input {
            look: help.look,
            held: input.held.with(help.held),
            ..input
        })
    }
}

fn at_home(game: &Game) -> Option<Input> {
    let home = game.home().filter(|_| game.mode.riddle_count() > 0)?;
    let Phase::Flying(flight) = &home.phase else { return None };
    Some(fly_to_ring(flight, home.race.next_ring()?))
}

fn on_voyage(game: &Game) -> Option<Input> {
    let voyage = game.voyage().filter(|voyage| voyage.race.is_none() && voyage.map.is_none())?;
    let flight = match &voyage.activity {
        // A loop or a roll is left to finish, and the assist then flies on from wherever that ends.
        Activity::Flying(flight) if voyage.stunt.is_none() => flight,
        Activity::Taxiing(taxi) if !taxi.has_landed => {
            return Some(Input::default().holding(Action::Forward));
        }
        _ => return None,
    };
    if let Some(step) = voyage.picked_flight() {
        return things::fly(&step, flight, voyage, &game.queue);
    }
    let isle = voyage.heading_for(flight);
    (isle.is_some() || voyage.is_last_flight()).then(|| voyage::fly(&voyage.sea, flight, isle))
}
