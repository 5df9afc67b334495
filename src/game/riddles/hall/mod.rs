//! The hall's riddle: stand each tumbler on the plate with its sign, and break the cage that
//! comes down. Any tumbler can be dragged from anywhere, and no ball is needed, so none can block it.

mod balls;
pub(crate) mod picker;
pub(crate) mod scene;

use std::f32::consts::TAU;

use rand::RngExt;
use rand::seq::SliceRandom;

use self::balls::BallLook;
use self::picker::Picker;
use super::set::RiddleState;
use crate::game::common::Random;
use crate::game::common::camera::Camera;
use crate::game::common::event::{EffectKind, Event, EventQueue};
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::on_foot::colliders::Circle;
use crate::game::world::Puzzle;
use crate::game::world::hall::{
    self, CAGE_RADIUS, HALF_WIDTH, HEIGHT, PLATE_RADIUS, PLATES, plate_place,
};
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{
    UP, Vec2, Vec3, decay, lerp, lift, move_toward, on_circle, smoothstep, vec3, yaw_and_pitch,
};
use crate::physics::room::Room;
use crate::physics::room::tumbler::{BASE_RADIUS, Tumbler};

const DOOR_SECONDS: f32 = 0.55;
/// The door opens for someone this far outside it, or this far inside.
const DOOR_REACH: (f32, f32) = (6.0, 2.2);
const CAGE_SECONDS: f32 = 2.5;
const CAGE_UP: Vec3 = Vec3::new(0.0, HEIGHT - 1.15, -4.7);
const CAGE_DOWN: Vec3 = Vec3::new(0.0, 1.5, -4.7);
const HINT_SECONDS: f32 = 1.6;
/// m/s, at which its own plate draws a tumbler to the middle.
const PLATE_PULL: f32 = 0.9;
/// Between the middles of the player and a tumbler that is being shouldered aside.
const ELBOW_ROOM: f32 = BASE_RADIUS + 0.4;
/// 1/s.
const GLOW_RATE: f32 = 9.0;

/// The player, while on foot.
#[derive(Clone, Copy)]
pub(crate) struct Player {
    pub feet: Vec3,
    pub camera: Camera,
}

#[derive(Clone, Debug)]
pub(crate) struct Hall {
    pub level: RiddleState,
    pub room: Room,
    pub picker: Picker,
    /// The plate that bears each tumbler's sign.
    pub plates: [usize; PLATES],
    /// From 0, up, to 1, down.
    pub cage: f32,
    starts: Vec<Tumbler>,
    placed: [bool; PLATES],
    glows: [f32; PLATES],
    coats: Vec<BallLook>,
    /// From 0, shut, to 1.
    door: f32,
    is_frozen: bool,
    /// The room's own time, which stands still while it is frozen.
    seconds: f32,
    random: Random,
}

impl Hall {
    pub fn new(mut random: Random) -> Self {
        let mut plates = std::array::from_fn(|plate| plate);
        plates.shuffle(&mut random);
        // Round the far half of the room, facing the door.
        let start = |index: usize| {
            let place = on_circle(TAU * [0.45, 0.56, 0.655, 0.87, 1.01][index])
                * random.random_range(4.5..5.3);
            Tumbler::standing(place, yaw_and_pitch(lift(place - Vec2::y() * 4.0, 0.0)).0)
        };
        let mut hall = Self {
            level: RiddleState::Idle,
            room: Room::new(HALF_WIDTH, HEIGHT),
            picker: Picker::default(),
            plates,
            cage: 0.0,
            starts: (0..PLATES).map(start).collect(),
            placed: [false; PLATES],
            glows: [0.0; PLATES],
            coats: Vec::new(),
            door: 0.0,
            is_frozen: false,
            seconds: 0.0,
            random,
        };
        hall.enter(RiddleState::Idle);
        hall
    }

    /// Only a reset takes progress away.
    pub fn enter(&mut self, level: RiddleState) {
        (self.level, self.picker) = (level, Picker::default());
        if level == RiddleState::Idle {
            (self.room.tumblers, self.room.fireball) = (self.starts.clone(), None);
            (self.placed, self.cage) = ([false; PLATES], 0.0);
            self.throw_balls();
        }
    }

    pub fn count_placed(&self) -> usize {
        self.placed.iter().filter(|placed| **placed).count()
    }

    pub fn is_placed(&self, tumbler: usize) -> bool {
        self.placed[tumbler]
    }

    /// In the hall's space.
    pub fn cage_centre(&self) -> Vec3 {
        lerp(CAGE_UP, CAGE_DOWN, smoothstep(0.0, 1.0, self.cage))
    }

    pub fn circles(&self) -> impl Iterator<Item = Circle> {
        // A tumbler gives way before the player gets this near, unless it cannot.
        let radius = if self.is_frozen { BASE_RADIUS } else { BASE_RADIUS / 2.0 };
        let cage =
            self.room.cage.filter(|_| self.cage > 0.8).map(|cage| (cage.centre.xz(), CAGE_RADIUS));
        let circles =
            self.room.tumblers.iter().map(move |tumbler| (tumbler.place, radius)).chain(cage);
        circles.map(|(place, radius)| Circle { centre: hall::on_map(place), radius })
    }

