//! Lists a page's rows, and meanwhile steps the value of the row that the player is changing.

use std::ops::RangeInclusive;

use clap::ValueEnum;

use crate::app::play::request::Request;
use crate::app::settings::Choice;
use crate::assets::text::is_unprintable;
use crate::game::world::course::MAX_TITLE_LETTERS;
use crate::language::{Language, text};
use crate::ui::menu::{Row, Step, Value};

/// Collects the rows of a page. Each row is named by a message, whose attribute `note`, if it has one, explains the
/// row.
pub(super) struct PageBuilder {
    pub rows: Vec<Row>,
    /// The request that accepting each row makes.
    pub requests: Vec<Option<Request>>,
    /// The note for the rows that have none of their own.
    pub note: Option<String>,
    /// The heading to put over the next row.
    heading: Option<String>,
    /// The row whose value is being stepped, and the direction: −1 or 1.
    turn: Option<(usize, isize)>,
    /// The share of its range that the stepped row has been dragged to.
    pub slide: Option<f32>,
    /// The step itself, for a row of words that are typed.
    pub typing: Option<Step>,
}

/// Returns `auto` and then each value of `T`, with their translated names.
pub(super) fn choices<T: ValueEnum + Copy>() -> Vec<(Choice<T>, String)> {
    let named = T::value_variants().iter().filter_map(|value| {
        let name = text!(format!("choice-{}", value.to_possible_value()?.get_name()));
        Some((Choice::Just(*value), name))
    });
    [(Choice::Auto, text!("choice-auto"))].into_iter().chain(named).collect()
}

pub(super) fn note_of(message: &str) -> Option<String> {
    Language::current().lookup(&format!("{message}.note"), None)
}

impl PageBuilder {
    pub fn new(turn: Option<(usize, isize)>) -> Self {
        Self {
            rows: Vec::new(),
            requests: Vec::new(),
            note: None,
            heading: None,
            turn,
            slide: None,
            typing: None,
        }
    }

    /// Returns the step to apply to the next row's value: −1, 0 or 1.
    pub fn turn(&self) -> isize {
        self.turn.filter(|(row, _)| *row == self.rows.len()).map_or(0, |(_, by)| by)
    }

    pub fn group(&mut self, message: &str) {
        self.heading = Some(text!(message));
    }

    pub fn add(&mut self, message: &str, value: Value, request: Option<Request>) {
        let (heading, note) = (self.heading.take(), note_of(message).filter(|_| request.is_none()));
        self.rows.push(Row { heading, label: text!(message), value, note });
        self.requests.push(request);
    }

    pub fn button(&mut self, message: &str, request: Request) {
        self.add(message, Value::None, Some(request));
    }

    /// Adds a row for a thing that a player has named, with a few `words` beside it.
    pub fn listed(&mut self, label: String, words: String, note: Option<String>, request: Request) {
        self.rows.push(Row {
            heading: self.heading.take(),
            label,
            value: Value::Listed(words),
            note,
        });
        self.requests.push(Some(request));
    }

    /// Adds a row whose `words` the player types.
    pub fn typed(&mut self, message: &str, words: &mut String) {
        let has_room = words.chars().count() < MAX_TITLE_LETTERS;
        match self.typing.filter(|_| self.turn.is_some_and(|(row, _)| row == self.rows.len())) {
            Some(Step::Type(letter)) if has_room && !is_unprintable(letter) => words.push(letter),
            Some(Step::Erase) => _ = words.pop(),
            _ => {}
        }
        self.add(message, Value::Typed(words.clone()), None);
    }

    /// Adds a row that chooses from `among`, and wraps round at either end.
    pub fn pick<T: Clone + PartialEq>(
        &mut self,
        message: &str,
        value: &mut T,
        among: &[(T, String)],
    ) {
        let at = among.iter().position(|(one, _)| one == value);
        let at = at.filter(|_| self.turn() == 0).or((self.turn() != 0).then(|| {
            (at.unwrap_or(0) as isize + self.turn()).rem_euclid(among.len() as isize) as usize
        }));
        at.inspect(|at| *value = among[*at].0.clone());
        let shown = at.map_or_else(|| text!("choice-other"), |at| among[at].1.clone());
        self.add(message, Value::Choice(shown), None);
    }

    pub fn switch(&mut self, message: &str, value: &mut bool) {
        self.pick(message, value, &[(false, text!("choice-off")), (true, text!("choice-on"))]);
    }

    /// Adds a row for a number, which stops at the ends of `range`. `unit` is the message that formats the number.
    pub fn number(
        &mut self,
        message: &str,
        value: &mut u32,
        range: RangeInclusive<u32>,
        stride: u32,
        unit: &str,
    ) {
        let turned = value.saturating_add_signed(self.turn() as i32 * stride as i32);
        *value = turned.clamp(*range.start(), *range.end());
        self.add(message, Value::Choice(text!(unit, value = *value)), None);
    }

    /// Adds a slider, which the keys move by `stride`. `shown` gives the words for its value.
    pub fn slider(
        &mut self,
        message: &str,
        value: &mut i32,
        range: RangeInclusive<i32>,
        stride: i32,
        shown: impl Fn(i32) -> String,
    ) {
        let ((least, most), is_stepped) =
            (range.into_inner(), self.turn.is_some_and(|(row, _)| row == self.rows.len()));
        let span = (most - least).max(1) as f32;
        let dragged =
            self.slide.filter(|_| is_stepped).map(|share| least + (share * span).round() as i32);
        *value = dragged.unwrap_or(*value + self.turn() as i32 * stride).clamp(least, most);
        self.add(message, Value::Slider(shown(*value), (*value - least) as f32 / span), None);
    }

    pub fn per_cent(
        &mut self,
        message: &str,
        value: &mut u32,
        range: RangeInclusive<u32>,
        stride: u32,
    ) {
        self.number(message, value, range, stride, "per-cent");
    }
}
