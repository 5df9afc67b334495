//! The rules of the errands. None needs its asker to be near, and each can be tried again at once, so nothing blocks one.

mod by_air;
mod herding;

pub(crate) use self::by_air::landing_of;
pub(crate) use self::herding::SIDLE;
use super::Voyage;
use crate::assets::islanders::{HANDBELLS, TUNE};
use crate::boards::Board;
use crate::game::board_mode::entry::Entry;
use crate::game::common::event::{EffectKind, Event, EventQueue, Noise};
use crate::game::common::input::Input;
use crate::game::common::notice::Notice;
use crate::game::common::prompt::Prompt;
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::FarSea;
use crate::game::islanders::{Errand, Islander};
use crate::game::voyage::animation::Gesture;
use crate::geometry::math::{UP, Vec3, move_toward};
use crate::language::text;

/// The name of the door that the letter's drawing was made from.
pub(crate) const ADDRESS: &str = "door-by-the-pier";
/// The place of the cat, from its door.
pub(crate) const CAT: Vec3 = Vec3::new(0.5, 0.3, -0.5);
/// The time that the hourglass runs for.
pub(crate) const RACE_SECONDS: f32 = 15.0;
/// The distance within which the hat, the flag and the hourglass are reached, in metres.
const REACH: f32 = 2.6;
const RINGING_SECONDS: f32 = 1.2;
const SMITHS_BOARD: &str = "kind = 'fire'\nboard = '''\n*..X.\n&*..\\\n..o\\@\n....^\n.....\n'''";

#[derive(Clone, Copy, Debug)]
pub(crate) struct Race {
    pub seconds: f32,
    pub has_turned: bool,
}

/// How the errands stand that are under way. None of this is saved.
#[derive(Debug)]
pub(crate) struct Errands {
    /// The position and the velocity of a parcel in the air.
    pub parcel: Option<(Vec3, Vec3)>,
    /// The seconds of level flight that it will take for the glassblower to open her eyes.
    pub queasy_seconds: f32,
    was_looping: bool,
    /// The handbells that were rung last, the latest at the end.
    pub rung: Vec<usize>,
    /// How much is left of each handbell's stroke, from 1 to 0.
    pub ringing: [f32; 3],
    pub swarm: Vec3,
    pub is_swarm_following: bool,
    pub crab: Vec3,
    pub race: Option<Race>,
    /// The smith's board, whose id is among the solved once the errand is done.
    board: Option<Entry>,
}

impl Errands {
    /// Counts the notes of the tune that have just been rung in their order.
    pub fn count_notes(&self) -> usize {
        (0..TUNE.len()).rev().find(|count| self.rung.ends_with(&TUNE[..*count])).unwrap_or(0)
    }

    pub(super) fn new(sea: &FarSea) -> Self {
        Self {
            parcel: None,
            queasy_seconds: 0.0,
            was_looping: false,
            rung: Vec::new(),
            ringing: [0.0; 3],
            swarm: sea.spot("swarm").position,
            is_swarm_following: false,
            crab: sea.spot("crab").position,
            race: None,
            board: Board::parse(SMITHS_BOARD).ok().map(Entry::own),
        }
    }
}

impl Voyage {
    pub(super) fn note_errand(&mut self, errand: Errand) {
        self.notice = Some(Notice::new(errand.title(), [text!("errand-noted")]));
    }

    /// Counts `errand` as done, if it is open.
    pub(super) fn finish(&mut self, errand: Errand, queue: &mut EventQueue) {
        if self.progress.society.is_open(errand) {
            self.progress.society.done.insert(errand);
            queue.push_event(Event::ErrandDone { errand: errand.name() });
            let title = text!(
                "errand-done",
                errand = errand.title(),
                done = self.progress.society.done.len(),
                all = Errand::ALL.len()
            );
            self.notice = Some(Notice::new(title, [text!(errand.line("done"))]));
            self.animator.begin(Gesture::Cheer);
        }
    }

    /// Finishes `errand`, and has its asker give thanks there and then.
    fn finish_in_company(&mut self, errand: Errand, queue: &mut EventQueue) {
        if self.progress.society.is_open(errand) {
            self.finish(errand, queue);
            self.progress.society.thanked.insert(errand);
            self.exclaim(errand.asker(), vec![errand.line("thanks")], queue);
        }
    }

    /// Finishes `errand`, which is done near its asker's own place.
    fn finish_at_home(&mut self, errand: Errand, queue: &mut EventQueue) {
        match self.progress.society.post_of(errand.asker()) {
            Some(_) => self.finish(errand, queue),
            None => self.finish_in_company(errand, queue),
        }
    }

    /// Tries the letter on the curio that the player has just used.
    pub(in crate::game::voyage) fn post_letter(
        &mut self,
        curio: &str,
        is_door: bool,
        queue: &mut EventQueue,
    ) {
        if curio == ADDRESS {
            self.finish(Errand::Letter, queue);
        } else if let Some(notice) =
            self.notice.take_if(|_| is_door && self.progress.society.is_open(Errand::Letter))
        {
            self.notice = Some(Notice::new(
                notice.title,
                [notice.lines, vec![text!("letter-refused")]].concat(),
            ));
        }
    }

