//! The aeroplane's parts and joints, in its own space. The model is built to these figures, and
//! the rules read them here, never from the model.

use serde::{Deserialize, Serialize};

use crate::geometry::bounds::Aabb;
use crate::geometry::math::{FORWARD, RIGHT, UP, Vec3, lerp, vec3};
use crate::geometry::transform::Transform;

/// The wing rises by this much for each metre of span.
pub(crate) const DIHEDRAL: f32 = 0.07;
pub(crate) const WING_HEIGHT: f32 = -0.36;
pub(crate) const HALF_SPAN: f32 = 4.2;
pub(crate) const AILERON_HINGE_Z: f32 = 0.42;
pub(crate) const TAIL_HINGE_Z: f32 = 3.72;
pub(crate) const TAILPLANE_HEIGHT: f32 = 0.24;
pub(crate) const PROPELLER_Z: f32 = -2.42;
/// The height of the origin when the aeroplane stands on its three wheels.
pub(crate) const PARKED_HEIGHT: f32 = 1.3;
/// The angle of the nose when the aeroplane stands on its three wheels.
pub(crate) const PARKED_PITCH: f32 = 0.23;
/// The angle of a control surface at full deflection, in radians.
const SURFACE_TRAVEL: f32 = 0.45;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Body,
    Propeller,
    /// The right wing; the left one belongs to the body.
    Wing,
    Engine,
    LeftAileron,
    RightAileron,
    Elevator,
    Rudder,
}

impl Part {
    pub const ALL: [Self; 8] = [
        Self::Body,
        Self::Propeller,
        Self::Wing,
        Self::Engine,
        Self::LeftAileron,
        Self::RightAileron,
        Self::Elevator,
        Self::Rudder,
    ];
    /// The parts that are won as prizes, in the order of `Prize::ALL`.
    pub const PRIZES: [Self; 3] = [Self::Propeller, Self::Wing, Self::Engine];

    /// Returns the name of the part's group in the model.
    pub fn group(self) -> &'static str {
        match self {
            Self::Body => "body",
            Self::Propeller => "propeller",
            Self::Wing => "wing",
            Self::Engine => "engine",
            Self::LeftAileron => "left_aileron",
            Self::RightAileron => "right_aileron",
            Self::Elevator => "elevator",
            Self::Rudder => "rudder",
        }
    }

    /// Returns the index of the prize that this part belongs to, if any.
    pub fn prize(self) -> Option<usize> {
        let whole = if self == Self::RightAileron { Self::Wing } else { self };
        Self::PRIZES.iter().position(|prize| *prize == whole)
    }

    /// Returns the part's rotation on its hinge. `surfaces` are the ailerons, elevator and rudder, from −1 to 1.
    pub fn joint(self, surfaces: Vec3, propeller_angle: f32) -> Transform {
        let angles = surfaces * SURFACE_TRAVEL;
        let aileron = |side: f32| {
            let span = vec3(side, DIHEDRAL, 0.0).normalize();
            Transform::hinge(vec3(0.0, WING_HEIGHT, AILERON_HINGE_Z), span, angles.x)
        };
        let tail = vec3(0.0, TAILPLANE_HEIGHT, TAIL_HINGE_Z);
        match self {
            Self::Propeller => Transform::hinge(Vec3::zeros(), FORWARD, propeller_angle),
            Self::LeftAileron => aileron(-1.0),
            Self::RightAileron => aileron(1.0),
            Self::Elevator => Transform::hinge(tail, RIGHT, -angles.y),
            Self::Rudder => Transform::hinge(tail, UP, -angles.z),
            Self::Body | Self::Wing | Self::Engine => Transform::default(),
        }
    }
}

/// The middle of each prize, which it turns about when it is loose.
pub(crate) const PRIZE_CENTRES: [Vec3; 3] =
    [Vec3::new(0.0, 0.0, PROPELLER_Z), Vec3::new(2.3, -0.25, 0.0), Vec3::new(0.0, 0.0, -1.9)];

pub(crate) fn wing_tips() -> [Vec3; 2] {
    [-HALF_SPAN, HALF_SPAN].map(|x| vec3(x, WING_HEIGHT + DIHEDRAL * HALF_SPAN, 0.1))
}

/// Every part of the aeroplane in the world, at one moment.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct AircraftPose {
    /// The transform that carries each part, in the order of [`Part::ALL`].
    pub parts: [Transform; 8],
    /// Each part's rotation on its hinge, in the same order.
    pub joints: [Transform; 8],
    /// Whether each prize counts as on the aeroplane. In flight all do, even one that has just been torn off.
    pub aboard: [bool; 3],
    /// How much colour the aeroplane has, from 0 (the wreck's grey) to 1.
    pub paint: f32,
    /// The engine's power, from 0 to 1.
    pub engine: f32,
}

impl AircraftPose {
    pub fn body(&self) -> &Transform {
        &self.parts[Part::Body as usize]
    }

    /// Returns the same aeroplane, level at the origin with its nose toward −z and its surfaces at rest.
    pub fn centred(&self) -> Self {
        Self { parts: [Transform::IDENTITY; 8], joints: [Transform::IDENTITY; 8], ..*self }
    }

    pub fn blend(&self, to: &Self, t: f32) -> Self {
        let parts = std::array::from_fn(|part| self.parts[part].blend(&to.parts[part], t));
        let joints = std::array::from_fn(|part| self.joints[part].blend(&to.joints[part], t));
        Self { parts, joints, paint: lerp(self.paint, to.paint, t), ..*to }
    }
}

/// The dimensions of the aircraft in use, in its own space. Replays store them.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Airframe {
    min: [f32; 3],
    max: [f32; 3],
    /// How much higher this aircraft stands on the ground than the game's own, in metres.
    pub lift: f32,
}

impl Default for Airframe {
    fn default() -> Self {
        Self { min: [-HALF_SPAN, -1.55, -2.8], max: [HALF_SPAN, 1.6, 4.3], lift: 0.0 }
    }
}

impl Airframe {
    pub fn around(bounds: Aabb, lift: f32) -> Self {
        Self { min: bounds.min.into(), max: bounds.max.into(), lift }
    }

    pub fn bounds(&self) -> Aabb {
        Aabb { min: self.min.into(), max: self.max.into() }
    }

    /// Returns a bounding radius. It ignores the corners of the box, which an aircraft leaves empty.
    pub fn radius(&self) -> f32 {
        (self.bounds().half_size().max() * 1.1).max(0.5)
    }

    /// Returns the collision box. Its size is clamped, so that any edited aircraft can be walked up to and flown.
    pub fn solid(&self) -> Aabb {
        let (most, least) = (vec3(HALF_SPAN, 2.0, HALF_SPAN + 0.1), Vec3::repeat(0.3));
        Aabb {
            min: self.bounds().min.sup(&-most).inf(&-least),
            max: self.bounds().max.inf(&most).sup(&least),
        }
    }
}
