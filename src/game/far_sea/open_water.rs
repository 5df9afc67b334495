//! The open water between the islands: its small finds, and the edges at which the sea is joined.

use std::f32::consts::TAU;

use anyhow::Result;
use serde::Deserialize;

use super::file::PropEntry;
use super::scenery::Fixture;
use super::solids::{Shapes, Solids, solids_of};
use crate::assets::structures::WHALE_TAIL;
use crate::game::world::file::read_toml;
use crate::geometry::math::{Vec2, Vec3, lift, on_circle, smoothstep, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::language::text;

/// The side of the square sea, in metres. The waves and the clouds repeat over just this distance, so whoever crosses an
/// edge can be moved to the opposite one unseen.
pub(crate) const SEA_WIDTH: f32 = 3072.0;
/// The distances from an edge at which its mist begins and is thickest, in metres.
const EDGE_MIST: (f32, f32) = (330.0, 90.0);
/// The speed of the whale, in m/s. A swimmer can catch it.
const WHALE_SPEED: f32 = 1.5;

/// Returns the number of edges that lie between `place` and the sea, along x and z.
pub(crate) fn edges_crossed(place: Vec2) -> Vec2 {
    (place / SEA_WIDTH).map(f32::round)
}

/// Returns how deep `place` lies in the mist at the sea's edges, from 0 to 1.
pub(crate) fn depth_in_mist(place: Vec2) -> f32 {
    smoothstep(EDGE_MIST.0, EDGE_MIST.1, SEA_WIDTH / 2.0 - place.amax())
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct OpenWaterFile {
    finds: Vec<Find>,
}

/// Something small to come upon.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Find {
    /// The find's name in events and saves, which must never change.
    pub name: String,
    at: Vec2,
    /// The find's models, at offsets from it. One with no height floats.
    #[serde(default)]
    props: Vec<PropEntry>,
    /// If this is given, the find is a whale that swims round `at` at this distance.
    whale_circle: Option<f32>,
}

impl Find {
    pub fn title(&self) -> String {
        text!(format!("find-{}", self.name))
    }

    pub fn line(&self) -> String {
        text!(format!("find-{}.line", self.name))
    }

    /// Returns the poses of the whale's body and of its flukes after so many `seconds`, if this find is a whale.
    pub fn whale(&self, seconds: f32) -> Option<[Transform; 2]> {
        let radius = self.whale_circle?;
        let (angle, beat) = ((seconds * WHALE_SPEED / radius) % TAU, seconds * 0.8);
        let ahead = lift(on_circle(angle + TAU / 4.0), 0.0);
        let body = Transform::at(lift(self.at + on_circle(angle) * radius, 0.1 * beat.sin() - 0.1))
            .turned(yaw_and_pitch(ahead).0, 0.015 * beat.cos(), 0.0);
        Some([
            body,
            body.carry(&Transform::at(WHALE_TAIL).turned(0.0, 0.3 * beat.sin() - 0.25, 0.0)),
        ])
    }

    pub fn position(&self, seconds: f32) -> Vec3 {
        self.whale(seconds).map_or(lift(self.at, 0.0), |[body, _]| body.position)
    }
}

pub(crate) struct OpenWater {
    pub finds: Vec<Find>,
    pub fixtures: Vec<Fixture>,
    pub(super) solids: Solids,
}

impl OpenWater {
    /// Yields each whale's find, and the poses of its body and its flukes, at this time played.
    pub fn whales(&self, seconds: f32) -> impl Iterator<Item = (&Find, [Transform; 2])> {
        self.finds.iter().filter_map(move |find| Some((find, find.whale(seconds)?)))
    }

    pub(super) fn load(shapes: &Shapes) -> Result<Self> {
        let OpenWaterFile { finds } = read_toml("resources/far_sea/open-water.toml")?;
        let mut fixtures = Vec::new();
        for (find, prop) in
            finds.iter().flat_map(|find| find.props.iter().map(move |prop| (find, prop)))
        {
            fixtures.extend(
                prop.poses(find.at, |_| 0.0).map(|pose| Fixture::new(prop.model, pose, prop.tint)),
            );
        }
        Ok(Self { solids: solids_of(shapes.fixtures(&fixtures)?), fixtures, finds })
    }
}
