//! Flying a sky run from one score sphere to the next, by the keys.

use crate::game::common::input::{Action, Input};
use crate::game::flying::sky_run::lane::OrbKind;
use crate::game::flying::sky_run::{CONTROL_RATE, SLIDE, SkyRun};
use crate::geometry::math::Vec2;

/// The largest miss, in metres, that the autopilot does not correct with a key.
const NEAR_ENOUGH: f32 = 0.8;

pub(crate) fn toward(run: &SkyRun, kind: OrbKind) -> Input {
    let next = run.lane.orbs.iter().find(|orb| orb.kind == kind && orb.position.z < run.position.z);
    // This is where the aircraft would stop sliding if the keys were let go now.
    let coasting = run.position.xy() + run.lean.component_mul(&SLIDE) / CONTROL_RATE;
    let gap = next.map_or(Vec2::zeros(), |orb| orb.position.xy() - coasting);
    let keys = [
        (gap.x, Action::Right),
        (-gap.x, Action::Left),
        (gap.y, Action::Climb),
        (-gap.y, Action::Dive),
    ];
    keys.into_iter()
        .filter(|(gap, _)| *gap > NEAR_ENOUGH)
        .fold(Input::default(), |input, (_, key)| input.holding(key))
}
