//! Hands tobj its text from another thread, so that the clean-up runs beside the parsing.

use std::io::{self, BufRead, Cursor, Read};
use std::sync::mpsc::{Receiver, sync_channel};
use std::thread;

use crate::language::Language;

const BATCHES_AHEAD: usize = 32;

pub(super) struct Batch {
    pub text: Vec<u8>,
    /// The share of the file that has been read at the end of this batch, from 0 to 1.
    pub share: f32,
}

pub(super) struct BatchReader<'a> {
    batches: Receiver<Batch>,
    present: Cursor<Vec<u8>>,
    progress: &'a dyn Fn(f32),
}

/// Runs `reader` on the text of `batches`, while they are being made.
pub(super) fn read_batches<T>(
    mut batches: impl Iterator<Item = Batch> + Send,
    progress: &dyn Fn(f32),
    reader: impl FnOnce(BatchReader) -> T,
) -> T {
    let (sender, receiver) = sync_channel(BATCHES_AHEAD);
    let language = Language::current();
    thread::scope(|scope| {
        scope.spawn(move || {
            language.make_current();
            // A reader that gives up drops the receiver, which stops this thread too.
            batches.try_for_each(|batch| sender.send(batch))
        });
        reader(BatchReader { batches: receiver, present: Cursor::default(), progress })
    })
}

impl BufRead for BatchReader<'_> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        if self.present.fill_buf()?.is_empty()
            && let Ok(Batch { text, share }) = self.batches.recv()
        {
            self.present = Cursor::new(text);
            (self.progress)(share);
        }
        self.present.fill_buf()
    }

    fn consume(&mut self, amount: usize) {
        self.present.consume(amount);
    }
}

impl Read for BatchReader<'_> {
    fn read(&mut self, into: &mut [u8]) -> io::Result<usize> {
        self.fill_buf()?;
        self.present.read(into)
    }
}
