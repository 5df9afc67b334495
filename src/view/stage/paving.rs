//! The stones of the footpaths: flags down the middle, and cobbles along the edges. They are too low to be solid.

use std::f32::consts::TAU;

use anyhow::Result;

use crate::assets::catalogue::ModelKind;
use crate::assets::layout::Layout;
use crate::assets::model::Finish;
use crate::game::world::World;
use crate::game::world::cover::cover;
use crate::game::world::island::Island;
use crate::geometry::math::{Vec2, Vec3, lerp, lift, nearest_on_segment, vec2, vec3};
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;
use crate::view::models::prop::Instance;
use crate::view::models::scatter::Scatter;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// The distance from a path's straight line within which the winding path stays, in metres.
const VERGE: f32 = 3.0;
/// Below this detail a picture is too coarse to show cobbles.
const COBBLE_DETAIL: f32 = 0.7;

struct Pattern {
    /// The distance between the places that are tried for a stone, in metres.
    spacing: f32,
    /// The shares of bare earth between which a stone may lie.
    earth: (f32, f32),
    likelihood: f32,
    /// The scale of the stone's model.
    scale: Vec3,
    /// How deep a stone is sunk into the ground, in metres.
    sinking: f32,
}

const FLAGS: Pattern = Pattern {
    spacing: 0.55,
    earth: (0.86, 2.0),
    likelihood: 0.85,
    scale: Vec3::new(0.66, 0.11, 0.62),
    sinking: 0.035,
};
const COBBLES: Pattern = Pattern {
    spacing: 0.27,
    earth: (0.52, 0.8),
    likelihood: 0.55,
    scale: Vec3::new(0.25, 0.2, 0.21),
    sinking: 0.025,
};

fn is_by_path(island: &Island, place: Vec2) -> bool {
    island
        .paths
        .iter()
        .any(|path| (nearest_on_segment(path.from, path.to, place) - place).norm() < VERGE)
        && island.clearings.iter().all(|clearing| clearing.distance(place) > 0.8)
}

impl Pattern {
    fn stone(&self, island: &Island, x: i32, z: i32) -> Option<Instance> {
        let chance = |salt: i32| hash(x * 8 + salt, z);
        // Every other row is set off by half, as in a wall.
        let cell =
            vec2(x as f32 + 0.5 * (z & 1) as f32 + 0.3 * chance(0), z as f32 + 0.3 * chance(1));
        let place = island.centre + cell * self.spacing;
        let lies = chance(2) < self.likelihood
            && is_by_path(island, place)
            && (self.earth.0..self.earth.1).contains(&cover(island, place).earth);
        lies.then(|| {
            let pose = Transform::at(lift(place, island.height(place) - self.sinking))
                .turned(chance(3) * TAU, 0.0, 0.0)
                .stretched(self.scale * lerp(0.6, 1.1, chance(4)));
            let tint = lerp(vec3(1.05, 1.05, 1.05), vec3(1.5, 1.3, 1.05), chance(5));
            Instance::at(&pose).tinted(tint)
        })
    }

    fn over<'a>(&'a self, island: &'a Island) -> impl Iterator<Item = Instance> + 'a {
        let across = (island.radius * 1.2 / self.spacing) as i32;
        let row = move |z: i32| (-across..=across).filter_map(move |x| self.stone(island, x, z));
        (-across..=across).flat_map(row)
    }
}

pub(super) fn add(cache: &mut ResourceCache, scene: &mut Scene, world: &World) -> Result<()> {
    let patterns: &[Pattern] =
        if cache.quality.detail > COBBLE_DETAIL { &[FLAGS, COBBLES] } else { &[FLAGS] };
    let islands = || world.terrain.islands.iter().filter(|island| !island.paths.is_empty());
    // Paving stones are worn smooth, so they lose the rock's normal and roughness maps.
    let mut model = world.catalogue.model(ModelKind::Stone).clone();
    model.materials.iter_mut().for_each(|rock| {
        (rock.normal_map, rock.roughness_map, rock.finish) =
            (None, None, Finish::Microfacet { roughness: 0.8, metal: false })
    });
    let layout = Layout::of(&model);
    for pattern in patterns {
        let stones = islands().flat_map(|island| pattern.over(island));
        scene.scattered.add(Scatter::new(cache, &layout, &model.materials, stones.collect())?);
    }
    Ok(())
}
