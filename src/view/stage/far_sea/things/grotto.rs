//! A grotto's thicket glows as it burns, and lights the rock round it.

use anyhow::Result;

use super::{FrameContext, Kit, ThingView};
use crate::assets::structures::Structure;
use crate::game::things::grotto::{Grotto, GrottoState};
use crate::geometry::math::smoothstep;
use crate::view::lights::lamp::Lamp;
use crate::view::models::prop::Instance;
use crate::view::object::Handle;
use crate::view::scene::Scene;
use crate::view::stage::far_sea::tokens::FIRELIGHT;

/// How far the fire's light reaches, in metres.
const REACH: f32 = 14.0;

pub(super) struct GrottoView {
    grotto: Grotto,
    thicket: Handle,
}

impl ThingView for GrottoView {
    type Thing = Grotto;

    fn new(grotto: &Grotto, kit: &mut Kit) -> Result<Self> {
        let thicket = kit.moving_prop(Structure::Thicket)?.detailed();
        Ok(Self { grotto: grotto.clone(), thicket: kit.scene.textured.add(thicket) })
    }

    fn set(&mut self, state: &GrottoState, scene: &mut Scene, context: &FrameContext) {
        let heat = smoothstep(1.0, 0.85, state.fire) * smoothstep(0.0, 0.2, state.fire);
        let light =
            FIRELIGHT * heat * (4.0 + (context.seconds * 17.0).sin()) / context.daylight.exposure;
        let instance = |pose| {
            if heat > 0.0 { Instance::at(&pose).glowing(light) } else { Instance::at(&pose) }
        };
        scene.textured.edit(self.thicket, |prop| {
            prop.set_instances(self.grotto.thicket(state).map(instance))
        });
        scene.lamps.extend((heat > 0.0).then(|| Lamp::new(self.grotto.mouth(), REACH, light)));
    }
}
