//! The hall's riddle: stand each tumbler on its own plate, and break the cage that
//! comes down. Any tumbler can be dragged from anywhere, and no ball is needed, so none can block it.

mod advice;
mod balls;
mod company;
pub(crate) mod picker;
mod plates;
pub(crate) mod scene;
mod solver;
mod wishes;

use std::f32::consts::TAU;
use std::rc::Rc;

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};

use self::balls::BallLook;
use self::company::Company;
use self::picker::Picker;
use self::solver::TumblerSolver;
use super::riddle::{Cursor, Memory, Player, Riddle, RiddleScene, RiddleState, Setup, Tick};
use crate::game::aircraft::repair::PrizeSeat;
use crate::game::common::Random;
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::guidance::Tip;
use crate::game::common::input::{Action, Input};
use crate::game::common::rules::Rules;
use crate::game::common::time::TICK_SECONDS;
use crate::game::on_foot::colliders::Solids;
use crate::game::on_foot::navigator::Navigator;
use crate::game::world::hall::{CAGE_RADIUS, HALF_WIDTH, HEIGHT, HallSpace, PLATES};
use crate::game::world::site::Site;
use crate::geometry::bounds::{Circle, Sphere};
use crate::geometry::math::{
    Vec2, Vec3, lerp, lift, move_toward, on_circle, smoothstep, vec2, vec3, yaw_and_pitch,
};
use crate::geometry::transform::Transform;
use crate::physics::room::Room;
use crate::physics::room::tumbler::{BASE_RADIUS, Tumbler};

const DOOR_SECONDS: f32 = 0.55;
/// The door opens for someone this far outside it, or this far inside.
const DOOR_REACH: (f32, f32) = (6.0, 2.2);
/// The length of the level first leg of the prize's flight, in metres, which takes it out by the door.
const DOORWAY_RUN: f32 = 34.0;
const CAGE_UP: Vec3 = Vec3::new(0.0, HEIGHT - 1.15, -4.7);
const CAGE_DOWN: Vec3 = Vec3::new(0.0, 1.5, -4.7);
/// The distance between the centres of the player and a tumbler that is being pushed aside.
const PUSH_DISTANCE: f32 = BASE_RADIUS + 0.4;

pub(crate) struct Hall {
    state: RiddleState,
    site: Site,
    rules: Rules,
    pub space: HallSpace,
    pub room: Room,
    pub picker: Picker,
    /// The plate that each tumbler belongs on.
    pub plates: [usize; PLATES],
    /// How far the cage has come down, from 0 to 1.
    pub cage: f32,
    starts: Vec<Tumbler>,
    placed: [bool; PLATES],
    glows: [f32; PLATES],
    looks: Vec<BallLook>,
    /// How far the door is open, from 0 to 1.
    door: f32,
    is_frozen: bool,
    /// Whether the player is within the room.
    is_visited: bool,
    /// The room's own time, which stands still while it is frozen.
    seconds: f32,
    random: Random,
    /// What the second step adds, if the riddle has it.
    company: Option<Company>,
}

impl Riddle for Hall {
    fn new(Setup { site, rules, has_second_step, random, .. }: Setup) -> Option<Self> {
        let mut random = Random::from_rng(random);
        let mut plates = std::array::from_fn(|plate| plate);
        plates.shuffle(&mut random);
        // The tumblers start round the far half of the room, facing the door.
        let start = |index: usize| {
            let place = on_circle(TAU * [0.45, 0.56, 0.655, 0.87, 1.01][index])
                * random.random_range(4.5..5.3);
            // Tumblers that are going to speak face the door.
            let facing = (place - Vec2::y() * 4.0) * if has_second_step { -1.0 } else { 1.0 };
            Tumbler::standing(place, yaw_and_pitch(lift(facing, 0.0)).0)
        };
        let mut hall = Self {
            state: RiddleState::Idle,
            site: site.clone(),
            rules,
            space: site.island.hall?,
            room: Room::new(HALF_WIDTH, HEIGHT),
            picker: Picker::default(),
            plates,
            cage: 0.0,
            starts: (0..PLATES).map(start).collect(),
            placed: [false; PLATES],
            glows: [0.0; PLATES],
            looks: Vec::new(),
            door: 0.0,
            is_frozen: false,
            is_visited: false,
            seconds: 0.0,
            company: has_second_step.then(|| Company::new(wishes::wishes_for(plates, &mut random))),
            random,
        };
        hall.enter(RiddleState::Idle);
        Some(hall)
    }

    fn state(&self) -> RiddleState {
        self.state
    }

    /// Changes state. Only a reset takes progress away.
    fn enter(&mut self, state: RiddleState) {
        (self.state, self.picker) = (state, Picker::default());
        if state == RiddleState::Idle {
            (self.room.tumblers, self.room.fireball) = (self.starts.clone(), None);
            (self.placed, self.cage) = ([false; PLATES], 0.0);
            self.throw_balls();
        }
    }

    fn add_solids(&self, solids: &mut Solids) {
        // A tumbler gives way before the player gets this near, unless it cannot.
        let radius = if self.is_frozen { BASE_RADIUS } else { BASE_RADIUS / 2.0 };
        let cage =
            self.room.cage.filter(|_| self.cage > 0.8).map(|cage| (cage.centre.xz(), CAGE_RADIUS));
        let circles =
            self.room.tumblers.iter().map(move |tumbler| (tumbler.place, radius)).chain(cage);
        solids.circles.extend(
            circles.map(|(place, radius)| Circle { centre: self.space.on_map(place), radius }),
        );
    }

