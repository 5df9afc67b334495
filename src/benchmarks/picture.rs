//! How true the picture is, and what lamps cost.

use std::path::Path;

use image::{RgbImage, imageops};

use crate::game::tests::levels;
use crate::game::views::{VIEWS, ViewRunner};
use crate::geometry::math::{Vec3, vec2};
use crate::geometry::noise::hash;
use crate::render::game_renderer::GameRenderer;
use crate::render::switches::Pass;
use crate::render::tests::Context;
use crate::view::lights::lamp::Lamp;
use crate::view::quality::Preset;

const SIZE: [u32; 2] = [640, 384];

fn runner(name: &str) -> ViewRunner {
    let view = VIEWS.iter().find(|view| view.name == name).unwrap();
    ViewRunner::new(view, levels(), 1, Default::default()).unwrap()
}

fn screenshot(renderer: &GameRenderer) -> RgbImage {
    renderer.screenshot().unwrap().take().into_image().unwrap()
}

/// Returns the peak signal-to-noise ratio, in decibels.
fn psnr(a: &RgbImage, b: &RgbImage) -> f64 {
    let squares: f64 = a.iter().zip(b.iter()).map(|(a, b)| f64::from(a.abs_diff(*b)).powi(2)).sum();
    10.0 * (255.0f64.powi(2) * a.len() as f64 / squares).log10()
}

#[test]
#[ignore = "a benchmark"]
fn against_sixteen_times_the_pixels() {
    let context = Context::new();
    let mut renderer = context.renderer(Preset::High);
    for (name, least) in [("spawn", 30.7), ("flight", 33.2)] {
        let runner = runner(name);
        let [small, large] = [1, 4].map(|times| {
            renderer.stage.clear();
            renderer
                .draw(&runner.snapshot(), &runner.game.queue.effects, SIZE.map(|side| side * times))
                .unwrap();
            renderer.settle();
            screenshot(&renderer)
        });
        let averaged = imageops::thumbnail(&large, SIZE[0], SIZE[1]);
        println!("{name}: {:.1} dB (at least {least})", psnr(&small, &averaged));
    }
}

/// Compares a frame in motion with the same moment once it has settled, so that ghosting or blur shows as a difference.
/// It also writes strips of consecutive frames to look at, with the settled one last.
#[test]
#[ignore = "a benchmark"]
fn in_motion_against_settled() {
    const FRAMES: u32 = 30;
    const IN_STRIP: u32 = 3;
    let (context, folder) = (Context::new(), Path::new(env!("OUT_DIR")));
    for preset in [Preset::High, Preset::Medium] {
        let mut renderer = context.renderer(preset);
        for name in ["spawn", "shore", "flight", "sky-run", "board-fire"] {
            let (mut runner, mut strip) =
                (runner(name), RgbImage::new(SIZE[0], SIZE[1] * (IN_STRIP + 1)));
            let mut snapshot = runner.snapshot();
            renderer.stage.clear();
            for frame in 0..FRAMES {
                runner.wait(1.0 / 60.0);
                snapshot = runner.snapshot();
                snapshot.camera.position += snapshot.camera.right() * 0.04 * frame as f32;
                renderer
                    .draw(&snapshot, &std::mem::take(&mut runner.game.queue.effects), SIZE)
                    .unwrap();
                let row = i64::from(frame + IN_STRIP) - i64::from(FRAMES);
                imageops::replace(&mut strip, &screenshot(&renderer), 0, row * i64::from(SIZE[1]));
            }
            let moving = screenshot(&renderer);
            renderer.forget_history();
            renderer.draw(&snapshot, &[], SIZE).unwrap();
            renderer.settle();
            let (settled, path) =
                (screenshot(&renderer), folder.join(format!("{name}-{preset:?}.png")));
            imageops::replace(&mut strip, &settled, 0, (IN_STRIP * SIZE[1]).into());
            strip.save(&path).unwrap();
            println!("{:.1} dB: {}", psnr(&moving, &settled), path.display());
        }
    }
}

#[test]
#[ignore = "a benchmark"]
fn five_hundred_lamps() {
    let context = Context::new();
    let (mut renderer, snapshot) = (context.renderer(Preset::High), runner("night").snapshot());
    renderer.draw(&snapshot, &[], [1280, 768]).unwrap();
    renderer.frame.timer.is_on = true;
    let params = renderer.stage.set(&snapshot, &[], 0.0);
    // The lamps are spread over the land in view, from 3 to 45 m away.
    let lamp = |index: i32| {
        let ahead = 3.0 + 42.0 * hash(index, 0).sqrt();
        let place = snapshot.camera.point_at(vec2(1.6 * (hash(index, 1) - 0.5), 0.0))
            - snapshot.camera.position;
        let place = (snapshot.camera.position + place * ahead).xz();
        let height = snapshot.world.terrain.height(place).max(0.0) + 0.8;
        Lamp::new(Vec3::new(place.x, height, place.y), 2.0, Vec3::repeat(1.0))
    };
    let mut least = [f32::MAX; 2];
    for (slot, count) in [20, 500].into_iter().enumerate().cycle().take(16) {
        renderer.stage.scene.lamps = (0..count).map(lamp).collect();
        renderer.frame.draw(&mut renderer.stage.scene, params.clone());
        context.gpu.finish();
        let passes = renderer.frame.timer.take_passes().unwrap();
        least[slot] =
            least[slot].min(passes.iter().find(|(pass, _)| *pass == Pass::Lighting).unwrap().1);
    }
    println!("500 lamps in view: {:.2} times the lighting of 20 (at most 2)", least[1] / least[0]);
}
