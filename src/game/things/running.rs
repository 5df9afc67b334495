//! A thing together with its state, behind one interface for all kinds.

use std::fmt::Debug;

use serde::Deserialize;
use serde_json::Value;

use super::{Player, Step, Thing, Tick};
use crate::assets::structures::Structure;
use crate::game::common::event::EventQueue;
use crate::game::common::gift::Gift;
use crate::game::common::guidance::Tip;
use crate::game::common::prompt::Keys;
use crate::geometry::math::Vec3;
use crate::geometry::transform::Transform;

/// These are the methods of [`Thing`], with the state supplied.
pub(crate) trait Running: Debug {
    /// Advances it, and returns what a save must keep of it, if that has changed.
    fn tick(&mut self, tick: &mut Tick, queue: &mut EventQueue) -> Option<Value>;
    /// Returns its state for the view, unless that is the default.
    fn shown(&self) -> Option<Value>;
    fn handles(&self) -> Vec<Vec3>;
    fn obstacles(&self) -> Vec<(Structure, Transform)>;
    fn use_keys(&self, handle: usize) -> Keys;
    fn needs(&self) -> Option<(Gift, &'static str)>;
    fn is_done(&self) -> bool;
    fn is_solved_riddle(&self) -> bool;
    fn tip(&self, player: Player) -> Option<Tip>;
    fn next_step(&self, tick: &Tick) -> Option<Step>;
    fn flights(&self) -> Vec<Step>;
}

#[derive(Debug)]
struct WithState<T: Thing> {
    thing: T,
    state: T::State,
}

/// A `saved` state that is not of this kind counts as none.
pub(super) fn start<T: Thing>(thing: T, saved: Option<&Value>) -> Box<dyn Running> {
    let state = saved.and_then(|saved| T::State::deserialize(saved).ok());
    Box::new(WithState { thing, state: state.unwrap_or_default() })
}

impl<T: Thing> Running for WithState<T> {
    fn tick(&mut self, tick: &mut Tick, queue: &mut EventQueue) -> Option<Value> {
        let before = T::lasting(&self.state);
        self.thing.tick(&mut self.state, tick, queue);
        serde_json::to_value(Some(T::lasting(&self.state)).filter(|after| *after != before)?).ok()
    }

    fn shown(&self) -> Option<Value> {
        serde_json::to_value(Some(&self.state).filter(|state| **state != T::State::default())?).ok()
    }

    fn handles(&self) -> Vec<Vec3> {
        self.thing.handles(&self.state)
    }

    fn obstacles(&self) -> Vec<(Structure, Transform)> {
        self.thing.obstacles(&self.state)
    }

    fn needs(&self) -> Option<(Gift, &'static str)> {
        T::NEEDS
    }

    fn use_keys(&self, handle: usize) -> Keys {
        self.thing.use_keys(handle)
    }

    fn is_done(&self) -> bool {
        self.thing.is_done(&self.state)
    }

    fn is_solved_riddle(&self) -> bool {
        T::IS_RIDDLE && self.is_done()
    }

    fn tip(&self, player: Player) -> Option<Tip> {
        self.thing.tip(&self.state, player)
    }

    fn next_step(&self, tick: &Tick) -> Option<Step> {
        self.thing.next_step(&self.state, tick)
    }

    fn flights(&self) -> Vec<Step> {
        self.thing.flights()
    }
}
