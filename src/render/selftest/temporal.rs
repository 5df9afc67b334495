//! Checks of temporal anti-aliasing, against the same scene drawn with many more pixels.

use anyhow::{Result, ensure};

use super::Harness;
use super::rig::{Rig, SIDE, band, columns, glowing, linear_light, plain_quality};
use crate::assets::model::Material;
use crate::geometry::math::{Vec3, vec3};
use crate::view::object::Handle;
use crate::view::object::Movable;
use crate::view::pool::Sizes;
use crate::view::quality::{AntiAliasing, Quality};

const SUPERSAMPLING: u32 = 8;

fn rig_with(harness: &Harness, anti_aliasing: AntiAliasing) -> Result<Rig> {
    let mut rig = Rig::new(harness, Quality { anti_aliasing, ..plain_quality() }, 0)?;
    (rig.params.daylight.exposure, rig.params.camera.position.y) = (0.15, 100.0);
    Ok(rig)
}

/// Adds slanting stripes that are a few pixels wide. They are laid out for 128 m, where a pixel is a metre.
fn add_stripes(
    rig: &mut Rig,
    distance: f32,
    half: f32,
    material: &Material,
) -> Result<Vec<Handle>> {
    let stripe = |index: i32| {
        let x = index as f32 * 6.3;
        let corners =
            [(x, -half), (x + 3.0, -half), (x + 3.0 + 0.4 * half, half), (x + 0.4 * half, half)];
        rig.add_polygon(&corners.map(|(x, y)| vec3(x, y, -128.0) * (distance / 128.0)), material)
    };
    let count = (half / 6.3) as i32;
    (-count..=count).map(stripe).collect()
}

/// Draws `frames` frames, and returns the light of the last. `step` is called with each frame's number before it.
fn film(rig: &mut Rig, drawn: u32, frames: u32, step: impl Fn(&mut Rig, u32)) -> Result<Vec<Vec3>> {
    let output = drawn.max(SIDE);
    let mut renderer = rig.renderer([1; 2])?;
    renderer.resize(&mut rig.cache, Sizes { drawn: [drawn; 2], output: [output; 2] })?;
    for frame in 0..frames {
        rig.params.seconds = frame as f32 / 60.0;
        step(rig, frame);
        renderer.draw(&mut rig.scene, rig.params.clone());
    }
    Ok(linear_light(&renderer))
}

/// Averages a supersampled picture down to the rig's size.
fn averaged(large: &[Vec3]) -> Vec<Vec3> {
    let (side, mut small) =
        ((SIDE * SUPERSAMPLING) as usize, vec![Vec3::zeros(); (SIDE * SIDE) as usize]);
    for (index, light) in large.iter().enumerate() {
        let [x, y] = [index % side, index / side].map(|at| at / SUPERSAMPLING as usize);
        small[y * SIDE as usize + x] += light / SUPERSAMPLING.pow(2) as f32;
    }
    small
}

fn error(a: &[Vec3], b: &[Vec3]) -> f32 {
    (a.iter().zip(b).map(|(a, b)| (a - b).norm_squared() / 3.0).sum::<f32>() / a.len() as f32)
        .sqrt()
}

/// Returns the last frame of a film three times: supersampled, by `method` from `drawn` pixels, and with no
/// anti-aliasing.
fn three_ways<T>(
    harness: &Harness,
    (method, drawn): (AntiAliasing, u32),
    build: impl Fn(&mut Rig) -> Result<T>,
    step: impl Fn(&mut Rig, &T, u32),
) -> Result<[Vec<Vec3>; 3]> {
    // The film is longer when fewer pixels are drawn, so that each pixel gets as many samples.
    let length = 32 * SIDE.pow(2) / drawn.pow(2);
    let ways = [
        (AntiAliasing::Off, SIDE * SUPERSAMPLING, 1),
        (method, drawn, length),
        (AntiAliasing::Off, SIDE, 1),
    ];
    let [large, temporal, jagged] = ways.map(|(method, side, frames)| {
        let mut rig = rig_with(harness, method)?;
        let built = build(&mut rig)?;
        film(&mut rig, side, frames, |rig, frame| step(rig, &built, frame + length - frames))
    });
    Ok([averaged(&large?), temporal?, jagged?])
}

fn shift(rig: &mut Rig, things: &[Handle], x: f32) {
    things
        .iter()
        .for_each(|thing| rig.scene.textured.edit(*thing, |prop| prop.move_to(Vec3::x() * x)));
}