    fn tick(&mut self, &Tick { input, player, prize_is_leaving }: &Tick, queue: &mut EventQueue) {
        let at_door = player.is_some_and(|player| {
            let from_door = self.space.local(player.feet) - vec3(0.0, 0.0, HALF_WIDTH);
            from_door.norm() < if from_door.z > 0.0 { DOOR_REACH.0 } else { DOOR_REACH.1 }
        });
        self.door = move_toward(
            self.door,
            f32::from(at_door || prize_is_leaving),
            TICK_SECONDS / DOOR_SECONDS,
        );
        let inside = player.filter(|player| self.space.contains(player.feet));
        self.is_visited = inside.is_some();
        self.is_frozen = inside.is_some() && input.held.has(Action::Freeze);
        match inside {
            Some(player) => self.handle_input(input, &player),
            None => self.picker = Picker::default(),
        }
        if self.company.is_some() {
            self.heed_player(inside.map(|player| player.camera), queue);
        }
        // With no one to see it, the room waits.
        if !self.is_frozen && (inside.is_some() || self.door > 0.0) {
            self.seconds += TICK_SECONDS;
            self.room.cage = (self.state != RiddleState::Success)
                .then(|| Sphere { centre: self.cage_centre(), radius: CAGE_RADIUS });
            self.room.step(TICK_SECONDS);
            self.handle_hits(queue);
            self.check_plates(queue);
        }
    }

    fn advice(&self, feet: Vec3) -> Tip {
        advice::tip(self, feet)
    }

    fn snapshot(&self, _: Option<Transform>, _: f32) -> Rc<dyn RiddleScene> {
        Rc::new(self.scene())
    }

    fn autopilot(&self, navigator: &mut Navigator, memory: &mut Memory) -> Input {
        match self.state {
            RiddleState::Play => memory.of::<TumblerSolver>().input(self, navigator),
            _ if self.picker.cursor.is_some() => Input::default().pressing(Action::Cursor),
            _ => navigator.press_at(&self.site, Action::Start),
        }
    }

    fn answer(&self) -> String {
        let on_plate = |plate: usize| self.plates.iter().position(|own| *own == plate);
        (0..PLATES).filter_map(on_plate).map(wishes::name_of).collect::<Vec<_>>().join(", ")
    }

    fn hint_place(&self) -> Option<Vec2> {
        Some(self.space.on_map(vec2(0.0, HALF_WIDTH - 0.6)))
    }

    fn prize_seat(&self) -> Option<PrizeSeat> {
        Some(PrizeSeat {
            pose: Transform::at(self.space.pose.point(self.cage_centre())),
            departure: Some(lift(self.site.front, 0.0) * DOORWAY_RUN),
        })
    }

    fn cursor(&self) -> Option<Cursor> {
        Some(Cursor { place: self.picker.cursor?, is_holding: self.picker.held().is_some() })
    }
}

impl Hall {
    pub fn count_placed(&self) -> usize {
        self.placed.iter().filter(|placed| **placed).count()
    }

    /// Says whether `tumbler` shows that it is where it wants to be.
    fn is_pleased(&self, tumbler: usize) -> bool {
        self.company.as_ref().map_or(self.placed[tumbler], |company| company.is_pleased(tumbler))
    }

    pub fn is_placed(&self, tumbler: usize) -> bool {
        self.placed[tumbler]
    }

    /// Returns the centre of the cage, in the hall's space.
    pub fn cage_centre(&self) -> Vec3 {
        lerp(CAGE_UP, CAGE_DOWN, smoothstep(0.0, 1.0, self.cage))
    }

    fn handle_input(&mut self, input: &Input, player: &Player) {
        self.picker.tick(input, &self.space, &player.camera, &self.room.tumblers);
        if input.pressed.has(Action::Throw) {
            self.throw_balls();
        }
        if input.pressed.has(Action::Fireball) {
            self.switch_fireball(&player.camera);
        }
        if !self.is_frozen {
            self.picker.pull(&self.space, &player.camera, &mut self.room.tumblers);
            self.room
                .tumblers
                .iter_mut()
                .for_each(|tumbler| push_aside(tumbler, self.space.local(player.feet).xz()));
        }
    }

    /// Queues an effect that is given in the hall's space, and timed by the hall's clock.
    fn push_local_effect(
        &self,
        kind: EffectKind,
        position: Vec3,
        motion: Vec3,
        queue: &mut EventQueue,
    ) {
        queue.push_effect_at(
            self.seconds,
            kind,
            self.space.pose.point(position),
            self.space.pose.direction(motion),
        );
    }
}

fn push_aside(tumbler: &mut Tumbler, player: Vec2) {
    /// The impulse that rocks a tumbler, in N·s for each metre that it is shoved.
    const JOLT: f32 = 5.0;
    let offset = tumbler.place - player;
    let shove =
        offset.try_normalize(1e-4).unwrap_or(Vec2::x()) * (PUSH_DISTANCE - offset.norm()).max(0.0);
    tumbler.place += shove;
    tumbler.strike(lift(tumbler.place, 1.0), lift(shove * JOLT, 0.0));
}
