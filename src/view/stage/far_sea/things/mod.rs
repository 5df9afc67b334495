//! How the placed things look. Each kind has a file here, named as its rules' file is. `marks` is what they share.

mod bell;
mod braziers;
mod buried_stair;
mod cave;
mod chimes;
mod colossus;
mod curio;
mod ford;
mod frozen_fall;
mod great_tree;
mod grotto;
mod marks;
mod maze;
mod missing_mirror;
mod smoke_line;
mod standpoint;
mod thorn_gate;

use serde::Deserialize;
use serde_json::Value;

use super::canvas::Canvas;
use crate::game::far_sea::FarSea;
use crate::game::things::{AnyThing, Thing, with_things};
use crate::game::voyage::scene::VoyageScene;

/// The things of an island are drawn while the camera is within this many metres of its centre.
const RANGE: f32 = 560.0;

trait ThingView: Thing {
    /// Draws whatever moves or shines of the thing. The island draws its fixtures.
    fn draw(&self, state: &Self::State, canvas: &mut Canvas);
}

/// Draws a thing from its state in the form that a snapshot holds.
fn draw_stored<T: ThingView>(thing: &T, state: Option<&Value>, canvas: &mut Canvas) {
    thing.draw(
        &state.and_then(|state| Deserialize::deserialize(state).ok()).unwrap_or_default(),
        canvas,
    );
}

macro_rules! declare_draw_any {
    ($($module:ident: $name:ident;)*) => {
        fn draw_any(thing: &AnyThing, state: Option<&Value>, canvas: &mut Canvas) {
            match thing { $(AnyThing::$name(thing) => draw_stored(thing, state, canvas),)* }
        }
    };
}
with_things!(declare_draw_any);

pub(super) fn draw(sea: &FarSea, voyage: &VoyageScene, canvas: &mut Canvas) {
    let eye = canvas.eye.xz();
    for (_, placed) in sea.things().filter(|(isle, _)| (isle.centre - eye).norm() < RANGE) {
        draw_any(
            &placed.thing,
            voyage.things.get(&placed.name).and_then(|thing| thing.state.as_ref()),
            canvas,
        );
    }
}
