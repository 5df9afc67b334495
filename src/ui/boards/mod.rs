//! The interface of boards: the book, and the marks and buttons round a board in play.

mod book;
mod hud;
pub(super) mod picture;
pub(super) mod widgets;

use std::collections::BTreeMap;

use egui::{Context, Painter};

use self::widgets::Widgets;
use crate::game::input::BoardCommand;
use crate::game::snapshot::Snapshot;

/// Draws the book or a board's interface, and returns the command that the pointer gives. `key_names` stand in for the
/// names of the default keys.
pub(super) fn draw(
    context: &Context,
    canvas: &Painter,
    snapshot: &Snapshot,
    key_names: &BTreeMap<String, String>,
) -> Option<BoardCommand> {
    let scene = snapshot.board()?;
    let mut widgets = Widgets::new(context, canvas, key_names);
    match &scene.book {
        Some(book) => book::draw(&mut widgets, book, &scene.status),
        None => hud::draw(&mut widgets, scene, &snapshot.camera, snapshot.voyage().is_none()),
    }
    widgets.command
}
