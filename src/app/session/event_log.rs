//! `--events`: writes one JSON object a line, and flushes each as its event happens.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, Result, bail};
use serde::Serialize;

use crate::assets::files;
use crate::game::event::{Event, EventQueue};

#[derive(Serialize)]
struct Line<'a> {
    tick: u64,
    #[serde(flatten)]
    event: &'a Event,
}

pub(crate) struct EventLog(Box<dyn Write>);

impl EventLog {
    pub fn open(path: Option<&Path>) -> Result<Self> {
        Ok(Self(match path {
            None => Box::new(io::sink()),
            Some(path) if path == "-" => Box::new(io::stdout()),
            Some(path) if files::is_foreign(path, r#"{"tick":"#) => {
                bail!("{} is not a file of events; choose another --events", path.display())
            }
            Some(path) => Box::new(File::create(path).with_context(|| {
                format!("cannot write events to {}; choose another --events", path.display())
            })?),
        }))
    }

    /// Takes the events out of `queue`, and writes them.
    pub fn write(&mut self, queue: &mut EventQueue) -> Result<()> {
        for (tick, event) in queue.events.drain(..) {
            let line = serde_json::to_string(&Line { tick, event: &event })? + "\n";
            let written = self.0.write_all(line.as_bytes()).and_then(|()| self.0.flush());
            written.context("cannot write to the --events file")?;
        }
        Ok(())
    }
}
