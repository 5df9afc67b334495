//! The small lights of the far sea: the flames of its braziers, the pages of the logbook, and the halos of distant lamps.

use super::canvas::{Canvas, FIRELIGHT};
use super::fixtures::fixtures_of;
use crate::assets::structures::{BRAZIER_BOWL, HALO_RADIUS, Structure};
use crate::game::far_sea::{AnyModel, FarSea};
use crate::game::voyage::scene::VoyageScene;
use crate::geometry::math::{UP, Vec3, smoothstep};
use crate::geometry::transform::Transform;
use crate::view::lights::lamp::Lamp;

const PAGE_GLOW: Vec3 = Vec3::new(0.9, 0.8, 0.55);
/// The range of reaches for which a lamp gets a halo, in metres.
const SMALL_REACH: std::ops::Range<f32> = 4.0..9.0;
/// The distances at which a halo begins to appear, has its full size, and has faded away, in metres.
const HALO_RANGE: (f32, f32, f32) = (30.0, 110.0, 2000.0);
/// The angular radius of a halo, in radians.
const HALO_ANGLE: f32 = 0.0022;
const HALO_GLOW: f32 = 5.0;

/// Returns the pose of each brazier's flame.
pub(super) fn brazier_bowls(sea: &FarSea) -> Vec<Transform> {
    let braziers = fixtures_of(sea, AnyModel::Far(Structure::Brazier));
    braziers
        .map(|brazier| brazier.pose.carry(&Transform::at(UP * BRAZIER_BOWL)).scaled(0.75))
        .collect()
}

pub(super) fn draw(sea: &FarSea, voyage: &VoyageScene, bowls: &[Transform], canvas: &mut Canvas) {
    bowls.iter().for_each(|bowl| canvas.flame(*bowl, FIRELIGHT));
    let lit = voyage.isles.iter().filter(|isle| isle.lamp > 0.0).count();
    let waiting = sea.landmarks().filter(|(_, landmark)| {
        landmark.height.is_none() && landmark.after <= lit && !voyage.found.contains(&landmark.name)
    });
    for (isle, landmark) in waiting {
        let place = isle.point_of(landmark) + UP * 0.1 * (canvas.seconds * 1.6).sin();
        canvas.glowing(
            Structure::Page,
            Transform::at(place).turned(canvas.seconds * 1.1, 0.15, 0.0).scaled(1.5),
            PAGE_GLOW,
        );
    }
}

/// Draws a halo at each distant lamp of the canvas, and of `others`. A lamp is soon smaller than a pixel, and yet at night it is seen
/// for miles.
pub(super) fn draw_halos(others: &[Lamp], canvas: &mut Canvas) {
    let own = std::mem::take(&mut canvas.lamps);
    let small = others
        .iter()
        .chain(&own)
        .filter(|lamp| SMALL_REACH.contains(&lamp.reach) && lamp.colour.max() > 0.0);
    for lamp in small {
        let range = (lamp.position - canvas.eye).norm();
        let radius = range
            * HALO_ANGLE
            * smoothstep(HALO_RANGE.0, HALO_RANGE.1, range)
            * canvas.daylight.lamplight();
        if radius > 0.0 {
            let light =
                lamp.colour / lamp.colour.max() * HALO_GLOW * smoothstep(HALO_RANGE.2, 0.0, range);
            canvas.glowing(
                Structure::Halo,
                Transform::at(lamp.position).scaled(radius / HALO_RADIUS),
                light,
            );
        }
    }
    canvas.lamps = own;
}
