//! The archipelago: all that is the same in every game.

pub(crate) mod cover;
pub(crate) mod grove;
pub(crate) mod hall;
pub(crate) mod island;
pub(crate) mod scenery;
pub(crate) mod walkway;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use self::grove::Wood;
use self::island::{Island, Relief, SEA_FLOOR};
use self::scenery::Placement;
use self::walkway::Walkway;
use crate::assets::catalogue::Catalogue;
use crate::geometry::math::{Vec2, Vec3, lift};
use crate::geometry::outline::Outline;
use crate::physics::collision::OrientedBox;

pub(crate) const SPAWN_PLACE: Vec2 = Vec2::new(1.5, 15.0);
pub(crate) const WRECK_PLACE: Vec2 = Vec2::new(-3.6, 5.5);
/// A little south of east, down the level strip of the meadow.
pub(crate) const RUNWAY_YAW: f32 = -1.63;
pub(crate) const WELL_PLACE: Vec2 = Vec2::new(7.5, -12.0);
pub(crate) const WELL_RADIUS: f32 = 1.45;
pub(crate) const WELL_DEPTH: f32 = 7.0;
pub(crate) const DOME_RADIUS: f32 = 4.6;

const fn island(x: f32, z: f32, radius: f32, relief: Relief, seed: u32) -> Island {
    Island { centre: Vec2::new(x, z), radius, relief, seed }
}

const fn islet(x: f32, z: f32, radius: f32, peak: f32, seed: u32) -> Island {
    island(x, z, radius, Relief::Islet { peak }, seed)
}

pub(crate) const HOME: Island = island(0.0, 0.0, 29.0, Relief::Meadow, 3);
pub(crate) const DESERT: Island = island(4.0, -84.0, 29.0, Relief::Dunes, 14);
pub(crate) const GROVE: Island = island(-84.0, -56.0, 36.0, Relief::Woodland, 25);
pub(crate) const HALL: Island = island(82.0, -50.0, 28.0, Relief::Terrace, 36);

pub(crate) const ISLANDS: [Island; 17] = [
    HOME,
    DESERT,
    GROVE,
    HALL,
    islet(158.0, -92.0, 19.0, 20.0, 41),
    islet(-58.0, -226.0, 30.0, 27.0, 52),
    islet(-88.0, 44.0, 12.0, 11.0, 63),
    islet(96.0, 112.0, 24.0, 17.0, 74),
    islet(-262.0, -36.0, 34.0, 25.0, 85),
    islet(190.0, -470.0, 85.0, 66.0, 96),
    islet(-420.0, -560.0, 130.0, 105.0, 107),
    islet(610.0, -520.0, 110.0, 62.0, 118),
    islet(-90.0, -1050.0, 190.0, 125.0, 129),
    islet(720.0, 170.0, 120.0, 78.0, 140),
    islet(130.0, 690.0, 125.0, 70.0, 151),
    islet(-520.0, 470.0, 105.0, 72.0, 162),
    islet(-900.0, -190.0, 135.0, 80.0, 173),
];

/// A riddle, and the island that keeps it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Puzzle {
    Desert,
    Grove,
    Hall,
}

impl Puzzle {
    pub const ALL: [Self; 3] = [Self::Desert, Self::Grove, Self::Hall];

    pub fn island(self) -> &'static Island {
        [&DESERT, &GROVE, &HALL][self as usize]
    }

    /// The magic wall is a circle of this radius about the island's centre.
    pub fn wall_radius(self) -> f32 {
        [14.5, 18.0, 16.0][self as usize]
    }

    /// The direction from the island's centre toward home.
    pub fn front(self) -> Vec2 {
        (HOME.centre - self.island().centre).normalize()
    }

    /// Just outside the wall, facing in.
    pub fn viewpoint(self) -> Vec2 {
        self.island().centre + self.front() * (self.wall_radius() + 2.5)
    }
}

pub(crate) struct World {
    pub catalogue: Catalogue,
    pub walkways: [Walkway; 3],
    pub scenery: Vec<Placement>,
    pub wood: Wood,
    /// What the player and loose things bump into.
    pub obstacles: Vec<OrientedBox>,
    /// The player stays within these. Home comes first.
    pub air_walls: Vec<Outline>,
}

impl World {
    pub fn load() -> Result<Self> {
        let catalogue = Catalogue::load()?;
        let walkways = Puzzle::ALL.map(|puzzle| Walkway::between(&HOME, puzzle.island()));
        let scenery = scenery::arrange(&walkways);
        let solids = scenery.iter().filter_map(|placement| placement.collider(&catalogue));
        let (wood, rails) = (Wood::load()?, walkways.iter().flat_map(Walkway::rails));
        let obstacles = solids.chain(rails).chain(wood.trunks()).chain(hall::obstacles()).collect();
        let shores = [HOME, DESERT, GROVE, HALL].into_iter().map(|island| island.outline());
        let air_walls = shores.chain(walkways.iter().map(Walkway::outline)).collect();
        Ok(Self { catalogue, walkways, scenery, wood, obstacles, air_walls })
    }

    /// The height that one stands at: the land's, or a walkway's.
    pub fn floor(&self, place: Vec2) -> f32 {
        let on_deck = self.walkways.iter().any(|way| way.distance(place) <= walkway::HALF_WIDTH);
        land_height(place).max(if on_deck { walkway::DECK_HEIGHT } else { SEA_FLOOR })
    }
}

pub(crate) fn land_height(place: Vec2) -> f32 {
    let near = ISLANDS.iter().filter(|island| (place - island.centre).norm() < island.reach());
    near.map(|island| island.height(place)).fold(SEA_FLOOR, f32::max)
}

/// The point `height` above the land at `place`.
pub(crate) fn above_land(place: Vec2, height: f32) -> Vec3 {
    lift(place, land_height(place) + height)
}
