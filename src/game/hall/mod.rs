//! The hall's riddle: stand each tumbler on the plate with its sign, and break the cage that
//! comes down. Any tumbler can be dragged from anywhere, and no ball is needed, so none can block it.

mod balls;
pub(crate) mod hand;
pub(crate) mod scene;

use std::f32::consts::TAU;

use rand::RngExt;
use rand::seq::SliceRandom;

use self::balls::Coat;
use self::hand::Hand;
use super::camera::Camera;
use super::event::{EffectKind, Event, Outbox};
use super::input::{Action, Input};
use super::riddle::Level;
use super::surroundings::Ward;
use super::world::Puzzle;
use super::world::hall::{
    self, CAGE_RADIUS, HALF_WIDTH, HEIGHT, PLATE_RADIUS, PLATES, plate_place,
};
use super::{Random, TICK_SECONDS};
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
pub(crate) struct Visitor {
    pub feet: Vec3,
    pub camera: Camera,
}

#[derive(Clone, Debug)]
pub(crate) struct Hall {
    pub level: Level,
    pub room: Room,
    pub hand: Hand,
    /// The plate that bears each tumbler's sign.
    pub plates: [usize; PLATES],
    /// From 0, up, to 1, down.
    pub cage: f32,
    starts: Vec<Tumbler>,
    placed: [bool; PLATES],
    glows: [f32; PLATES],
    coats: Vec<Coat>,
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
            level: Level::Idle,
            room: Room::new(HALF_WIDTH, HEIGHT),
            hand: Hand::default(),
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
        hall.enter(Level::Idle);
        hall
    }

    /// Only a reset takes progress away.
    pub fn enter(&mut self, level: Level) {
        (self.level, self.hand) = (level, Hand::default());
        if level == Level::Idle {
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

    pub fn wards(&self) -> impl Iterator<Item = Ward> {
        // A tumbler gives way before the player gets this near, unless it cannot.
        let radius = if self.is_frozen { BASE_RADIUS } else { BASE_RADIUS / 2.0 };
        let cage =
            self.room.cage.filter(|_| self.cage > 0.8).map(|cage| (cage.centre.xz(), CAGE_RADIUS));
        let circles =
            self.room.tumblers.iter().map(move |tumbler| (tumbler.place, radius)).chain(cage);
        circles.map(|(place, radius)| Ward { centre: hall::on_map(place), radius })
    }

    pub fn tick(
        &mut self,
        input: &Input,
        visitor: Option<Visitor>,
        engine_is_leaving: bool,
        outbox: &mut Outbox,
    ) {
        let at_door = visitor.is_some_and(|visitor| {
            let from_door = hall::local(visitor.feet) - vec3(0.0, 0.0, HALF_WIDTH);
            from_door.norm() < if from_door.z > 0.0 { DOOR_REACH.0 } else { DOOR_REACH.1 }
        });
        self.door = move_toward(
            self.door,
            f32::from(at_door || engine_is_leaving),
            TICK_SECONDS / DOOR_SECONDS,
        );
        let inside = visitor.filter(|visitor| hall::contains(visitor.feet));
        self.is_frozen = inside.is_some() && input.held.has(Action::Freeze);
        match inside {
            Some(visitor) => self.serve(input, &visitor),
            None => self.hand = Hand::default(),
        }
        // With no one to see it, the room waits.
        if !self.is_frozen && (inside.is_some() || self.door > 0.0) {
            self.seconds += TICK_SECONDS;
            self.room.cage = (self.level != Level::Success)
                .then(|| Sphere { centre: self.cage_centre(), radius: CAGE_RADIUS });
            self.room.step(TICK_SECONDS);
            self.answer_hits(outbox);
            self.judge_plates(outbox);
        }
    }

    fn serve(&mut self, input: &Input, visitor: &Visitor) {
        self.hand.tick(input, &visitor.camera, &self.room.tumblers);
        if input.pressed.has(Action::Throw) {
            self.throw_balls();
        }
        if input.pressed.has(Action::Fireball) {
            self.switch_fireball(&visitor.camera);
        }
        if !self.is_frozen {
            self.hand.pull(&visitor.camera, &mut self.room.tumblers);
            self.room
                .tumblers
                .iter_mut()
                .for_each(|tumbler| shoulder(tumbler, hall::local(visitor.feet).xz()));
        }
    }

    fn judge_plates(&mut self, outbox: &mut Outbox) {
        let hinted =
            (self.level == Level::Hint).then_some((self.seconds / HINT_SECONDS) as usize % PLATES);
        for (index, tumbler) in self.room.tumblers.iter_mut().enumerate() {
            let to_plate = plate_place(self.plates[index]) - tumbler.place;
            let placed = self.level != Level::Hint
                && to_plate.norm() < PLATE_RADIUS
                && self.hand.held() != Some(index);
            if placed {
                tumbler.place += to_plate.cap_magnitude(PLATE_PULL * TICK_SECONDS);
            }
            if placed && !self.placed[index] {
                outbox.tell(Event::TumblerPlaced { tumbler: index + 1 });
                outbox.show(EffectKind::Sparkle, hall::pose().point(lift(tumbler.place, 0.6)), UP);
            }
            if hinted == Some(index) && outbox.every(8) {
                let share = (self.seconds / HINT_SECONDS).fract();
                let on_arc =
                    lift(tumbler.place + to_plate * share, 0.3 + 5.0 * share * (1.0 - share));
                outbox.show(EffectKind::Sparkle, hall::pose().point(on_arc), Vec3::zeros());
            }
            self.placed[index] = placed;
            self.glows[index] = lerp(
                self.glows[index],
                f32::from(placed || hinted == Some(index)),
                decay(GLOW_RATE, TICK_SECONDS),
            );
        }
        let released =
            self.cage == 0.0 && self.level == Level::Play && self.count_placed() == PLATES;
        if released {
            outbox.tell(Event::CageLowered);
        }
        if released || self.cage > 0.0 {
            self.cage = move_toward(self.cage, 1.0, TICK_SECONDS / CAGE_SECONDS);
        }
    }

    fn strike_cage(&mut self, outbox: &mut Outbox) {
        if self.level == Level::Play && self.cage > 0.8 {
            (self.level, self.room.fireball) = (Level::Success, None);
            outbox.tell(Event::PuzzleSolved { puzzle: Puzzle::Hall });
            self.show(EffectKind::Shards, self.cage_centre(), Vec3::zeros(), outbox);
        }
    }

    /// An effect in the hall's own space and time.
    fn show(&self, kind: EffectKind, position: Vec3, motion: Vec3, outbox: &mut Outbox) {
        outbox.show_at(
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
