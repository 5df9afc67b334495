use std::path::Path;

use clap::ValueEnum;
use image::{RgbImage, imageops};

use super::*;
use crate::game::views::{VIEWS, View, ViewRunner};
use crate::render::switches::{Pass, Show, Switches};

const SIZE: [u32; 2] = [320, 192];

fn reach(view: &View) -> ViewRunner {
    ViewRunner::new(view, world(), 1, Default::default()).unwrap()
}

fn assert_no_nan(renderer: &GameRenderer, view: &View, preset: Preset) {
    let light = linear_light(&renderer.frame);
    let is_sound = |value: &f32| value.is_finite() && *value >= 0.0;
    assert!(light.iter().flatten().all(is_sound), "{} at {preset:?}", view.name);
    assert!(light.iter().any(|colour| colour.max() > 0.05), "{} is black", view.name);
}

fn draw(renderer: &mut GameRenderer, runner: &ViewRunner) {
    renderer.stage.clear();
    renderer.draw(&runner.snapshot(), &runner.game.queue.effects, SIZE).unwrap();
}

fn screenshot(renderer: &GameRenderer) -> RgbImage {
    renderer.screenshot().unwrap().take().into_image().unwrap()
}

/// The first frame alone.
fn picture(renderer: &mut GameRenderer, view: &View) -> RgbImage {
    draw(renderer, &reach(view));
    screenshot(renderer)
}

/// In steps of 255: the mean difference over the whole, and over the square of it that differs most.
fn difference(a: &RgbImage, b: &RgbImage) -> (f32, f32) {
    const SQUARE: u32 = 8;
    assert_eq!(a.dimensions(), b.dimensions());
    let across = a.width() / SQUARE;
    let mut squares = vec![0.0; (across * a.height() / SQUARE) as usize];
    for ((x, y, a), b) in a.enumerate_pixels().zip(b.pixels()) {
        let gap: f32 = a.0.into_iter().zip(b.0).map(|(a, b)| f32::from(a.abs_diff(b))).sum();
        squares[(y / SQUARE * across + x / SQUARE) as usize] += gap / (3 * SQUARE * SQUARE) as f32;
    }
    (squares.iter().sum::<f32>() / squares.len() as f32, squares.into_iter().fold(0.0, f32::max))
}

/// The two paths differ by more than the loss of a subtle pass would, so each has its own images.
#[test]
fn every_view_matches_its_golden_image_and_keeps_within_its_calls() {
    let context = Context::new();
    let mut renderer = context.renderer(Preset::High);
    let folder = if context.gpu.is_software() { "software" } else { "gpu" };
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/golden").join(folder);
    for view in VIEWS {
        let mut runner = reach(view);
        draw(&mut renderer, &runner);
        assert_no_nan(&renderer, view, Preset::High);
        renderer.settle();
        // Halving it evens out the single pixels on which processors disagree.
        let drawn = imageops::thumbnail(&screenshot(&renderer), SIZE[0] / 2, SIZE[1] / 2);
        let path = folder.join(view.name).with_extension("png");
        if std::env::var_os("UPDATE_GOLDEN").is_some() {
            drawn.save(&path).unwrap();
        }
        let (mean, worst) = difference(&drawn, &image::open(&path).unwrap().into_rgb8());
        assert!(
            mean < 0.3 && worst < 2.0,
            "{}: off by {mean}, and by {worst} in one place",
            view.name
        );
        budgets::assert_steady_frame(&mut renderer, &mut runner, SIZE);
    }
}

/// `high` is checked with its golden images.
#[test]
fn no_view_has_a_nan_in_any_other_preset() {
    let (context, runners) = (Context::new(), VIEWS.iter().map(reach).collect::<Vec<_>>());
    for preset in Preset::value_variants().iter().filter(|preset| **preset != Preset::High) {
        let mut renderer = context.renderer(*preset);
        for (view, runner) in VIEWS.iter().zip(&runners) {
            draw(&mut renderer, runner);
            assert_no_nan(&renderer, view, *preset);
        }
    }
}

