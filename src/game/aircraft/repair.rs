//! The aeroplane's state: which parts it has, and how it stands.

use std::f32::consts::TAU;

use super::airframe::{AircraftPose, Airframe, PARKED_HEIGHT, PARKED_PITCH, PRIZE_CENTRES, Part};
use crate::game::common::event::{EffectKind, Event, EventQueue};
use crate::game::common::puzzle::Prize;
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::World;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, Vec3, bezier, lerp, move_toward, smoothstep, vec3};
use crate::geometry::transform::Transform;
use crate::physics::collision::OrientedBox;

/// The time that a part takes to fly from its island to the wreck.
pub(crate) const DELIVERY_SECONDS: f32 = 7.0;
/// The time that the aeroplane takes to right itself and regain its colour.
pub(crate) const MENDING_SECONDS: f32 = 1.8;
/// The height of the control points that arch a part's flight, in metres.
const DELIVERY_ARC: f32 = 16.0;
/// The propeller's speed at full power, in turns per second.
const PROPELLER_SPEED: f32 = 11.3;

/// Boxes that fit the fuselage, the left wing and the right wing. One box round the whole
/// model would wall off the ground beside the tail and the nose.
const HULL: [Aabb; 3] = [
    Aabb { min: Vec3::new(-0.55, -1.3, -2.5), max: Vec3::new(0.55, 0.7, 4.2) },
    Aabb { min: Vec3::new(-4.2, -1.6, -0.9), max: Vec3::new(0.0, -0.1, 0.8) },
    Aabb { min: Vec3::new(0.0, -1.6, -0.9), max: Vec3::new(4.2, -0.1, 0.8) },
];

/// How the aeroplane is being flown, by the player or by a cutscene.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FlightPose {
    pub body: Transform,
    /// The engine's power, from 0 to 1.
    pub engine: f32,
    pub surfaces: Vec3,
    /// The world transform of each prize that has come off the aeroplane.
    pub torn_off: [Option<Transform>; 3],
}

impl FlightPose {
    pub fn whole(body: Transform, engine: f32, surfaces: Vec3) -> Self {
        Self { body, engine, surfaces, torn_off: [None; 3] }
    }

