//! Sky run: an endless flight along −z, for points.

pub(crate) mod lane;

use self::lane::{HALF_WIDTH, HEIGHTS, Lane, Orb, OrbKind};
use super::orbit::Orbit;
use super::shot::CameraShot;
use crate::game::aircraft::airframe::{Airframe, wing_tips};
use crate::game::aircraft::repair::FlightPose;
use crate::game::common::Random;
use crate::game::common::camera::Camera;
use crate::game::common::event::{EffectKind, Event, EventQueue};
use crate::game::common::input::{Action, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::World;
use crate::geometry::bounds::{Aabb, Sphere};
use crate::geometry::math::{UP, Vec2, Vec3, decay, lerp, smoothstep, vec2, vec3};
use crate::geometry::transform::Transform;

/// The middle of the lane, well out of sight of the archipelago.
pub(crate) const LANE_X: f32 = 6000.0;
/// Each time the aircraft has flown this far, everything is moved back by as much, so that positions stay
/// precise. The sea and the clouds repeat over this distance, which hides the move.
pub(crate) const LAP: f32 = 3072.0;
/// The minimum speed in m/s, at the start and at the hardest.
const FLOORS: (f32, f32) = (28.0, 46.0);
/// The maximum speed, in m/s.
pub(crate) const TOP_SPEED: f32 = 60.0;
const ACCELERATION: f32 = 14.0;
pub(crate) const MAX_BANK: f32 = 0.7;
const MAX_PITCH: f32 = 0.32;
/// The speed sideways at full bank, and upward at full pitch, in m/s.
pub(crate) const SLIDE: Vec2 = Vec2::new(24.0, 15.0);
/// The rate at which the bank and pitch follow the controls, in 1/s.
pub(crate) const CONTROL_RATE: f32 = 6.0;
/// The rate at which the camera follows the aircraft across the lane, in 1/s.
const CAMERA_RATE: f32 = 5.0;

#[derive(Clone, Debug)]
pub(crate) struct SkyRun {
    pub lane: Lane,
    pub position: Vec3,
    pub speed: f32,
    /// The bank to the right and the pitch, as shares of their maximums.
    pub lean: Vec2,
    pub score: u32,
    pub laps: u32,
    /// The seconds since a bomb ended the run, if one has.
    pub ended: Option<f32>,
    pub airframe: Airframe,
    stick: Vec2,
    pub orbit: Orbit,
    /// The point that the camera circles. It lags behind the aircraft, across the lane.
    focus: Vec2,
}

impl SkyRun {
    pub fn new(world: &World, random: Random, airframe: Airframe) -> Self {
        let position = vec3(LANE_X, (HEIGHTS.start + HEIGHTS.end) / 2.0, 0.0);
        Self {
            lane: Lane::new(&world.terrain.islands, random, position),
            position,
            speed: FLOORS.0 + 6.0,
            lean: Vec2::zeros(),
            score: 0,
            laps: 0,
            ended: None,
            airframe,
            stick: Vec2::zeros(),
            orbit: Orbit::new(0.0, -0.17, 1.45),
            focus: position.xy(),
        }
    }

    pub fn metres(&self) -> u32 {
        self.laps * LAP as u32 + -self.position.z as u32
    }

    /// Returns the speed as a throttle setting, from 0 to 1.
    pub fn haste(&self) -> f32 {
        (self.speed - FLOORS.0) / (TOP_SPEED - FLOORS.0)
    }

    fn body(&self) -> Transform {
        Transform::at(self.position).turned(
            -0.12 * self.lean.x,
            self.lean.y * MAX_PITCH,
            -self.lean.x * MAX_BANK,
        )
    }

    /// Returns the axis-aligned box round the aircraft as it banks.
    pub fn hit_box(&self) -> Aabb {
        // Wheels and fin are thin, so only the middle of its height counts.
        let half = self.airframe.solid().half_size().component_mul(&vec3(1.0, 0.5, 0.8));
        let (sine, cosine) = (self.lean.x.abs() * MAX_BANK).sin_cos();
        let half = vec3(half.x * cosine + half.y * sine, half.x * sine + half.y * cosine, half.z);
        Aabb { min: self.position - half, max: self.position + half }
    }

    pub fn tick(&mut self, input: &Input, queue: &mut EventQueue) {
        self.orbit.tick(input);
        self.focus = lerp(self.focus, self.position.xy(), decay(CAMERA_RATE, TICK_SECONDS));
        if let Some(since) = &mut self.ended {
            *since += TICK_SECONDS;
            return;
        }
        self.fly(input);
        if self.position.z < -LAP {
            (self.position.z, self.laps) = (self.position.z + LAP, self.laps + 1);
            self.lane.move_back(LAP);
        }
        self.lane.advance(self.position.z, self.difficulty());
        self.meet_orbs(queue);
        if self.lean.x.abs() > 0.4 || self.haste() > 0.7 {
            wing_tips().into_iter().for_each(|tip| {
                queue.push_effect(EffectKind::Vapour, self.body().point(tip), Vec3::zeros())
            });
        }
        if queue.every(3) {
            queue.push_effect(EffectKind::Air, self.position, -Vec3::z() * self.speed);
        }
    }

    /// Returns the difficulty, which rises from 0 toward 1 with the distance flown.
    fn difficulty(&self) -> f32 {
        const HALFWAY_METRES: f32 = 3500.0;
        self.metres() as f32 / (self.metres() as f32 + HALFWAY_METRES)
    }

    fn fly(&mut self, input: &Input) {
        let floor = lerp(FLOORS.0, FLOORS.1, self.difficulty());
        self.speed =
            (self.speed + input.movement().y * ACCELERATION * TICK_SECONDS).clamp(floor, TOP_SPEED);
        let (low, high) =
            (vec2(LANE_X - HALF_WIDTH, HEIGHTS.start), vec2(LANE_X + HALF_WIDTH, HEIGHTS.end));
        let wish = vec2(input.movement().x, input.axis(Action::Climb, Action::Dive));
        // Near the edge of the lane the aircraft levels off by itself.
        let room = |axis: usize| {
            if wish[axis] > 0.0 {
                high[axis] - self.position[axis]
            } else {
                self.position[axis] - low[axis]
            }
        };
        self.stick = wish.component_mul(&vec2(0, 1).map(|axis| smoothstep(0.0, 4.0, room(axis))));
        self.lean = lerp(self.lean, self.stick, decay(CONTROL_RATE, TICK_SECONDS));
        let across = self.position.xy() + self.lean.component_mul(&SLIDE) * TICK_SECONDS;
        self.position =
            across.sup(&low).inf(&high).push(self.position.z - self.speed * TICK_SECONDS);
    }

    fn meet_orbs(&mut self, queue: &mut EventQueue) {
        let (bounds, seconds) = (self.hit_box(), queue.seconds);
        let touches = |orb: &Orb| {
            (orb.position.sup(&bounds.min).inf(&bounds.max) - orb.position).norm()
                < orb.radius(seconds)
        };
        let Some(orb) =
            self.lane.orbs.iter().position(touches).and_then(|at| self.lane.orbs.remove(at))
        else {
            return;
        };
        if orb.kind == OrbKind::Score {
            self.score += 1;
            queue.push_event(Event::Scored { score: self.score });
            queue.push_effect(EffectKind::ScoreBurst, orb.position, -Vec3::z() * self.speed);
        } else {
            self.ended = Some(0.0);
            queue.push_event(Event::RunEnded { score: self.score, metres: self.metres() });
            for place in [orb.position, self.position] {
                queue.push_effect(EffectKind::Blast, place, Vec3::zeros());
                queue.push_effect(EffectKind::BlastSmoke, place, Vec3::zeros());
            }
        }
    }

    /// Returns the camera that `orbit` gives on the aircraft.
    pub fn camera(&self, orbit: &Orbit) -> Camera {
        let subject = Sphere {
            centre: self.focus.push(self.position.z) + UP * 2.2,
            radius: self.airframe.radius() + 0.6,
        };
        let camera = orbit.camera(&subject, 1.0);
        camera.with_field_of_view(camera.field_of_view + 0.22 * self.haste())
    }

    pub fn shot(&self) -> CameraShot {
        /// The velocity of each of the three parts that a blast throws clear, in m/s.
        const THROWN: [Vec3; 3] =
            [Vec3::new(-3.0, 9.0, -9.0), Vec3::new(9.0, 6.0, -3.0), Vec3::new(-8.0, 4.0, -5.0)];
        let camera = self.camera(&self.orbit);
        let gap = (self.stick - self.lean) * 2.0;
        let mut flown = FlightPose::whole(
            self.body(),
            lerp(0.55, 1.0, self.haste()),
            vec3(-gap.x, self.lean.y + gap.y, -self.lean.x).map(|axis| axis.clamp(-1.0, 1.0)),
        );
        if let Some(since) = self.ended.map(|since| since.min(6.0)) {
            let debris = |speed: Vec3| {
                Some(Transform::at(self.position + (speed - UP * 4.9 * since) * since).turned(
                    since * speed.x,
                    since * 3.0,
                    0.0,
                ))
            };
            flown = FlightPose {
                body: flown.body.scaled(1e-3),
                engine: 0.0,
                torn_off: THROWN.map(debris),
                ..flown
            };
        }
        CameraShot::new(flown, camera)
    }
}
