//! The islanders of a voyage: where they are, how they rock, and the keys that are meant for them. Their errands and the second
//! ending have files of their own.

mod carrying;
pub(crate) mod errands;
mod mailbag;
mod passenger;
pub(crate) mod scene;
mod talk;

use std::collections::BTreeMap;

use self::errands::Errands;
pub(super) use self::mailbag::Mail;
use self::talk::Talk;
use super::Voyage;
use super::animation::Gesture;
use crate::assets::islanders::HANDBELLS;
use crate::assets::towers::DOOR;
use crate::game::common::event::{EffectKind, EventQueue, Noise};
use crate::game::common::input::{Action, Input};
use crate::game::common::prompt::Prompt;
use crate::game::far_sea::FarSea;
use crate::game::far_sea::solids::Solid;
use crate::game::islanders::{Errand, Islander, Rocker, SIZE};
use crate::geometry::math::{FORWARD, UP, Vec2, Vec3, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::language::text;
use crate::physics::room::tumbler::BASE_RADIUS;

/// An islander or a piece of an errand can be reached from within this many metres of the player's chest.
const REACH: f32 = 2.8;
/// The distances within which an islander is touched, hails the player, and turns to look at them, in metres.
const RANGES: (f32, f32, f32) = (1.0, 13.0, 22.0);
/// The impulse of a bump, in N·s.
const BUMP: f32 = 3.2;
/// A keeper's place, from the door of their lighthouse.
const BESIDE_DOOR: Vec3 = Vec3::new(2.7, 0.0, -2.0);

/// Something that the key R works.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Caller {
    Islander(Islander),
    Handbell(usize),
    Hourglass,
    /// The lectern that holds the smith's board.
    Desk,
    Cat,
}

#[derive(Clone, Copy, Debug)]
struct Presence {
    rocker: Rocker,
    has_hailed: bool,
    is_touched: bool,
    /// The passenger whom the islander has greeted last.
    guest: Option<Islander>,
    /// The numbers of chats and of bumps so far, which choose the next line of each.
    turns: [usize; 2],
}

/// What is not saved of the islanders.
#[derive(Debug)]
pub(crate) struct Company {
    presences: [Presence; 10],
    talk: Option<Talk>,
    pub errands: Errands,
    /// The message that suited a passenger in the last tick.
    occasion: Option<&'static str>,
    /// The occasions on which the passenger has spoken, with the tick of each.
    remarks: BTreeMap<&'static str, u64>,
    /// Where islanders have been set down away from home. They go back by post once the player is far off.
    visits: BTreeMap<Islander, Transform>,
    strokes: usize,
}

impl Company {
    pub(super) fn new(sea: &FarSea) -> Self {
        let presence = |who: Islander| Presence {
            rocker: Rocker::facing(yaw_and_pitch(sea.spot(who.name()).direction(FORWARD)).0),
            has_hailed: false,
            is_touched: false,
            guest: None,
            turns: [0; 2],
        };
        Self {
            presences: Islander::ALL.map(presence),
            talk: None,
            errands: Errands::new(sea),
            occasion: None,
            remarks: BTreeMap::new(),
            visits: BTreeMap::new(),
            strokes: 0,
        }
    }
}

impl Voyage {
    /// Returns where `who` stands, unless they are being carried.
    pub fn stand_of(&self, who: Islander) -> Option<Transform> {
        let society = &self.progress.society;
        let tower = society
            .post_of(who)
            .and_then(|post| self.sea.isles().find(|isle| isle.name == post)?.tower);
        let at_post = tower.map(|(_, pose)| pose.carry(&Transform::at(DOOR + BESIDE_DOOR)));
        (society.carried != Some(who)).then(|| {
            at_post
                .or(self.company.visits.get(&who).copied())
                .unwrap_or_else(|| self.sea.spot(who.name()))
        })
    }

    /// Returns the index of the island that `who` lives on.
    fn home_of(&self, who: Islander) -> usize {
        self.sea.nearest(self.sea.spot(who.name()).position.xz())
    }

    fn standing(&self) -> impl Iterator<Item = (Islander, Transform)> {
        Islander::ALL.into_iter().filter_map(|who| Some((who, self.stand_of(who)?)))
    }

    /// Yields the bodies of the islanders near the player. They collide as they stand at rest.
    pub(super) fn islander_solids(&self) -> impl Iterator<Item = Solid> {
        let near = self
            .standing()
            .filter(|(_, stand)| (stand.position - self.hiker.feet).norm() < RANGES.1);
        near.filter_map(|(_, stand)| {
            let pose = Transform::at(stand.position + UP * BASE_RADIUS * SIZE).scaled(SIZE);
            // The plainest outline serves for all, since a rod or a brim would sweep the player aside as it turned.
            self.sea.shapes.structure(Islander::Frank.model(), &pose)
        })
    }

    /// Yields all that the key R works, with the point of each.
    pub fn callers(&self) -> impl Iterator<Item = (Caller, Vec3)> {
        let bells = self.sea.spot("handbells");
        let bells = (0..HANDBELLS.len())
            .map(move |at| (Caller::Handbell(at), bells.point(HANDBELLS[at]) - UP * 0.6));
        let desk = self
            .progress
            .society
            .asked
            .contains(&Errand::Board)
            .then_some((Caller::Desk, "smiths-board"));
        let cat = self
            .progress
            .society
            .done
            .contains(&Errand::Letter)
            .then_some((Caller::Cat, errands::ADDRESS));
        let others = desk.into_iter().chain(cat).chain([(Caller::Hourglass, "hourglass")]);
        (self.standing().map(|(who, stand)| (Caller::Islander(who), stand.position + UP)))
            .chain(bells)
            .chain(others.map(|(caller, spot)| (caller, self.sea.spot(spot).position + UP)))
    }

