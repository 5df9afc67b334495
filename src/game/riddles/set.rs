//! The riddles of one game, and what they share: walls, prizes, and the keys H, R and Q.

use std::any::Any;
use std::rc::Rc;

use super::riddle::{Cursor, Player, Riddle, RiddleScene, RiddleState, Setup, Teleport, Tick};
use crate::game::aircraft::repair::{Aircraft, PrizeSeat};
use crate::game::common::Random;
use crate::game::common::event::{Event, EventQueue, Season};
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::common::puzzle::{Prize, Puzzle};
use crate::game::common::rules::Rules;
use crate::game::common::time::TICK_SECONDS;
use crate::game::on_foot::colliders::Solids;
use crate::game::world::World;
use crate::game::world::site::Site;
use crate::geometry::math::{Vec2, Vec4, move_toward};
use crate::geometry::transform::Transform;

/// The time that a magic wall takes to sink or rise.
const WALL_SECONDS: f32 = 1.4;
/// The height at which a prize floats above its island's centre, in metres.
const PRIZE_HEIGHT: f32 = 2.0;

macro_rules! declare_create {
    ($($name:ident: $module:ident,)*) => {
        fn create(setup: Setup) -> Option<Box<dyn Riddle>> {
            Some(match setup.site.puzzle {
                $(Puzzle::$name => Box::new(super::$module::$name::new(setup)?),)*
            })
        }
    };
}
crate::game::common::puzzle::with_riddles!(declare_create);

/// A riddle at its site.
pub(crate) struct Slot {
    pub site: Site,
    pub riddle: Box<dyn Riddle>,
    /// Whether this mode plays the riddle. If not, its wall never opens.
    pub is_played: bool,
    /// How much of the riddle's wall stands, from 0 to 1.
    wall: f32,
}

impl Slot {
    pub fn is_solved(&self) -> bool {
        self.riddle.state() == RiddleState::Success
    }

    fn is_sealed(&self) -> bool {
        match self.riddle.state() {
            RiddleState::Idle => true,
            RiddleState::Hint => self.riddle.hint_place().is_none(),
            RiddleState::Play | RiddleState::Success => false,
        }
    }

    /// Carries out H, R or Q.
    fn command(
        &mut self,
        input: &Input,
        place: Vec2,
        hints_in_steps: bool,
        queue: &mut EventQueue,
    ) -> Option<Teleport> {
        let puzzle = self.site.puzzle;
        let (state, event) = if input.pressed.has(Action::Reset) {
            (RiddleState::Idle, Event::PuzzleReset { puzzle })
        } else if !self.is_solved() && input.pressed.has(Action::Start) {
            (RiddleState::Play, Event::PuzzleStarted { puzzle })
        } else if !self.is_solved() && input.pressed.has(Action::Hint) {
            (RiddleState::Hint, Event::HintShown { puzzle })
        } else {
            return None;
        };
        queue.push_event(event);
        let plays_on = hints_in_steps
            && (self.riddle.state(), state) == (RiddleState::Play, RiddleState::Hint)
            && !self.riddle.needs_hint_state();
        if plays_on {
            return None;
        }
        self.riddle.enter(state);
        let place = match state {
            RiddleState::Hint => self.riddle.hint_place().unwrap_or(self.site.viewpoint()),
            RiddleState::Idle if self.site.wall.distance(place) < 0.0 => self.site.viewpoint(),
            _ => return None,
        };
        Some(Teleport { place, facing: -self.site.front })
    }
}

pub(crate) struct Riddles {
    /// The riddles, in the order of the world's sites.
    pub slots: Vec<Slot>,
    pub hints_in_steps: bool,
    mode: Mode,
}

impl Riddles {
    pub fn new(world: &World, mode: Mode, rules: Rules, random: &mut Random) -> Self {
        let slot = |(index, site): (usize, &Site)| {
            let has_second_step = rules.has_second_steps(mode);
            let riddle = create(Setup { world, site, rules, has_second_step, random })?;
            Some(Slot {
                site: site.clone(),
                riddle,
                is_played: index < mode.riddle_count(),
                wall: 1.0,
            })
        };
        Self {
            slots: world.sites.iter().enumerate().filter_map(slot).collect(),
            hints_in_steps: mode == Mode::Story && rules.hints_come_in_steps(),
            mode,
        }
    }

    pub fn get<T: Riddle>(&self) -> Option<&T> {
        self.slots.iter().find_map(|slot| (&*slot.riddle as &dyn Any).downcast_ref())
    }

    #[cfg(test)]
    pub fn get_mut<T: Riddle>(&mut self) -> Option<&mut T> {
        self.slots.iter_mut().find_map(|slot| (&mut *slot.riddle as &mut dyn Any).downcast_mut())
    }

    /// Returns the index of the played riddle, among those `wanted`, whose island's coast is nearest.
    pub fn nearest(&self, place: Vec2, wanted: impl Fn(&Slot) -> bool) -> Option<usize> {
        let gap = |slot: &Slot| (slot.site.island.centre - place).norm() - slot.site.island.radius;
        let slots =
            self.slots.iter().enumerate().filter(|(_, slot)| slot.is_played && wanted(slot));
        slots.min_by(|a, b| gap(a.1).total_cmp(&gap(b.1))).map(|(index, _)| index)
    }

