//! The placed things of a voyage. All of them run at once, and the land follows those that change it.

use std::collections::BTreeMap;
use std::f32::consts::FRAC_PI_2;
use std::sync::Arc;

use super::animation::Gesture;
use super::progress::SavedThing;
use super::scene::ThingScene;
use super::{Activity, Voyage};
use crate::game::common::event::{Event, EventQueue};
use crate::game::common::gift::Gift;
use crate::game::common::guidance::Tip;
use crate::game::common::input::{Action, Input};
use crate::game::common::notice::Notice;
use crate::game::common::prompt::Keys;
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::FarSea;
use crate::game::far_sea::solids::Solid;
use crate::game::things::{Answer, Player, Running, Step, Tick};
use crate::game::world::level::Level;
use crate::geometry::math::{UP, Vec3, move_toward};
use crate::language::text;

/// A handle can be worked from within this many metres of the player's chest.
pub(crate) const HANDLE_REACH: f32 = 3.0;
const CHEST_HEIGHT: f32 = 1.1;
/// Within this many metres, a handle need not be faced.
const TOUCHING: f32 = 2.0;

#[derive(Debug)]
pub(super) struct ThingInPlay {
    name: String,
    island: &'static str,
    running: Box<dyn Running>,
    /// Whether the thing is the land riddle of a gate.
    is_gate: bool,
    /// The thing's change of the land, if it has one: its length in seconds, and its progress from 0 to 1.
    change: Option<(f32, f32)>,
}

/// A point at which the player can use a placed thing.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Handle {
    thing: usize,
    index: usize,
    pub position: Vec3,
}

pub(super) fn riddle_title(name: &str) -> String {
    text!(format!("riddle-{name}"))
}

/// Starts every thing of `sea` from its `saved` state. A change that was under way at the save starts out complete.
pub(super) fn start_things(sea: &FarSea, saved: &BTreeMap<String, SavedThing>) -> Vec<ThingInPlay> {
    let things = sea.things().map(|(isle, placement)| {
        let name = placement.name.clone();
        let running = placement.thing.start(saved.get(&name).map(|saved| &saved.state));
        let change = isle.changes.list.iter().find(|change| change.thing == name);
        let change = change.map(|change| (change.seconds, f32::from(running.is_done())));
        let is_gate = isle.gates.iter().any(|gate| gate.thing == name);
        ThingInPlay { name, island: isle.name, running, is_gate, change }
    });
    things.collect()
}

impl Voyage {
    fn player(&self) -> Option<Player> {
        match &self.activity {
            _ if self.reveal.is_some() => None,
            Activity::OnFoot => Some(Player::Walking(self.hiker.feet)),
            Activity::Flying(flight) if self.race.is_none() => {
                Some(Player::Flying(flight.flyer.position))
            }
            _ => None,
        }
    }

    /// Returns what the things are told of this tick, before any handle is worked.
    fn situation(&self) -> Tick {
        let (feet, flight) = (self.hiker.feet, self.flight());
        let is_treading =
            || self.hiker.is_grounded() && feet.y < self.isle().heights.at(feet.xz()) + 0.2;
        Tick {
            player: self.player(),
            velocity: flight.map_or(self.hiker.velocity, |flight| flight.flyer.velocity),
            leaves_trail: if flight.is_some() { self.trails_smoke } else { is_treading() },
            used: None,
            season: self.progress.season.unwrap_or_default(),
            seasons: self.eased.seasons,
            answer: None,
        }
    }

    /// Yields the handles of the island that the player is on.
    pub(super) fn handles(&self) -> impl Iterator<Item = Handle> {
        let here = self
            .things
            .iter()
            .enumerate()
            .filter(|(_, thing)| self.is_on_foot() && thing.island == self.isle().name);
        here.flat_map(|(thing, ThingInPlay { running, .. })| {
            let positions = running.handles().into_iter().enumerate();
            positions.map(move |(index, position)| Handle { thing, index, position })
        })
    }

    /// Yields the solids that the things of the nearest island have besides their fixtures.
    pub(super) fn obstacles(&self) -> impl Iterator<Item = Solid> {
        let here = self.things.iter().filter(|thing| thing.island == self.isle().name);
        here.flat_map(|thing| thing.running.obstacles())
            .filter_map(|(model, pose)| self.sea.shapes.structure(model, &pose))
    }

    /// Says whether the pilot is near something that the lantern would kindle.
    pub(super) fn wants_flame(&self) -> bool {
        let is_near =
            |handle: &Handle| (handle.position - self.hiker.feet).norm() < 2.5 * HANDLE_REACH;
        let needs = |handle: Handle| self.things[handle.thing].running.needs();
        self.handles().filter(is_near).filter_map(needs).any(|(gift, _)| gift == Gift::Lantern)
    }

