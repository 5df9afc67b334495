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
mod pacing;
mod play;
mod pointer;
mod replay;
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

use std::io::{Write, stderr};
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Parser;

use self::cli::{Arguments, Command, Play};
use self::replay::{Beginning, Replay};
use self::session::Driver;
use crate::assets::catalogue::ModelKind;
use crate::assets::import::import;
use crate::assets::obj_reader;
use crate::assets::obj_writer::{self, Earlier};
use crate::game::autopilot::Autopilot;
use crate::game::craft::{Craft, Hull};
use crate::game::world::World;

pub(crate) fn run() -> ExitCode {
    let arguments = Arguments::parse();
    crash::log_panics();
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
    outcome.inspect_err(report).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn watch(options: &Play, no_render: bool, beginning: Beginning, driver: Driver) -> Result<()> {
    (if no_render { headless::play } else { play::play })(options, beginning, driver)
}

fn export(aircraft: Option<&Path>, out: &Path) -> Result<()> {
    let Some(source) = aircraft else {
        return obj_writer::export(
            &obj_reader::shipped(ModelKind::Aeroplane.file())?,
            out,
            Earlier::Replace,
        );
    };
    let imported = import(source, &|_| {})?;
    warn(&imported.warnings);
    let is_replaced = |source: &Path| {
        source.canonicalize().is_ok_and(|source| obj_writer::would_replace(out, &source))
    };
    let harmed = imported.files.iter().find(|source| is_replaced(source));
    ensure!(
        harmed.is_none(),
        "that would replace {}; choose another --out",
        harmed.map_or(source, |path| path).display()
    );
    obj_writer::export(&imported.model, out, Earlier::Replace)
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
