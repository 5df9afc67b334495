//! The system's dialog for opening a file. It waits on a thread of its own, so that the game's window goes on drawing.

use std::path::PathBuf;
use std::thread::{self, JoinHandle};

use native_dialog::DialogBuilder;

/// A kind of file that the dialog offers: its name, and the endings of its files.
pub(crate) type Filter = (String, Vec<&'static str>);

#[derive(Default)]
pub(crate) struct FileDialog(Option<JoinHandle<native_dialog::Result<Option<PathBuf>>>>);

impl FileDialog {
    /// Shows the dialog, unless it is open already.
    pub fn show(&mut self, title: String, filters: Vec<Filter>) {
        // Linux's dialogs match endings by their case, and files from Windows or a camera often have capitals.
        let in_both_cases = |(name, endings): Filter| {
            let capitals =
                endings.iter().filter(|_| cfg!(unix)).map(|ending| ending.to_uppercase());
            (
                name,
                endings
                    .iter()
                    .map(|ending| ending.to_string())
                    .chain(capitals)
                    .collect::<Vec<String>>(),
            )
        };
        self.0.get_or_insert_with(|| {
            thread::spawn(move || {
                let dialog = DialogBuilder::file().set_title(title);
                dialog.add_filters(filters.into_iter().map(in_both_cases)).open_single_file().show()
            })
        });
    }

    /// Returns the file that has been chosen, or the reason why no dialog could be shown, once that is known.
    pub fn poll(&mut self) -> Option<native_dialog::Result<PathBuf>> {
        self.0.take_if(|thread| thread.is_finished())?.join().ok()?.transpose()
    }
}