    /// Returns the message for a player who lacks the gift that `handle` needs.
    fn refusal(&self, handle: &Handle) -> Option<&'static str> {
        let (gift, message) = self.things[handle.thing].running.needs()?;
        (!self.progress.gifts.has(gift)).then_some(message)
    }

    /// Returns the nearest handle that the player can reach and faces.
    pub fn handle_at_hand(&self) -> Option<Handle> {
        let (chest, handles) = (self.hiker.feet + UP * CHEST_HEIGHT, self.handles());
        let distance = |handle: &Handle| (handle.position - chest).norm();
        let is_faced = |handle: &Handle| {
            let offset = (handle.position - chest).xz();
            offset.norm() < TOUCHING || self.angle_to(offset) < FRAC_PI_2
        };
        let within_reach =
            handles.filter(|handle| distance(handle) < HANDLE_REACH && is_faced(handle));
        within_reach.min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// Returns the keys that work the handle at hand, or the message that says why they would not.
    pub(super) fn keys_at_hand(&self) -> Option<Result<Keys, &'static str>> {
        let handle = self.handle_at_hand()?;
        Some(
            self.refusal(&handle)
                .map_or(Ok(self.things[handle.thing].running.use_keys(handle.index)), Err),
        )
    }

    /// Returns the nearest thing that has advice for the player, and that advice. A riddle says nothing in a court,
    /// during a landing, or to the aeroplane before it has been seen on foot.
    fn adviser(&self) -> Option<(&ThingInPlay, Tip)> {
        let player = self
            .player()
            .filter(|_| !(self.is_on_foot() && self.isle().is_in_court(self.hiker.feet)))?;
        let may_speak = |thing: &&ThingInPlay| {
            thing.island == self.isle().name
                && self.flight().is_none_or(|flight| {
                    self.progress.seen.contains(&thing.name) && !self.is_on_approach(flight)
                })
        };
        let distance = |(thing, _): &(&ThingInPlay, Tip)| {
            self.sea
                .place_of(&thing.name)
                .map_or(u32::MAX, |place| (place - player.position()).norm() as u32)
        };
        let tips = self
            .things
            .iter()
            .filter(may_speak)
            .filter_map(|thing| Some((thing, thing.running.tip(player)?)));
        tips.min_by_key(distance)
    }

    pub(super) fn tip(&self) -> Option<Tip> {
        Some(self.adviser()?.1)
    }

    /// Returns the flights among which the player may pick, while the aeroplane flies itself near a flown riddle.
    pub(super) fn flights_on_offer(&self) -> Vec<Step> {
        let adviser = self.flight().filter(|_| self.flies_itself).and_then(|_| self.adviser());
        adviser.map(|(thing, _)| thing.running.flights()).unwrap_or_default()
    }

    /// Returns the name of the nearest island's next riddle, if that is flown and the player has stood before it.
    pub(super) fn riddle_awaiting_flight(&self) -> Option<&str> {
        let name = &self.isle().gates.get(self.progress.gates_open(self.isle()))?.thing;
        (self.progress.seen.contains(name) && self.next_step(name)?.is_flown()).then_some(name)
    }

    /// Returns the flight that the player has picked. It holds good wherever the aeroplane must go to begin it.
    pub fn picked_flight(&self) -> Option<Step> {
        let (thing, flight) = self.picked?;
        let running = &self.things.get(thing)?.running;
        running.flights().into_iter().nth(flight).filter(|_| !running.is_done())
    }

    /// Goes on to the next flight on offer. After the last there is none, and the aeroplane flies on as usual.
    fn pick_flight(&mut self) {
        let count = self.flights_on_offer().len();
        let thing = self
            .adviser()
            .and_then(|(own, _)| self.things.iter().position(|thing| thing.name == own.name));
        let next = self.picked.map_or(0, |(_, flight)| flight + 1);
        self.picked = thing.filter(|_| next < count).map(|thing| (thing, next));
    }

    /// Returns the next step of the thing `name`, unless it is done.
    pub fn next_step(&self, name: &str) -> Option<Step> {
        self.things.iter().find(|thing| thing.name == name)?.running.next_step(&self.situation())
    }

    /// Returns the next step of each thing that is neither done nor a gate's riddle, with the name of its island. Those
    /// that need a gift are left out unless `with_gifts` holds.
    pub fn other_steps(&self, with_gifts: bool) -> impl Iterator<Item = (&'static str, Step)> {
        let is_open = move |thing: &&ThingInPlay| {
            !thing.is_gate
                && thing
                    .running
                    .needs()
                    .is_none_or(|(gift, _)| with_gifts && self.progress.gifts.has(gift))
        };
        let tick = self.situation();
        self.things
            .iter()
            .filter(is_open)
            .filter_map(move |thing| Some((thing.island, thing.running.next_step(&tick)?)))
    }

    /// Ticks the things after the player has moved. A lectern gets the R key first, and ends the walk if it
    /// takes it, so one press never also uses a handle.
    pub(super) fn tick_things(&mut self, input: &Input, was_on_foot: bool, queue: &mut EventQueue) {
        let presses = was_on_foot && input.pressed.has(Action::Start);
        let used = presses
            .then(|| self.handle_at_hand())
            .flatten()
            .filter(|handle| self.refusal(handle).is_none());
        used.inspect(|handle| self.animator.begin(Gesture::Reach(handle.position)));
        let (mut tick, mut solved, mut answered) = (self.situation(), None, None);
        for (index, ThingInPlay { name, island, running, change, .. }) in
            self.things.iter_mut().enumerate()
        {
            tick.used = used.filter(|handle| handle.thing == index).map(|handle| handle.index);
            let (was_solved, first_event) = (running.is_solved_riddle(), queue.events.len());
            if let Some(state) = running.tick(&mut tick, queue) {
                let saved = SavedThing { is_solved: running.is_solved_riddle(), state };
                self.progress.things.insert(name.clone(), saved);
            }
            if tick.used.is_some() || tick.answer.is_some() {
                let used = Event::ThingUsed { thing: name.clone(), island: (*island).into() };
                queue.events.insert(first_event, (queue.tick, used));
            }
            answered = tick.answer.take().map(|answer| (name.clone(), answer)).or(answered);
            solved = solved.or((running.is_solved_riddle() && !was_solved).then_some(index));
            if let Some((seconds, share)) = change {
                *share = move_toward(*share, f32::from(running.is_done()), TICK_SECONDS / *seconds);
            }
        }
        if self.progress.season.replace(tick.season) != Some(tick.season) {
            queue.push_event(Event::SeasonTurned { season: tick.season });
        }
        answered.inspect(|(name, answer)| self.take_answer(name, answer, queue));
        solved.inspect(|index| self.announce_solved(*index, queue));
        self.heed_adviser(input);
        self.change_land();
    }

    fn take_answer(
        &mut self,
        curio: &str,
        Answer { toss, view, ride, title }: &Answer,
        queue: &mut EventQueue,
    ) {
        toss.inspect(|height| self.hiker.toss(*height));
        self.ride = ride.map(|pivot| super::swing::Ride { pivot, seconds: 0.0 });
        self.tell_passenger(
            if toss.is_some() || ride.is_some() { "tossed" } else { "racket" },
            queue,
        );
        view.inspect(|camera| self.look_through(*camera));
        if let Some(title) = title {
            self.notice = Some(Notice::new(text!(title), [text!(format!("curio-{curio}"))]));
            self.post_letter(curio, *title == "toy-door", queue);
        }
    }

    fn heed_adviser(&mut self, input: &Input) {
        let Some((thing, tip)) = self.adviser() else { return };
        if !self.progress.seen.contains(&thing.name) {
            self.progress.seen.insert(thing.name.clone());
        }
        self.hints.tick(&tip, input.pressed.has(Action::Hint));
        if input.pressed.has(Action::Jump) {
            self.pick_flight();
        }
    }

    fn announce_solved(&mut self, index: usize, queue: &mut EventQueue) {
        let (name, isle) = (self.things[index].name.clone(), self.isle().clone());
        queue.push_event(Event::LandRiddleSolved {
            riddle: name.clone(),
            island: self.things[index].island.into(),
        });
        if let Some(gate) = isle.gates.iter().position(|gate| gate.thing == name) {
            if gate + 1 < isle.courts.len() {
                queue.push_event(Event::CourtOpened { island: isle.name.into(), court: gate + 2 });
            }
            let left = isle.gates.len() - self.count_locks_open(&isle);
            let lines = [text!("lock-opened", left = left)].into_iter().chain(self.flames_line());
            self.notice = Some(Notice::new(riddle_title(&name), lines.collect::<Vec<_>>()));
        }
        self.begin_reveal(&name);
        self.progress.seen.insert(name);
        // The marker now leads back to this island, and not on to the next.
        (self.last_left, self.bound_for, self.picked) = (None, Some(isle.name), None);
    }

    /// Updates the land to the current progress of each thing's change.
    pub(super) fn change_land(&mut self) {
        let share_of = |name: &str| {
            let thing = self.things.iter().find(|thing| thing.name == name);
            thing.and_then(|thing| thing.change).map_or(0.0, |(_, share)| share)
        };
        if let Some(sea) = self.sea.changed(share_of) {
            self.sea = Arc::new(sea);
        }
    }

    /// Returns the scene of each thing that is no longer in its initial state, by the thing's name.
    pub(super) fn thing_scenes(&self) -> BTreeMap<String, ThingScene> {
        let scene = |thing: &ThingInPlay| {
            let scene = ThingScene {
                state: thing.running.shown(),
                change: thing.change.map_or(0.0, |(_, share)| share),
            };
            (scene != ThingScene::default()).then(|| (thing.name.clone(), scene))
        };
        self.things.iter().filter_map(scene).collect()
    }
}
