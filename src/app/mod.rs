//! The window, the input, and the commands.

mod bench;
mod captures;
mod cli;
mod controls;
mod demo;
mod event_log;
mod folders;
mod play;
mod pointer;
mod shot;
mod store;
pub(crate) mod ticker;
mod widget_input;
pub(crate) mod window;
mod workbench;

use std::io::{Write, stderr};
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use clap::Parser;

use self::cli::{Arguments, Command};
use crate::assets::catalogue::ModelKind;
use crate::assets::import::import;
use crate::assets::obj_reader;
use crate::assets::obj_writer::{self, Earlier};
use crate::game::craft::{Craft, Hull};
use crate::game::world::World;

pub(crate) fn run() -> ExitCode {
    let arguments = Arguments::parse();
    let outcome = match arguments.command {
        None => play::play(&arguments.play, None),
        Some(Command::Demo { play, no_render }) => demo::demo(&play, no_render),
        Some(Command::Shot(shot)) => shot::shot(&shot),
        Some(Command::Bench(bench)) => bench::bench(&bench),
        Some(Command::Export { aircraft, out }) => export(aircraft.as_deref(), &out),
    };
    outcome.inspect_err(report).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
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
