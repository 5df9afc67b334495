//! The program: its command line, input, stored files and main loop.
//!
//! Each part uses only those before it: `console`, `crash`, `checkout`, `input`, `storage`, `settings`,
//! `session`, `cli`, `commands`, `play`.

mod checkout;
mod cli;
mod commands;
mod console;
mod crash;
mod input;
mod play;
pub(crate) mod session;
mod settings;
mod storage;

use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use self::cli::{Arguments, Command, Play};
use self::commands::{bench, board, export, headless, inspect, manual, selftest, shot};
use self::session::Driver;
use self::session::replay::{Beginning, Replay};
use crate::game::autopilot::Autopilot;
use crate::game::levels::LazyFarSea;
use crate::platform::message_box;

pub(crate) fn run() -> ExitCode {
    if message_box::serve() {
        return ExitCode::SUCCESS;
    }
    crate::gpu::host::attach_parent_console();
    let arguments = Arguments::parse();
    let has_player = arguments.command.is_none();
    crash::log_panics(has_player);
    let outcome = perform(arguments);
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    console::report(&error);
    if has_player {
        crash::tell_player(&error);
    }
    ExitCode::FAILURE
}

fn perform(arguments: Arguments) -> Result<()> {
    let far = arguments.checkout().map(checkout::open).transpose()?.unwrap_or_default();
    match arguments.command {
        None => {
            // A recording is of a game, so it has no use for the title screen.
            let options = &arguments.play;
            let driver = if options.mode.is_some()
                || options.board.is_some()
                || options.course.is_some()
                || options.record.is_some()
            {
                Driver::Player
            } else {
                Driver::Nobody
            };
            options
                .beginning(&far)
                .and_then(|beginning| play::play(options, beginning, driver, far))
        }
        Some(Command::Demo { play, no_render, all }) => {
            play.beginning(&far).and_then(|beginning| {
                let autopilot = Autopilot::new(beginning.seed);
                let driver = Driver::Autopilot(Box::new(if all {
                    autopilot.finding_all()
                } else {
                    autopilot
                }));
                watch(&play, no_render, beginning, driver, far)
            })
        }
        Some(Command::Replay { file, play, no_render }) => Replay::open(&file).and_then(|replay| {
            watch(&play, no_render, replay.beginning.clone(), Driver::Replay(replay.into()), far)
        }),
        Some(Command::Board(task)) => board::run(&task),
        Some(Command::Completions { shell }) => manual::print_completions(shell),
        Some(Command::Manual) => manual::print_page(),
        Some(Command::Shot(shot)) => shot::shot(&shot, far),
        Some(Command::Bench(bench)) => bench::bench(&bench, far),
        Some(Command::Selftest(options)) => selftest::selftest(&options),
        Some(Command::Inspect { file, json }) => inspect::inspect(&file, json),
        Some(Command::Export { view: Some(view), out, .. }) => export::view(view, &out, far),
        Some(Command::Export { aircraft, out, .. }) => export::aircraft(aircraft.as_deref(), &out),
    }
}

fn watch(
    options: &Play,
    no_render: bool,
    beginning: Beginning,
    driver: Driver,
    far: LazyFarSea,
) -> Result<()> {
    (if no_render { headless::play } else { play::play })(options, beginning, driver, far)
}