    /// Returns the pose of each part of an aeroplane that has all its parts and its paint.
    pub fn pose(&self, propeller: Propeller) -> AircraftPose {
        let carrier =
            |part: Part| part.prize().and_then(|prize| self.torn_off[prize]).unwrap_or(self.body);
        AircraftPose {
            parts: Part::ALL.map(carrier),
            joints: Part::ALL.map(|part| part.joint(self.surfaces, propeller.angle)),
            aboard: [true; 3],
            paint: 1.0,
            engine: self.engine,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Propeller {
    angle: f32,
}

impl Propeller {
    /// Turns it for one tick. The `engine`'s power is from 0 to 1.
    pub fn tick(&mut self, engine: f32) {
        self.angle = (self.angle + engine * PROPELLER_SPEED * TAU * TICK_SECONDS) % TAU;
    }
}

pub(crate) fn parked_pose(world: &World) -> Transform {
    let place = world.terrain.above(world.landmarks.wreck, PARKED_HEIGHT);
    Transform::at(place).turned(world.landmarks.runway_yaw, PARKED_PITCH, 0.0)
}

pub(crate) fn wrecked_pose(world: &World) -> Transform {
    let place = world.terrain.above(world.landmarks.wreck, 0.92);
    Transform::at(place).turned(world.landmarks.runway_yaw - 0.42, -0.13, -0.2)
}

/// Returns the collision boxes of an aircraft that stands at `body`.
pub(crate) fn hull_boxes(
    airframe: &Airframe,
    body: &Transform,
    has_wing: bool,
) -> Vec<OrientedBox> {
    let (own, solid) = (&HULL[..2 + usize::from(has_wing)], [airframe.solid()]);
    let hull = if *airframe == Airframe::default() { own } else { &solid };
    hull.iter().map(|part| OrientedBox::new(part, body)).collect()
}

/// Where a prize waits until it is won.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct PrizeSeat {
    /// The pose of the prize's centre.
    pub pose: Transform,
    /// The first leg of the prize's flight to the wreck, if that is not straight up.
    pub departure: Option<Vec3>,
}

/// Returns the transform for the model that puts the centre of `prize` at `middle`.
pub(crate) fn about_middle(prize: usize, middle: &Transform) -> Transform {
    middle.carry(&Transform::at(-PRIZE_CENTRES[prize]))
}

#[derive(Clone, Debug)]
pub(crate) struct Aircraft {
    pub airframe: Airframe,
    /// The engine's power while nobody flies it.
    pub idling: f32,
    /// How far each prize has come from its island, from 0 to 1.
    delivered: [f32; 3],
    /// Where each prize waits until it is delivered.
    seats: [PrizeSeat; 3],
    /// How far the repair has come, from 0 (a wreck) to 1 (upright and red).
    mended: f32,
    propeller: Propeller,
    wrecked: Transform,
    parked: Transform,
}

impl Aircraft {
    pub fn wrecked(world: &World, airframe: Airframe) -> Self {
        Self {
            airframe,
            idling: 0.0,
            delivered: [0.0; 3],
            seats: Default::default(),
            mended: 0.0,
            propeller: Propeller::default(),
            wrecked: wrecked_pose(world),
            parked: parked_pose(world),
        }
    }

    pub fn deliver_at_once(&mut self, won: [bool; 3]) {
        (self.delivered, self.mended) = (won.map(f32::from), f32::from(won == [true; 3]));
    }

    pub fn is_repaired(&self) -> bool {
        self.mended == 1.0
    }

    /// Returns whether a prize is between its island and the wreck.
    pub fn is_under_way(&self, prize: Prize) -> bool {
        self.delivered[prize as usize].fract() > 0.0
    }

    pub fn tick(
        &mut self,
        won: [bool; 3],
        seats: [PrizeSeat; 3],
        flown: Option<&FlightPose>,
        queue: &mut EventQueue,
    ) {
        self.seats = seats;
        for (prize, won) in won.into_iter().enumerate() {
            let step = TICK_SECONDS / DELIVERY_SECONDS;
            let before = self.delivered[prize];
            self.delivered[prize] = move_toward(before, f32::from(won), step);
            if before != self.delivered[prize] && flown.is_none() && queue.every(6) {
                let position = self.prize_middle(prize, queue.seconds).position;
                queue.push_effect(EffectKind::Sparkle, position, Vec3::zeros());
            }
        }
        let was_repaired = self.is_repaired();
        let whole = f32::from(self.delivered == [1.0; 3]);
        self.mended = move_toward(self.mended, whole, TICK_SECONDS / MENDING_SECONDS);
        if self.is_repaired() && !was_repaired {
            queue.push_event(Event::AircraftRepaired);
        }
        self.propeller.tick(flown.map_or(self.idling, |flown| flown.engine));
        if flown.is_none() && self.mended == 0.0 && queue.every(30) {
            queue.push_effect(
                EffectKind::Smoke,
                self.wrecked.point(vec3(0.0, 0.3, -1.5)),
                UP * 0.4,
            );
        }
    }

    pub fn grounded_body(&self) -> Transform {
        let body = self.wrecked.blend(&self.parked, smoothstep(0.0, 1.0, self.mended));
        Transform { position: body.position + UP * self.airframe.lift, ..body }
    }

    pub fn prize_middle(&self, prize: usize, seconds: f32) -> Transform {
        let PrizeSeat { pose: seat, departure } = self.seats[prize];
        let waiting =
            Transform { position: seat.position + UP * (0.08 * (seconds * 1.3).sin()), ..seat };
        let waiting = waiting.turned(0.5 * (seconds * 0.6).sin(), 0.0, 0.0);
        let fitted = self.grounded_body().carry(&Transform::at(PRIZE_CENTRES[prize]));
        let share = smoothstep(0.0, 1.0, self.delivered[prize]);
        let (from, to, rise) = (waiting.position, fitted.position, UP * DELIVERY_ARC);
        let departure = departure.unwrap_or(rise);
        let position = bezier([from, from + departure, to + rise, to], share);
        let scale = lerp(waiting.scale, fitted.scale, smoothstep(0.0, 0.12, self.delivered[prize]));
        Transform { position, scale, ..waiting.blend(&fitted, share) }
    }

    /// Returns the pose of every part. In flight none is missing, since Y and F5 lend the player any that are not won.
    pub fn pose(&self, flown: Option<&FlightPose>, seconds: f32) -> AircraftPose {
        let grounded = FlightPose {
            torn_off: std::array::from_fn(|prize| {
                Some(about_middle(prize, &self.prize_middle(prize, seconds)))
            }),
            ..FlightPose::whole(
                self.grounded_body(),
                self.idling,
                vec3(0.6, -0.7, 0.8) * (1.0 - self.mended),
            )
        };
        match flown {
            Some(flown) => flown.pose(self.propeller),
            None => AircraftPose {
                aboard: self.delivered.map(|share| share == 1.0),
                paint: self.mended,
                ..grounded.pose(self.propeller)
            },
        }
    }

    /// Returns the aeroplane's collision boxes while it is on the ground.
    pub fn boxes(&self) -> impl Iterator<Item = OrientedBox> {
        let has_wing = Part::Wing.prize().is_some_and(|prize| self.delivered[prize] == 1.0);
        hull_boxes(&self.airframe, &self.grounded_body(), has_wing).into_iter()
    }
}
