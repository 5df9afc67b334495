//! The far sea: five islands, built from the files of `resources/far_sea`, and the courses that thread them.
//! Its replays hold what was shown, so all of it may change.

pub(crate) mod change;
pub(crate) mod courses;
pub(crate) mod court;
mod erosion;
mod file;
mod grading;
pub(crate) mod grid;
mod isle;
mod landform;
pub(crate) mod landmark;
pub(crate) mod main_path;
pub(crate) mod moving_prop;
mod occlusion;
pub(crate) mod open_water;
mod placement;
pub(crate) mod playthings;
pub(crate) mod reach;
mod scenery;
pub(crate) mod secret;
pub(crate) mod solids;
pub(crate) mod strip;
#[cfg(test)]
pub(crate) mod tests;

use std::collections::BTreeSet;
use std::fmt;
use std::panic::resume_unwind;
use std::sync::Arc;
use std::thread;

use anyhow::{Result, ensure};

pub(crate) use self::file::{AnyModel, Shedding};
pub(crate) use self::isle::Isle;
use self::landmark::Landmark;
use self::open_water::OpenWater;
use self::placement::Placement;
use self::playthings::{Roost, Trail};
pub(crate) use self::scenery::Fixture;
use self::secret::Secret;
use self::solids::{Shapes, Solid};
use crate::game::world::course::Course;
use crate::game::world::island::SEA_FLOOR;
use crate::game::world::level::Level;
use crate::game::world::terrain::Heights;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, Vec2, Vec3};
use crate::geometry::transform::Transform;
use crate::physics::collision::OrientedBox;

/// The names of the islands. The first island has the well.
const ISLES: [&str; 5] = ["harbour", "dunes", "terraces", "ember", "reef"];
/// The height at which the air is too thin for the aeroplane to climb, in metres.
pub(crate) const CEILING: f32 = 650.0;
/// The height over the well at which the lighthouses' beams meet, in metres.
const MEETING_HEIGHT: f32 = 105.0;

/// The far sea at one moment. A change of its land makes another value, which shares what has not moved.
pub(crate) struct FarSea {
    pub isles: Vec<Arc<Isle>>,
    /// The courses that come with the game, from the easiest to the hardest.
    pub courses: Vec<Course>,
    pub open_water: Arc<OpenWater>,
    pub shapes: Arc<Shapes>,
}

impl fmt::Debug for FarSea {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("FarSea").finish_non_exhaustive()
    }
}

impl FarSea {
    pub fn load() -> Result<Self> {
        Self::build(|_| None)
    }

    /// Builds the sea again from its files. Each island for which `is_unchanged` holds is shared with this sea.
    pub fn reloaded(&self, is_unchanged: impl Fn(&str) -> bool + Sync) -> Result<Self> {
        Self::build(|index| is_unchanged(ISLES[index]).then(|| self.isles[index].clone()))
    }

    /// Loads each island on a thread of its own, unless `kept` returns an island for its index.
    fn build(kept: impl Fn(usize) -> Option<Arc<Isle>> + Sync) -> Result<Self> {
        let shapes = Shapes::load()?;
        let load = |index: usize| match kept(index) {
            Some(isle) => Ok(isle),
            None => Isle::load(ISLES[index], &shapes).map(Arc::new),
        };
        let isles: Result<Vec<Arc<Isle>>> = thread::scope(|scope| {
            let load = &load;
            let threads: Vec<_> =
                (0..ISLES.len()).map(|index| scope.spawn(move || load(index))).collect();
            let built = threads.into_iter().map(|thread| thread.join());
            built.map(|isle| isle.unwrap_or_else(|cause| resume_unwind(cause))).collect()
        });
        let courses = courses::NAMES.into_iter().map(Course::shipped).collect::<Result<_>>()?;
        let (open_water, shapes) = (Arc::new(OpenWater::load(&shapes)?), Arc::new(shapes));
        let (sea, mut names) =
            (Self { isles: isles?, courses, open_water, shapes }, BTreeSet::new());
        for (isle, Placement { name, .. }) in sea.things() {
            ensure!(
                names.insert(name.clone()),
                "resources/far_sea/{}.toml has a second thing called `{name}`",
                isle.name
            );
        }
        Ok(sea)
    }

