//! The trait that each riddle implements.

use std::any::{Any, TypeId};
use std::collections::HashMap;
use std::fmt::Debug;
use std::rc::Rc;

use crate::game::aircraft::repair::PrizeSeat;
use crate::game::common::Random;
use crate::game::common::camera::Camera;
use crate::game::common::event::EventQueue;
use crate::game::common::guidance::Tip;
use crate::game::common::input::Input;
use crate::game::common::rules::Rules;
use crate::game::on_foot::colliders::Solids;
use crate::game::on_foot::navigator::Navigator;
use crate::game::world::World;
use crate::game::world::site::Site;
use crate::geometry::math::{Vec2, Vec3, Vec4};
use crate::geometry::transform::Transform;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RiddleState {
    Idle,
    Hint,
    Play,
    Success,
}

/// The rules of one riddle. The magic wall, the keys H, R and Q, and the prize are handled for all riddles alike.
pub(crate) trait Riddle: Any {
    /// Creates the riddle, or returns `None` if the site lacks something that it needs.
    fn new(setup: Setup) -> Option<Self>
    where
        Self: Sized;

    fn state(&self) -> RiddleState;

    /// Changes state. It is called for H, R and Q, and with `Success` when a saved story is resumed.
    fn enter(&mut self, state: RiddleState);

    /// Runs after the player has moved. On a win, it enters `Success` and pushes `PuzzleSolved`.
    fn tick(&mut self, tick: &Tick, queue: &mut EventQueue);

    /// Returns the advice for a player who stands at `feet`, on or near the riddle's island.
    fn advice(&self, feet: Vec3) -> Tip;

    fn add_solids(&self, solids: &mut Solids);

    /// Returns the riddle's visible state. `hand` is where the player carries things, if on foot.
    fn snapshot(&self, hand: Option<Transform>, seconds: f32) -> Rc<dyn RiddleScene>;

    /// Returns the autopilot's next input toward a win, from any state and place.
    fn autopilot(&self, navigator: &mut Navigator, memory: &mut Memory) -> Input;

    /// Runs before the player moves; `is_nearest` says whether the keys are meant for this riddle.
    /// It may return somewhere to put the player.
    fn before_walking(
        &mut self,
        _input: &Input,
        _place: Vec2,
        _is_nearest: bool,
        _queue: &mut EventQueue,
    ) -> Option<Teleport> {
        None
    }

    /// Returns a place within the wall to watch the hint from. With `None`, the wall stays up during the hint.
    fn hint_place(&self) -> Option<Vec2> {
        None
    }

    /// Returns whether the hint can be shown only in the state `Hint`, so that H always interrupts play.
    fn needs_hint_state(&self) -> bool {
        false
    }

    /// Returns the text for `$answer` in the last hint, if the answer differs from game to game.
    fn answer(&self) -> String {
        String::new()
    }

    /// Returns where the prize waits. With `None`, it floats over the island's centre.
    fn prize_seat(&self) -> Option<PrizeSeat> {
        None
    }

    /// Returns the riddle's cursor, if it shows one. The mouse then moves the cursor and not the view.
    fn cursor(&self) -> Option<Cursor> {
        None
    }
}

/// A riddle's visible state in one tick. The riddle's view finds it by its type.
pub(crate) trait RiddleScene: Any + Debug {
    /// Returns the scene `t` of the way from the tick `before` to this one. With `None`, this one is shown as it is.
    fn blend_from(&self, _before: &dyn Any, _t: f32) -> Option<Rc<dyn RiddleScene>> {
        None
    }

    /// Returns the scene once the view has been turned from the pose `from` to the pose `to`, if the player
    /// carries something of it.
    fn follow_view(&self, _from: &Transform, _to: &Transform) -> Option<Rc<dyn RiddleScene>> {
        None
    }

    /// The weight of each season on woodland, if the riddle sets them.
    fn seasons(&self) -> Option<Vec4> {
        None
    }
}

pub(crate) struct Setup<'a> {
    pub world: &'a World,
    pub site: &'a Site,
    pub rules: Rules,
    pub has_second_step: bool,
    pub random: &'a mut Random,
}

pub(crate) struct Tick<'a> {
    pub input: &'a Input,
    /// The player, while on foot.
    pub player: Option<Player>,
    /// Whether the riddle's prize is flying to the wreck.
    pub prize_is_leaving: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Player {
    pub feet: Vec3,
    pub camera: Camera,
}

#[derive(Clone, Copy)]
pub(crate) struct Teleport {
    pub place: Vec2,
    pub facing: Vec2,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Cursor {
    /// The cursor's position to the right and up, on the plane a metre in front of the eye.
    pub place: Vec2,
    pub is_holding: bool,
}

/// What the autopilot keeps between ticks: one value of each type that a riddle asks for.
#[derive(Default)]
pub(crate) struct Memory(HashMap<TypeId, Box<dyn Any>>);

impl Memory {
    pub fn of<T: Any + Default>(&mut self) -> &mut T {
        let value = self.0.entry(TypeId::of::<T>()).or_insert_with(|| Box::new(T::default()));
        value.downcast_mut().expect("each value is stored under its own type")
    }
}
