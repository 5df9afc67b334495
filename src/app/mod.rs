//! The window, the input, and the commands.

mod bench;
mod bindings;
mod captures;
mod cli;
mod controls;
mod crash;
mod event_log;
mod folders;
mod gamepad;
mod headless;
mod keeper;
mod loading;
mod message_box;
mod pacing;
mod play;
mod pointer;
mod replay;
mod safe_start;
mod session;
mod settings;
mod shot;
mod store;
#[cfg(test)]
mod tests;
pub(crate) mod ticker;
mod widget_input;
pub(crate) mod window;
mod workbench;
mod write_queue;

use std::io::{Write, stderr};
use std::path::Path;
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use self::cli::{Arguments, Command, Play};
use self::replay::{Beginning, Replay};
use self::session::Driver;
use crate::assets::catalogue::ModelKind;
use crate::assets::export::Earlier;
use crate::assets::import::import;
use crate::assets::obj_reader;
use crate::game::autopilot::Autopilot;
use crate::game::craft::{Craft, Hull};
use crate::game::world::World;

pub(crate) fn run() -> ExitCode {
    if message_box::serve() {
        return ExitCode::SUCCESS;
    }
    crate::gpu::host::attach_parent_console();
    let arguments = Arguments::parse();
    let has_player = arguments.command.is_none();
    crash::log_panics(has_player);
    let outcome = match arguments.command {
        None => {
            // A recording is of a game, so it has no use for the title screen.
            let options = &arguments.play;
            let driver = if options.mode.is_some() || options.record.is_some() {
                Driver::Player
            } else {
                Driver::Nobody
            };
            play::play(options, options.beginning(), driver)
        }
        Some(Command::Demo { play, no_render }) => {
            let beginning = play.beginning();
            let driver = Driver::Autopilot(Autopilot::new(beginning.seed));
            watch(&play, no_render, beginning, driver)
        }
        Some(Command::Replay { file, play, no_render }) => Replay::open(&file).and_then(|replay| {
            watch(&play, no_render, replay.beginning.clone(), Driver::Replay(replay))
        }),
        Some(Command::Shot(shot)) => shot::shot(&shot),
        Some(Command::Bench(bench)) => bench::bench(&bench),
        Some(Command::Export { aircraft, out }) => export(aircraft.as_deref(), &out),
    };
    let Err(error) = outcome else { return ExitCode::SUCCESS };
    report(&error);
    if has_player {
        crash::tell_player(&error);
    }
    ExitCode::FAILURE
}

fn watch(options: &Play, no_render: bool, beginning: Beginning, driver: Driver) -> Result<()> {
    (if no_render { headless::play } else { play::play })(options, beginning, driver)
}

fn export(aircraft: Option<&Path>, out: &Path) -> Result<()> {
    let (model, sources) = match aircraft {
        None => (obj_reader::shipped(ModelKind::Aeroplane.file())?, Vec::new()),
        Some(source) => {
            let imported = import(source, &|_| {})?;
            warn(&imported.warnings);
            (imported.model, imported.files)
        }
    };
    let earlier = Earlier::Replace { sources: &sources };
    if let Some(aside) = crate::assets::export::export(&model, out, earlier)? {
        warn(&[format!("the earlier export is now in {}", aside.display())]);
    }
    Ok(())
}

/// For the commands that take the aircraft as it is, without what the hangar remembers.
fn plain_craft(world: &World, path: Option<&Path>) -> Result<Craft> {
    let Some(path) = path else { return Ok(Craft::new(Hull::stock(world))) };
    let (hull, warnings) = Hull::load(path, &|_| {})?;
    warn(&warnings);
    Ok(Craft::new(hull))
}

fn warn(warnings: &[String]) {
    warnings.iter().for_each(|warning| _ = writeln!(stderr(), "warning: {warning}"));
}

fn report(error: &anyhow::Error) {
    // If even standard error is gone, there is nowhere left to say so.
    let _ = writeln!(stderr(), "error: {error:#}");
}
