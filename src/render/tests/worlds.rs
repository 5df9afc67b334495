use super::*;
use crate::game::tests::worlds::{second_world, with_home};
use crate::game::{Game, Mode};
use crate::geometry::math::vec2;

#[test]
fn a_second_world_is_drawn_and_leaves_nothing_behind() {
    let (context, world) = (Context::new(), second_world());
    let (gpu, mut snapshot) =
        (&context.gpu, Game::new(with_home(world.clone()), Mode::Story, 1).snapshot());
    let idle = gpu.holders();
    let mut renderer = GameRenderer::new(gpu, plain_quality(), &world, None, &mut |_| {}).unwrap();
    // Straight down on its dunes, where the home sea has water.
    let sand = world.terrain.above(vec2(52.0, -88.0), 0.0);
    snapshot.camera = Camera::looking(sand + vec3(0.0, 6.0, 0.5), sand);
    snapshot.screen_effects = Default::default();
    renderer.draw(&snapshot, &[], [32; 2]).unwrap();
    let [red, _, blue] =
        renderer.screenshot().unwrap().take().into_image().unwrap().get_pixel(16, 16).0;
    assert!(red > blue.saturating_add(20), "{red}, {blue}");
    drop(renderer);
    assert_eq!(gpu.holders(), idle);
}