    /// Returns which prizes are won. Each needs the played riddles that guard it, or all of them if none does.
    pub fn prizes_won(&self) -> [bool; 3] {
        let played = || self.slots.iter().filter(|slot| slot.is_played);
        Prize::ALL.map(|prize| {
            let is_kept = played().any(|slot| slot.site.prize == prize);
            let mut needed = played().filter(|slot| !is_kept || slot.site.prize == prize);
            self.mode.riddle_count() > 0 && needed.all(Slot::is_solved)
        })
    }

    pub fn prize_seats(&self, world: &World) -> [PrizeSeat; 3] {
        Prize::ALL.map(|prize| {
            let keeper = self.slots.iter().find(|slot| slot.site.prize == prize);
            keeper.and_then(|slot| slot.riddle.prize_seat()).unwrap_or_else(|| {
                let place = keeper.map_or(world.landmarks.wreck, |slot| slot.site.island.centre);
                PrizeSeat {
                    pose: Transform::at(world.terrain.above(place, PRIZE_HEIGHT)),
                    departure: None,
                }
            })
        })
    }

    pub fn solids(&self) -> Solids {
        let walls = self.slots.iter().filter(|slot| slot.is_sealed()).map(|slot| slot.site.wall);
        let mut solids = Solids { circles: walls.collect(), ..Solids::default() };
        self.slots.iter().for_each(|slot| slot.riddle.add_solids(&mut solids));
        solids
    }

    pub fn cursor(&self) -> Option<Cursor> {
        self.slots.iter().find_map(|slot| slot.riddle.cursor())
    }

    /// Gives the keys to the nearest riddle. Returns where the player must go, if anywhere.
    pub fn before_walking(
        &mut self,
        input: &Input,
        place: Vec2,
        queue: &mut EventQueue,
    ) -> Option<Teleport> {
        let (nearest, mut teleport) = (self.nearest(place, |_| true), None);
        for (index, slot) in self.slots.iter_mut().enumerate() {
            teleport = teleport.or(slot.riddle.before_walking(
                input,
                place,
                nearest == Some(index),
                queue,
            ));
        }
        let in_steps = self.hints_in_steps;
        nearest
            .and_then(|index| self.slots[index].command(input, place, in_steps, queue))
            .or(teleport)
    }

    pub fn tick(
        &mut self,
        input: &Input,
        player: Option<Player>,
        aircraft: &Aircraft,
        queue: &mut EventQueue,
    ) {
        for slot in &mut self.slots {
            let prize_is_leaving = aircraft.is_under_way(slot.site.prize);
            slot.riddle.tick(&Tick { input, player, prize_is_leaving }, queue);
            slot.wall =
                move_toward(slot.wall, f32::from(slot.is_sealed()), TICK_SECONDS / WALL_SECONDS);
        }
    }

    pub fn snapshot(&self, hand: Option<Transform>, seconds: f32) -> RiddleScenes {
        RiddleScenes {
            walls: self.slots.iter().map(|slot| slot.wall).collect(),
            cursor: self.cursor(),
            scenes: self.slots.iter().map(|slot| slot.riddle.snapshot(hand, seconds)).collect(),
        }
    }
}

/// The visible state of all the riddles.
#[derive(Clone, Debug)]
pub(crate) struct RiddleScenes {
    /// How much of each site's wall stands, from 0 to 1.
    pub walls: Vec<f32>,
    pub cursor: Option<Cursor>,
    scenes: Vec<Rc<dyn RiddleScene>>,
}

impl RiddleScenes {
    pub fn get<T: RiddleScene>(&self) -> Option<&T> {
        self.scenes.iter().find_map(|scene| (&**scene as &dyn Any).downcast_ref())
    }

    /// Returns the weight of each season on woodland. The weights add up to 1.
    pub fn seasons(&self) -> Vec4 {
        let summer = Vec4::ith(Season::Summer as usize, 1.0);
        self.scenes.iter().find_map(|scene| scene.seasons()).unwrap_or(summer)
    }

    /// Keeps what the player carries in its place in the picture, as the view turns `from` one pose `to` another.
    pub fn follow_view(&mut self, from: &Transform, to: &Transform) {
        for scene in &mut self.scenes {
            if let Some(moved) = scene.follow_view(from, to) {
                *scene = moved;
            }
        }
    }

    /// Interpolates in place, to `t` of the way from `before` to this state.
    pub fn blend_from(&mut self, before: &Self, t: f32) {
        if let (Some(cursor), Some(before)) = (&mut self.cursor, before.cursor) {
            cursor.place = before.place.lerp(&cursor.place, t);
        }
        for (scene, before) in self.scenes.iter_mut().zip(&before.scenes) {
            if let Some(blended) = scene.blend_from(&**before, t) {
                *scene = blended;
            }
        }
    }
}