    pub fn tick(
        &mut self,
        input: &Input,
        player: Option<Player>,
        engine_is_leaving: bool,
        queue: &mut EventQueue,
    ) {
        let at_door = player.is_some_and(|player| {
            let from_door = hall::local(player.feet) - vec3(0.0, 0.0, HALF_WIDTH);
            from_door.norm() < if from_door.z > 0.0 { DOOR_REACH.0 } else { DOOR_REACH.1 }
        });
        self.door = move_toward(
            self.door,
            f32::from(at_door || engine_is_leaving),
            TICK_SECONDS / DOOR_SECONDS,
        );
        let inside = player.filter(|player| hall::contains(player.feet));
        self.is_frozen = inside.is_some() && input.held.has(Action::Freeze);
        match inside {
            Some(player) => self.serve(input, &player),
            None => self.picker = Picker::default(),
        }
        // With no one to see it, the room waits.
        if !self.is_frozen && (inside.is_some() || self.door > 0.0) {
            self.seconds += TICK_SECONDS;
            self.room.cage = (self.level != RiddleState::Success)
                .then(|| Sphere { centre: self.cage_centre(), radius: CAGE_RADIUS });
            self.room.step(TICK_SECONDS);
            self.answer_hits(queue);
            self.judge_plates(queue);
        }
    }

    fn serve(&mut self, input: &Input, player: &Player) {
        self.picker.tick(input, &player.camera, &self.room.tumblers);
        if input.pressed.has(Action::Throw) {
            self.throw_balls();
        }
        if input.pressed.has(Action::Fireball) {
            self.switch_fireball(&player.camera);
        }
        if !self.is_frozen {
            self.picker.pull(&player.camera, &mut self.room.tumblers);
            self.room
                .tumblers
                .iter_mut()
                .for_each(|tumbler| shoulder(tumbler, hall::local(player.feet).xz()));
        }
    }

    fn judge_plates(&mut self, queue: &mut EventQueue) {
        let hinted = (self.level == RiddleState::Hint)
            .then_some((self.seconds / HINT_SECONDS) as usize % PLATES);
        for (index, tumbler) in self.room.tumblers.iter_mut().enumerate() {
            let to_plate = plate_place(self.plates[index]) - tumbler.place;
            let placed = self.level != RiddleState::Hint
                && to_plate.norm() < PLATE_RADIUS
                && self.picker.held() != Some(index);
            if placed {
                tumbler.place += to_plate.cap_magnitude(PLATE_PULL * TICK_SECONDS);
            }
            if placed && !self.placed[index] {
                queue.push_event(Event::TumblerPlaced { tumbler: index + 1 });
                queue.push_effect(
                    EffectKind::Sparkle,
                    hall::pose().point(lift(tumbler.place, 0.6)),
                    UP,
                );
            }
            if hinted == Some(index) && queue.every(8) {
                let share = (self.seconds / HINT_SECONDS).fract();
                let on_arc =
                    lift(tumbler.place + to_plate * share, 0.3 + 5.0 * share * (1.0 - share));
                queue.push_effect(EffectKind::Sparkle, hall::pose().point(on_arc), Vec3::zeros());
            }
            self.placed[index] = placed;
            self.glows[index] = lerp(
                self.glows[index],
                f32::from(placed || hinted == Some(index)),
                decay(GLOW_RATE, TICK_SECONDS),
            );
        }
        let released =
            self.cage == 0.0 && self.level == RiddleState::Play && self.count_placed() == PLATES;
        if released {
            queue.push_event(Event::CageLowered);
        }
        if released || self.cage > 0.0 {
            self.cage = move_toward(self.cage, 1.0, TICK_SECONDS / CAGE_SECONDS);
        }
    }

    fn strike_cage(&mut self, queue: &mut EventQueue) {
        if self.level == RiddleState::Play && self.cage > 0.8 {
            (self.level, self.room.fireball) = (RiddleState::Success, None);
            queue.push_event(Event::PuzzleSolved { puzzle: Puzzle::Hall });
            self.show(EffectKind::Shards, self.cage_centre(), Vec3::zeros(), queue);
        }
    }

    /// An effect in the hall's own space and time.
    fn show(&self, kind: EffectKind, position: Vec3, motion: Vec3, queue: &mut EventQueue) {
        queue.push_effect_at(
            self.seconds,
            kind,
            hall::pose().point(position),
            hall::pose().direction(motion),
        );
    }
}

fn shoulder(tumbler: &mut Tumbler, player: Vec2) {
    /// N·s for each metre that it is shoved.
    const JOLT: f32 = 5.0;
    let offset = tumbler.place - player;
    let shove =
        offset.try_normalize(1e-4).unwrap_or(Vec2::x()) * (ELBOW_ROOM - offset.norm()).max(0.0);
    tumbler.place += shove;
    tumbler.strike(lift(tumbler.place, 1.0), lift(shove * JOLT, 0.0));
}
