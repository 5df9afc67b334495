//! The woods of the island that has seasons, whose crowns take each season's colours.

use anyhow::Result;

use super::fixtures::fixtures_of;
use super::preload::Models;
use crate::assets::structures::Structure;
use crate::game::far_sea::{AnyModel, FarSea, Fixture};
use crate::geometry::math::{Vec3, Vec4, lerp, smoothstep, srgb};
use crate::geometry::noise::{hash, landscape};
use crate::view::models::prop::Instance;
use crate::view::object::Handle;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// Each kind of tree, with the three colours among which its crowns vary in spring, summer, autumn and winter.
const TREES: [(Structure, [[u32; 3]; 4]); 2] = [
    (
        Structure::Crown,
        [
            [0xf08fb0, 0xffd8e4, 0x9ccc4c],
            [0x3f8a30, 0x4f9a34, 0x7ab23a],
            [0xe8b428, 0xe8701c, 0xc8321c],
            [0xf4f8ff, 0xe4ecf8, 0xffffff],
        ],
    ),
    (
        Structure::Conifer,
        [
            [0x3a7440, 0x468448, 0x2a5f3c],
            [0x2a5f3c, 0x3a7440, 0x2a5f3c],
            [0x2a5f3c, 0x3a6a38, 0x8a8a2c],
            [0xb8d0cc, 0xdce8ec, 0x9cbcb4],
        ],
    ),
];

pub(super) struct FoliageView {
    /// The prop of each of [`TREES`].
    props: Vec<Handle>,
    /// The weights of the seasons that the crowns now show.
    shown: Vec4,
}

pub(super) fn follows_seasons(sea: &FarSea, fixture: &Fixture) -> bool {
    TREES.iter().any(|(model, _)| fixture.model == AnyModel::Far(*model))
        && sea.isle_under(fixture.pose.position.xz()).is_some_and(|isle| isle.climate.has_seasons)
}

/// Returns a tree in the `seasons`. Neighbours tend to share a colour, and each tree turns at its own moment.
fn tree(fixture: &Fixture, colours: &[[u32; 3]; 4], seasons: Vec4) -> Instance {
    let place = fixture.pose.position.xz();
    let chance = hash(place.x as i32, place.y as i32);
    let shade = (lerp(0.5 + 0.9 * landscape(place, 30.0, 1, 5), chance, 0.4).clamp(0.0, 0.999)
        * 3.0) as usize;
    let weights = seasons
        .map(|weight| weight * (0.05 + smoothstep(0.6 * chance, 0.6 * chance + 0.4, weight)));
    let tint: Vec3 =
        colours.iter().zip(&weights).map(|(own, weight)| srgb(own[shade]) * *weight).sum();
    Instance::at(&fixture.pose).tinted(tint / weights.sum().max(f32::EPSILON))
}

impl FoliageView {
    pub fn new(cache: &mut ResourceCache, scene: &mut Scene, models: &Models) -> Result<Self> {
        let mut add = |model: Structure| {
            Ok(scene
                .textured
                .add(models.prop(cache, model.into(), Vec::new())?.in_forest(&cache.quality)))
        };
        Ok(Self {
            props: TREES.iter().map(|(model, _)| add(*model)).collect::<Result<_>>()?,
            shown: Vec4::zeros(),
        })
    }

    pub fn set(&mut self, scene: &mut Scene, sea: &FarSea, seasons: Vec4) {
        if std::mem::replace(&mut self.shown, seasons) == seasons {
            return;
        }
        for (handle, (model, colours)) in self.props.iter().zip(&TREES) {
            let own = fixtures_of(sea, AnyModel::Far(*model))
                .filter(|fixture| follows_seasons(sea, fixture));
            scene.textured.edit(*handle, |prop| {
                prop.set_instances(own.map(|fixture| tree(fixture, colours, seasons)))
            });
        }
    }
}
