//! Checks of what walls and roofs keep out: the sky, the sun's bounce and the rain.

use anyhow::{Result, ensure};

use super::Harness;
use super::rig::{MIDDLE, Rig, columns, matt, plain_quality};
use crate::assets::model::Material;
use crate::game::camera::Camera;
use crate::geometry::math::{UP, Vec3, vec3};
use crate::geometry::transform::Transform;
use crate::view::quality::Quality;

/// Makes a rig with probes under a sky of this level, whose camera looks nearly straight down if `looks_down`.
fn rig(harness: &Harness, sky: u8, looks_down: bool) -> Result<Rig> {
    let mut rig = Rig::new(harness, Quality { has_probes: true, ..plain_quality() }, sky)?;
    if looks_down {
        let Camera { position, field_of_view, .. } = rig.params.camera;
        rig.params.camera = Camera::looking(position, position + vec3(0.0, -1.0, -0.02))
            .with_field_of_view(field_of_view);
    }
    Ok(rig)
}

fn slab(middle: [f32; 3], half: [f32; 3]) -> Transform {
    Transform::at(middle.into()).stretched(half.into())
}

/// Checks that the floor of a long trench gets the sine of the angle to its rims, of the open sky's light.
pub(super) fn trench(harness: &Harness) -> Result<()> {
    for (half_width, depth) in [(4.0f32, 3.0f32), (3.0, 6.0)] {
        let mut rig = rig(harness, 255, true)?;
        rig.add_box(slab([0.0, -3.1, 0.0], [100.0, 1.0, 100.0]), &matt(1.0))?;
        for side in [-1.0, 1.0] {
            rig.add_box(
                slab([side * (half_width + 1.0), depth - 7.1, 0.0], [1.0, 5.0, 100.0]),
                &matt(0.0),
            )?;
        }
        let (seen, expected) = (rig.draw()?[MIDDLE].x, half_width / half_width.hypot(depth));
        ensure!((seen - expected).abs() < 0.07, "{seen} for {expected}");
    }
    Ok(())
}

/// Checks that a wall in the shade gets half of what a sunlit floor sends up, in the floor's colour.
pub(super) fn sunlit_floor(harness: &Harness) -> Result<()> {
    let mut rig = rig(harness, 0, false)?;
    (rig.params.daylight.direction, rig.params.daylight.colour) = (UP, Vec3::repeat(1.0));
    rig.add_box(
        slab([0.0, -3.0, 0.0], [200.0, 1.0, 200.0]),
        &Material { colour: vec3(0.8, 0.0, 0.0), ..matt(1.0) },
    )?;
    rig.add_box(slab([0.0, 0.0, -5.3], [2.0, 2.0, 0.2]), &matt(0.1))?;
    // The sky's own light is the same in each channel, and the floor sends up only red.
    let light = rig.draw()?[MIDDLE];
    let seen = (light.x - light.y) / (0.1 * 0.96 + 0.04);
    ensure!((seen - 0.4).abs() < 0.08, "{seen} for 0.4");
    Ok(())
}

/// Checks that a shut room with thin walls is dark in full daylight, however it is turned against the grid of probes.
pub(super) fn shut_room(harness: &Harness) -> Result<()> {
    for yaw in [0.0, 0.5, 0.8] {
        let (mut rig, turn) =
            (rig(harness, 255, false)?, Transform::at(vec3(0.3, 0.2, -1.0)).turned(yaw, 0.0, 0.0));
        for (axis, side) in (0..3).flat_map(|axis| [(axis, -1.0), (axis, 1.0)]) {
            let (middle, half) = (vec3(3.0, 1.3, 3.0), vec3(3.1, 1.4, 3.1));
            let wall = Transform::at(Vec3::ith(axis, side * middle[axis])).stretched(half.zip_map(
                &Vec3::ith(axis, 1.0),
                |own, is_thin| {
                    if is_thin > 0.0 { 0.08 } else { own }
                },
            ));
            rig.add_box(turn.carry(&wall), &matt(0.5))?;
        }
        let brightest = rig.draw()?.iter().map(|light| light.max()).fold(0.0, f32::max);
        ensure!(brightest < 0.01, "{brightest} leaks in at a turn of {yaw}");
    }
    Ok(())
}

/// Checks that rain darkens a floor in the open, and leaves it as it was under a roof.
pub(super) fn dry_floor(harness: &Harness) -> Result<()> {
    let floor = |rain: f32| -> Result<Vec<f32>> {
        let mut rig = rig(harness, 255, true)?;
        rig.params.weather.rain = rain;
        rig.add_box(slab([0.0, -9.0, 0.0], [20.0, 1.0, 20.0]), &matt(0.8))?;
        rig.add_box(slab([-10.0, 2.0, 0.0], [10.0, 0.1, 10.0]), &matt(0.8))?;
        Ok(columns(&rig.draw()?))
    };
    let shares: Vec<f32> =
        floor(1.0)?.iter().zip(floor(0.0)?).map(|(wet, dry)| wet / dry).collect();
    let (under_roof, in_open) = (&shares[..26], &shares[38..]);
    ensure!(
        under_roof.iter().all(|share| (share - 1.0).abs() < 0.01)
            && in_open.iter().all(|share| *share < 0.7),
        "{shares:?}"
    );
    Ok(())
}
