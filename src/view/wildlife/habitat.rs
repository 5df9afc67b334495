//! Where each animal lives.

use std::f32::consts::TAU;

use crate::game::far_sea::FarSea;
use crate::game::far_sea::grid::HALF_WIDTH;
use crate::game::world::World;
use crate::game::world::cover::cover;
use crate::game::world::island::{Island, Relief};
use crate::game::world::level::Level;
use crate::geometry::math::{Vec2, Vec3, lerp, lift, on_circle};
use crate::geometry::noise::hash;

/// The number of gulls at each island.
const GULLS: i32 = 4;
/// The number of schools of fish at each island that the player can walk on.
const SCHOOLS: i32 = 7;
const FISH_IN_SCHOOL: i32 = 6;
/// The number of places that are tried for insects on each island. Each place on grass gets an insect.
const INSECT_TRIES: i32 = 70;
/// The depth of the water that fish keep to, in metres.
const FISH_WATER: f32 = 1.0;
/// How far under the surface fish swim, in metres.
const FISH_DEPTH: f32 = 0.42;

/// The number of bearings on which an island's shore is searched for a crab's place, for each metre of its radius.
const CRAB_TRIES: f32 = 0.5;

/// One animal, which moves about its `home` for ever.
#[derive(Clone, Copy)]
pub(super) struct Animal {
    pub home: Vec3,
    /// The home of an animal that has not noticed the player, and the place in the water to which a crab runs.
    pub haunts: [Vec3; 2],
    /// The animal's own random numbers, from 0 to 1.
    pub chances: [f32; 12],
    /// The random numbers, from 0 to 1, that the animal shares with those it moves with.
    pub group_chances: [f32; 2],
}

impl Animal {
    fn new(home: Vec3, group: i32, own: i32) -> Self {
        let chance = |salt: usize, member: i32| hash(group * 16 + salt as i32, member);
        Self {
            home,
            haunts: [home; 2],
            chances: std::array::from_fn(|salt| chance(salt, own + 1)),
            group_chances: std::array::from_fn(|salt| chance(salt, 0)),
        }
    }
}

#[derive(Default)]
pub(in crate::view) struct Habitats {
    pub(super) gulls: Vec<Animal>,
    /// The gulls of each roost, in the order of the sea's roosts.
    pub(super) roosts: Vec<Vec<Animal>>,
    pub(super) fish: Vec<Animal>,
    pub(super) crabs: Vec<Animal>,
    /// The insects, which are butterflies by day and fireflies by night.
    pub(super) insects: Vec<Animal>,
}

impl Habitats {
    pub fn of(world: &World) -> Self {
        let mut habitats = Self::default();
        for (index, island) in (0..).zip(&world.terrain.islands) {
            habitats.add_gulls(island, index);
            if island.is_walkable() {
                habitats.add_fish(island, index);
                habitats.add_insects(island, index);
                habitats
                    .add_crabs(island.centre, 1.3 * island.radius, |place| island.height(place));
            }
        }
        habitats
    }

