//! What the islanders say, and when. The player is never held: walking off ends a talk, and whatever was asked in it stays asked.

use std::collections::VecDeque;

use super::Voyage;
use crate::game::common::event::{Event, EventQueue};
use crate::game::common::speech::Bubble;
use crate::game::common::time::TICK_SECONDS;
use crate::game::islanders::{Errand, Islander, SIZE};
use crate::geometry::math::{UP, decay, wrap_angle, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::language::text;

/// A talk ends when the player is this many metres off.
const EARSHOT: f32 = 6.0;
/// A bubble stays for so many seconds, and for one more for each so many bytes of its words.
const READING: (f32, f32) = (2.6, 15.0);

/// The angle from behind the pilot at which the camera watches a talk, in radians.
const ASIDE: f32 = 0.6;
/// The rates at which the pilot and the camera turn to a speaker, in 1/s.
const TURNING_RATES: (f32, f32) = (6.0, 2.5);

#[derive(Debug)]
pub(super) struct Talk {
    pub who: Islander,
    /// The words of each bubble that is left, with the one that is shown first.
    bubbles: VecDeque<String>,
    pub seconds: f32,
    /// Whether the player has begun it. Any other talk is a remark, which gives way to the next.
    is_wanted: bool,
    /// The errand that the talk ends by asking, which is announced with its last bubble.
    pub asks: Option<Errand>,
}

impl Voyage {
    pub(super) fn has_more_to_say(&self, who: Islander) -> bool {
        self.company
            .talk
            .as_ref()
            .is_some_and(|talk| talk.who == who && talk.is_wanted && talk.bubbles.len() > 1)
    }

    pub(in crate::game::voyage) fn bubble(&self) -> Option<Bubble> {
        let Talk { who, bubbles, .. } = self.company.talk.as_ref()?;
        let on_ground =
            self.stand_of(*who).map(|stand| stand.position + UP * SIZE * (who.head().0 + 1.15));
        let carrier = self
            .flight()
            .map_or(self.hiker.feet + UP * 2.2, |flight| flight.flyer.position + UP * 2.0);
        Some(Bubble {
            anchor: on_ground.unwrap_or(carrier),
            speaker: who.title(),
            words: bubbles.front()?.clone(),
        })
    }

    fn begin_talk(
        &mut self,
        who: Islander,
        lines: Vec<String>,
        is_wanted: bool,
        queue: &mut EventQueue,
    ) {
        let vacant = self.progress.society.count_vacancies();
        let guest = self
            .progress
            .society
            .carried
            .map_or_else(String::new, |guest| text!(guest.line("name")));
        let bubbles =
            lines.iter().map(|key| text!(key, vacant = vacant, guest = guest.as_str())).collect();
        self.company.talk = Some(Talk { who, bubbles, seconds: 0.0, is_wanted, asks: None });
        self.bubble().inspect(|bubble| bubble.sound(who as u8, queue));
    }

    /// Has `who` say the message `line`, unless the player is in the middle of a talk.
    pub(super) fn remark(&mut self, who: Islander, line: String, queue: &mut EventQueue) {
        if self.company.talk.as_ref().is_none_or(|talk| !talk.is_wanted || talk.bubbles.len() == 1)
        {
            self.begin_talk(who, vec![line], false, queue);
        }
    }

    /// Has `who` say the messages `lines` at once, wherever the player is.
    pub(super) fn exclaim(&mut self, who: Islander, lines: Vec<String>, queue: &mut EventQueue) {
        self.begin_talk(who, lines, false, queue);
    }

    pub(super) fn meet(&mut self, who: Islander, queue: &mut EventQueue) -> bool {
        let is_new = self.progress.society.met.insert(who);
        if is_new {
            queue.push_event(Event::IslanderMet { islander: who.name().into() });
        }
        is_new
    }

    fn next_bubble(&mut self, queue: &mut EventQueue) {
        let Some(talk) = &mut self.company.talk else { return };
        let who = talk.who;
        (_, talk.seconds) = (talk.bubbles.pop_front(), 0.0);
        if let Some(errand) = talk.asks.take_if(|_| talk.bubbles.len() == 1) {
            self.note_errand(errand);
        }
        self.company.talk.take_if(|talk| talk.bubbles.is_empty());
        self.bubble().inspect(|bubble| bubble.sound(who as u8, queue));
    }

    /// Returns what `who` says when there is no news. It follows what the player has done.
    fn small_talk(&self, who: Islander) -> Vec<String> {
        let (progress, society) = (&self.progress, &self.progress.society);
        let reminders = who
            .errands()
            .filter(|errand| society.is_open(*errand))
            .map(|errand| errand.line("again"));
        let home = &self.sea.isles[self.home_of(who)];
        let news = match progress.count_lit() {
            _ if society.has_left_keepers => Some(who.line("after")),
            _ if society.post_of(who).is_some() => Some(
                if society.left_board.is_some() { "keeper-content" } else { "keeper-wants-board" }
                    .into(),
            ),
            4.. => Some(who.line("late")),
            1.. if !progress.is_dark(home) => Some(who.line("lit")),
            _ => None,
        };
        news.into_iter()
            .chain(reminders)
            .chain(["chat-1", "chat-2", "meet-2"].map(|part| who.line(part)))
            .collect()
    }

    pub(super) fn talk_to(&mut self, who: Islander, queue: &mut EventQueue) {
        if self.has_more_to_say(who) {
            return self.next_bubble(queue);
        }
        let is_new = self.meet(who, queue);
        if !is_new {
            self.hand_over(who, queue);
        }
        let society = &mut self.progress.society;
        let mut lines: Vec<String> =
            ["meet-1", "meet-2"].iter().filter(|_| is_new).map(|part| who.line(part)).collect();
        if society.asked.contains(&Errand::Round)
            && who != Islander::Frank
            && society.served.insert(who)
        {
            lines.truncate(1);
            lines.push(who.line("letter"));
        }
        let owed = who
            .errands()
            .find(|errand| society.done.contains(errand) && !society.thanked.contains(errand));
        let unasked = who.errands().find(|errand| !society.asked.contains(errand));
        if let Some(errand) = owed {
            society.thanked.insert(errand);
            lines.push(errand.line("thanks"));
        }
        let asks = unasked.filter(|_| lines.len() <= 2);
        if let Some(errand) = asks {
            society.asked.insert(errand);
            lines.extend(["ask-1", "ask-2"].map(|part| errand.line(part)));
        }
        if lines.is_empty() {
            let (mut all, turn) =
                (self.small_talk(who), &mut self.company.presences[who as usize].turns[0]);
            lines.push(all.swap_remove(*turn % all.len()));
            *turn += 1;
        }
        self.begin_talk(who, lines, true, queue);
        self.company.talk.iter_mut().for_each(|talk| talk.asks = asks);
    }

    /// Gives `who` whatever the player has brought for them.
    fn hand_over(&mut self, who: Islander, queue: &mut EventQueue) {
        let society = &self.progress.society;
        match who {
            Islander::Frank if society.met.len() == Islander::ALL.len() => {
                self.finish(Errand::Round, queue)
            }
            Islander::Peal if society.has_hat => self.finish(Errand::Hat, queue),
            _ => {}
        }
    }

    pub(super) fn tick_talk(&mut self, queue: &mut EventQueue) {
        let Some(talk) = &mut self.company.talk else { return };
        talk.seconds += TICK_SECONDS;
        let is_read = talk
            .bubbles
            .front()
            .is_none_or(|words| talk.seconds > READING.0 + words.len() as f32 / READING.1);
        let (who, is_wanted) = (talk.who, talk.is_wanted);
        if let Some(offset) = self
            .stand_of(who)
            .map(|stand| stand.position - self.hiker.feet)
            .filter(|_| is_wanted && self.hiker.velocity.norm() < 0.5)
        {
            // The pilot turns to the speaker, and the camera goes round to see them both.
            let yaw = yaw_and_pitch(offset).0;
            self.hiker.yaw +=
                wrap_angle(yaw - self.hiker.yaw) * decay(TURNING_RATES.0, TICK_SECONDS);
            self.follow.lead(
                yaw + ASIDE.copysign(wrap_angle(self.aim().yaw - yaw)),
                TURNING_RATES.1,
                self.viewing,
            );
        }
        let is_far = |stand: Transform| (stand.position - self.hiker.feet).norm() > EARSHOT;
        if is_wanted && (!self.is_on_foot() || self.stand_of(who).is_some_and(is_far)) {
            self.company.talk = None;
        } else if is_read {
            self.next_bubble(queue);
        }
    }
}