#[test]
fn each_switch_gives_a_picture_of_its_own() {
    let context = Context::new();
    let mut renderer = context.renderer(Preset::High);
    let shows =
        Show::value_variants().iter().map(|show| Switches { show: Some(*show), skip: Vec::new() });
    // Under temporal anti-aliasing `post` has no edges to smooth.
    let passes = Pass::value_variants().iter().filter(|pass| **pass != Pass::Post);
    let skips = passes.map(|pass| Switches { show: None, skip: vec![*pass] });
    // From below the clouds, an unbuilt list and an unresolved one look the same.
    let views =
        ["spawn", "clouds"].map(|name| VIEWS.iter().find(|view| view.name == name).unwrap());
    let mut seen: Vec<(Switches, [RgbImage; 2])> = Vec::new();
    for switches in shows.chain(skips).chain([Switches::default()]) {
        renderer.frame.switches = switches;
        let drawn = views.map(|view| picture(&mut renderer, view));
        let twin = seen.iter().find(|(_, earlier)| *earlier == drawn).map(|(switches, _)| switches);
        assert!(twin.is_none(), "{:?} looks like {twin:?}", renderer.frame.switches);
        seen.push((renderer.frame.switches.clone(), drawn));
    }
}

#[test]
fn skipping_post_changes_a_picture_whose_edges_it_smooths() {
    let context = Context::new();
    let mut renderer = context.renderer(Preset::Low);
    let [with, without] = [vec![], vec![Pass::Post]].map(|skip| {
        renderer.frame.switches.skip = skip;
        picture(&mut renderer, &VIEWS[0])
    });
    assert!(with != without);
}

#[test]
fn under_water_all_is_tinted_blue_green() {
    let context = Context::new();
    let (mut renderer, mut snapshot) =
        (context.renderer(Preset::Low), crate::game::tests::awake(1).snapshot());
    // Up toward the setting sun, where nothing is blue of itself.
    snapshot.hour = 17.7;
    snapshot.camera = Camera::looking(vec3(-60.0, -2.0, 60.0), vec3(-100.0, 4.0, 62.0));
    let [with, without] = [vec![], vec![Pass::OitBuild, Pass::OitResolve]].map(|skip| {
        renderer.frame.switches.skip = skip;
        renderer.draw(&snapshot, &[], SIZE).unwrap();
        let sum: Vec3 = linear_light(&renderer.frame).iter().sum();
        sum.y.min(sum.z) / sum.x
    });
    assert!(with > 1.0 && with > 2.0 * without, "{with}, and {without} with no water");
}

#[test]
fn the_rings_appear_only_once_the_aeroplane_is_whole() {
    let context = Context::new();
    let (mut renderer, mut snapshot) =
        (context.renderer(Preset::Low), crate::game::tests::awake(1).snapshot());
    let (course, wrecked) = (&snapshot.world.course, snapshot.aircraft.paint);
    snapshot.camera = Camera::looking(course.rings[3] - course.axis(3) * 25.0, course.rings[3]);
    let [before, after] = [wrecked, 1.0].map(|paint| {
        snapshot.aircraft.paint = paint;
        renderer.draw(&snapshot, &[], SIZE).unwrap();
        linear_light(&renderer.frame)
            .iter()
            .filter(|light| light.x > 0.6 && light.x > 3.0 * light.y)
            .count()
    });
    assert!(before == 0 && after > 50, "{before} red pixels, and then {after}");
}

#[test]
fn the_shader_warm_up_leaves_no_mark() {
    let context = Context::new();
    let [with, without] = [true, false].map(|warms_up| {
        let mut renderer = context.renderer(Preset::Low);
        renderer.warms_up = warms_up;
        [(); 2].map(|()| picture(&mut renderer, &VIEWS[0]))
    });
    assert!(with == without);
}

/// Or the second run of these tests, in `scripts/test`, would only repeat the first.
#[test]
fn a_driver_that_calls_itself_a_gpu_gets_the_path_of_one() {
    let context = Context::new();
    let gpu = &context.gpu;
    assert_eq!(gpu.is_software(), gpu.renderer().contains("llvmpipe"));
    assert!(std::env::var_os("force_gl_renderer").is_none() || !gpu.is_software());
}
