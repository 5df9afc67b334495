//! Plays a demo or a replay with no window, as fast as possible.

use std::time::Duration;

use anyhow::Result;

use super::plain_craft;
use crate::app::cli::Play;
use crate::app::console::warn;
use crate::app::session::event_log::EventLog;
use crate::app::session::replay::Beginning;
use crate::app::session::{Driver, Session};
use crate::game::input::Input;
use crate::game::levels::{LazyFarSea, Levels};
use crate::platform::signals::QuitSignal;

const STRIDE: Duration = Duration::from_millis(500);

pub(crate) fn play(
    options: &Play,
    beginning: Beginning,
    driver: Driver,
    far: LazyFarSea,
) -> Result<()> {
    let (mut log, levels) = (EventLog::open(options.events.as_deref())?, Levels::load(far)?);
    let flown = options.aircraft.as_deref().filter(|_| matches!(driver, Driver::Autopilot(_)));
    let craft = flown.map(|path| plain_craft(&levels.home, Some(path))).transpose()?;
    warn(&beginning.warnings().collect::<Vec<_>>());
    let mut session = Session::new(levels, beginning, driver, options.record.as_deref())?;
    craft.inspect(|craft| session.ticker.game.refit(craft.airframe()));
    let quit_signal = QuitSignal::listen();
    while !session.is_over() && !quit_signal.has_come() {
        session.advance(STRIDE, Input::default);
        session.ticker.game.queue.effects.clear();
        log.write(&mut session.ticker.game.queue)?;
    }
    session.finish()
}
