use super::*;
use crate::game::Puzzle;
use crate::game::event::{Effect, EffectKind};
use crate::game::tests::{awake, site, world};
use crate::geometry::math::Vec2;
use crate::gpu::interface::{TRAIL_DEPTH, TRAIL_RIM_HEIGHT, TRAIL_RIM_RADIUS};
use crate::render::game_renderer::GameRenderer;
use crate::render::switches::Show;
use crate::view::terrain::soft_ground::MAP_SIZE;
use crate::view::terrain::trail_map::REFILL_SECONDS;

const START: Vec2 = Vec2::new(-2.0, 5.0);

/// Returns the trail effects of a walk of four metres along +x.
fn walk() -> Vec<Effect> {
    let step = |step: u32| Effect {
        kind: EffectKind::Trail,
        position: world().terrain.above(
            site(Puzzle::Desert).island.centre + START + vec2(step as f32 * 0.125, 0.0),
            0.0,
        ),
        motion: vec3(0.125, 0.0, 0.0),
        seconds: 0.0,
    };
    (1..=32).map(step).collect()
}

/// Returns the height of the trail at each of `places`, which are measured from the walk's start.
fn heights<const N: usize>(renderer: &mut GameRenderer, places: [(f32, f32); N]) -> [f32; N] {
    let sand = &renderer.stage.scene.deformable.list().next().unwrap().trail;
    let map = sand.heights.read::<f32>();
    places.map(|(x, z)| {
        let [column, row] = sand.texel_at(site(Puzzle::Desert).island.centre + START + vec2(x, z));
        map[(row * MAP_SIZE + column) as usize]
    })
}

#[test]
fn a_walk_leaves_a_groove_with_a_rim_that_fills_in() {
    let context = Context::new();
    let mut renderer =
        GameRenderer::new(&context.gpu, Preset::Low.quality(), &world(), None, &mut |_| {})
            .unwrap();
    let mut snapshot = awake(1).snapshot();
    snapshot.seconds = 0.0;
    renderer.draw(&snapshot, &walk(), [32; 2]).unwrap();
    let rim = TRAIL_RIM_RADIUS + 0.03;
    let places = [(2.0, 0.0), (2.0, rim), (2.0, -rim), (4.0 + rim, 0.0), (2.0, 1.0)];
    let [groove, left, right, ahead, aside] = heights(&mut renderer, places);
    assert!((groove / -TRAIL_DEPTH - 1.0).abs() < 0.2, "{groove}");
    assert!(
        [left, right].iter().all(|rim| (rim / TRAIL_RIM_HEIGHT - 1.0).abs() < 0.3),
        "{left} {right}"
    );
    assert!(ahead > 1.2 * left.max(right) && aside == 0.0, "{ahead} {aside}");

    for step in 1..=7 {
        snapshot.seconds = REFILL_SECONDS * step as f32 / 7.0;
        renderer.draw(&snapshot, &[], [32; 2]).unwrap();
    }
    let [later, later_rim, ..] = heights(&mut renderer, places);
    assert!(
        [later / groove, later_rim / left].iter().all(|left| (left - (-1f32).exp()).abs() < 0.01)
    );
}

#[test]
fn the_groove_is_real_geometry_and_has_no_cracks() {
    let context = Context::new();
    let mut renderer =
        GameRenderer::new(&context.gpu, plain_quality(), &world(), None, &mut |_| {}).unwrap();
    let mut snapshot = awake(1).snapshot();
    let middle = site(Puzzle::Desert).island.centre + START + vec2(2.0, 0.0);
    snapshot.camera = Camera::looking(
        world().terrain.above(middle + vec2(0.0, 0.2), 3.0),
        world().terrain.above(middle, 0.0),
    );
    snapshot.seconds = 0.0;
    let mut depths = |snapshot: &_, effects: &[Effect]| {
        renderer.draw(snapshot, effects, [255; 2]).unwrap();
        renderer.frame.passes.gbuffer.depth_attachment.read::<f32>()
    };
    let [before, after] =
        [depths(&snapshot, &[]), depths(&snapshot, &walk())].map(|all| 0.1 / all[255 * 255 / 2]);
    assert!(((after - before) / TRAIL_DEPTH - 1.0).abs() < 0.25, "{before} then {after}");

    // At a slant the patches in view have many different levels. A crack would show the void.
    snapshot.camera = Camera::looking(
        world().terrain.above(middle, 2.5),
        world().terrain.above(middle - vec2(1.0, 3.0), 0.0),
    );
    assert!(depths(&snapshot, &[]).iter().all(|depth| *depth > 0.1 / 30.0));
    renderer.frame.switches.show = Some(Show::Wireframe);
    renderer.draw(&snapshot, &[], [255; 2]).unwrap();
    assert!(renderer.frame.passes.gbuffer.depth_attachment.read::<f32>().contains(&0.0));
}
