//! Where the fixed props stand.

use std::f32::consts::TAU;
use std::ops::Range;

use super::cover::path_distance;
use super::grove::{CIRCLE_PLACE, CIRCLE_RADIUS, POND_PLACE, POND_RADIUS};
use super::island::{Island, Relief};
use super::walkway::{self, Walkway};
use super::{DESERT, GROVE, HALL, HOME, ISLANDS, Puzzle, SPAWN_PLACE, WELL_PLACE, above_land};
use crate::assets::catalogue::{Catalogue, ModelKind};
use crate::geometry::math::{Vec2, lerp, lift, on_circle, vec2, vec3};
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;
use crate::physics::collision::OrientedBox;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Placement {
    pub kind: ModelKind,
    pub transform: Transform,
}

impl Placement {
    pub fn on_land(kind: ModelKind, place: Vec2, yaw: f32, size: f32) -> Self {
        let transform = Transform::at(above_land(place, 0.0)).turned(yaw, 0.0, 0.0).scaled(size);
        Self { kind, transform }
    }

    pub fn collider(&self, catalogue: &Catalogue) -> Option<OrientedBox> {
        let solid = !matches!(self.kind, ModelKind::Walkway | ModelKind::Bush);
        solid.then(|| OrientedBox::new(catalogue.solid_bounds(self.kind), &self.transform))
    }
}

/// Props that frame the views: kind, x, z, yaw and size.
const COMPOSED: &[(ModelKind, f32, f32, f32, f32)] = &[
    (ModelKind::Palm, -17.5, -3.0, 1.2, 1.1),
    (ModelKind::Palm, -19.5, -0.5, 2.6, 0.85),
    (ModelKind::Palm, -8.5, -19.5, 0.4, 1.0),
    (ModelKind::Palm, -11.0, -17.0, 1.9, 0.75),
    (ModelKind::Palm, 18.5, -4.5, -1.0, 1.05),
    (ModelKind::Palm, 20.5, -3.0, -1.9, 0.8),
    (ModelKind::Palm, -15.0, 17.0, 2.2, 1.1),
    (ModelKind::Palm, 12.0, 19.5, -2.6, 0.95),
    (ModelKind::Palm, 22.0, -94.0, -0.9, 1.15),
    (ModelKind::Palm, 23.5, -90.5, -1.7, 0.85),
    (ModelKind::Palm, -15.0, -68.5, 1.6, 1.0),
    (ModelKind::Crag, -17.0, 13.0, 0.6, 1.25),
    (ModelKind::Crag, -13.5, -21.0, 2.0, 1.0),
    (ModelKind::Crag, -12.0, -101.0, 1.0, 1.9),
    (ModelKind::Crag, -16.5, -97.0, 4.0, 1.2),
    (ModelKind::Ruin, 8.5, -101.5, -0.25, 1.25),
    (ModelKind::Boulder, 7.6, 10.8, 0.8, 0.6),
    (ModelKind::Bush, 8.8, 10.2, 0.0, 0.8),
    (ModelKind::Lantern, 4.9, 1.2, 1.4, 1.0),
    (ModelKind::Lantern, -1.6, -6.5, -1.5, 1.0),
    (ModelKind::Lantern, -10.5, -3.6, -0.5, 1.0),
    (ModelKind::Lantern, 13.5, -4.8, 0.5, 1.0),
    (ModelKind::Lantern, -5.2, 10.4, -0.5, 1.0),
];

/// Props strewn over an island, within a band of distances from its coast.
struct Scatter {
    kind: ModelKind,
    tries: i32,
    inland: Range<f32>,
    size: Range<f32>,
}

const SHORE_ROCKS: Scatter =
    Scatter { kind: ModelKind::Boulder, tries: 16, inland: -4.0..3.5, size: 0.5..1.7 };
const BUSHES: Scatter =
    Scatter { kind: ModelKind::Bush, tries: 20, inland: 6.0..11.0, size: 0.7..1.3 };
const CRAGS: Scatter =
    Scatter { kind: ModelKind::Crag, tries: 9, inland: -3.0..4.0, size: 0.9..2.2 };
const PALMS: Scatter =
    Scatter { kind: ModelKind::Palm, tries: 6, inland: 3.5..8.0, size: 0.8..1.2 };
const ISLET_PALMS: Scatter = Scatter { tries: 4, inland: 11.0..18.0, ..PALMS };

