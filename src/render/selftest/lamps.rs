//! A check of the clustered lamps, against a plain sum over all of them.

use anyhow::{Result, ensure};

use super::Harness;
use super::rig::{MIDDLE, Rig, matt, plain_quality, ray, square};
use crate::assets::model::Material;
use crate::geometry::math::{Vec3, vec3};
use crate::geometry::noise::hash;
use crate::view::lights::lamp::Lamp;

/// Returns the light that a white matt surface gives back, summed over every lamp with no clusters.
fn plain_lighting(lamps: &[Lamp], position: Vec3, normal: Vec3) -> f32 {
    let one = |lamp: &Lamp| {
        let to_light = lamp.position - position;
        let window = (1.0 - (to_light.norm() / lamp.reach).powi(4)).max(0.0).powi(2);
        0.96 * lamp.colour.x * window * normal.dot(&to_light.normalize()).max(0.0)
            / (to_light.norm_squared() + 1.0)
    };
    lamps.iter().map(one).sum()
}

/// Checks that lamps light solid and translucent things as they would with no clusters.
pub(super) fn clusters(harness: &Harness) -> Result<()> {
    for (count, distance, tilt, opacity) in
        [(1, 20.0, 0.0, 1.0), (500, 20.0, 2.0, 1.0), (60, 2.0, -1.0, 1.0), (300, 20.0, 0.5, 0.5)]
    {
        let mut rig = Rig::new(harness, plain_quality(), 0)?;
        rig.params.daylight.exposure = 1.0;
        rig.params.camera.position.y = 100.0;
        let (eye, normal) = (rig.params.camera.position, vec3(-tilt, 0.0, 1.0).normalize());
        rig.add_polygon(&square(distance, distance, tilt), &Material { opacity, ..matt(1.0) })?;
        // Some lamps lie outside the view. With the nearest wall, some have the eye within their reach or lie behind
        // it.
        let lamp = |index: i32| {
            let [x, y] = [0, 1]
                .map(|axis| (hash(index, axis) - 0.5) * (distance + 6.0) * f32::from(index > 0));
            let position =
                eye + vec3(x, y, tilt * x - distance) + normal * (0.3 + 2.0 * hash(index, 2));
            Lamp::new(
                position,
                4.0 - 3.0 * hash(index, 3) * f32::from(index > 0),
                Vec3::repeat(1.0),
            )
        };
        rig.scene.lamps = (0..count).map(lamp).collect();
        let picture = rig.draw()?;
        for (pixel, light) in picture.iter().enumerate() {
            let position = eye + ray(pixel) * distance / (1.0 + tilt * ray(pixel).x);
            let expected = opacity * plain_lighting(&rig.scene.lamps, position, normal);
            ensure!(
                (light.x - expected).abs() < 0.004 + 0.01 * expected,
                "{} for {expected}, of {count} lamps",
                light.x
            );
        }
        ensure!(picture[MIDDLE].x > 0.05, "{count} lamps give no light");
    }
    Ok(())
}
