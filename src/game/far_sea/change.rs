//! The changes of an island's land in play: ground that rises or falls, a lake that drains, and props that move.

use std::sync::Arc;

use anyhow::{Result, ensure};

use super::file::{ChangeEntry, IsleFile, MovingPropEntry};
use super::grading::Earthworks;
use super::grid::{Grid, Point, points};
use super::isle::Isle;
use super::reach::connected_ground;
use super::scenery::Fixture;
use super::solids::{Shapes, Solid};
use crate::geometry::math::{UP, Vec2, Vec3, lift, smoothstep};
use crate::geometry::transform::Transform;

struct MovingProp {
    /// The prop before the change.
    fixture: Fixture,
    /// The prop's solid before the change.
    solid: Option<Solid>,
    travel: Vec3,
}

/// One change of the land, stored as differences from the unchanged island, so that several changes add up.
pub(crate) struct Change {
    /// The name of the thing that brings the change about.
    pub thing: String,
    pub seconds: f32,
    /// The points that move, and the metres by which each rises.
    pub ground: Vec<(Point, f32)>,
    lake_rise: f32,
    props: Vec<MovingProp>,
}

/// All the changes of an island, and what they start from.
pub(crate) struct Changes {
    pub list: Vec<Change>,
    pub(super) first_heights: Arc<Grid<f32>>,
    pub(super) first_lake_level: f32,
}

impl Change {
    pub(super) fn new(
        thing: &str,
        entry: &ChangeEntry,
        file: &IsleFile,
        heights: &Grid<f32>,
        shapes: &Shapes,
    ) -> Result<Self> {
        ensure!(entry.seconds > 0.0, "its change must take more than 0 seconds");
        ensure!(entry.lake.is_none() || file.lake.is_some(), "there is no lake for it to change");
        let mut works = Earthworks::new(heights.clone(), file.seed);
        for strip in &entry.ground {
            ensure!(strip.along.len() > 1, "the ground of its change needs two points or more");
            let line: Vec<Vec3> =
                strip.along.iter().map(|point| point + lift(file.centre, 0.0)).collect();
            works.build(&line, strip.half_width, false);
        }
        let rises = points().map(|point| (point, works.heights[point] - heights[point]));
        let prop = |prop: &MovingPropEntry| {
            let pose = Transform::at(lift(file.centre + prop.at, prop.heights[0]))
                .turned(prop.yaw, 0.0, 0.0)
                .scaled(prop.size.unwrap_or(1.0));
            let (fixture, travel) =
                (Fixture::new(prop.model, pose, None), UP * (prop.heights[1] - prop.heights[0]));
            Ok(MovingProp { fixture, solid: shapes.fixture(&fixture)?, travel })
        };
        Ok(Self {
            thing: thing.into(),
            seconds: entry.seconds,
            ground: rises.filter(|(_, rise)| rise.abs() > 1e-3).collect(),
            lake_rise: entry.lake.zip(file.lake).map_or(0.0, |(level, lake)| level - lake.level),
            props: entry.props.iter().map(prop).collect::<Result<_>>()?,
        })
    }
}

impl Changes {
    /// Returns the first heights plus every rise of every change. `part` maps a change's index and a rise to what is
    /// added.
    fn heights(&self, part: impl Fn(usize, f32) -> f32) -> Grid<f32> {
        let mut heights = Grid::clone(&self.first_heights);
        for (index, change) in self.list.iter().enumerate() {
            change.ground.iter().for_each(|(point, rise)| heights[*point] += part(index, *rise));
        }
        heights
    }

    pub(super) fn lowest_heights(&self) -> Grid<f32> {
        self.heights(|_, rise| rise.min(0.0))
    }

    /// Returns the lowest and the highest that the ground ever is.
    pub fn height_range(&self) -> [Grid<f32>; 2] {
        [self.lowest_heights(), self.heights(|_, rise| rise.max(0.0))]
    }
}

impl Isle {
    /// Returns how far each change has moved the land, from 0 to 1. A change starts and ends gently.
    pub fn eased_shares(&self) -> Vec<f32> {
        self.shares.iter().map(|share| smoothstep(0.0, 1.0, *share)).collect()
    }

    /// Says whether any change of the island's land is under way.
    pub fn is_changing(&self) -> bool {
        self.shares.iter().any(|share| *share > 0.0 && *share < 1.0)
    }

    /// Returns the island with each change at the progress in `shares`, from 0 to 1. What does not move is shared.
    pub fn changed(&self, shares: Vec<f32>) -> Self {
        let mut isle =
            Self { shares, moving_fixtures: Vec::new(), moving_solids: Vec::new(), ..self.clone() };
        let (changes, eased) = (&self.changes, isle.eased_shares());
        let mut moved = changes.list.iter().zip(self.shares.iter().zip(&isle.shares));
        if moved.any(|(change, (before, after))| before != after && !change.ground.is_empty()) {
            isle.heights = Arc::new(changes.heights(|index, rise| rise * eased[index]));
        }
        let mut lake_level = changes.first_lake_level;
        for (change, share) in changes.list.iter().zip(eased) {
            lake_level += change.lake_rise * share;
            for MovingProp { fixture, solid, travel } in &change.props {
                let mut fixture = *fixture;
                fixture.pose.position += travel * share;
                isle.moving_fixtures.push(fixture);
                let moved = |solid: &Solid| Solid {
                    collider: solid.collider.moved_to(&fixture.pose),
                    ..*solid
                };
                isle.moving_solids.extend(solid.as_ref().map(moved));
            }
        }
        isle.lake.iter_mut().for_each(|lake| lake.level = lake_level);
        if !isle.is_changing() {
            isle.connected = Arc::new(connected_ground(&isle));
        }
        isle
    }

    /// Says whether a prop that a change has raised stands over `place`. Such a prop can be walked on, like a stair.
    pub fn is_bridged(&self, place: Vec2) -> bool {
        let changes = self.changes.list.iter().zip(&self.shares);
        let mut raised =
            changes.filter(|(_, share)| **share >= 1.0).flat_map(|(change, _)| &change.props);
        let [above, below] = [1000.0, -100.0].map(|height| lift(place, height));
        let covers = |solid: &Solid| solid.collider.cast(above, below).is_some();
        raised.any(|prop| prop.travel.y > 0.0 && prop.solid.as_ref().is_some_and(covers))
    }
}
