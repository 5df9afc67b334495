//! The spheres of a sky run.

use anyhow::Result;

use crate::assets::catalogue::{Catalogue, ModelKind};
use crate::game::flying::sky_run::lane::{Orb, OrbKind};
use crate::game::snapshot::Snapshot;
use crate::geometry::transform::Transform;
use crate::view::models::prop::{Instance, Prop};
use crate::view::object::Handle;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

pub(super) struct OrbView([(OrbKind, Handle); 2]);

impl OrbView {
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        catalogue: &Catalogue,
    ) -> Result<Self> {
        let mut add = |group: &str| -> Result<Handle> {
            Ok(scene
                .textured
                .add(Prop::changing(cache, &catalogue.model(ModelKind::Orbs).group(group))?))
        };
        Ok(Self([(OrbKind::Score, add("score")?), (OrbKind::Bomb, add("bomb")?)]))
    }

    pub fn set(&self, scene: &mut Scene, snapshot: &Snapshot) {
        let (orbs, z) = (
            snapshot.sky_run().into_iter().flat_map(|run| &run.orbs),
            snapshot.aircraft.body().position.z,
        );
        let instance = |orb: &Orb| {
            let pose = Transform::at(orb.position).turned(
                snapshot.seconds * 0.9 + orb.position.y,
                0.4,
                0.2,
            );
            Instance::at(&pose.scaled(orb.radius(snapshot.seconds) * orb.presence(z).max(1e-3)))
        };
        for (kind, handle) in self.0 {
            scene.textured.edit(handle, |prop| {
                prop.set_instances(orbs.clone().filter(|orb| orb.kind == kind).map(instance))
            });
        }
    }
}