    pub(super) fn stroke_cat(&mut self, queue: &mut EventQueue) {
        let line = format!("cat.stroke-{}", self.company.strokes % 4 + 1);
        self.company.strokes += 1;
        queue.push_effect(EffectKind::Sparkle, self.sea.spot(ADDRESS).point(CAT + UP * 0.7), UP);
        queue.push_effect(
            EffectKind::Noise(Noise::Whirr),
            self.sea.spot(ADDRESS).position,
            Vec3::zeros(),
        );
        self.notice = Some(Notice::new(text!("cat"), [text!(line)]));
    }

    pub(super) fn ring_handbell(&mut self, bell: usize, queue: &mut EventQueue) {
        let (point, errands) =
            (self.sea.spot("handbells").point(HANDBELLS[bell]), &mut self.company.errands);
        queue.push_effect(EffectKind::Toll([5, 7, 8][bell]), point, Vec3::zeros());
        errands.ringing[bell] = 1.0;
        errands.rung.push(bell);
        errands.rung.drain(..errands.rung.len().saturating_sub(TUNE.len()));
        if errands.rung == TUNE {
            queue.push_effect(EffectKind::Flush, point + UP, Vec3::zeros());
            self.finish_at_home(Errand::Tune, queue);
        }
    }

    pub(super) fn turn_hourglass(&mut self, queue: &mut EventQueue) {
        self.company.errands.race = Some(Race { seconds: 0.0, has_turned: false });
        queue.push_effect(EffectKind::Noise(Noise::Whistle), self.hiker.feet + UP, Vec3::zeros());
    }

    pub(super) fn open_smiths_board(&mut self, queue: &mut EventQueue) {
        if let Some(entry) = self.company.errands.board.clone() {
            let (heading, title) = (Islander::Clinker.title(), Errand::Board.title());
            self.set_up_nearby(Entry { heading, title, ..entry }, queue);
        }
    }

    fn run_race(&mut self, queue: &mut EventQueue) {
        let is_at = |spot: &str| (self.sea.spot(spot).position - self.hiker.feet).norm() < REACH;
        let (is_at_flag, is_home) = (is_at("race-flag"), is_at("hourglass"));
        let Some(mut race) =
            self.company.errands.race.take().filter(|_| self.is_on_foot() && !self.has_cut)
        else {
            return;
        };
        race.seconds += TICK_SECONDS;
        if is_at_flag && !std::mem::replace(&mut race.has_turned, true) {
            queue.push_effect(EffectKind::Wisp(10), self.hiker.feet + UP, self.hiker.velocity);
        }
        if race.has_turned && is_home {
            self.notice =
                Some(Notice::new(text!("seconds", seconds = format!("{:.1}", race.seconds)), []));
            queue.push_effect(EffectKind::Flourish, self.hiker.feet + UP, Vec3::zeros());
            self.finish_at_home(Errand::Race, queue);
        } else if race.seconds > RACE_SECONDS {
            queue.push_effect(EffectKind::Refusal, self.hiker.feet, Vec3::zeros());
            self.notice = Some(Notice::new(text!("race-lost"), []));
        } else {
            self.company.errands.race = Some(race);
        }
    }

    pub(super) fn tick_errands(&mut self, input: &Input, queue: &mut EventQueue) {
        let errands = &mut self.company.errands;
        errands.ringing =
            errands.ringing.map(|left| move_toward(left, 0.0, TICK_SECONDS / RINGING_SECONDS));
        self.run_race(queue);
        self.fly_errands(input, queue);
        if !self.is_on_foot() {
            return;
        }
        self.lead_swarm(queue);
        self.drive_crab(queue);
        if !self.progress.society.has_hat
            && (self.sea.spot("hat").position - self.hiker.feet).norm() < REACH
        {
            self.progress.society.has_hat = true;
            queue.push_effect(EffectKind::Wisp(8), self.hiker.feet + UP, Vec3::zeros());
            self.notice = Some(Notice::new(text!("hat-found"), [text!("hat-found.line")]));
        }
        if self
            .company
            .errands
            .board
            .as_ref()
            .is_some_and(|entry| self.progress.boards.best.contains_key(&entry.id))
        {
            self.finish_at_home(Errand::Board, queue);
        }
    }

    pub(super) fn errand_prompt(&self) -> Option<Prompt> {
        match self.company.errands.race {
            Some(Race { seconds, has_turned }) => {
                let left = (RACE_SECONDS - seconds).ceil() as u32;
                Some(Prompt::new(
                    text!(if has_turned { "race-back" } else { "race-out" }, left = left),
                    &[("LeftShift", "key-run")],
                ))
            }
            None => self.flying_prompt(),
        }
    }
}
