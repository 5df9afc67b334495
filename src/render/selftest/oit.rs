//! Checks of order-independent transparency, against layers that the CPU has sorted.

use anyhow::{Result, ensure};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::Harness;
use super::rig::{MIDDLE, Rig, SIDE, glowing, linear_light, plain_quality, ray, square};
use crate::boards::Mix;
use crate::game::board_mode::colours::srgb_of;
use crate::geometry::math::{FORWARD, UP, Vec3, srgb};
use crate::geometry::transform::Transform;
use crate::gpu::interface::OIT_MAX_LAYERS;
use crate::view::effects::magic::{Form, Magic};
use crate::view::quality::{AntiAliasing, Quality};

struct Layer {
    distance: f32,
    tilt: f32,
    colour: Vec3,
    opacity: f32,
}

const WALL_DISTANCE: f32 = 14.0;
const WALL_COLOUR: Vec3 = Vec3::new(1.0, 0.25, 0.5);

/// Makes random layers in no order, which cut through one another and through the wall behind them.
fn layers(count: u32, seed: u64) -> Vec<Layer> {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let layer = |_| {
        let colour = Vec3::from_fn(|_, _| random.random_range(0.01..1.0));
        Layer {
            distance: random.random_range(12.0..WALL_DISTANCE),
            tilt: random.random_range(-0.3..0.3),
            colour: colour / colour.max(),
            opacity: random.random_range(0.1..0.45),
        }
    };
    (0..count).map(layer).collect()
}

fn draw(harness: &Harness, quality: Quality, layers: &[Layer], half: f32) -> Result<Vec<Vec3>> {
    let mut rig = Rig::new(harness, quality, 0)?;
    rig.add_polygon(&square(9.0, WALL_DISTANCE, 0.0), &glowing(WALL_COLOUR, 1.0))?;
    for layer in layers {
        rig.add_polygon(
            &square(half, layer.distance, layer.tilt),
            &glowing(layer.colour, layer.opacity),
        )?;
    }
    rig.draw()
}

/// Returns a pixel's colour, blended from back to front. Returns `None` where two depths are too close to order, or an
/// edge is near.
fn sorted_on_the_cpu(layers: &[Layer], half: f32, pixel: usize) -> Option<Vec3> {
    let depth = |layer: &Layer| layer.distance / (1.0 + layer.tilt * ray(pixel).x);
    let mut hits: Vec<&Layer> = layers.iter().collect();
    hits.sort_by(|a, b| depth(b).total_cmp(&depth(a)));
    let mut depths: Vec<f32> =
        hits.iter().map(|layer| depth(layer)).chain([WALL_DISTANCE]).collect();
    depths.sort_by(f32::total_cmp);
    let clear_cut = depths.windows(2).all(|pair| pair[1] - pair[0] > 2e-3);
    let inside = ray(pixel).xy().amax() * 16.0 < half;
    hits.retain(|layer| depth(layer) < WALL_DISTANCE);
    let over = |under: Vec3, layer: &&Layer| under.lerp(&layer.colour, layer.opacity);
    (clear_cut && inside).then(|| hits.iter().fold(WALL_COLOUR, over))
}

/// Draws `layers` as squares of this `half` size. Fails unless each pixel is within `limit` of the CPU's.
fn compare(
    harness: &Harness,
    quality: Quality,
    layers: &[Layer],
    half: f32,
    limit: f32,
) -> Result<()> {
    let error = |(pixel, colour): (usize, &Vec3)| {
        Some((sorted_on_the_cpu(layers, half, pixel)? - colour).amax())
    };
    let drawn = draw(harness, quality, layers, half)?;
    let errors: Vec<f32> = drawn.iter().enumerate().filter_map(error).collect();
    ensure!(errors.len() > 100, "only {} pixels were compared", errors.len());
    let worst = errors.into_iter().max_by(f32::total_cmp).unwrap_or_default();
    ensure!(worst < limit, "off by {worst}, with {} nodes a pixel", quality.oit_nodes);
    Ok(())
}

/// Checks that sixteen crossing layers are blended by depth, in whichever order they are drawn.
pub(super) fn order(harness: &Harness) -> Result<()> {
    for seed in 0..4 {
        let mut layers = layers(16, seed);
        for _ in 0..2 {
            compare(harness, plain_quality(), &layers, 1.4, 0.01)?;
            layers.reverse();
        }
    }
    Ok(())
}

/// Checks that layers are blended by depth under multisampling too.
pub(super) fn order_under_msaa(harness: &Harness) -> Result<()> {
    let mut layers = layers(16, 9);
    // Where layers cross within a pixel its samples differ, so these lie flat.
    layers.iter_mut().for_each(|layer| layer.tilt = 0.0);
    let quality = Quality { anti_aliasing: AntiAliasing::Msaa, ..plain_quality() };
    compare(harness, quality, &layers, 1.4, 0.01)
}

/// Checks that only the farthest layers are lost when there are more than the limit.
pub(super) fn most_layers(harness: &Harness) -> Result<()> {
    let quality = Quality { oit_nodes: 50.0, ..plain_quality() };
    compare(harness, quality, &layers(OIT_MAX_LAYERS + 12, 1), 9.0, 0.015)
}

/// Checks that every layer still counts when the nodes run out.
pub(super) fn spill(harness: &Harness) -> Result<()> {
    let mut layers = layers(12, 2);
    // With one colour the order cannot matter, so only a lost fragment could show.
    layers.iter_mut().for_each(|layer| layer.colour = Vec3::y());
    [0.0, 0.3, 3.5].into_iter().try_for_each(|oit_nodes| {
        compare(harness, Quality { oit_nodes, ..plain_quality() }, &layers, 9.0, 0.025)
    })
}

/// Checks that stained glass shows the colour that the rule of glass gives, whichever pigment is in front.
pub(super) fn pigments(harness: &Harness) -> Result<()> {
    let (mut rig, eye) = (Rig::new(harness, plain_quality(), 0)?, UP * 10.0);
    rig.params.daylight.exposure = 1.0;
    let globes = [6.0, 9.0, 12.0].map(|distance: f32| {
        let pose = Transform::at(eye + FORWARD * distance);
        rig.scene.transparent.add(Magic::new(&mut rig.cache, Form::Globe, &pose, Vec3::zeros()))
    });
    let mut renderer = rig.renderer([SIDE; 2])?;
    for letters in ["BYB", "YBB", "RRY", "BRR", "YYY", "RYB"] {
        let colours: Vec<Mix> =
            letters.chars().filter_map(|letter| letter.try_into().ok()).collect();
        for (globe, colour) in globes.iter().zip(&colours) {
            rig.scene.transparent.edit(*globe, |globe| globe.waiting = colour.bits().into());
        }
        renderer.draw(&mut rig.scene, rig.params.clone());
        let (drawn, wanted) = (
            linear_light(&renderer)[MIDDLE],
            srgb(srgb_of(colours.into_iter().fold(Mix::default(), Mix::union))),
        );
        // The glass is lit by 0.62 where it is seen face on, and is 0.66 opaque.
        ensure!((drawn - wanted * 0.62 * 0.66).amax() < 0.015, "{letters} is drawn as {drawn:?}");
    }
    Ok(())
}
