//! Moves the hiker by their velocity, against the ground and the solids.
//!
//! The body is two balls that float above the feet, and rays find the floor beneath them. So a step lower than the balls
//! needs no rule of its own. A wall pushes only sideways, so that no slope or corner can squeeze the hiker upward.

use std::f32::consts::FRAC_1_SQRT_2;

use super::{Gait, Hiker};
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::reach::MAX_SLOPE;
use crate::game::far_sea::solids::{Solid, Substance};
use crate::game::voyage::surroundings::{Contact, Spot, Surroundings, cast_among, normal_of};
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, Vec2, Vec3, lift, on_circle, unit_or, vec3};

pub(crate) const RADIUS: f32 = 0.3;
/// The heights of the middles of the body's two balls above the feet, in metres.
pub(crate) const BALLS: [f32; 2] = [0.76, 1.28];
/// The tallest step that the feet follow, up or down, in metres.
pub(super) const STEP: f32 = 0.46;
/// The offsets of the rays that look for a floor. The hiker stands for as long as any of them finds one.
const SOLE: [[f32; 2]; 5] = [[0.0, 0.0], [0.2, 0.0], [-0.2, 0.0], [0.0, 0.2], [0.0, -0.2]];
/// The longest move between two tests, in metres. It is less than the radius, so that nothing is passed through.
const LONGEST_MOVE: f32 = 0.2;
/// The most overlaps that are undone after one move.
const ROUNDS: usize = 5;
/// The gap that is left between the body and what it has been pushed out of, in metres.
const SKIN: f32 = 0.002;
/// A hiker who pushes against a wall touches it only every few ticks, so it counts for this many metres more.
const WALL_MEMORY: f32 = 0.03;
/// A surface whose normal points down by more than this is a ceiling.
const CEILING: f32 = -0.5;

pub(super) fn level_floor(point: Vec3) -> Spot {
    Spot { point, normal: UP, substance: Substance::Rock, velocity: Vec3::zeros() }
}

pub(super) fn is_walkable(normal: Vec3) -> bool {
    normal.y > FRAC_1_SQRT_2 - 0.02
}

/// What is near a body. It is gathered once, for all the tests of a tick.
pub(crate) struct Nearby<'a> {
    around: &'a Surroundings<'a>,
    solids: Vec<&'a Solid>,
}

impl<'a> Nearby<'a> {
    /// Gathers what a body may touch while its feet stay within `reach` metres of `feet`.
    pub fn new(around: &'a Surroundings<'a>, feet: Vec3, reach: f32) -> Self {
        let body = Aabb {
            min: feet - vec3(RADIUS, STEP, RADIUS),
            max: feet + vec3(RADIUS, BALLS[1] + RADIUS, RADIUS),
        };
        Self { around, solids: around.solids_in(body.grown(reach)).collect() }
    }

    /// Returns the highest floor from a step above `feet` to `drop` metres below them.
    pub(super) fn floor(&self, feet: Vec3, drop: f32) -> Option<Spot> {
        let on_solid = SOLE.into_iter().filter(|_| !self.solids.is_empty()).filter_map(|offset| {
            let (offset, solids) = (Vec2::from(offset), self.solids.iter().copied());
            let spot = cast_among(solids, feet + lift(offset, STEP), feet + lift(offset, -drop))?;
            // On a slope the floor is taken where it passes under the middle of the body.
            let fall = (spot.normal.xz().dot(&offset) / spot.normal.y).min(0.0);
            is_walkable(spot.normal)
                .then(|| Spot { point: lift(feet.xz(), spot.point.y + fall), ..spot })
        });
        on_solid.chain(self.ground_floor(feet, drop)).max_by(|a, b| a.point.y.total_cmp(&b.point.y))
    }

    fn ground_floor(&self, feet: Vec3, drop: f32) -> Option<Spot> {
        /// At the foot of a steep slope, the heel still finds level ground this many metres back.
        const HEEL: f32 = 0.25;
        let (place, height) = (feet.xz(), self.around.ground(feet.xz()));
        let gradient = (height >= feet.y - drop).then(|| self.around.gradient(place))?;
        let spot = |height: f32, gradient: Vec2| {
            let (point, normal) = (lift(place, height), normal_of(gradient));
            (gradient.norm() <= MAX_SLOPE).then_some(Spot {
                normal,
                substance: Substance::Ground,
                ..level_floor(point)
            })
        };
        // Steep ground bears a heel, but never lifts it.
        spot(height, gradient).or_else(|| {
            spot(height.min(feet.y), self.around.gradient(place - gradient.normalize() * HEEL))
        })
    }

    /// Returns the deepest overlap of a body whose feet are at `feet`.
    pub(super) fn contact(&self, feet: Vec3) -> Option<Contact> {
        let (around, place) = (self.around, feet.xz());
        let sunk = around.ground(place) - feet.y;
        let of_feet = (sunk > 0.0).then(|| {
            let normal = normal_of(around.exact_gradient(place));
            Contact { normal, depth: sunk * normal.y, substance: Substance::Ground }
        });
        let of_solids = BALLS.into_iter().flat_map(|height| {
            self.solids.iter().filter_map(move |solid| {
                let offset = solid.collider.offset_to(feet + UP * height, RADIUS)?;
                Some(Contact {
                    normal: unit_or(offset, UP),
                    depth: RADIUS - offset.norm(),
                    substance: solid.substance,
                })
            })
        });
        let of_ground = around.ground_contact(feet + UP * BALLS[0], RADIUS);
        let all = of_solids.chain(of_feet).chain(of_ground);
        all.max_by(|a, b| a.depth.total_cmp(&b.depth))
    }

