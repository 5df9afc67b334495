//! The interface of boards: the book, the editor, and the marks and buttons round a board in play.

mod book;
mod cells;
mod editor;
mod hud;
pub(super) mod picture;
pub(super) mod widgets;

use std::collections::BTreeMap;

use egui::{Context, Painter};

use self::cells::Cells;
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
    let cells = Cells { site: scene.site(), camera: &snapshot.camera, screen: canvas.clip_rect() };
    match (&scene.book, &scene.editor) {
        (Some(book), _) => book::draw(&mut widgets, book, &scene.status),
        (_, Some(editor)) => {
            editor::draw(&mut widgets, scene, editor, &cells, snapshot.voyage().is_none())
        }
        _ => hud::draw(&mut widgets, scene, &cells, snapshot.voyage().is_none()),
    }
    widgets.command
}
