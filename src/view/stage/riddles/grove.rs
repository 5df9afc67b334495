//! The grove's seed, tree and fruit, its log, and the ice that holds the seed.

use anyhow::{Context, Result};

use super::RiddleView;
use crate::assets::catalogue::ModelKind;
use crate::game::riddles::grove::SPROUT;
use crate::game::riddles::grove::scene::GroveScene;
use crate::game::snapshot::Snapshot;
use crate::game::world::World;
use crate::game::world::site::Site;
use crate::geometry::math::{UP, Vec3, lerp, ramp};
use crate::geometry::transform::Transform;
use crate::view::ViewObject;
use crate::view::lights::daylight::Daylight;
use crate::view::models::prop::{Instance, Prop};
use crate::view::object::Handle;
use crate::view::plants::trees::{TreeInstance, Trees};
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::stage::lighting::Palette;

/// The size of the riddle's tree as a sapling, and grown.
const SIZES: (f32, f32) = (0.26, 0.8);
/// The glow of the seed and the fruit, which makes them stand out in the shade.
const GLOW: Vec3 = Vec3::new(0.7, 0.7, 0.7);

pub(super) struct GroveView {
    tree: Handle,
    generations: f32,
    seed: Handle,
    fruit: Handle,
    log: Handle,
    ice: Handle,
}

impl RiddleView for GroveView {
    fn new(cache: &mut ResourceCache, scene: &mut Scene, world: &World, _: &Site) -> Result<Self> {
        let reference = world.wood.shapes.first().context("the grove needs a shape of tree")?;
        let fruit = world.catalogue.model(ModelKind::Fruit);
        let keepsakes = world.catalogue.model(ModelKind::Keepsakes);
        Ok(Self {
            log: scene.textured.add(Prop::changing(cache, &keepsakes.group("log"))?),
            ice: scene.textured.add(Prop::changing(cache, &keepsakes.group("ice"))?),
            tree: scene.trees.add(Trees::new(
                cache,
                reference,
                vec![TreeInstance::new(&Transform::default(), 0.0, true)],
            )?),
            generations: f32::from(reference.grammar.depth),
            seed: scene.textured.add(Prop::changing(cache, &fruit.group("seed"))?.luminous()),
            fruit: scene.textured.add(Prop::changing(cache, &fruit.group("fruit"))?),
        })
    }

    fn set(&mut self, scene: &mut Scene, snapshot: &Snapshot, _: &Daylight, _: &Palette) {
        let Some(grove) = snapshot.riddle::<GroveScene>() else { return };
        for (handle, pose) in [(self.seed, grove.seed), (self.fruit, grove.fruit)] {
            scene.textured.edit(handle, |prop| {
                prop.set_instances(pose.map(|pose| Instance::at(&pose).glowing(GLOW)))
            });
        }
        for (handle, pose) in [(self.log, grove.log), (self.ice, grove.ice)] {
            scene.textured.edit(handle, |prop| prop.set_instances(pose.as_ref().map(Instance::at)));
        }
        scene.trees.edit(self.tree, |tree| {
            let size = lerp(SIZES.0, SIZES.1, ramp(SPROUT, 1.0, grove.growth));
            let pose = Transform::at(grove.circle - UP * 0.05).scaled(size);
            tree.set_instances([TreeInstance::new(&pose, grove.growth * self.generations, true)]);
            tree.set_visible(grove.growth > 0.0);
        });
    }
}