    /// Says whether a body can stand with its feet at `feet`.
    pub(super) fn has_room(&self, feet: Vec3) -> bool {
        self.contact(feet).is_none_or(|contact| contact.depth < 0.03)
    }
}

/// Returns the nearest place to `feet` where a body is neither in the ground nor in a solid.
pub(crate) fn nearest_open_place(around: &Surroundings, feet: Vec3) -> Vec3 {
    /// The places that are tried lie on a sunflower spiral, which reaches about 30 m.
    const TRIES: u32 = 4000;
    let mut tries = (0..TRIES).map(|index| {
        let place = feet.xz() + on_circle(index as f32 * 2.4) * 0.5 * (index as f32).sqrt();
        lift(place, feet.y.max(around.ground(place)))
    });
    let is_open = |feet: &Vec3| {
        Nearby::new(around, *feet, 0.0).has_room(*feet)
            && !around.is_within_solid(feet + UP * BALLS[1])
    };
    tries.find(is_open).unwrap_or(feet)
}

/// The outcome of a move.
struct Settled {
    feet: Vec3,
    floor: Option<Spot>,
    wall: Option<Contact>,
    /// Whether every overlap was undone.
    is_clear: bool,
}

impl Hiker {
    /// Stands a body at `feet` on its floor, and pushes it out of what it overlaps.
    fn settle(&self, mut feet: Vec3, nearby: &Nearby) -> Settled {
        let is_falling = self.velocity.y <= 0.0;
        let follows_floor = self.is_grounded() && is_falling && self.gait != Gait::Swimming;
        let (mut floor, mut wall) = (None, None::<Contact>);
        for _ in 0..ROUNDS {
            floor = nearby.floor(feet, if follows_floor { STEP } else { 0.0 });
            floor = floor.filter(|floor| is_falling || floor.point.y > feet.y);
            feet.y = floor.map_or(feet.y, |floor| floor.point.y);
            let Some(contact) = nearby.contact(feet) else {
                return Settled { feet, floor: floor.filter(|_| is_falling), wall, is_clear: true };
            };
            let (normal, depth) = (contact.normal, contact.depth + SKIN);
            let outward = normal.xz().try_normalize(1e-4).unwrap_or(Vec2::x());
            feet += match normal.y < CEILING && floor.is_none() {
                true => normal * depth,
                false => lift(outward, 0.0) * (depth / normal.xz().norm()).min(LONGEST_MOVE),
            };
            // Of two walls the more overhanging is kept, since that is the one which a climber must get round.
            wall = wall.filter(|earlier| earlier.normal.y < normal.y).or(Some(contact));
        }
        Settled { feet, floor, wall, is_clear: false }
    }

    fn step(&mut self, motion: Vec3, nearby: &Nearby) {
        let (from, whole) = (self.feet, self.settle(self.feet + motion, nearby));
        self.wall = whole.wall.or(self.wall);
        let settled = if whole.is_clear {
            whole
        } else if let Some(partial) = self.wedged(lift(motion.xz(), 0.0), motion.y, nearby) {
            partial
        } else {
            // Something has moved onto the hiker, who is then pushed out by any way, upward too.
            let feet = from
                + nearby
                    .contact(from)
                    .map_or(Vec3::zeros(), |contact| contact.normal * contact.depth);
            let feet = lift(feet.xz(), feet.y.max(nearby.around.ground(feet.xz())));
            Settled { feet, floor: Some(level_floor(feet)), wall: None, is_clear: true }
        };
        (self.feet, self.floor) = (settled.feet, settled.floor);
    }

    /// Makes what part of a move it can, in a corner or a crease. A crease that stops a fall bears the hiker.
    fn wedged(&self, level: Vec3, rise: f32, nearby: &Nearby) -> Option<Settled> {
        let clear =
            |motion: Vec3| Some(self.settle(self.feet + motion, nearby)).filter(|end| end.is_clear);
        let borne = |end: Settled| Settled {
            floor: end.floor.or((rise <= 0.0).then(|| level_floor(end.feet))),
            ..end
        };
        clear(UP * rise)
            .filter(|end| end.floor.is_none() && rise.abs() > 0.002)
            .or_else(|| clear(level).or_else(|| clear(Vec3::zeros())).map(borne))
    }

    pub(super) fn travel(&mut self, around: &Surroundings) {
        let carried = self.floor.map_or(Vec3::zeros(), |floor| lift(floor.velocity.xz(), 0.0));
        let motion = (self.velocity + carried) * TICK_SECONDS;
        let nearby = Nearby::new(around, self.feet, motion.norm() + 2.0 * LONGEST_MOVE);
        let steps = (motion.norm() / LONGEST_MOVE).ceil().max(1.0);
        let known_wall = self.wall.take();
        (0..steps as u32).for_each(|_| self.step(motion / steps, &nearby));
        if let Some(Contact { normal, .. }) = self.wall {
            self.touched_at = self.feet;
            let outward = normal.xz().try_normalize(1e-4).unwrap_or_default();
            self.velocity -= lift(outward * outward.dot(&self.velocity.xz()).min(0.0), 0.0);
            self.velocity.y =
                if normal.y < CEILING { self.velocity.y.min(0.0) } else { self.velocity.y };
        } else if (self.feet - self.touched_at).norm() < WALL_MEMORY {
            self.wall = known_wall;
        }
    }
}
