//! Whole stories, played by the autopilot and drawn by the real renderer.

use crate::game::autopilot::Autopilot;
use crate::game::tests::levels;
use crate::game::{Game, Mode, TICKS_PER_SECOND};
use crate::render::tests::Context;
use crate::view::quality::Preset;

/// Plays until the player next wakes, and calls `frame` after every `ticks` ticks.
fn play_round(game: &mut Game, ticks: u32, mut frame: impl FnMut(&Game)) {
    let (round, mut autopilot) =
        (game.at_home().rounds, Autopilot::new(game.at_home().rounds.into()));
    while game.at_home().rounds == round {
        for _ in 0..ticks {
            let input = autopilot.input(game);
            game.tick(&input);
        }
        frame(game);
        game.queue.effects.clear();
        game.queue.events.clear();
    }
}

/// Returns the process's resident memory, as Linux reports it.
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
    let (context, mut game) = (Context::new(), Game::new(levels(), Mode::Story, 1));
    let idle = context.gpu.holders();
    // Each stage lasts two stories, so that what grows within one is seen as well.
    for (stage, preset) in PRESETS.into_iter().cycle().take(10).enumerate() {
        let (mut renderer, mut sizes) = (context.renderer(preset), SIZES.into_iter().cycle());
        let objects = [(); 2].map(|()| {
            play_round(&mut game, 10 * TICKS_PER_SECOND, |game| {
                renderer
                    .draw(&game.snapshot(), &game.queue.effects, sizes.next().unwrap())
                    .unwrap();
                // This waits for the frame, as showing it would. Otherwise frames queue up, each holding its own
                // targets.
                context.gpu.finish();
            });
            context.gpu.holders()
        });
        println!(
            "after {:2} stories, at {preset:?}: {} GL objects, {} MB",
            2 * stage + 2,
            objects[1],
            resident_megabytes().unwrap_or_default()
        );
        assert_eq!(objects[0], objects[1]);
        drop(renderer);
        assert_eq!(context.gpu.holders(), idle);
    }
}
