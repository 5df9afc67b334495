//! Times the frames of the named views, with the game running and the camera moving.

use std::collections::BTreeMap;
use std::io::{Write, stdout};
use std::sync::Arc;
use std::time::Instant;

use anyhow::Result;
use serde::Serialize;

use crate::app::cli::Bench;
use crate::game::views::{VIEWS, View, ViewRunner};
use crate::game::world::World;
use crate::geometry::math::vec2;
use crate::platform::window::Window;
use crate::render::game_renderer::GameRenderer;

const FRAME_SECONDS: f32 = 1.0 / 60.0;
/// Frames in which drivers compile their shaders, and are not timed.
const WARM_UP: u32 = 3;
/// Frames that are timed pass by pass, which slows them, after those that are timed whole.
const PASS_FRAMES: u32 = 8;
/// The camera sways by this many radians and metres, so that no frame can reuse the last.
const SWAY: f32 = 0.04;

#[derive(Serialize)]
struct Report {
    renderer: String,
    views: Vec<Timing>,
}

#[derive(Serialize)]
struct Timing {
    name: &'static str,
    median_ms: f32,
    p99_ms: f32,
    draw_calls: u32,
    passes: BTreeMap<String, f32>,
}

/// The least of `times` that this `share` of them do not exceed.
fn percentile(times: &mut [f32], share: f32) -> f32 {
    times.sort_by(f32::total_cmp);
    let rank = (times.len() as f32 * share).ceil() as usize;
    times.get(rank.saturating_sub(1)).map_or(0.0, |time| (time * 100.0).round() / 100.0)
}

fn time(
    view: &View,
    renderer: &mut GameRenderer,
    world: &Arc<World>,
    options: &Bench,
) -> Result<Timing> {
    let gpu = renderer.cache.gpu.clone();
    let mut runner = ViewRunner::new(view, world.clone(), options.seed, Default::default())?;
    renderer.stage.clear();
    let (mut whole, mut draw_calls) = (Vec::new(), 0);
    let mut passes: BTreeMap<String, Vec<f32>> = BTreeMap::new();
    let timed = WARM_UP..WARM_UP.saturating_add(options.frames);
    for frame in 0..timed.end.saturating_add(PASS_FRAMES) {
        renderer.frame.timer.is_on = frame >= timed.end;
        let start = Instant::now();
        runner.wait(FRAME_SECONDS);
        let (mut snapshot, sway) = (runner.snapshot(), SWAY * (frame as f32 * 0.2).sin());
        snapshot.camera.turn(vec2(sway, 0.0));
        snapshot.camera.position += snapshot.camera.right() * sway;
        renderer.draw(
            &snapshot,
            &std::mem::take(&mut runner.game.queue.effects),
            options.graphics.size(),
        )?;
        gpu.finish();
        let calls = gpu.take_draw_calls();
        if timed.contains(&frame) {
            whole.push(start.elapsed().as_secs_f32() * 1000.0);
            draw_calls = draw_calls.max(calls);
        }
        for (pass, time) in renderer.frame.timer.take_passes().unwrap_or_default() {
            passes.entry(pass.name().replace('-', "_")).or_default().push(time);
        }
    }
    Ok(Timing {
        name: view.name,
        median_ms: percentile(&mut whole, 0.5),
        p99_ms: percentile(&mut whole, 0.99),
        draw_calls,
        passes: passes
            .into_iter()
            .map(|(name, mut times)| (name, percentile(&mut times, 0.5)))
            .collect(),
    })
}

pub(crate) fn bench(options: &Bench) -> Result<()> {
    let (window, world) = (Window::hidden()?, Arc::new(World::load()?));
    let mut renderer = options.graphics.renderer(&window.gpu, &world)?;
    let chosen = options.view.map_or(VIEWS, std::slice::from_ref);
    let views = chosen.iter().map(|view| time(view, &mut renderer, &world, options));
    let report = Report { renderer: window.gpu.renderer(), views: views.collect::<Result<_>>()? };
    window.check()?;

    let mut out = stdout().lock();
    if options.json {
        return Ok(writeln!(out, "{}", serde_json::to_string_pretty(&report)?)?);
    }
    writeln!(
        out,
        "{}\n{:<14}{:>10}{:>10}{:>7}",
        report.renderer, "view", "median ms", "p99 ms", "draws"
    )?;
    for Timing { name, median_ms, p99_ms, draw_calls, .. } in report.views {
        writeln!(out, "{name:<14}{median_ms:>10.1}{p99_ms:>10.1}{draw_calls:>7}")?;
    }
    Ok(())
}