pub(super) fn arrange(walkways: &[Walkway]) -> Vec<Placement> {
    let mut all = vec![Placement::on_land(ModelKind::Well, WELL_PLACE, 0.0, 1.0)];
    for &(kind, x, z, yaw, size) in COMPOSED {
        all.push(Placement::on_land(kind, vec2(x, z), yaw, size));
    }
    all.extend(grove_stones());
    for way in walkways {
        all.extend(
            way.sections().map(|transform| Placement { kind: ModelKind::Walkway, transform }),
        );
        all.extend(walkway_lanterns(way));
    }
    let scatters: [(Island, &[Scatter]); 4] = [
        (HOME, &[SHORE_ROCKS, BUSHES]),
        (DESERT, &[SHORE_ROCKS]),
        (GROVE, &[SHORE_ROCKS]),
        (HALL, &[CRAGS, BUSHES, PALMS]),
    ];
    for (island, scatters) in scatters {
        all.extend(scatters.iter().flat_map(|scatter| strew(&island, scatter, walkways)));
    }
    let small = |island: &&Island| matches!(island.relief, Relief::Islet { peak } if peak < 30.0);
    for islet in ISLANDS.iter().filter(small) {
        all.extend(strew(islet, &Scatter { tries: 4, ..CRAGS }, walkways));
        all.extend(strew(islet, &ISLET_PALMS, walkways));
    }
    all
}

/// The ledge, the circle, and a few rocks round the pond.
fn grove_stones() -> impl Iterator<Item = Placement> {
    let circle = (0..7).map(|stone| {
        let angle = 0.45 + stone as f32 * TAU / 7.0;
        let size = lerp(0.75, 1.1, hash(stone, 5));
        Placement::on_land(
            ModelKind::Menhir,
            CIRCLE_PLACE + on_circle(angle) * CIRCLE_RADIUS,
            TAU / 4.0 - angle,
            size,
        )
    });
    let bank = [(3.3, 0.75), (3.6, 0.4), (4.9, 0.9), (5.9, 0.5), (2.3, 0.35)].into_iter().map(
        |(angle, size)| {
            Placement::on_land(
                ModelKind::Boulder,
                POND_PLACE + on_circle(angle) * (POND_RADIUS + 0.3),
                angle * 5.0,
                size,
            )
        },
    );
    circle.chain(bank).chain([Placement::on_land(ModelKind::Ledge, POND_PLACE, 0.4, 1.0)])
}

/// On every third post, on alternate sides, with the arm over the deck.
fn walkway_lanterns(way: &Walkway) -> impl Iterator<Item = Placement> {
    way.sections().step_by(3).zip([1.0, -1.0].into_iter().cycle()).map(|(section, side)| {
        let foot = vec3(side * (walkway::HALF_WIDTH + 0.2), -0.2, 0.0);
        let local = Transform::at(foot).turned(side * TAU / 4.0, 0.0, 0.0);
        let transform = section.stretched(vec3(1.0, 1.0, 1.0)).carry(&local);
        Placement { kind: ModelKind::Lantern, transform }
    })
}

fn strew(island: &Island, scatter: &Scatter, walkways: &[Walkway]) -> Vec<Placement> {
    let mut placed = Vec::new();
    for index in 0..scatter.tries {
        let random =
            |salt: i32| hash(index * 8 + salt, island.seed as i32 * 32 + scatter.kind as i32);
        let within = |range: &Range<f32>, salt: i32| lerp(range.start, range.end, random(salt));
        let direction = on_circle(random(0) * TAU);
        let place =
            island.centre + direction * (island.coast(direction) - within(&scatter.inland, 1));
        let size = within(&scatter.size, 2);
        if is_free(place, size * 1.6, walkways) {
            let mut placement = Placement::on_land(scatter.kind, place, random(3) * TAU, size);
            placement.transform.position -= lift(Vec2::zeros(), 0.12 * size * random(4));
            placed.push(placement);
        }
    }
    placed
}

/// Whether a prop of this radius leaves the paths, the runway and the riddles clear.
fn is_free(place: Vec2, radius: f32, walkways: &[Walkway]) -> bool {
    let on_runway = (place.y - 7.0).abs() < 5.5 + radius && (-8.0..45.0).contains(&place.x);
    let by_wall = Puzzle::ALL.into_iter().any(|puzzle| {
        ((place - puzzle.island().centre).norm() - puzzle.wall_radius()).abs() < radius
    });
    !on_runway
        && !by_wall
        && path_distance(place) > radius + 1.5
        && (place - SPAWN_PLACE).norm() > radius + 3.0
        && walkways.iter().all(|way| way.distance(place) > radius + 2.5)
}
