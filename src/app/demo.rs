//! The autopilot plays a mode once.

use std::sync::Arc;

use anyhow::{Result, ensure};

use super::cli::Play;
use super::event_log::EventLog;
use super::play;
use crate::game::autopilot::Autopilot;
use crate::game::world::World;
use crate::game::{Game, TICKS_PER_SECOND};

/// Of the game's own time: several times what the autopilot needs.
const PATIENCE_SECONDS: u64 = 30 * 60;

pub(super) fn demo(options: &Play, no_render: bool) -> Result<()> {
    let seed = options.seed();
    let mut autopilot = Autopilot::new(seed);
    if !no_render {
        return play::play(options, Some(autopilot));
    }
    let mut log = EventLog::open(options.events.as_deref())?;
    let mut game = Game::new(Arc::new(World::load()?), options.mode, seed);
    if options.aircraft.is_some() {
        game.refit(super::plain_craft(&game.world, options.aircraft.as_deref())?.airframe());
    }
    while !is_over(&game) {
        let input = autopilot.input(&game);
        game.tick(&input);
        game.outbox.effects.clear();
        log.write(&mut game.outbox)?;
    }
    verdict(&game)
}

pub(super) fn is_over(game: &Game) -> bool {
    game.rounds > 0 || game.outbox.tick > PATIENCE_SECONDS * u64::from(TICKS_PER_SECOND)
}

pub(super) fn verdict(game: &Game) -> Result<()> {
    ensure!(game.rounds > 0, "the autopilot had not won at tick {}", game.outbox.tick);
    Ok(())
}
