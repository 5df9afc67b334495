//! The traces of the home islands: the lids of the crates, the satchel, and the board that the player has left.

use anyhow::Result;

use super::miniature;
use crate::assets::catalogue::ModelKind;
use crate::game::snapshot::HomeScene;
use crate::game::traces::{LEFT_BOARD, SATCHEL};
use crate::game::world::World;
use crate::geometry::math::{UP, smoothstep, vec3};
use crate::geometry::transform::Transform;
use crate::view::models::prop::{Instance, Prop};
use crate::view::object::Handle;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

const GROUPS: [&str; 5] = ["lid", "hollow", "satchel", "stand", "tile"];
/// The angle of an open lid, in radians.
const OPEN: f32 = 1.9;

/// This holds a prop for each of [`GROUPS`].
pub(super) struct TraceView(Vec<Handle>);

impl TraceView {
    pub fn new(cache: &mut ResourceCache, scene: &mut Scene, world: &World) -> Result<Self> {
        let model = world.catalogue.model(ModelKind::Keepsakes);
        let add =
            |group: &&str| Ok(scene.textured.add(Prop::changing(cache, &model.group(group))?));
        Ok(Self(GROUPS.iter().map(add).collect::<Result<_>>()?))
    }

    pub fn set(&self, scene: &mut Scene, world: &World, home: &HomeScene) {
        let mut lists: [Vec<Instance>; GROUPS.len()] = Default::default();
        let [lids, hollows, satchel, stand, tiles] = &mut lists;
        if let Some(traces) = &home.traces {
            let crates = home.pushables.iter().filter(|thing| thing.kind == ModelKind::Crate);
            for (thing, open) in crates.zip(traces.lids) {
                let lid = Transform::at(vec3(0.0, 0.88, 0.45)).turned(
                    0.0,
                    OPEN * smoothstep(0.0, 1.0, open),
                    0.0,
                );
                lids.push(Instance::at(&thing.transform.carry(&lid)));
                hollows.extend((open > 0.0).then(|| Instance::at(&thing.transform)));
            }
            satchel
                .push(Instance::at(&Transform::at(world.terrain.above(SATCHEL, 0.0)).scaled(1.3)));
            if let Some(board) = &traces.left_board {
                let foot =
                    Transform::at(world.terrain.above(LEFT_BOARD, 0.0)).turned(-2.2, 0.0, 0.0);
                stand.push(Instance::at(&foot));
                let add = |pose: Transform, tint| tiles.push(Instance::at(&pose).tinted(tint));
                miniature::lay_out(board, foot.carry(&Transform::at(UP)), add);
            }
        }
        for (handle, instances) in self.0.iter().zip(lists) {
            scene.textured.edit(*handle, |prop| prop.set_instances(instances));
        }
    }
}
