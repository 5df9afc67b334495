use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::*;
use crate::gpu::interface::{OIT_MAX_LAYERS, OIT_MAX_WALK};
use crate::render::frame::Frame;
use crate::render::switches::Switches;
use crate::view::pool::Pool;

struct Layer {
    distance: f32,
    tilt: f32,
    colour: Vec3,
    opacity: f32,
}

const WALL_DISTANCE: f32 = 14.0;
const WALL_COLOUR: Vec3 = Vec3::new(1.0, 0.25, 0.5);

/// In no order, and cutting through one another and through the wall behind them.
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

fn draw(context: &Context, quality: Quality, layers: &[Layer], half: f32) -> Vec<Vec3> {
    let mut rig = Rig::new(context, quality, 0);
    rig.add_polygon(&square(9.0, WALL_DISTANCE, 0.0), &glowing(WALL_COLOUR, 1.0));
    for layer in layers {
        rig.add_polygon(
            &square(half, layer.distance, layer.tilt),
            &glowing(layer.colour, layer.opacity),
        );
    }
    rig.draw()
}

/// Painted from back to front. `None` where two depths are too near to call, or an edge is near.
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

fn errors(drawn: &[Vec3], layers: &[Layer], half: f32) -> Vec<f32> {
    let error = |(pixel, colour): (usize, &Vec3)| {
        Some((sorted_on_the_cpu(layers, half, pixel)? - colour).amax())
    };
    let mut errors: Vec<f32> = drawn.iter().enumerate().filter_map(error).collect();
    errors.sort_by(f32::total_cmp);
    assert!(errors.len() > 100, "only {} pixels were compared", errors.len());
    errors
}

#[test]
fn sixteen_crossing_layers_match_the_cpu_in_any_order() {
    let context = Context::new();
    for seed in 0..4 {
        let mut layers = layers(16, seed);
        for _ in 0..2 {
            let drawn = draw(&context, plain_quality(), &layers, 1.4);
            let worst = errors(&drawn, &layers, 1.4).pop().unwrap();
            assert!(worst < 0.01, "seed {seed}: off by {worst}");
            layers.reverse();
        }
    }
}

#[test]
fn under_msaa_too() {
    let (context, mut layers) = (Context::new(), layers(16, 9));
    // Where layers cross within a pixel its samples differ, so these lie flat.
    layers.iter_mut().for_each(|layer| layer.tilt = 0.0);
    let quality = Quality { anti_aliasing: AntiAliasing::Msaa, ..plain_quality() };
    assert!(errors(&draw(&context, quality, &layers, 1.4), &layers, 1.4).pop().unwrap() < 0.01);
}

#[test]
fn past_the_most_layers_only_the_farthest_are_lost() {
    let (context, layers) = (Context::new(), layers(OIT_MAX_LAYERS + 12, 1));
    let drawn = draw(&context, Quality { oit_nodes: 50.0, ..plain_quality() }, &layers, 9.0);
    assert!(errors(&drawn, &layers, 9.0).pop().unwrap() < 0.015);
}

#[test]
fn when_the_nodes_run_out_every_layer_still_counts() {
    let (context, mut layers) = (Context::new(), layers(12, 2));
    // With one colour the order cannot matter, so only a lost fragment could show.
    layers.iter_mut().for_each(|layer| layer.colour = Vec3::y());
    for oit_nodes in [0.0, 0.3, 3.5] {
        let drawn = draw(&context, Quality { oit_nodes, ..plain_quality() }, &layers, 9.0);
        let worst = errors(&drawn, &layers, 9.0).pop().unwrap();
        assert!(worst < 0.025, "with {oit_nodes} nodes a pixel: off by {worst}");
    }
}

/// On a GPU, a walk with no bound would never come back from the loop.
#[test]
fn the_walk_of_a_list_is_bounded_whatever_its_links() {
    let context = Context::new();
    let mut rig = Rig::new(&context, plain_quality(), 0);
    let mut renderer = rig.render();
    // As `lib/oit.glsl` packs it: bright and opaque, or else clear. Each covers its pixel.
    let node = |is_bright: bool, next: u32| {
        let (light, opacity) = if is_bright { (0x7800, 0xfff) } else { (0, 0) };
        [(0.5 + f32::from(is_bright)).to_bits(), next, light, 1 << 28 | opacity << 16]
    };
    let mut nodes: Vec<[u32; 4]> = (1..=OIT_MAX_WALK).map(|link| node(false, link + 1)).collect();
    // Three more links: the end of that long list, a loop, and one that leads out of the buffer.
    let [end, circle, stray] = [1, 2, 3].map(|more| OIT_MAX_WALK + more);
    nodes.extend([node(true, 0), node(true, circle), node(true, u32::MAX)]);
    let passes = &renderer.passes;
    passes.oit_build.nodes.write(0, &nodes);
    passes.oit_build.output.heads.write([0, 0], [5, 1], &[1, 2, end, circle, stray]);

    let pool =
        Pool::new(rig.params, renderer.history.unwrap(), plain_quality(), passes.sizes, false);
    let switches = Switches::default();
    let frame = Frame::begin(&context.gpu, &pool, &switches, &mut renderer.timer);
    let sky = rig.scene.sky.list().next().unwrap().light.clone();
    let (gbuffer, lit, lists) =
        (&passes.gbuffer.output, &passes.lighting.output, &passes.oit_build.output);
    let hdr = passes
        .oit_resolve
        .run(
            &frame,
            &mut rig.scene,
            gbuffer,
            lit,
            lists,
            &sky,
            &passes.clouds.output(&pool.history),
            &passes.reflections.output,
            &passes.haze.output,
        )
        .hdr;
    let is_bright: Vec<bool> = hdr.read::<Vec4>()[..5].iter().map(|light| light.x > 0.5).collect();
    assert_eq!(is_bright, [false, true, true, true, true]);
}