    /// Returns what the key R would work, unless a lectern or a placed thing has the better claim.
    pub fn caller_at_hand(&self) -> Option<Caller> {
        let distance = |point: Vec3| (point - self.hiker.feet - UP).norm();
        let near = self.callers().filter(|(_, point)| distance(*point) < REACH);
        let (caller, point) = near.min_by(|a, b| distance(a.1).total_cmp(&distance(b.1)))?;
        let is_first = self
            .handle_at_hand()
            .is_none_or(|handle| distance(point) < distance(handle.position) + 0.5);
        (is_first && self.is_on_foot() && self.lectern_at_hand().is_none()).then_some(caller)
    }

    /// Carries out the keys that are meant for an islander or an errand, and returns what is left of `input`.
    pub(super) fn attend(&mut self, input: &Input, queue: &mut EventQueue) -> Input {
        let mut left = *input;
        if !self.is_on_foot() || self.reveal.is_some() {
            return left;
        }
        if let Some(caller) =
            input.pressed.has(Action::Start).then(|| self.caller_at_hand()).flatten()
        {
            left.pressed.set(Action::Start, false);
            match caller {
                Caller::Islander(who) => self.talk_to(who, queue),
                Caller::Handbell(bell) => self.ring_handbell(bell, queue),
                Caller::Hourglass => self.turn_hourglass(queue),
                Caller::Desk => self.open_smiths_board(queue),
                Caller::Cat => self.stroke_cat(queue),
            }
            let point = self
                .callers()
                .find(|(own, _)| *own == caller && !matches!(own, Caller::Islander(_)));
            point.inspect(|(_, point)| self.animator.begin(Gesture::Reach(*point)));
        } else if input.pressed.has(Action::Fireball) {
            left.pressed.set(Action::Fireball, false);
            self.lift_or_set_down(queue);
        }
        left
    }

    pub(super) fn tick_company(&mut self, input: &Input, queue: &mut EventQueue) {
        if self.is_race_only {
            return;
        }
        if self.is_on_foot() && self.reveal.is_none() {
            Islander::ALL.into_iter().for_each(|who| self.tick_islander(who, queue));
        }
        self.tick_talk(queue);
        self.tick_passenger(queue);
        self.tick_errands(input, queue);
    }

    fn tick_islander(&mut self, who: Islander, queue: &mut EventQueue) {
        let Some(stand) = self.stand_of(who) else { return };
        let (offset, listens) = (
            self.hiker.feet - stand.position,
            self.company.talk.as_ref().is_some_and(|talk| talk.who == who),
        );
        let (distance, is_quiet) = (offset.norm(), self.company.talk.is_none());
        let (presence, guest) =
            (&mut self.company.presences[who as usize], self.progress.society.carried);
        if distance > 2.0 * RANGES.2 {
            return;
        }
        presence
            .rocker
            .tick(if distance < RANGES.2 { offset } else { stand.direction(FORWARD) }, listens);
        let is_touched = offset.xz().norm() < RANGES.0 + 0.4 * f32::from(presence.is_touched)
            && offset.y.abs() < 2.2;
        if !std::mem::replace(&mut presence.is_touched, is_touched) && is_touched {
            presence.rocker.push(-offset.xz().try_normalize(1e-3).unwrap_or(Vec2::x()) * BUMP);
            queue.push_effect(EffectKind::Noise(Noise::Knock), stand.position + UP, Vec3::zeros());
            presence.turns[1] += 1;
            let line = who.line(["bump-2", "bump-1"][presence.turns[1] % 2]);
            self.remark(who, line, queue);
        } else if distance < RANGES.1
            && is_quiet
            && !presence.has_hailed
            && !self.progress.society.met.contains(&who)
        {
            presence.has_hailed = true;
            presence.rocker.push(stand.direction(Vec3::x()).xz() * 0.5 * BUMP);
            let is_lit = self.isle().has_lighthouse() && !self.progress.is_dark(self.isle());
            self.remark(who, who.line(if is_lit { "lit" } else { "hail" }), queue);
        } else if distance < RANGES.1 / 2.0
            && is_quiet
            && presence.guest != guest
            && guest.is_some()
        {
            presence.guest = guest;
            self.greet_guest(who, queue);
        } else if listens && queue.every(90) {
            // A speaker nods.
            presence.rocker.push(offset.xz().cap_magnitude(0.1 * BUMP));
        }
    }

    /// Returns the prompt for what is at hand or under way, if anything is.
    pub(super) fn company_prompt(&self) -> Option<Prompt> {
        let caller = self.caller_at_hand().filter(|_| self.company.errands.race.is_none());
        let mut prompt = match caller {
            Some(Caller::Islander(who)) if self.has_more_to_say(who) => {
                return Some(Prompt::new("", &[("R", "key-go-on")]));
            }
            Some(Caller::Islander(_)) => Prompt::new("", &[("R", "key-talk")]),
            Some(Caller::Handbell(_)) => Prompt::new("", &[("R", "key-ring")]),
            Some(Caller::Hourglass) => Prompt::new("", &[("R", "key-turn-glass")]),
            Some(Caller::Desk) => Prompt::new("", &[("R", "key-play-board")]),
            Some(Caller::Cat) => Prompt::new("", &[("R", "key-stroke")]),
            None => return self.errand_prompt(),
        };
        prompt.keys.extend(self.carrying_key().map(|key| ("F".into(), text!(key))));
        Some(prompt)
    }
}
