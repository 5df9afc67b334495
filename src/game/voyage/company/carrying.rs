//! Carrying an islander, and the second ending that comes of it: a keeper at each lighthouse, and a new board for them.

use super::{Caller, Voyage};
use crate::boards::Board;
use crate::game::board_mode::lone_editor::{LoneEditor, Verdict};
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::input::Input;
use crate::game::common::notice::Notice;
use crate::game::far_sea::Isle;
use crate::game::islanders::Islander;
use crate::game::voyage::Activity;
use crate::game::voyage::animation::Gesture;
use crate::geometry::math::{UP, Vec3};
use crate::language::text;

/// A tumbler that is set down within this many metres of a lighthouse stays there.
const POST_REACH: f32 = 13.0;

impl Voyage {
    /// Returns the island whose lighthouse the player is at, if that has no keeper.
    pub fn vacancy_at_hand(&self) -> Option<&Isle> {
        let (isle, offset) = (self.isle(), self.hiker.feet - self.isle().summit);
        let is_near = self.is_on_foot() && offset.xz().norm() < POST_REACH && offset.y > -2.0;
        (is_near && isle.has_lighthouse() && !self.progress.society.keepers.contains_key(isle.name))
            .then_some(isle)
    }

    fn friend_at_hand(&self) -> Option<Islander> {
        let Caller::Islander(who) = self.caller_at_hand()? else { return None };
        self.progress.society.met.contains(&who).then_some(who)
    }

    /// Returns the message that says what the key F would do.
    pub(in crate::game::voyage) fn carrying_key(&self) -> Option<&'static str> {
        let society = &self.progress.society;
        match (society.carried, self.friend_at_hand()) {
            _ if !self.is_on_foot() => None,
            (_, Some(who)) if society.post_of(who).is_some() => Some("key-make-board"),
            (Some(_), _) if self.vacancy_at_hand().is_some() => Some("key-set-down"),
            (_, Some(_)) => Some("key-pick-up"),
            (Some(_), None) => self.hiker.is_grounded().then_some("key-set-down"),
            (None, None) => None,
        }
    }

    pub(super) fn lift_or_set_down(&mut self, queue: &mut EventQueue) {
        let (friend, vacancy) = (self.friend_at_hand(), self.vacancy_at_hand().cloned());
        let society = &mut self.progress.society;
        match (society.carried, friend, vacancy) {
            (_, Some(who), _) if society.post_of(who).is_some() => self.open_editor(),
            (Some(who), _, Some(isle)) if !self.progress.lit.contains(isle.name) => {
                self.exclaim(who, vec!["keeper-in-dark".into()], queue)
            }
            (Some(who), _, Some(isle)) => {
                society.carried = None;
                society.keepers.insert(isle.name.into(), who);
                let title = text!("keeper-posted", islander = who.title(), isle = isle.title());
                self.announce_keepers(title, queue);
                let wish =
                    self.progress.society.left_board.is_none().then(|| "keeper-wants-board".into());
                self.exclaim(who, [who.line("posted")].into_iter().chain(wish).collect(), queue);
            }
            (_, Some(who), _) => {
                if let Some(other) = society.carried.filter(|_| who.will_travel()) {
                    self.put_down(other, queue);
                }
                let society = &mut self.progress.society;
                society.carried = Some(who).filter(|who| who.will_travel()).or(society.carried);
                self.company.remarks.clear();
                self.exclaim(who, vec![who.line("lifted")], queue);
            }
            (Some(who), None, None) if self.hiker.is_grounded() => self.put_down(who, queue),
            (_, None, _) => {}
        }
    }

    /// Tells the player what the second ending still needs.
    fn announce_keepers(&mut self, title: String, queue: &mut EventQueue) {
        let society = &self.progress.society;
        let line = match society.count_vacancies() {
            0 if society.left_board.is_some() => text!("keepers-ready"),
            vacant => text!("keepers-needed", vacant = vacant),
        };
        self.notice = Some(Notice::new(title, [line]));
        queue.push_effect(EffectKind::Flourish, self.hiker.feet + UP, Vec3::zeros());
        self.animator.begin(Gesture::Cheer);
    }

    /// Opens the editor in the island's last court, on a board of its kind.
    fn open_editor(&mut self) {
        let isle = self.isle().clone();
        let Some((court, shipped)) =
            isle.courts.last().and_then(|court| Some((court, court.lecterns[0].board?)))
        else {
            return;
        };
        let draft = self
            .progress
            .society
            .drafts
            .get(isle.name)
            .and_then(|code| Board::from_code(code).ok());
        let board = draft.unwrap_or_else(|| Board::blank(shipped.board.kind()));
        self.cut_to(Activity::AtEditor(Box::new(LoneEditor::new(
            board,
            Self::board_origin(court.centre),
        ))));
    }

    pub(in crate::game::voyage) fn use_editor(&mut self, input: &Input, queue: &mut EventQueue) {
        let Activity::AtEditor(editor) = &mut self.activity else { return };
        let before = editor.board().clone();
        let (verdict, board) = (editor.tick(input, queue), editor.board().clone());
        if board != before {
            self.progress.society.drafts.insert(self.isle().name.into(), board.code());
        }
        if verdict.is_some() {
            self.leave_board(usize::MAX);
        }
        if verdict == Some(Verdict::Finished) {
            (self.progress.society.left_board, self.board_to_keep) =
                (Some(board.code()), Some(board));
            self.announce_keepers(text!("board-left"), queue);
        }
    }
}
