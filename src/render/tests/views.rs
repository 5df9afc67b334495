use clap::ValueEnum;
use image::RgbImage;

use super::*;
use crate::game::views::{NamedView, VIEWS, ViewRunner};
use crate::render::selftest::views::SIZE;
use crate::render::switches::{Pass, Show, Switches};

fn reach(view: &NamedView) -> ViewRunner {
    ViewRunner::new(view, levels(), 1, Default::default()).unwrap()
}

fn assert_no_nan(renderer: &GameRenderer, view: &NamedView, preset: Preset) {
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

/// Returns the first frame of `view`, without settling it.
fn picture(renderer: &mut GameRenderer, view: &NamedView) -> RgbImage {
    draw(renderer, &reach(view));
    screenshot(renderer)
}

/// `high` is left out here, because it is checked against its references.
#[test]
fn no_view_has_a_nan_in_any_other_preset() {
    let (context, runners) = (Context::new(), VIEWS.iter().map(reach).collect::<Vec<_>>());
    for preset in Preset::value_variants().iter().filter(|preset| **preset != Preset::High) {
        let mut renderer = context.renderer(*preset);
        for (view, runner) in VIEWS.iter().zip(&runners) {
            // Probes are slow to trace, and the same at each preset, so one view is enough for them.
            renderer.frame.switches.skip =
                Vec::from_iter((view.name != "post-office").then_some(Pass::Bounce));
            draw(&mut renderer, runner);
            assert_no_nan(&renderer, view, *preset);
        }
    }
}

#[test]
fn each_switch_gives_a_picture_of_its_own() {
    let context = Context::new();
    let mut renderer = context.renderer(Preset::High);
    let shows = Show::value_variants()
        .iter()
        .map(|show| Switches { show: Some(*show), ..Switches::default() });
    // Under temporal anti-aliasing `post` has no edges to smooth.
    let passes = Pass::value_variants().iter().filter(|pass| **pass != Pass::Post);
    let skips = passes.map(|pass| Switches { skip: vec![*pass], ..Switches::default() });
    // From below the clouds, an unbuilt list and an unresolved one look the same.
    let views =
        ["spawn", "clouds"].map(|name| VIEWS.iter().find(|view| view.name == name).unwrap());
    let all: Vec<Switches> = [Switches::default()].into_iter().chain(shows).chain(skips).collect();
    // Each view is drawn with every switch before the next, so that its probes are traced once.
    let [first, second] = views.map(|view| {
        let runner = reach(view);
        let drawn = all.iter().map(|switches| {
            renderer.frame.switches = switches.clone();
            draw(&mut renderer, &runner);
            screenshot(&renderer)
        });
        drawn.collect::<Vec<RgbImage>>()
    });
    for (index, switches) in all.iter().enumerate() {
        let twin = (0..index)
            .find(|other| first[*other] == first[index] && second[*other] == second[index]);
        assert!(twin.is_none(), "{switches:?} looks like {:?}", twin.map(|other| &all[other]));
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
    // The camera looks up toward the setting sun, where nothing is blue of itself.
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

/// If this failed, the second run of these tests, in `scripts/test`, would only repeat the first.
#[test]
fn a_driver_that_calls_itself_a_gpu_gets_the_path_of_one() {
    let context = Context::new();
    let gpu = &context.gpu;
    assert_eq!(gpu.is_software(), gpu.renderer().contains("llvmpipe"));
    assert!(std::env::var_os("force_gl_renderer").is_none() || !gpu.is_software());
}

/// Returns the root mean square of the difference, in steps of 255.
fn distance(a: &RgbImage, b: &RgbImage) -> f32 {
    let squares: f32 = a.iter().zip(b.iter()).map(|(a, b)| f32::from(a.abs_diff(*b)).powi(2)).sum();
    (squares / a.len() as f32).sqrt()
}

#[test]
fn a_still_camera_sharpens_a_small_picture_and_a_moving_one_does_not_pay_for_that() {
    let context = Context::new();
    let mut renderer = context.renderer(Preset::Low);
    let mut snapshot =
        reach(VIEWS.iter().find(|view| view.name == "board-sand").unwrap()).snapshot();
    renderer.draw(&snapshot, &[], SIZE.map(|side| side * 2)).unwrap();
    let truth = image::imageops::thumbnail(&screenshot(&renderer), SIZE[0], SIZE[1]);
    renderer.draw(&snapshot, &[], SIZE).unwrap();
    let full = distance(&screenshot(&renderer), &truth);

    renderer.cache.quality.render_scale = 0.39;
    renderer.draw(&snapshot, &[], SIZE).unwrap();
    let small = distance(&screenshot(&renderer), &truth);
    (0..75).for_each(|_| renderer.draw(&snapshot, &[], SIZE).unwrap());
    let sharpened = distance(&screenshot(&renderer), &truth);
    let regained = (small - sharpened) / (small - full);
    assert!(regained > 0.8 && small > 1.4 * full, "{small}, then {sharpened}, for {full}");

    snapshot.camera.yaw += 0.01;
    renderer.draw(&snapshot, &[], SIZE).unwrap();
    assert!(
        !renderer.frame.is_sharpening() && renderer.frame.history.unwrap().gathered_frames == 0
    );
}

#[test]
fn a_picture_in_strips_is_the_picture_in_one_piece() {
    let context = Context::new();
    let mut renderer = context.renderer(Preset::High);
    let view = VIEWS.iter().find(|view| view.name == "night").unwrap();
    let mut snapshot = ViewRunner::new(view, crate::game::tests::levels(), 1, Default::default())
        .unwrap()
        .snapshot();
    let mut draw = |snapshot: &_, most_pixels| {
        let mut strips = 0;
        let picture = renderer.photograph(snapshot, [160, 96], 2, most_pixels, &mut |_| {
            strips += 1;
            Ok(())
        });
        (picture.unwrap(), strips)
    };
    let ((whole, none), (joined, strips)) = (draw(&snapshot, u32::MAX), draw(&snapshot, 0));
    assert!(none == 0 && strips == 5 && joined.dimensions() == (320, 192));
    // A seam, or a strip with another light, would show in the means of small squares.
    let [a, b] = [&whole, &joined].map(|own| image::imageops::thumbnail(own, 20, 12));
    let worst = a.iter().zip(b.iter()).map(|(a, b)| a.abs_diff(*b)).max().unwrap();
    assert!(worst <= 12, "{worst}");

    let detail = |own: &RgbImage| {
        own.iter()
            .zip(&own.as_raw()[3..])
            .map(|(a, b)| u32::from(a.abs_diff(*b)).pow(2))
            .sum::<u32>()
    };
    (snapshot.lens.focus, snapshot.lens.blur) = (0.1, 1.0);
    assert!(detail(&draw(&snapshot, u32::MAX).0) < detail(&whole) / 2);
}
