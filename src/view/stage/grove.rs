//! The wood, the pond, the snow, and the riddle's seed, tree and fruit.

use anyhow::Result;

use crate::assets::catalogue::ModelKind;
use crate::game::riddles::grove::{GroveScene, SPROUT};
use crate::game::world::grove::CIRCLE_PLACE;
use crate::game::world::{GROVE, World, above_land};
use crate::geometry::math::{Vec3, lerp, ramp};
use crate::geometry::transform::Transform;
use crate::view::ViewObject;
use crate::view::object::Handle;
use crate::view::pond::Pond;
use crate::view::prop::{Instance, Prop};
use crate::view::scene::Scene;
use crate::view::trees::{Specimen, Trees};
use crate::view::workshop::Workshop;

/// The size of the riddle's tree as a sapling, and grown.
const SIZES: (f32, f32) = (0.26, 0.8);
/// Of the seed and the fruit, so that they stand out in the shade.
const GLOW: Vec3 = Vec3::new(0.7, 0.7, 0.7);

pub(super) struct GroveView {
    tree: Handle,
    generations: f32,
    seed: Handle,
    fruit: Handle,
    snow: Handle,
    grass: Handle,
    /// The look of the wood whose far shadow is kept.
    shadowed: (i32, i32),
}

impl GroveView {
    pub fn new(
        workshop: &mut Workshop,
        scene: &mut Scene,
        world: &World,
        [snow, grass]: [Handle; 2],
    ) -> Result<Self> {
        for (shape, tree) in world.wood.shapes.iter().enumerate() {
            let plantings = world.wood.plantings.iter().filter(|planting| planting.shape == shape);
            let specimens = plantings.map(|planting| {
                let in_grove = (planting.pose.position.xz() - GROVE.centre).norm() < GROVE.radius;
                Specimen::new(&planting.pose, f32::from(tree.grammar.depth), in_grove)
            });
            scene.trees.add(Trees::new(workshop, tree, specimens.collect())?);
        }
        scene.ponds.add(Pond::new(workshop)?);
        let (reference, fruit) = (&world.wood.shapes[0], world.catalogue.model(ModelKind::Fruit));
        Ok(Self {
            tree: scene.trees.add(Trees::new(
                workshop,
                reference,
                vec![Specimen::new(&Transform::default(), 0.0, true)],
            )?),
            generations: f32::from(reference.grammar.depth),
            seed: scene
                .textured
                .add(Prop::with_room(workshop, &fruit.group("seed"), 1)?.luminous()),
            fruit: scene.textured.add(Prop::with_room(workshop, &fruit.group("fruit"), 1)?),
            snow,
            grass,
            shadowed: (0, 0),
        })
    }

    pub fn set(&mut self, scene: &mut Scene, grove: &GroveScene) {
        for (handle, pose) in [(self.seed, grove.seed), (self.fruit, grove.fruit)] {
            scene.textured.edit(handle, |prop| {
                prop.set_copies(pose.map(|pose| Instance::at(&pose).glowing(GLOW)))
            });
        }
        scene.trees.edit(self.tree, |tree| {
            let size = lerp(SIZES.0, SIZES.1, ramp(SPROUT, 1.0, grove.growth));
            let pose = Transform::at(above_land(CIRCLE_PLACE, -0.05)).scaled(size);
            tree.specimens[0] = Specimen::new(&pose, grove.growth * self.generations, true);
            tree.set_visible(grove.growth > 0.0);
        });
        let winter = grove.seasons.w;
        scene.grass.edit(self.grass, |grass| grass.set_visible(winter < 1.0));
        scene.deformable.edit(self.snow, |snow| {
            if snow.is_visible() && winter == 0.0 {
                snow.wipe();
            }
            snow.set_visible(winter > 0.0);
        });
        let look = ((winter * 3.0).round() as i32, grove.growth as i32);
        scene.revision += u32::from(std::mem::replace(&mut self.shadowed, look) != look);
    }
}
