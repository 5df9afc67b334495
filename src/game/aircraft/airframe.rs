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
/// Standing on its three wheels: the origin's height, and the nose's angle.
pub(crate) const PARKED_HEIGHT: f32 = 1.3;
pub(crate) const PARKED_PITCH: f32 = 0.23;
/// Radians, at full deflection.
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
    /// In the order of `Prize::ALL`.
    pub const PRIZES: [Self; 3] = [Self::Propeller, Self::Wing, Self::Engine];

    /// Its group in the model.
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

    /// Which of the three prizes it comes and goes with.
    pub fn prize(self) -> Option<usize> {
        let whole = if self == Self::RightAileron { Self::Wing } else { self };
        Self::PRIZES.iter().position(|prize| *prize == whole)
    }

    /// Its movement on its hinge. `surfaces` are the ailerons, elevator and rudder, from −1 to 1.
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
    /// In the order of [`Part::ALL`]: what carries each, and its movement on its hinge.
    pub parts: [Transform; 8],
    pub joints: [Transform; 8],
    /// Whether each prize is on the aeroplane, or only just off it.
    pub aboard: [bool; 3],
    /// From 0, wreck grey, to 1, full colour.
    pub paint: f32,
    /// From 0 to 1.
    pub engine: f32,
}

impl AircraftPose {
    pub fn body(&self) -> &Transform {
        &self.parts[Part::Body as usize]
    }

    pub fn blend(&self, to: &Self, t: f32) -> Self {
        let parts = std::array::from_fn(|part| self.parts[part].blend(&to.parts[part], t));
        let joints = std::array::from_fn(|part| self.joints[part].blend(&to.joints[part], t));
        Self { parts, joints, paint: lerp(self.paint, to.paint, t), ..*to }
    }
}

/// The measures of the aircraft in use, in its own space. Replays store it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Airframe {
    min: [f32; 3],
    max: [f32; 3],
    /// Metres that it stands higher on the ground than the game's own.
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

    /// An aircraft leaves the corners of its box empty, so this is less than the box's.
    pub fn radius(&self) -> f32 {
        (self.bounds().half_size().max() * 1.1).max(0.5)
    }

    /// What it collides with. However it was edited, it can be walked up to and flown.
    pub fn solid(&self) -> Aabb {
        let (most, least) = (vec3(HALF_SPAN, 2.0, HALF_SPAN + 0.1), Vec3::repeat(0.3));
        Aabb {
            min: self.bounds().min.sup(&-most).inf(&-least),
            max: self.bounds().max.inf(&most).sup(&least),
        }
    }
}
