//! The changes of an island's land in play: ground that rises or falls, a lake that drains, and props that move.

use std::sync::Arc;

use anyhow::{Context, Result, ensure};

use super::file::{ChangeEntry, IsleFile};
use super::grading::Earthworks;
use super::grid::{Grid, Point, points};
use super::isle::Isle;
use super::moving_prop::MovingProp;
use super::solids::Shapes;
use crate::geometry::math::{Vec3, lift, smoothstep};

/// One change of the land, stored as differences from the unchanged island, so that several changes add up.
pub(crate) struct Change {
    /// The name of the thing that brings the change about.
    pub thing: String,
    pub seconds: f32,
    /// The points that move, and the metres by which each rises.
    pub ground: Vec<(Point, f32)>,
    lake_rise: f32,
    props: Vec<MovingProp>,
    /// The eye and the target of the camera that shows the change.
    pub view: Option<[Vec3; 2]>,
    ends_rain: bool,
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
        let in_sea = |ends: [Vec3; 2]| ends.map(|end| end + lift(file.centre, 0.0));
        let single = |prop| MovingProp::single(prop, file.centre, shapes);
        let mut props: Vec<MovingProp> = entry.props.iter().map(single).collect::<Result<_>>()?;
        if let Some(way) = &entry.way {
            let leg = file.legs.iter().find(|leg| leg.opened_by.as_deref() == Some(thing));
            let gap = leg.and_then(|leg| leg.gap).context("its way needs a gap that it opens")?;
            props.extend(MovingProp::way(way, in_sea(gap), heights, shapes)?);
        }
        Ok(Self {
            thing: thing.into(),
            seconds: entry.seconds,
            ground: rises.filter(|(_, rise)| rise.abs() > 1e-3).collect(),
            lake_rise: entry.lake.zip(file.lake).map_or(0.0, |(level, lake)| level - lake.level),
            props,
            view: entry.view.map(in_sea),
            ends_rain: entry.ends_rain,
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
            Self { shares, moving_props: Vec::new(), connected: Arc::default(), ..self.clone() };
        let (changes, eased) = (&self.changes, isle.eased_shares());
        let mut moved = changes.list.iter().zip(self.shares.iter().zip(&isle.shares));
        if moved.any(|(change, (before, after))| before != after && !change.ground.is_empty()) {
            isle.heights = Arc::new(changes.heights(|index, rise| rise * eased[index]));
        }
        let mut lake_level = changes.first_lake_level;
        for ((change, share), eased) in changes.list.iter().zip(&isle.shares).zip(eased) {
            lake_level += change.lake_rise * eased;
            isle.moving_props.extend(change.props.iter().map(|prop| prop.at(*share)));
        }
        isle.lake.iter_mut().for_each(|lake| lake.level = lake_level);
        isle
    }

    /// Returns how far along the change of the thing `name` is, from 0 to 1.
    pub fn share_of(&self, name: &str) -> f32 {
        let mut changes = self.changes.list.iter().zip(&self.shares);
        changes.find(|(change, _)| change.thing == name).map_or(0.0, |(_, share)| *share)
    }

    /// Returns the least rain that now falls on the island, from 0 to 1.
    pub fn rain(&self) -> f32 {
        let ending =
            self.changes.list.iter().zip(&self.shares).filter(|(change, _)| change.ends_rain);
        ending.fold(self.climate.rain, |rain, (_, share)| rain * smoothstep(0.5, 0.0, *share))
    }
}
