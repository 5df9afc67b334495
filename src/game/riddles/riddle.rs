//! The trait that each riddle implements.

use std::any::{Any, TypeId};
use std::collections::HashMap;
use std::fmt::Debug;
use std::rc::Rc;

use crate::game::aircraft::repair::PrizeSeat;
use crate::game::common::Random;
use crate::game::common::camera::Camera;
use crate::game::common::event::EventQueue;
use crate::game::common::input::Input;
use crate::game::common::prompt::Keys;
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

/// The magic wall, the keys H, R and Q, and the prize are common to all riddles, and handled for them.
pub(crate) trait Riddle: Any {
    /// `None` if the site lacks something that the riddle needs.
    fn new(setup: Setup) -> Option<Self>
    where
        Self: Sized;

    fn state(&self) -> RiddleState;

    /// Called for H, R and Q, and with `Success` when a saved story is resumed.
    fn enter(&mut self, state: RiddleState);

    /// Runs after the player has moved. On a win, it enters `Success` and pushes `PuzzleSolved`.
    fn tick(&mut self, tick: &Tick, queue: &mut EventQueue);

    /// What to tell a player who stands at `feet`, on or near its island.
    fn advice(&self, feet: Vec3) -> Tip;

    fn add_solids(&self, solids: &mut Solids);

    /// `hand` is where the player carries things, if on foot.
    fn snapshot(&self, hand: Option<Transform>, seconds: f32) -> Rc<dyn RiddleScene>;

    /// The autopilot's next input toward a win, from any state and place.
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

    /// A place within the wall that the hint is watched from. With none, the wall stays up for it.
    fn hint_place(&self) -> Option<Vec2> {
        None
    }

    /// Whether there is nothing to hint at but in the state `Hint`, so that H always interrupts play.
    fn needs_hint_state(&self) -> bool {
        false
    }

    /// What its last hint has in place of `$answer`, if that differs from game to game.
    fn answer(&self) -> String {
        String::new()
    }

    /// With none, the prize floats over the island's centre.
    fn prize_seat(&self) -> Option<PrizeSeat> {
        None
    }

    /// While there is one, the mouse moves it and not the view.
    fn cursor(&self) -> Option<Cursor> {
        None
    }
}

/// What there is to see of a riddle in one tick. Its view finds it by its type.
pub(crate) trait RiddleScene: Any + Debug {
    /// The scene at `t` of the way from the tick `before` to this. With none, this is shown as it is.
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
    pub random: &'a mut Random,
}

pub(crate) struct Tick<'a> {
    pub input: &'a Input,
    /// Present while on foot.
    pub player: Option<Player>,
    /// Whether its prize is flying to the wreck.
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
    /// To the right and up, on the plane a metre before the eye.
    pub place: Vec2,
    pub is_holding: bool,
}

/// A riddle's advice, by the names of its messages in `story.ftl`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tip {
    /// It gives the aim alone.
    pub aim: &'static str,
    /// Its attribute that also says how.
    pub full: &'static str,
    /// It has the attributes `nudge`, `clue` and `answer`.
    pub hints: &'static str,
    pub keys: Keys,
    /// So many done, of so many.
    pub count: Option<(usize, usize)>,
    /// The place that the marker gives away.
    pub goal: Option<Vec3>,
}

impl Tip {
    pub fn new(aim: &'static str, keys: Keys) -> Self {
        Self { aim, full: "full", hints: aim, keys, count: None, goal: None }
    }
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
