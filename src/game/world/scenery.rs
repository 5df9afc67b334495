//! Where the fixed props stand.

use std::f32::consts::TAU;

use anyhow::{Context, Result};

use super::cover::path_distance;
use super::file::{IslandEntry, PropEntry, Scatter, WorldFile};
use super::island::Island;
use super::solids::SolidShapes;
use super::terrain::Terrain;
use super::walkway::Walkway;
use crate::assets::catalogue::ModelKind;
use crate::geometry::math::{lerp, on_circle};
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;
use crate::physics::collision::OrientedBox;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Placement {
    pub kind: ModelKind,
    pub transform: Transform,
}

impl Placement {
    pub(super) fn of(prop: &PropEntry, terrain: &Terrain) -> Self {
        let pose = Transform::at(terrain.above(prop.at, 0.0)).turned(prop.yaw, 0.0, 0.0);
        Self { kind: prop.model, transform: pose.scaled(prop.size) }
    }

    pub fn collider(&self, solids: &SolidShapes) -> Option<OrientedBox> {
        solids.collider(self.kind, &self.transform)
    }
}

pub(super) fn arrange(
    file: &WorldFile,
    terrain: &Terrain,
    walkways: &[Walkway],
) -> Result<Vec<Placement>> {
    let well = PropEntry { model: ModelKind::Well, at: file.landmarks.well, yaw: 0.0, size: 1.0 };
    let props = [&well].into_iter().chain(file.islands.iter().flat_map(|entry| &entry.props));
    let mut all: Vec<Placement> = props.map(|prop| Placement::of(prop, terrain)).collect();
    for way in walkways {
        all.extend(
            way.sections().map(|transform| Placement { kind: ModelKind::Walkway, transform }),
        );
        all.extend(
            way.lanterns().map(|transform| Placement { kind: ModelKind::Lantern, transform }),
        );
    }
    for entry in &file.islands {
        for name in &entry.scatter {
            let scatter = file
                .scatters
                .get(name)
                .with_context(|| format!("{name} is not among `scatters`"))?;
            let candidates =
                (0..scatter.tries).map(|index| candidate(&entry.ground, scatter, index));
            for (prop, sinking) in
                candidates.filter(|(prop, _)| is_free(prop, entry, file, walkways))
            {
                let mut placement = Placement::of(&prop, terrain);
                placement.transform.position.y -= sinking;
                all.push(placement);
            }
        }
    }
    Ok(all)
}

/// Returns the prop for try number `index` of a scatter, and how far it sinks into the ground.
fn candidate(island: &Island, scatter: &Scatter, index: i32) -> (PropEntry, f32) {
    let random = |salt: i32| hash(index * 8 + salt, island.seed as i32 * 32 + scatter.seed);
    let within = |[least, most]: [f32; 2], salt: i32| lerp(least, most, random(salt));
    let direction = on_circle(random(0) * TAU);
    let at = island.centre + direction * (island.coast(direction) - within(scatter.inland, 1));
    let size = within(scatter.size, 2);
    (PropEntry { model: scatter.model, at, yaw: random(3) * TAU, size }, 0.12 * size * random(4))
}

/// Says whether a prop leaves the paths, the runway, the magic wall, the spawn and the walkways clear.
fn is_free(prop: &PropEntry, entry: &IslandEntry, file: &WorldFile, walkways: &[Walkway]) -> bool {
    let (place, radius, island) = (prop.at, prop.size * 1.6, &entry.ground);
    let on_strip = file.keep_clear.iter().any(|strip| {
        (place.y - strip.z).abs() < strip.half_width + radius
            && (strip.x[0]..strip.x[1]).contains(&place.x)
    });
    let by_wall = entry
        .riddle
        .iter()
        .any(|riddle| ((place - island.centre).norm() - riddle.wall_radius).abs() < radius);
    !on_strip
        && !by_wall
        && path_distance(island, place) > radius + 1.5
        && (place - file.landmarks.spawn).norm() > radius + 3.0
        && walkways.iter().all(|way| way.distance(place) > radius + 2.5)
}
