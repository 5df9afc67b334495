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
pub(crate) mod ticker;
pub(crate) mod window;

use std::io::{Write, stderr};
use std::process::ExitCode;

use anyhow::Result;
use clap::Parser;

use self::cli::{Arguments, Command};
use crate::assets::catalogue::ModelKind;
use crate::assets::obj_reader;
use crate::assets::obj_writer::{self, Earlier};

pub(crate) fn run() -> ExitCode {
    let arguments = Arguments::parse();
    let outcome = match arguments.command {
        None => play::play(&arguments.play, None),
        Some(Command::Demo { play, no_render }) => demo::demo(&play, no_render),
        Some(Command::Shot(shot)) => shot::shot(&shot),
        Some(Command::Bench(bench)) => bench::bench(&bench),
        Some(Command::Export { out }) => export(&out),
    };
    outcome.inspect_err(report).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

fn export(out: &std::path::Path) -> Result<()> {
    obj_writer::export(&obj_reader::shipped(ModelKind::Aeroplane.file())?, out, Earlier::Replace)
}

fn report(error: &anyhow::Error) {
    // If even standard error is gone, there is nowhere left to say so.
    let _ = writeln!(stderr(), "error: {error:#}");
}
