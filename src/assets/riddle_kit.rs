//! The measurements that the land riddles' rules share with their models. Lengths are in metres.

use super::structures::Structure;
use crate::geometry::math::{Vec2, Vec3};

/// The radius of the ring of sand round an obelisk.
pub(crate) const RING_RADIUS: f32 = 5.6;
/// The height of the middle of an obelisk's marks, and their distance from its axis.
pub(crate) const MARK_PANEL: (f32, f32) = (2.9, 0.74);
/// The height of the middle of a pierced obelisk's drum.
pub(crate) const DRUM_HEIGHT: f32 = 7.4;
/// The radius of the circle on which a drum's bores lie.
pub(crate) const BORE_CIRCLE: f32 = 1.3;
/// The length of a model that spans a gap. It runs from its origin along −z, with its deck at y = 0.
pub(crate) const SPAN_LENGTH: f32 = 30.0;
/// The height of the wall at each side of a step, over its tread.
pub(crate) const PARAPET_HEIGHT: f32 = 0.85;
/// The radius of a stack's top, and of a pad that grows in one season.
pub(crate) const STACK_RADIUS: f32 = 3.2;
pub(crate) const PAD_RADIUS: f32 = 1.8;
/// The hub of the mill's wheel, in the mill's space.
pub(crate) const MILL_HUB: Vec3 = Vec3::new(4.7, -1.0, 4.6);
/// The radius of the sluice, and the height of its deck over the water. A swimmer cannot scramble so high.
pub(crate) const SLUICE_SIZE: (f32, f32) = (2.1, 2.8);
pub(crate) const HOOP_RADIUS: f32 = 12.0;
/// The height of the middle of a great tumbler's mirror.
pub(crate) const BIG_MIRROR_HEIGHT: f32 = 5.1;
/// Half the cave's width, its whole height, and half its depth.
pub(crate) const CAVE_HALF_SIZE: Vec3 = Vec3::new(15.0, 9.0, 11.0);
/// The offset from a bowl to the middle of its sign on the cave's wall: ahead, and up.
pub(crate) const CAVE_THROW: Vec2 = Vec2::new(10.5, 2.6);
/// The models of the signs that a dial can show: a sun, a mountain, a wave, a moon and a star.
pub(crate) const SIGNS: [Structure; 5] = [
    Structure::SunSign,
    Structure::MountainSign,
    Structure::WaveSign,
    Structure::MoonSign,
    Structure::StarSign,
];
/// The index of the sign that each heap of iron casts, and the models of those heaps.
pub(crate) const CAVE_SIGNS: [usize; 3] = [4, 1, 3];
pub(crate) const MOBILES: [Structure; 3] =
    [Structure::FirstMobile, Structure::SecondMobile, Structure::ThirdMobile];
/// The radius and the height of a spire of glass.
pub(crate) const SPIRE_SIZE: (f32, f32) = (1.15, 7.0);
pub(crate) const GLOBE_RADIUS: f32 = 8.0;
pub(crate) const ROOM_WIDTH: f32 = 6.0;
pub(crate) const ROOM_HEIGHT: f32 = 4.2;