/// Checks that edges converge on their true coverage, even from fewer pixels. With a still camera they do so under the
/// other kinds of anti-aliasing too.
pub(super) fn convergence(harness: &Harness) -> Result<()> {
    let white = glowing(Vec3::repeat(1.0), 1.0);
    // A software driver gathers four samples for a pixel, where a GPU gathers nine.
    let upscaled = if harness.gpu.is_software() { 0.55 } else { 0.5 };
    let fewer = SIDE * 6 / 10;
    for (way, share) in [
        ((AntiAliasing::Taa, SIDE), 0.35),
        ((AntiAliasing::Taa, fewer), upscaled),
        ((AntiAliasing::Post, fewer), upscaled),
    ] {
        let [truth, temporal, jagged] =
            three_ways(harness, way, |rig| add_stripes(rig, 128.0, 50.0, &white), |_, _, _| {})?;
        let (own, plain) = (error(&temporal, &truth), error(&jagged, &truth));
        ensure!(own < share * plain, "{own} against {plain}, by {way:?}");
    }
    Ok(())
}

/// Checks that the history follows the camera, moving things and moving glass.
pub(super) fn reprojection(harness: &Harness) -> Result<()> {
    // Resampling blurs stripes this fine, and the more with a software driver's one bilinear tap.
    // With history that is not reprojected, the share is 2.5 or more.
    let share = if harness.gpu.is_software() { 1.2 } else { 0.9 };
    for (camera_speed, own_speed, opacity) in
        [(0.7, 0.0, 1.0), (0.0, 0.7, 1.0), (1.3, 1.3, 1.0), (0.0, 0.7, 0.8)]
    {
        let build =
            |rig: &mut Rig| add_stripes(rig, 128.0, 90.0, &glowing(Vec3::repeat(1.0), opacity));
        let [truth, temporal, jagged] =
            three_ways(harness, (AntiAliasing::Taa, SIDE), build, |rig, stripes, frame| {
                rig.params.camera.position.x = camera_speed * frame as f32;
                shift(rig, stripes, own_speed * frame as f32);
            })?;
        let (own, plain) = (error(&temporal, &truth), error(&jagged, &truth));
        ensure!(
            own < share * plain,
            "{own} against {plain}, at {camera_speed} and {own_speed} m a frame"
        );
    }
    Ok(())
}

/// Checks that a thing which crosses a busy background leaves no ghost.
pub(super) fn ghosts(harness: &Harness) -> Result<()> {
    let (temporal, sharpened) = ((AntiAliasing::Taa, SIDE), (AntiAliasing::Post, SIDE * 6 / 10));
    for (way, opacity) in [(temporal, 1.0), (temporal, 0.6), (sharpened, 1.0)] {
        let build = |rig: &mut Rig| {
            // The stripes have the thing's red too, so clipping the history to their colours cannot remove a ghost.
            add_stripes(rig, 128.0, 50.0, &glowing(vec3(1.0, 0.0, 0.0), 1.0))?;
            Ok(vec![
                rig.add_polygon(&band(-44.0, -38.0, 64.0), &glowing(vec3(1.0, 1.0, 0.0), opacity))?,
            ])
        };
        let [truth, temporal, _] = three_ways(harness, way, build, |rig, thing, frame| {
            shift(rig, thing, 1.5 * frame as f32)
        })?;
        // The thing now covers columns 37 to 49, and has just left the columns before them.
        let (truth, temporal) = (columns(&truth), columns(&temporal));
        let excess = (24..35).map(|column| temporal[column] - truth[column]).sum::<f32>() / 11.0;
        ensure!(
            excess.abs() < 0.04,
            "{excess} too much behind it, by {way:?} at an opacity of {opacity}"
        );
    }
    Ok(())
}

/// Checks that a still picture does not shimmer.
pub(super) fn shimmer(harness: &Harness) -> Result<()> {
    let mut rig = rig_with(harness, AntiAliasing::Taa)?;
    add_stripes(&mut rig, 128.0, 50.0, &glowing(Vec3::repeat(1.0), 1.0))?;
    let [before, after] = [40, 41].map(|frames| film(&mut rig, SIDE, frames, |_, _| {}));
    let change = error(&before?, &after?);
    ensure!(change < 0.015, "it changes by {change} from frame to frame");
    Ok(())
}
