//! Times frames: those of the named views, with the game running and the camera moving, or those of
//! a replay.

mod report;
mod stopwatch;

use std::io::{Write, stdout};
use std::path::Path;
use std::time::Duration;

use anyhow::Result;

use self::report::{Report, Timing};
use self::stopwatch::Stopwatch;
use crate::app::cli::Bench;
use crate::app::session::replay::Replay;
use crate::app::session::{Driver, Session};
use crate::game::input::Input;
use crate::game::levels::{LazyFarSea, Levels};
use crate::game::views::{NamedView, VIEWS, ViewRunner};
use crate::geometry::math::vec2;
use crate::platform::offscreen;

/// The number of untimed frames at the start, in which drivers compile their shaders.
const WARM_UP: u32 = 3;
/// The number of a view's frames that are timed pass by pass. That slows them, so they follow the frames that are timed
/// whole.
const PASS_FRAMES: u32 = 8;
/// One frame of a replay in this many is drawn a second time, and timed pass by pass.
const PASS_INTERVAL: u32 = 32;
/// The camera sways by this many radians and metres, so that no frame can reuse the last.
const SWAY: f32 = 0.04;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Timed {
    Not,
    Whole,
    ByPass,
}

fn time_view(
    view: &NamedView,
    stopwatch: &mut Stopwatch,
    levels: &Levels,
    options: &Bench,
) -> Result<Timing> {
    let mut runner = ViewRunner::new(view, levels.clone(), options.seed, Default::default())?;
    let plan =
        [(Timed::Not, WARM_UP), (Timed::Whole, options.frames), (Timed::ByPass, PASS_FRAMES)];
    let frames = plan.into_iter().flat_map(|(timed, count)| (0..count).map(move |_| timed));
    for (frame, timed) in frames.enumerate() {
        stopwatch.frame(timed, || {
            runner.wait(1.0 / options.rate as f32);
            let (mut snapshot, sway) = (runner.snapshot(), SWAY * (frame as f32 * 0.2).sin());
            snapshot.camera.turn(vec2(sway, 0.0));
            snapshot.camera.position += snapshot.camera.right() * sway;
            (snapshot, std::mem::take(&mut runner.game.queue.effects))
        })?;
    }
    Ok(stopwatch.finish(view.name))
}

fn time_replay(
    path: &Path,
    stopwatch: &mut Stopwatch,
    levels: &Levels,
    options: &Bench,
) -> Result<Timing> {
    let replay = Replay::open(path)?;
    let beginning = replay.beginning.clone();
    let mut session = Session::new(levels.clone(), beginning, Driver::Replay(replay.into()), None)?;
    // In play the first frames, and the warm-up of the shaders, are behind the loading screen.
    stopwatch.renderer.warms_up = true;
    for frame in 0u32.. {
        let timed = if frame < WARM_UP { Timed::Not } else { Timed::Whole };
        stopwatch.frame(timed, || {
            session.advance(Duration::from_secs(1) / options.rate, Input::default);
            session.ticker.game.queue.events.clear();
            (session.ticker.snapshot(), std::mem::take(&mut session.ticker.game.queue.effects))
        })?;
        if frame % PASS_INTERVAL == WARM_UP {
            stopwatch.frame(Timed::ByPass, || (session.ticker.snapshot(), Vec::new()))?;
        }
        if session.is_over() {
            break;
        }
    }
    session.finish()?;
    Ok(stopwatch.finish("replay"))
}

pub(crate) fn bench(options: &Bench, far: LazyFarSea) -> Result<()> {
    let (gpu, levels) = (offscreen::context()?, Levels::load(far)?);
    let mut renderer = options.graphics.renderer(&gpu, &levels.home)?;
    renderer.frame_seconds = 1.0 / options.rate as f32;
    let mut stopwatch = Stopwatch::new(renderer, options.graphics.size())?;
    let views = match &options.replay {
        Some(path) => vec![time_replay(path, &mut stopwatch, &levels, options)?],
        None => {
            let chosen = options.view.map_or(VIEWS, std::slice::from_ref);
            let time = |view: &NamedView| time_view(view, &mut stopwatch, &levels, options);
            chosen.iter().map(time).collect::<Result<_>>()?
        }
    };
    gpu.check()?;
    let drawn = stopwatch.renderer.drawn_size(options.graphics.size());
    let report = Report::new(&gpu, &options.graphics, drawn, views);
    let text =
        if options.json { serde_json::to_string_pretty(&report)? } else { report.to_string() };
    Ok(writeln!(stdout(), "{text}")?)
}
