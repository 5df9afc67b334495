//! Each bell of the chimes that has been rung in its turn keeps a flame on its roof.

use anyhow::Result;

use super::{FrameContext, Kit, ThingView};
use crate::assets::structures::Structure;
use crate::game::things::chimes::{Chimes, ChimesState};
use crate::geometry::math::UP;
use crate::geometry::transform::Transform;
use crate::view::models::prop::Instance;
use crate::view::object::Handle;
use crate::view::scene::Scene;
use crate::view::stage::far_sea::tokens::FIRELIGHT;

/// The height of the ridge of a bell's roof in its model, in metres.
const RIDGE_HEIGHT: f32 = 4.7;

pub(super) struct ChimesView {
    flames: Handle,
    /// The pose of each bell's flame.
    ridges: Vec<Transform>,
}

impl ThingView for ChimesView {
    type Thing = Chimes;

    fn new(chimes: &Chimes, kit: &mut Kit) -> Result<Self> {
        let flames = kit.moving_prop(Structure::Flame)?.luminous();
        let ridges =
            chimes.bells.iter().map(|(bell, _)| bell.pose.carry(&Transform::at(UP * RIDGE_HEIGHT)));
        Ok(Self { flames: kit.scene.textured.add(flames), ridges: ridges.collect() })
    }

    fn set(&mut self, state: &ChimesState, scene: &mut Scene, context: &FrameContext) {
        let flame = |ridge: &Transform| {
            Instance::at(&ridge.turned(context.seconds * 2.7, 0.0, 0.0))
                .glowing(FIRELIGHT / context.daylight.exposure)
        };
        let lit = self.ridges.iter().take(state.rung);
        scene.textured.edit(self.flames, |prop| prop.set_instances(lit.map(flame)));
    }
}