    /// Places the far sea's animals along its paths, where they will be seen.
    pub fn of_far_sea(sea: &FarSea) -> Self {
        let mut habitats = Self::default();
        for (group, roost) in (0..).zip(sea.roosts()) {
            let gulls = (0..).zip(roost.seats).map(|(own, seat)| Animal::new(seat, group, own));
            habitats.roosts.push(gulls.collect());
        }
        for (index, isle) in (0..).zip(&sea.isles) {
            habitats.add_crabs(isle.centre, HALF_WIDTH, |place| isle.heights.at(place));
            // Gulls circle in warm air, and so show it from afar.
            for (own, thermal) in (0..).zip(isle.thermals.iter().flat_map(|thermal| [thermal; 3])) {
                let home = lift(thermal.at, thermal.top - 4.0 * (own % 3) as f32);
                habitats.gulls.push(Animal::new(home, index, own));
            }
            for (own, point) in (0..).zip(isle.legs.iter().chain(&isle.side_paths).flatten()) {
                let aside = |metres: f32| point.xz() + on_circle(hash(own, index) * TAU) * metres;
                let (group, near, far) = (index * 1000 + own, aside(4.0), aside(24.0));
                if own % 18 == 0 {
                    let highest = (0..8)
                        .map(|step| sea.surface(far + on_circle(step as f32 * TAU / 8.0) * 16.0))
                        .fold(point.y, f32::max);
                    habitats.gulls.push(Animal::new(
                        lift(far, highest + lerp(16.0, 30.0, hash(index, own))),
                        group,
                        own,
                    ));
                }
                if own % 2 == 0 && isle.cover(near).grass > 0.5 {
                    habitats.insects.push(Animal::new(
                        lift(near, isle.heights.at(near) + 1.1),
                        group,
                        own,
                    ));
                }
                if (-3.0 * FISH_WATER..-0.8 * FISH_WATER).contains(&isle.heights.at(far))
                    && own % 2 == 1
                {
                    habitats.fish.extend(
                        (0..FISH_IN_SCHOOL)
                            .map(|own| Animal::new(lift(far, -FISH_DEPTH), group, own)),
                    );
                }
            }
        }
        habitats
    }

    /// Puts crabs on the gentle beaches within `radius` of `centre`, just above the water.
    fn add_crabs(&mut self, centre: Vec2, radius: f32, ground: impl Fn(Vec2) -> f32) {
        let (count, group) = ((radius * CRAB_TRIES) as i32, self.crabs.len() as i32);
        for own in 0..count {
            let inward = -on_circle((own as f32 + hash(own, 9)) * TAU / count as f32);
            let line = (0..radius as u32).map(|step| centre + inward * (step as f32 - radius));
            let points: Vec<Vec3> = line.map(|place| lift(place, ground(place))).collect();
            for run in points
                .windows(6)
                .filter(|run| (-0.6..0.0).contains(&run[0].y) && run[1].y >= 0.0 && run[5].y < 1.3)
            {
                self.crabs.push(Animal {
                    haunts: [run[5], run[0] - Vec3::y() * 0.2],
                    ..Animal::new(run[5], group, own)
                });
            }
        }
    }

    fn add_gulls(&mut self, island: &Island, group: i32) {
        let top = if let Relief::Islet { peak } = island.relief { peak } else { 13.0 };
        self.gulls.extend((0..GULLS).map(|own| {
            let place = island.centre
                + on_circle((own as f32 + hash(group, own)) * TAU / GULLS as f32)
                    * island.radius
                    * 0.7;
            Animal::new(lift(place, top + 9.0 * hash(own, group + 50)), group, own)
        }));
    }

    fn add_fish(&mut self, island: &Island, index: i32) {
        for school in 0..SCHOOLS {
            let outward =
                on_circle((school as f32 + 0.5 * hash(index, school)) * TAU / SCHOOLS as f32);
            let mut line = (0..80)
                .map(|step| island.centre + outward * (island.radius * 0.7 + 0.5 * step as f32));
            if let Some(place) = line.find(|place| island.height(*place) < -FISH_WATER) {
                let (home, group) = (lift(place, -FISH_DEPTH), index * SCHOOLS + school);
                self.fish.extend((0..FISH_IN_SCHOOL).map(|own| Animal::new(home, group, own)));
            }
        }
    }

    fn add_insects(&mut self, island: &Island, group: i32) {
        self.insects.extend((0..INSECT_TRIES).filter_map(|own| {
            let out = island.radius * (own as f32 / INSECT_TRIES as f32).sqrt();
            let place = island.centre + on_circle(own as f32 * 2.4) * out;
            let home = lift(place, island.height(place) + lerp(0.75, 1.3, hash(group, own)));
            (cover(island, place).grass > 0.5).then_some(Animal::new(home, group, own))
        }));
    }
}
