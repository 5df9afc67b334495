//! Writes a replay's lines on a thread of its own, so that no frame waits for the disk.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::panic::resume_unwind;
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use flate2::{Compression, GzBuilder};

use super::format::{Line, MARK, MAX_BYTES, MAX_HOURS, MAX_TICKS};

/// The number of lines that may wait, which is minutes of play. Only a game that runs flat out gets so far ahead.
const BACKLOG: usize = 16_384;
/// Each flush costs a compressed file some of its gain, so flushes are this far apart.
const FLUSH_EVERY: Duration = Duration::from_millis(500);
/// The bytes that are kept free for the last line.
const END_BYTES: u64 = 64;

pub(super) struct LineWriter {
    lines: SyncSender<Result<Line>>,
    thread: JoinHandle<Result<()>>,
}

/// Returns the next line. It flushes `file` once that is `due`, so that a game which is killed leaves all but its last moment.
fn next_line<T>(
    lines: &Receiver<T>,
    file: &mut impl Write,
    due: &mut Instant,
) -> Result<Option<T>> {
    if let Ok(line) = due
        .checked_duration_since(Instant::now())
        .map_or(Err(RecvTimeoutError::Timeout), |left| lines.recv_timeout(left))
    {
        return Ok(Some(line));
    }
    file.flush()?;
    let line = lines.recv().ok();
    *due = Instant::now() + FLUSH_EVERY;
    Ok(line)
}

/// Writes `lines` until they end or reach a limit, and then the checksum.
fn write_all(file: &mut impl Write, lines: Receiver<Result<Line>>) -> Result<()> {
    let (mut due, mut sum) = (Instant::now() + FLUSH_EVERY, crc32fast::Hasher::new());
    let (mut bytes, mut ticks, mut is_whole) = (END_BYTES, 0, true);
    while let Some(line) = next_line(&lines, file, &mut due)? {
        let line = line?;
        let text = serde_json::to_string(&line)?;
        (bytes, ticks) = (bytes + text.len() as u64 + 1, ticks + line.ticks());
        is_whole = bytes <= MAX_BYTES && ticks <= MAX_TICKS;
        if !is_whole {
            break;
        }
        sum.update(text.as_bytes());
        writeln!(file, "{text}")?;
    }
    writeln!(file, "{}", serde_json::to_string(&Line::End(sum.finalize()))?)?;
    file.flush()?;
    ensure!(is_whole, "it ends early, at its limit of {} MB or {MAX_HOURS} hours", MAX_BYTES >> 20);
    Ok(())
}

impl LineWriter {
    pub fn new(file: File, is_compressed: bool) -> Self {
        let (lines, queue) = sync_channel(BACKLOG);
        let write = move || {
            if !is_compressed {
                return write_all(&mut BufWriter::new(file), queue);
            }
            let mut packed = GzBuilder::new().comment(MARK).write(file, Compression::default());
            write_all(&mut packed, queue).and(packed.try_finish().map_err(Into::into))
        };
        Self { lines, thread: thread::spawn(write) }
    }

    /// Queues a line. A tick cannot handle an error, so the first one ends the file and is kept for [`Self::finish`].
    pub fn write(&self, line: Result<Line>) {
        let _ = self.lines.send(line);
    }

    pub fn finish(self) -> Result<()> {
        drop(self.lines);
        self.thread.join().unwrap_or_else(|panic| resume_unwind(panic))
    }
}
