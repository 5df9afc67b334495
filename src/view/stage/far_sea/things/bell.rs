//! A bell throws a trembling light while it rings.

use anyhow::Result;

use super::{FrameContext, Kit, ThingView};
use crate::game::things::bell::{Bell, BellState};
use crate::geometry::math::{UP, Vec3};
use crate::view::lights::lamp::Lamp;
use crate::view::scene::Scene;

const LIGHT: Vec3 = Vec3::new(3.0, 2.1, 0.7);
/// How far the light of a bell of size 1 reaches, in metres.
const REACH: f32 = 9.0;
/// How fast the light trembles, in radians a second.
const TREMBLING_RATE: f32 = 9.0;

pub(super) struct BellView(Bell);

impl ThingView for BellView {
    type Thing = Bell;

    fn new(bell: &Bell, _: &mut Kit) -> Result<Self> {
        Ok(Self(bell.clone()))
    }

    fn set(&mut self, state: &BellState, scene: &mut Scene, context: &FrameContext) {
        if state.ringing > 0.0 {
            let (size, trembling) = (self.0.pose.scale.x, (context.seconds * TREMBLING_RATE).sin());
            let strength = state.ringing.powi(2) * (0.85 + 0.15 * trembling) * size * size;
            let colour = LIGHT * strength / context.daylight.exposure;
            scene.lamps.push(Lamp::new(self.0.middle() - UP * size, REACH * size, colour));
        }
    }
}
