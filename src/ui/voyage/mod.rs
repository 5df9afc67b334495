//! The interface of the voyage: its map, the card of a lectern, a letter's address, and the credits.

mod address;
mod chart;
mod credits;
mod map;

use std::collections::BTreeMap;
use std::sync::Arc;

use egui::{Align2, Context, Painter, Rect, vec2};

use self::chart::Chart;
use super::boards::picture;
use super::boards::widgets::{self, Widgets};
use super::style::{GOLD, INK, LARGE, MARGIN, SMALL, backing, label};
use crate::boards::shipped;
use crate::game::board_mode::scene::Card;
use crate::game::input::BoardCommand;
use crate::game::snapshot::Snapshot;

const CARD_SIZE: egui::Vec2 = vec2(210.0, 226.0);

#[derive(Default)]
pub(super) struct VoyageOverlay {
    chart: Option<Chart>,
}

impl VoyageOverlay {
    /// Draws the voyage's interface, and returns the command that the pointer gives. `key_names` stand in for the names
    /// of the default keys.
    pub fn draw(
        &mut self,
        context: &Context,
        canvas: &Painter,
        snapshot: &Snapshot,
        key_names: &BTreeMap<String, String>,
    ) -> Option<BoardCommand> {
        let voyage = snapshot.voyage().filter(|_| snapshot.board().is_none())?;
        let sea = snapshot.far_sea()?;
        // Every state of one sea shares its open water, so the chart is painted again only when the files have been read again.
        self.chart.take_if(|chart| !Arc::ptr_eq(&chart.sea.open_water, &sea.open_water));
        let chart = self.chart.get_or_insert_with(|| Chart::new(context, sea));
        if let Some(map) = &voyage.map {
            let mut widgets = Widgets::new(context, canvas, key_names);
            map::draw(&mut widgets, chart, voyage, map);
            return widgets.command;
        }
        voyage.credits.iter().for_each(|credits| credits::draw(canvas, credits));
        match (&voyage.card, &voyage.company) {
            (Some(card), _) if voyage.bubble.is_none() => draw_card(canvas, card),
            (_, Some(company)) if company.shows_address => address::draw(canvas),
            _ => {}
        }
        None
    }
}

fn draw_card(canvas: &Painter, card: &Card) {
    let board = shipped().iter().find(|board| board.id == card.id);
    let size = if board.is_some() { CARD_SIZE } else { vec2(CARD_SIZE.x, 64.0) };
    let area = Align2::RIGHT_CENTER
        .anchor_size(canvas.clip_rect().right_center() - vec2(MARGIN, 0.0), size);
    backing(canvas, area);
    label(
        canvas,
        area.center_top() + vec2(0.0, 9.0),
        Align2::CENTER_TOP,
        &card.note,
        SMALL - 2.0,
        GOLD,
    );
    label(canvas, area.center_top() + vec2(0.0, 27.0), Align2::CENTER_TOP, &card.title, LARGE, INK);
    let room = Rect::from_min_max(
        area.left_top() + vec2(14.0, 60.0),
        area.right_bottom() - vec2(14.0, 14.0),
    );
    board.inspect(|board| picture::draw(canvas, room, &board.board));
    widgets::award(canvas, area.right_top() + vec2(-17.0, 17.0), 10.0, card.award);
}
