//! A world: islands, their scenery and a course, which are the same in every game. It is a value,
//! built from a file of `resources/worlds`.

pub(crate) mod course;
pub(crate) mod cover;
pub(super) mod file;
pub(crate) mod hall;
pub(crate) mod island;
pub(crate) mod level;
mod relief;
pub(crate) mod scenery;
pub(crate) mod site;
pub(crate) mod solids;
pub(crate) mod terrain;
#[cfg(test)]
mod tests;
pub(crate) mod walkway;
pub(crate) mod wood;

use std::fmt;

use anyhow::{Context, Result, ensure};

use self::course::Course;
use self::file::{IslandEntry, Landmarks, WorldFile, read_toml};
use self::hall::HallSpace;
use self::island::{Island, SEA_FLOOR, TERRACE};
use self::level::Level;
use self::scenery::Placement;
use self::site::Site;
use self::solids::SolidShapes;
use self::terrain::{Heights, Terrain};
use self::walkway::Walkway;
use self::wood::Wood;
use crate::assets::catalogue::Catalogue;
use crate::geometry::math::{Vec2, Vec3, lift};
use crate::geometry::outline::Outline;
use crate::physics::collision::OrientedBox;

pub(crate) const WELL_DEPTH: f32 = 7.0;
pub(crate) const DOME_RADIUS: f32 = 4.6;

pub(crate) struct World {
    /// The world's models. No rule reads them.
    pub catalogue: Catalogue,
    pub terrain: Terrain,
    pub landmarks: Landmarks,
    pub course: Course,
    /// The sites of the riddles, in the order of the world's file.
    pub sites: Vec<Site>,
    pub walkways: Vec<Walkway>,
    pub scenery: Vec<Placement>,
    /// Where the crates and stones that can be pushed begin.
    pub pushables: Vec<Placement>,
    pub wood: Wood,
    pub solids: SolidShapes,
    /// What the player, the aircraft and pushables collide with.
    pub obstacles: Vec<OrientedBox>,
    /// The outlines that the player stays within on foot. The home island's comes first.
    pub air_walls: Vec<Outline>,
}

impl World {
    /// Loads the home sea.
    pub fn load() -> Result<Self> {
        Self::named("home")
    }

    pub fn named(name: &str) -> Result<Self> {
        let path = format!("resources/worlds/{name}.toml");
        Self::build(read_toml(&path)?, Catalogue::load()?)
            .with_context(|| format!("{path} is wrong"))
    }

    /// Returns the next end of a walkway to make for on the way between two places, or `None` if the way is straight.
    pub fn next_landfall(&self, from: Vec2, to: Vec2) -> Option<Vec2> {
        let leading_to = |place: Vec2| {
            let walkways = self.walkways.iter().enumerate();
            let nearest =
                walkways.min_by(|a, b| a.1.distance(place).total_cmp(&b.1.distance(place)));
            nearest.filter(|(_, walkway)| {
                let is_aboard = walkway.distance(place) < walkway::HALF_WIDTH
                    && (place - walkway.from).dot(&walkway.direction()) > 0.5;
                is_aboard || !self.air_walls[0].contains(place)
            })
        };
        let is_on = |walkway: &Walkway| walkway.distance(from) < walkway::HALF_WIDTH;
        match (leading_to(from), leading_to(to)) {
            (Some((here, _)), Some((there, _))) if here == there => None,
            (Some((_, back)), _) => Some(if is_on(back) { back.from } else { back.to }),
            (None, Some((_, out))) => (!is_on(out)).then_some(out.from),
            (None, None) => None,
        }
    }

    #[cfg(test)]
    pub fn parse(text: &str, catalogue: Catalogue) -> Result<Self> {
        Self::build(toml::from_str(text)?, catalogue)
    }

