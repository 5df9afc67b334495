//! A grotto's thicket glows as it burns, and lights the rock round it.

use super::ThingView;
use crate::assets::structures::Structure;
use crate::game::things::grotto::{Grotto, GrottoState};
use crate::geometry::math::smoothstep;
use crate::view::lights::lamp::Lamp;
use crate::view::stage::far_sea::canvas::{Canvas, FIRELIGHT};

/// How far the fire's light reaches, in metres.
const REACH: f32 = 14.0;

impl ThingView for Grotto {
    fn draw(&self, state: &GrottoState, canvas: &mut Canvas) {
        let Some(pose) = self.thicket(state) else { return };
        let heat = smoothstep(1.0, 0.85, state.fire) * smoothstep(0.0, 0.2, state.fire);
        let light = FIRELIGHT * heat * (4.0 + (canvas.seconds * 17.0).sin());
        if heat > 0.0 {
            canvas.glowing(Structure::Thicket, pose, light);
            canvas.lamps.push(Lamp::new(self.mouth(), REACH, light / canvas.daylight.exposure));
        } else {
            canvas.solid(Structure::Thicket, pose);
        }
    }
}
