//! The placed things of a voyage. All of them run at once, and the land follows those that change it.

use std::collections::BTreeMap;
use std::f32::consts::FRAC_PI_3;
use std::sync::Arc;

use super::animation::Gesture;
use super::progress::SavedThing;
use super::scene::ThingScene;
use super::{Activity, Voyage};
use crate::game::common::event::{Event, EventQueue};
use crate::game::common::gift::Gift;
use crate::game::common::guidance::Tip;
use crate::game::common::input::{Action, Input};
use crate::game::common::prompt::Keys;
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::FarSea;
use crate::game::far_sea::solids::Solid;
use crate::game::things::{Player, Running, Step, Tick};
use crate::game::world::level::Level;
use crate::geometry::math::{UP, Vec3, move_toward};

/// A handle can be worked from within this many metres of the player's chest.
pub(crate) const HANDLE_REACH: f32 = 3.0;
const CHEST_HEIGHT: f32 = 1.1;
/// Within this many metres, a handle need not be faced.
const TOUCHING: f32 = 0.8;

#[derive(Debug)]
pub(super) struct ThingInPlay {
    name: String,
    island: &'static str,
    running: Box<dyn Running>,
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

/// Starts every thing of `sea` from its `saved` state. A change that was under way at the save starts out complete.
pub(super) fn start_things(sea: &FarSea, saved: &BTreeMap<String, SavedThing>) -> Vec<ThingInPlay> {
    let things = sea.things().map(|(isle, placement)| {
        let name = placement.name.clone();
        let running = placement.thing.start(saved.get(&name).map(|saved| &saved.state));
        let change = isle.changes.list.iter().find(|change| change.thing == name);
        let change = change.map(|change| (change.seconds, f32::from(running.is_done())));
        ThingInPlay { name, island: isle.name, running, change }
    });
    things.collect()
}

impl Voyage {
    fn player(&self) -> Option<Player> {
        match &self.activity {
            Activity::OnFoot => Some(Player::Walking(self.hiker.feet)),
            Activity::Flying(flight) if self.race.is_none() => {
                Some(Player::Flying(flight.flyer.position))
            }
            _ => None,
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
            offset.norm() < TOUCHING || self.angle_to(offset) < FRAC_PI_3
        };
        let within_reach =
            handles.filter(|handle| distance(handle) < HANDLE_REACH && is_faced(handle));
        within_reach.min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }

    /// Returns the keys that work the handle at hand, or the message that says why they would not.
    pub(super) fn keys_at_hand(&self) -> Option<Result<Keys, &'static str>> {
        let handle = self.handle_at_hand()?;
        Some(self.refusal(&handle).map_or(Ok(self.things[handle.thing].running.use_keys()), Err))
    }

    /// Returns the advice of the nearest thing that has any for the player.
    pub(super) fn tip(&self) -> Option<Tip> {
        let position = self.player()?.position();
        let tips = self.things.iter().filter_map(|thing| {
            Some((
                thing.running.tip(position)?,
                (self.sea.place_of(&thing.name)? - position).norm(),
            ))
        });
        Some(tips.min_by(|a, b| a.1.total_cmp(&b.1))?.0)
    }

    /// Returns the next step of each thing that is not done, with the name of its island. Those that need a gift are
    /// left out unless `with_gifts` holds.
    pub fn next_steps(&self, with_gifts: bool) -> impl Iterator<Item = (&'static str, Step)> {
        let is_open = move |thing: &&ThingInPlay| {
            thing
                .running
                .needs()
                .is_none_or(|(gift, _)| with_gifts && self.progress.gifts.has(gift))
        };
        self.things
            .iter()
            .filter(is_open)
            .filter_map(|thing| Some((thing.island, thing.running.next_step()?)))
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
        let player = self.player();
        for (index, ThingInPlay { name, island, running, change }) in
            self.things.iter_mut().enumerate()
        {
            let used = used.filter(|handle| handle.thing == index).map(|handle| handle.index);
            if used.is_some() {
                queue
                    .push_event(Event::ThingUsed { thing: name.clone(), island: (*island).into() });
            }
            let was_solved = running.is_solved_riddle();
            if let Some(state) = running.tick(&Tick { player, used }, queue) {
                let saved = SavedThing { is_solved: running.is_solved_riddle(), state };
                self.progress.things.insert(name.clone(), saved);
            }
            if running.is_solved_riddle() && !was_solved {
                queue.push_event(Event::LandRiddleSolved {
                    riddle: name.clone(),
                    island: (*island).into(),
                });
            }
            if let Some((seconds, share)) = change {
                *share = move_toward(*share, f32::from(running.is_done()), TICK_SECONDS / *seconds);
            }
        }
        if let Some(tip) = self.tip() {
            self.hints.tick(&tip, input.pressed.has(Action::Hint));
        }
        self.change_land();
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
