//! The map's page of what has been asked.

use super::Voyage;
use crate::game::islanders::{Errand, Islander};
use crate::geometry::math::Vec2;
use crate::language::text;

/// What the map shows of one errand.
pub(in crate::game::voyage) struct Mail {
    pub label: String,
    pub note: String,
    pub is_known: bool,
    pub text: Vec<String>,
    /// The place of the asker.
    pub place: Option<Vec2>,
}

impl Voyage {
    pub(in crate::game::voyage) fn mail(&self, errand: Errand) -> Mail {
        let (society, who) = (&self.progress.society, errand.asker());
        let is_known = society.asked.contains(&errand);
        let (isle, place) = (
            self.sea.isles[self.home_of(who)].title(),
            self.stand_of(who).map(|stand| stand.position.xz()),
        );
        let (label, note, line) = match society.is_open(errand) {
            true => (
                errand.title(),
                who.title(),
                text!(
                    errand.line("note"),
                    met = society.met.len().saturating_sub(1),
                    all = Islander::ALL.len() - 1
                ),
            ),
            false if is_known => {
                (errand.title(), text!("map-errand-done"), text!(errand.line("done")))
            }
            false => (text!("map-unasked"), isle.clone(), text!("map-unasked.line", isle = isle)),
        };
        Mail { label, note, is_known, text: vec![line], place }
    }
}
