//! What an island has only for the fun of moving: trails of wisps to chase, and roosts of gulls to flush.

use anyhow::{Result, ensure};
use serde::Deserialize;

use super::grid::{Grid, HALF_WIDTH};
use crate::geometry::math::{Vec2, Vec3, lerp, lift, on_circle};
use crate::geometry::noise::hash;

/// The most wisps in a trail. A set of them is kept as the bits of one number.
const MAX_WISPS: usize = u32::BITS as usize;
/// The height of a wisp over the ground or the water, in metres.
const FLOATING_HEIGHT: f32 = 0.9;
/// How long flushed gulls stay in the air.
pub(crate) const FLUSH_SECONDS: f32 = 13.0;

/// The move that a trail is laid out for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Chase {
    #[default]
    Foot,
    Kite,
    Aeroplane,
}

impl Chase {
    /// Returns the distance from one wisp to the next, in metres.
    fn spacing(self) -> f32 {
        [4.0, 9.0, 24.0][self as usize]
    }

    /// Returns the distance within which a wisp is caught, in metres.
    pub fn reach(self) -> f32 {
        [2.0, 4.5, 9.0][self as usize]
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct TrailEntry {
    #[serde(default)]
    by: Chase,
    through: Vec<Vec2>,
    /// The heights of the first and the last wisp. With none, the trail follows the ground.
    heights: Option<[f32; 2]>,
}

#[derive(Clone, Debug)]
pub(crate) struct Trail {
    pub chase: Chase,
    pub wisps: Vec<Vec3>,
}

impl Trail {
    pub(super) fn new(entry: &TrailEntry, centre: Vec2, heights: &Grid<f32>) -> Result<Self> {
        const STEP: f32 = 0.25;
        ensure!(entry.through.iter().all(|at| at.amax() < HALF_WIDTH), "a trail leaves the island");
        let places: Vec<Vec2> = (entry.through.windows(2))
            .flat_map(|pair| {
                let count = ((pair[1] - pair[0]).norm() / STEP).ceil();
                (0..count as u32)
                    .map(move |step| centre + lerp(pair[0], pair[1], step as f32 / count))
            })
            .collect();
        let mut wisps: Vec<Vec3> = Vec::new();
        for (index, place) in places.iter().enumerate() {
            let ground = lift(*place, heights.at(*place).max(-0.4));
            let normal =
                lift(-heights.gradient(*place) * f32::from(ground.y > 0.0), 1.0).normalize();
            let aloft = |[first, last]: [f32; 2]| {
                lift(*place, lerp(first, last, index as f32 / places.len() as f32))
            };
            let wisp = entry.heights.map_or(ground + normal * FLOATING_HEIGHT, aloft);
            if wisps.last().is_none_or(|last| (wisp - last).norm() > entry.by.spacing()) {
                wisps.push(wisp);
            }
        }
        ensure!(
            (2..=MAX_WISPS).contains(&wisps.len()),
            "a trail has {} wisps, and not 2 to {MAX_WISPS}",
            wisps.len()
        );
        Ok(Self { chase: entry.by, wisps })
    }
}

/// A place where gulls rest.
#[derive(Clone, Debug)]
pub(crate) struct Roost {
    pub middle: Vec3,
    pub seats: [Vec3; 6],
}

impl Roost {
    pub(super) fn new(place: Vec2, heights: &Grid<f32>) -> Self {
        let seat = |place: Vec2| lift(place, heights.at(place).max(0.0));
        let seats = std::array::from_fn(|bird| {
            let chance = hash(bird as i32, place.x as i32);
            seat(place + on_circle(2.4 * bird as f32 + chance) * (0.5 + 0.4 * bird as f32))
        });
        Self { middle: seat(place), seats }
    }
}