    /// Returns the sea with each thing's change at the progress, from 0 to 1, that `share_of` gives for its name.
    /// Returns `None` if the sea is already in that state.
    pub fn changed(&self, share_of: impl Fn(&str) -> f32) -> Option<Self> {
        let shares = |isle: &Isle| -> Vec<f32> {
            isle.changes.list.iter().map(|change| share_of(&change.thing).clamp(0.0, 1.0)).collect()
        };
        let changed = |isle: &Arc<Isle>| match shares(isle) {
            shares if shares == isle.shares => isle.clone(),
            shares => Arc::new(isle.changed(shares)),
        };
        self.isles().any(|isle| shares(isle) != isle.shares).then(|| Self {
            isles: self.isles.iter().map(changed).collect(),
            courses: self.courses.clone(),
            open_water: self.open_water.clone(),
            shapes: self.shapes.clone(),
        })
    }

    pub fn things(&self) -> impl Iterator<Item = (&Isle, &Placement)> {
        self.isles().flat_map(|isle| isle.things.iter().map(move |placement| (isle, placement)))
    }

    /// Returns the pose of the spot `name`. One that no file has is at the middle of the sea.
    pub fn spot(&self, name: &str) -> Transform {
        self.isles().find_map(|isle| isle.spots.get(name)).copied().unwrap_or_default()
    }

    pub fn trails(&self) -> impl Iterator<Item = &Trail> {
        self.isles().flat_map(|isle| &isle.trails)
    }

    pub fn roosts(&self) -> impl Iterator<Item = &Roost> {
        self.isles().flat_map(|isle| &isle.roosts)
    }

    pub fn secrets(&self) -> impl Iterator<Item = (&Isle, &Secret)> {
        self.isles().flat_map(|isle| isle.secrets.iter().map(move |secret| (isle, secret)))
    }

    /// Yields every model that never moves, on land or in the open water.
    pub fn fixtures(&self) -> impl Iterator<Item = &Fixture> {
        self.isles().flat_map(|isle| isle.fixtures.iter()).chain(&self.open_water.fixtures)
    }

    /// Yields the sea's solids whose bounds touch `region`, which must be far smaller than an island.
    pub fn solids_in(&self, region: Aabb) -> impl Iterator<Item = &Solid> {
        let isle = self.isle_under(region.centre().xz());
        let afloat = isle.is_none().then(|| self.open_water.solids.touching(&region));
        isle.into_iter()
            .flat_map(move |isle| isle.solids_in(region))
            .chain(afloat.into_iter().flatten())
    }

    pub fn isles(&self) -> impl Iterator<Item = &Isle> + Clone {
        self.isles.iter().map(|isle| &**isle)
    }

    pub fn isle_under(&self, place: Vec2) -> Option<&Isle> {
        self.isles().find(|isle| isle.covers(place))
    }

    /// Returns the index of the island whose centre is nearest to `place`.
    pub fn nearest(&self, place: Vec2) -> usize {
        let distance = |index: &usize| (self.isles[*index].centre - place).norm() as u32;
        (0..self.isles.len()).min_by_key(distance).unwrap_or_default()
    }

    pub fn well(&self) -> Vec3 {
        self.isles[0].summit
    }

    pub fn meeting_of_beams(&self) -> Vec3 {
        self.well() + UP * MEETING_HEIGHT
    }

    pub fn landmarks(&self) -> impl Iterator<Item = (&Isle, &Landmark)> {
        self.isles().flat_map(|isle| isle.landmarks.iter().map(move |landmark| (isle, landmark)))
    }

    /// Returns all landmarks in the logbook's order, which is that of their days.
    pub fn logbook(&self) -> Vec<(&Isle, &Landmark)> {
        let mut entries: Vec<_> = self.landmarks().collect();
        entries.sort_by_key(|(_, landmark)| landmark.day);
        entries
    }
}

impl Level for FarSea {
    fn water_level(&self, place: Vec2) -> f32 {
        self.isle_under(place).map_or(0.0, |isle| isle.water_level(place))
    }

    fn obstructs(&self, body: &OrientedBox) -> bool {
        // The great tree grows, so it is taken at its greatest.
        let tree = self
            .isle_under(body.centre.xz())
            .and_then(|isle| self.shapes.tree(&isle.great_tree_at(1.0)?));
        tree.is_some_and(|tree| tree.collider.bounds.touches(&body.bounds()))
            || self.solids_in(body.bounds()).any(|solid| solid.collider.cuts(body))
    }

    fn place_of(&self, name: &str) -> Option<Vec3> {
        Some(self.things().find(|(_, placement)| placement.name == name)?.1.position)
    }

    fn surface(&self, place: Vec2) -> f32 {
        self.isle_under(place)
            .map_or(0.0, |isle| isle.heights.at(place).max(isle.water_level(place)))
    }
}

impl Heights for FarSea {
    fn height(&self, place: Vec2) -> f32 {
        self.isle_under(place).map_or(SEA_FLOOR, |isle| isle.heights.at(place))
    }
}