    fn build(mut file: WorldFile, catalogue: Catalogue) -> Result<Self> {
        orient_islands(&mut file)?;
        let terrain =
            Terrain { islands: file.islands.iter().map(|entry| entry.ground.clone()).collect() };
        let site = |entry: &IslandEntry| Some(Site::new(entry.riddle.clone()?, &entry.ground));
        let (walkways, solids) = (walkways(&file)?, SolidShapes::load()?);
        let scenery = scenery::arrange(&file, &terrain, &walkways)?;
        let wood = Wood::plant(&file, &terrain)?;
        // The order matters, since contacts are resolved in this order.
        let obstacles = scenery
            .iter()
            .filter_map(|placement| placement.collider(&solids))
            .chain(walkways.iter().flat_map(Walkway::rails))
            .chain(wood.trunks())
            .chain(terrain.hall().into_iter().flat_map(HallSpace::obstacles))
            .collect();
        let shores = terrain.islands.iter().filter(|island| island.is_walkable());
        let air_walls: Vec<Outline> =
            shores.map(Island::outline).chain(walkways.iter().map(Walkway::outline)).collect();
        ensure!(
            air_walls.iter().any(|outline| outline.contains(file.landmarks.spawn)),
            "`spawn` is not on an island that can be walked on"
        );
        Ok(Self {
            landmarks: file.landmarks,
            course: Course::shipped(&file.course)?,
            sites: file.islands.iter().filter_map(site).collect(),
            pushables: file.pushables.iter().map(|prop| Placement::of(prop, &terrain)).collect(),
            catalogue,
            terrain,
            walkways,
            scenery,
            wood,
            solids,
            obstacles,
            air_walls,
        })
    }

    /// Returns the height that one stands at: the land's, or a walkway's.
    pub fn floor(&self, place: Vec2) -> f32 {
        let on_deck = self.walkways.iter().any(|way| way.distance(place) <= walkway::HALF_WIDTH);
        self.terrain.height(place).max(if on_deck { walkway::DECK_HEIGHT } else { SEA_FLOOR })
    }
}

impl Level for World {
    fn water_level(&self, _: Vec2) -> f32 {
        0.0
    }

    fn obstructs(&self, body: &OrientedBox) -> bool {
        self.obstacles.iter().any(|obstacle| body.penetration(obstacle).is_some())
    }

    fn place_of(&self, name: &str) -> Option<Vec3> {
        let site = self.sites.iter().find(|site| site.puzzle.name() == name)?;
        Some(self.terrain.above(site.island.centre, 0.0))
    }
}

impl Heights for World {
    fn height(&self, place: Vec2) -> f32 {
        self.terrain.height(place)
    }
}

impl fmt::Debug for World {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("World").finish_non_exhaustive()
    }
}

/// Checks the islands, and tells each where home, the well and its hall are.
fn orient_islands(file: &mut WorldFile) -> Result<()> {
    let home = file.islands.first().context("there is no island")?.ground.centre;
    let (well, mut riddles) = (file.landmarks.well, Vec::new());
    for IslandEntry { name, ground: island, has_hall, riddle, .. } in &mut file.islands {
        ensure!(island.radius > 0.0, "the radius of {name} must be above 0");
        island.front = (home - island.centre).try_normalize(1e-3).unwrap_or(Vec2::y());
        island.well = Some(well).filter(|well| (well - island.centre).norm() < island.radius);
        island.hall = has_hall.then(|| HallSpace::new(lift(island.centre, TERRACE), island.front));
        if let Some(riddle) = riddle {
            ensure!(!riddles.contains(&riddle.name), "the riddle of {name} is used twice");
            riddles.push(riddle.name);
        }
    }
    let halls = file.islands.iter().filter(|entry| entry.has_hall).count();
    ensure!(halls <= 1, "only one island may have a hall");
    Ok(())
}

fn walkways(file: &WorldFile) -> Result<Vec<Walkway>> {
    let ends = file.islands.iter().filter_map(|to| Some((to.walkway_from.as_ref()?, to)));
    ends.map(|(name, to)| {
        let from = file.islands.iter().find(|from| from.name == *name && from.name != to.name);
        let from = from.with_context(|| format!("no other island is named {name}"))?;
        Ok(Walkway::between(&from.ground, &to.ground))
    })
    .collect()
}
