//! The braziers round a cage, and the flames of those that have been kindled.

use anyhow::Result;

use super::{FrameContext, Kit, ThingView};
use crate::assets::structures::{BRAZIER_BOWL, Structure};
use crate::game::things::braziers::{Braziers, BraziersState};
use crate::geometry::math::UP;
use crate::geometry::transform::Transform;
use crate::view::models::prop::Instance;
use crate::view::object::Handle;
use crate::view::scene::Scene;
use crate::view::stage::far_sea::tokens::{FIRELIGHT, flame};

pub(super) struct BraziersView {
    thing: Braziers,
    cage: Handle,
    flames: Handle,
}

impl ThingView for BraziersView {
    type Thing = Braziers;

    fn new(thing: &Braziers, kit: &mut Kit) -> Result<Self> {
        let mut stands = kit.moving_prop(Structure::Brazier)?;
        stands.set_instances(thing.braziers.iter().map(Instance::at));
        let (cage, flames) = (
            kit.moving_prop(Structure::RibbonCage)?.detailed(),
            kit.moving_prop(Structure::Flame)?.luminous(),
        );
        let [_, cage, flames] = [stands, cage, flames].map(|prop| kit.scene.textured.add(prop));
        Ok(Self { thing: thing.clone(), cage, flames })
    }

    fn set(&mut self, state: &BraziersState, scene: &mut Scene, context: &FrameContext) {
        scene.textured.edit(self.cage, |prop| {
            prop.set_instances(self.thing.cage(state).as_ref().map(Instance::at))
        });
        let lit =
            self.thing.braziers.iter().enumerate().filter(|(index, _)| state.lit.contains(index));
        let flames = lit.map(|(index, brazier)| {
            flame(
                &brazier.carry(&Transform::at(UP * BRAZIER_BOWL)),
                FIRELIGHT,
                index,
                context.seconds,
                context.daylight,
            )
        });
        scene.lamps.extend(flames.clone().map(|(_, lamp)| lamp));
        scene
            .textured
            .edit(self.flames, |prop| prop.set_instances(flames.map(|(instance, _)| instance)));
    }
}
