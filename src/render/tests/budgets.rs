//! Tests of how much a frame asks of the driver.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use super::*;
use crate::game::views::ViewRunner;
use crate::gpu::Binaries;

/// The GL calls and the draws of each view's steady frame, by the view's name.
pub(super) type Counts = BTreeMap<String, [u32; 2]>;

/// Fails unless each view's counts are within a tenth of those in `tests/calls/`, so that no view creeps up to the budget unnoticed.
pub(super) fn assert_near_stored(counts: &Counts, is_software: bool) {
    let name = if is_software { "software.txt" } else { "gpu.txt" };
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/calls").join(name);
    if std::env::var_os("UPDATE_GOLDEN").is_some() {
        let lines = counts.iter().map(|(view, [calls, draws])| format!("{view} {calls} {draws}\n"));
        fs::write(&path, lines.collect::<String>()).unwrap();
    }
    let stored = fs::read_to_string(path).unwrap();
    assert_eq!(stored.lines().count(), counts.len());
    for line in stored.lines() {
        let words: Vec<&str> = line.split(' ').collect();
        for (own, stored) in counts[words[0]].iter().zip(&words[1..]) {
            let stored: u32 = stored.parse().unwrap();
            assert!(own.abs_diff(stored) <= stored / 10, "{:?} against {line}", counts[words[0]]);
        }
    }
}

/// Draws the next frame of a view that has just been drawn, checks its calls against the budget, and returns them and the draws. The references'
/// test calls this, since it has already reached each view and compiled its shaders.
pub(super) fn assert_steady_frame(
    renderer: &mut GameRenderer,
    runner: &mut ViewRunner,
    size: [u32; 2],
) -> [u32; 2] {
    let gpu = renderer.cache.gpu.clone();
    runner.game.queue.effects.clear();
    runner.wait(1.0 / 60.0);
    gpu.finish();
    gpu.take_calls();
    renderer.draw(&runner.snapshot(), &runner.game.queue.effects, size).unwrap();
    let calls = gpu.take_calls();
    assert!((20..=200).contains(&calls.draws) && calls.all <= 1000, "{calls:?}");
    assert_eq!((calls.uploads, calls.waits), (0, 0));
    [calls.all, calls.draws]
}

#[test]
fn props_of_one_material_are_one_draw_call_in_whatever_order_they_come() {
    let context = Context::new();
    let [few, many] = [2, 40].map(|count| {
        let mut rig = Rig::new(&context, plain_quality(), 0).unwrap();
        for index in 0..count {
            rig.add_polygon(&square(1.0, 5.0 + index as f32, 0.0), &matt([0.2, 0.8][index % 2]))
                .unwrap();
        }
        let mut renderer = rig.render().unwrap();
        context.gpu.take_calls();
        renderer.draw(&mut rig.scene, rig.params);
        context.gpu.take_calls()
    });
    assert_eq!((few.draws, few.program_changes), (many.draws, many.program_changes));
}

#[test]
fn a_frame_that_outgrows_the_ring_is_drawn_whole() {
    let context = Context::new();
    let mut rig = Rig::new(&context, plain_quality(), 0).unwrap();
    rig.params.daylight.exposure = 1.0;
    rig.add_polygon(&band(-9.0, 0.0, 9.0), &glowing(Vec3::x(), 1.0)).unwrap();
    let crowd = rig
        .add_polygon(
            &[(0.0, 0.0), (1.0, 0.0), (1.0, 1.0)].map(|(x, y)| vec3(x, y, -9.0)),
            &glowing(Vec3::y(), 1.0),
        )
        .unwrap();
    let alone = rig.draw().unwrap();
    assert!(alone.iter().any(|light| light.x > 0.5) && alone.iter().any(|light| light.y > 0.5));
    // These are several megabytes of instances, all in one place, which are streamed after the first prop's.
    let instances = std::iter::repeat_n(Instance::at(&Default::default()), 30_000);
    rig.scene.textured.edit(crowd, |prop| prop.set_instances(instances));
    for _ in 0..2 {
        assert!(rig.draw().unwrap() == alone);
    }
}

#[test]
fn stored_programs_draw_the_same_and_damaged_ones_are_built_again() {
    let context = Context::new();
    let gpu = &context.gpu;
    let draw_with = |binaries: Binaries| {
        gpu.use_binaries(binaries);
        let mut rig = Rig::new(&context, plain_quality(), 128).unwrap();
        rig.add_polygon(&square(1.0, 5.0, 0.3), &matt(0.5)).unwrap();
        (rig.draw().unwrap(), gpu.take_new_binaries())
    };
    let (picture, stored) = draw_with(Binaries::new());
    let mut stored = stored.expect("Mesa gives binaries while it has a cache of its own");
    assert!(draw_with(stored.clone()) == (picture.clone(), None));

    stored.values_mut().for_each(|binary| binary[12] ^= 1);
    let (rebuilt, added) = draw_with(stored);
    assert!(rebuilt == picture && added.is_some());
}

#[test]
fn the_window_is_answered_while_shaders_are_built() {
    let (context, beats) = (Context::new(), std::rc::Rc::new(std::cell::Cell::new(0)));
    let counter = beats.clone();
    context.gpu.set_heartbeat(move || counter.set(counter.get() + 1));
    let mut rig = Rig::new(&context, plain_quality(), 0).unwrap();
    assert!(beats.get() > 0);
    // The sleep stands for a driver that compiles at the first draw, which is this slow for each program.
    let mut renderer = rig.renderer([SIDE; 2]).unwrap();
    beats.set(0);
    std::thread::sleep(std::time::Duration::from_millis(110));
    renderer.draw(&mut rig.scene, rig.params);
    assert!(beats.get() > 0);
}
