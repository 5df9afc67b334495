//! What the cutscenes of a voyage bring about.

use super::{Activity, Voyage};
use crate::game::common::event::EventQueue;
use crate::game::common::notice::Notice;
use crate::game::cutscenes::far_sea::{IGNITION, VoyageScript, after_arrival};
use crate::game::cutscenes::{Cutscene, Played};
use crate::game::flying::flight::Flight;
use crate::language::text;

impl Voyage {
    pub(super) fn watch(&mut self, wants_to_skip: bool, queue: &mut EventQueue) {
        let Activity::Watching(cutscene) = &mut self.activity else { return };
        let Played { span, is_over, was_skipped } = cutscene.advance(wants_to_skip);
        let flying_free = Activity::Flying(Flight::new(after_arrival(&self.sea)));
        match cutscene.script {
            VoyageScript::Arrival if is_over => {
                self.begin(flying_free);
                self.has_cut = was_skipped;
            }
            VoyageScript::Lighting if span.end > IGNITION => {
                self.light_lighthouse(queue);
                if is_over {
                    self.cut_to(Activity::OnFoot);
                    self.take_gift(queue);
                }
            }
            VoyageScript::Ending(_) if is_over => {
                let line = if self.progress.society.has_left_keepers {
                    "sea-stays-open.line"
                } else {
                    "sea-stays-open.unkept"
                };
                self.notice = Some(Notice::new(text!("sea-stays-open"), [text!(line)]));
                self.cut_to(flying_free);
            }
            _ => {}
        }
    }

    pub(super) fn seconds_into_ending(&self) -> Option<f32> {
        match self.activity {
            Activity::Watching(Cutscene { script: VoyageScript::Ending(_), seconds }) => {
                Some(seconds)
            }
            _ => None,
        }
    }
}
