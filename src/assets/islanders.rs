//! The ten islanders, and the measurements that their rules share with their models. A model's origin is the centre of
//! its round base, and lengths are in metres.

use serde::{Deserialize, Serialize};

use super::structures::Structure;
use crate::geometry::math::Vec3;

/// The places of the three handbells in the space of their stand, from the lowest note to the highest.
pub(crate) const HANDBELLS: [Vec3; 3] =
    [Vec3::new(2.6, 1.9, 0.0), Vec3::new(0.0, 1.9, 0.0), Vec3::new(-2.6, 1.9, 0.0)];
/// The tune that the birds on the fence spell, as indices of the handbells.
pub(crate) const TUNE: [usize; 6] = [1, 2, 0, 0, 2, 1];
/// The radius of the crab's ring.
pub(crate) const PEN_RADIUS: f32 = 1.5;
/// The top of a house's chimney, in its own space.
pub(crate) const CHIMNEY: Vec3 = Vec3::new(-3.0, 7.4, 1.6);
/// The place of a house's lamp, in its own space.
pub(crate) const HOUSE_LAMP: Vec3 = Vec3::new(0.0, 3.05, -0.4);

/// Returns the place on the fence of the bird for the `note` at this `index` of the tune.
pub(crate) fn perch(index: usize, note: usize) -> Vec3 {
    Vec3::new(1.3 - 0.62 * index as f32, 0.82 + 0.6 * note as f32, 0.0)
}

/// Events and saves have these names, which are also those of their spots and their messages.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Islander {
    Frank,
    Tansy,
    Ptolemy,
    Saffron,
    Bramble,
    Peal,
    Clinker,
    Soot,
    Pearl,
    Tock,
}

impl Islander {
    pub const ALL: [Self; 10] = {
        use Islander::*;
        [Frank, Tansy, Ptolemy, Saffron, Bramble, Peal, Clinker, Soot, Pearl, Tock]
    };

    pub fn name(self) -> &'static str {
        [
            "frank", "tansy", "ptolemy", "saffron", "bramble", "peal", "clinker", "soot", "pearl",
            "tock",
        ][self as usize]
    }

    pub fn model(self) -> Structure {
        use Structure::*;
        [Frank, Tansy, Ptolemy, Saffron, Bramble, Peal, Clinker, Soot, Pearl, Tock][self as usize]
    }

    /// Returns the height of the middle of the head, and its radius.
    pub fn head(self) -> (f32, f32) {
        [
            (0.78, 0.28),
            (0.66, 0.26),
            (1.02, 0.22),
            (0.6, 0.29),
            (0.7, 0.26),
            (0.88, 0.23),
            (0.54, 0.31),
            (0.6, 0.22),
            (0.66, 0.27),
            (0.84, 0.24),
        ][self as usize]
    }

    /// Returns the size of an eye, as factors across and upward, and the distance between the two in head radii.
    pub fn eyes(self) -> [f32; 3] {
        [
            [0.9, 0.8, 0.7],
            [1.1, 1.25, 0.8],
            [1.0, 1.0, 0.72],
            [1.2, 0.7, 0.82],
            [0.9, 1.0, 0.6],
            [0.9, 0.6, 0.66],
            [0.7, 0.7, 0.56],
            [1.25, 1.25, 0.74],
            [1.3, 1.45, 0.88],
            [0.8, 1.3, 0.52],
        ][self as usize]
    }
}
