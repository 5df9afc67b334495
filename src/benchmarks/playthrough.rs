//! Whole stories and voyages, played by the autopilot and drawn by the real renderer.

use std::collections::BTreeMap;
use std::time::Instant;

use crate::game::autopilot::Autopilot;
use crate::game::tests::world;
use crate::game::{Game, Mode, TICKS_PER_SECOND};
use crate::render::tests::Context;
use crate::view::quality::Preset;

/// Plays until the next waking, and calls `frame` after every so many `ticks`.
fn play_round(game: &mut Game, ticks: u32, mut frame: impl FnMut(&Game)) {
    let (round, mut autopilot) = (game.rounds, Autopilot::new(game.rounds.into()));
    while game.rounds == round {
        for _ in 0..ticks {
            let input = autopilot.input(game);
            game.tick(&input);
        }
        frame(game);
        game.queue.effects.clear();
        game.queue.events.clear();
    }
}

/// As Linux reports it.
fn resident_megabytes() -> Option<u32> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let kilobytes = status.split("VmRSS:").nth(1)?.split_whitespace().next()?;
    Some(kilobytes.parse::<u32>().ok()? / 1024)
}

#[test]
#[ignore = "a benchmark"]
fn soak() {
    const PRESETS: [Preset; 2] = [Preset::Low, Preset::High];
    const SIZES: [[u32; 2]; 3] = [[320, 192], [201, 333], [480, 270]];
    let (context, mut game) = (Context::new(), Game::new(world(), Mode::Story, 1));
    let idle = context.window.gpu.holders();
    // Each stage lasts two stories, so that what grows within one is seen as well.
    for (stage, preset) in PRESETS.into_iter().cycle().take(10).enumerate() {
        let (mut renderer, mut sizes) = (context.renderer(preset), SIZES.into_iter().cycle());
        let objects = [(); 2].map(|()| {
            play_round(&mut game, 10 * TICKS_PER_SECOND, |game| {
                renderer
                    .draw(&game.snapshot(), &game.queue.effects, sizes.next().unwrap())
                    .unwrap();
                // As showing it would. Otherwise frames queue up, each holding its own targets.
                context.window.gpu.finish();
            });
            context.window.gpu.holders()
        });
        println!(
            "after {:2} stories, at {preset:?}: {} GL objects, {} MB",
            2 * stage + 2,
            objects[1],
            resident_megabytes().unwrap_or_default()
        );
        assert_eq!(objects[0], objects[1]);
        drop(renderer);
        assert_eq!(context.window.gpu.holders(), idle);
    }
}

#[test]
#[ignore = "a benchmark"]
fn slowest_frame() {
    /// A scene is this many frames in a row, in which the camera has not gone far.
    const SCENE: usize = 30;
    let (context, mut game) = (Context::new(), Game::new(world(), Mode::Story, 1));
    let mut renderer = context.renderer(Preset::Low);
    renderer.warms_up = true;
    let mut scenes: BTreeMap<usize, Vec<f32>> = BTreeMap::new();
    let mut frames = 0;
    play_round(&mut game, TICKS_PER_SECOND / 6, |game| {
        let start = Instant::now();
        renderer.draw(&game.snapshot(), &game.queue.effects, [1280, 768]).unwrap();
        context.window.gpu.finish();
        scenes.entry(frames / SCENE).or_default().push(start.elapsed().as_secs_f32());
        frames += 1;
    });
    let ratio = |(scene, mut times): (usize, Vec<f32>)| {
        times.sort_by(f32::total_cmp);
        (times[times.len() - 1] / times[times.len() / 2], scene * SCENE / 6)
    };
    // The first frame is drawn behind the loading screen.
    let mut ratios: Vec<(f32, usize)> = scenes.into_iter().skip(1).map(ratio).collect();
    ratios.sort_by(|a, b| b.0.total_cmp(&a.0));
    for (ratio, second) in &ratios[..5] {
        println!("slowest frame from second {second}: {ratio:.1} times its scene's median");
    }
}

/// Every frame of each flight from island to island, at twenty to the second of play.
#[test]
#[ignore = "a benchmark"]
fn slowest_frame_in_flight() {
    let (context, mut game) = (Context::new(), Game::new(world(), Mode::Voyage, 1));
    let (mut renderer, mut autopilot) = (context.renderer(Preset::Low), Autopilot::new(0));
    renderer.warms_up = true;
    let mut times: Vec<(f32, f32)> = Vec::new();
    while !game.has_won() {
        for _ in 0..TICKS_PER_SECOND / 20 {
            let input = autopilot.input(&game);
            game.tick(&input);
        }
        let (snapshot, start) = (game.snapshot(), Instant::now());
        let is_flying = game.voyage().is_some_and(|voyage| voyage.flight().is_some());
        // A few frames of the rest keep what the renderer holds as it would be.
        if is_flying || times.is_empty() || game.queue.tick % u64::from(TICKS_PER_SECOND) == 0 {
            renderer.draw(&snapshot, &game.queue.effects, [1280, 768]).unwrap();
            context.window.gpu.finish();
            times.extend(is_flying.then(|| (start.elapsed().as_secs_f32(), game.queue.seconds)));
        }
        game.queue.effects.clear();
    }
    times.sort_by(|a, b| b.0.total_cmp(&a.0));
    let median = times[times.len() / 2].0;
    println!("{} frames in flight; the median takes {:.0} ms", times.len(), median * 1000.0);
    for (time, second) in &times[..5] {
        println!("at second {second:.0}: {:.1} times the median (at most 3)", time / median);
    }
}
