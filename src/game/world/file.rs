//! The layout of a file of `resources/worlds`. docs/worlds.md describes it for authors.

use std::collections::BTreeMap;

use anyhow::{Context, Result};
use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::island::Island;
use crate::assets::catalogue::ModelKind;
use crate::assets::embedded;
use crate::assets::text::decode;
use crate::game::common::puzzle::{Prize, Puzzle};
use crate::geometry::bounds::Circle;
use crate::geometry::math::{Vec2, Vec3};

/// Parses a shipped TOML file.
pub(crate) fn read_toml<T: DeserializeOwned>(path: &str) -> Result<T> {
    toml::from_str(&decode(&embedded::file(path)?)).with_context(|| format!("{path} is wrong"))
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct WorldFile {
    /// The name of the world's course, which is a file of `resources/courses`.
    pub course: String,
    pub landmarks: Landmarks,
    /// Strips that scattered props stay off.
    #[serde(default)]
    pub keep_clear: Vec<Strip>,
    /// The props that the player can push. They stay on the first island.
    #[serde(default)]
    pub pushables: Vec<PropEntry>,
    #[serde(default)]
    pub tree_shapes: Vec<TreeShape>,
    #[serde(default)]
    pub scatters: BTreeMap<String, Scatter>,
    /// The islands, with the home island first.
    pub islands: Vec<IslandEntry>,
}

/// The places that the story needs.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Landmarks {
    pub spawn: Vec2,
    pub spawn_facing: Vec2,
    pub wreck: Vec2,
    pub runway_yaw: f32,
    pub well: Vec2,
}

/// A strip of ground that runs along the x axis.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Strip {
    pub x: [f32; 2],
    pub z: f32,
    pub half_width: f32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct IslandEntry {
    pub name: String,
    pub ground: Island,
    /// The name of the island that a walkway comes from.
    pub walkway_from: Option<String>,
    pub riddle: Option<RiddleEntry>,
    #[serde(default)]
    pub has_hall: bool,
    #[serde(default)]
    pub props: Vec<PropEntry>,
    /// The island's scatters, as names from [`WorldFile::scatters`].
    #[serde(default)]
    pub scatter: Vec<String>,
    #[serde(default)]
    pub trees: Vec<TreeEntry>,
    pub wood: Option<WoodEntry>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct RiddleEntry {
    pub name: Puzzle,
    pub prize: Prize,
    pub wall_radius: f32,
    pub wall_colour: Vec3,
    #[serde(default)]
    pub places: BTreeMap<String, Vec2>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PropEntry {
    pub model: ModelKind,
    pub at: Vec2,
    pub yaw: f32,
    pub size: f32,
}

/// Props placed at random over an island, within a band of distances from its coast.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Scatter {
    pub model: ModelKind,
    pub seed: i32,
    pub tries: i32,
    pub inland: [f32; 2],
    pub size: [f32; 2],
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct TreeShape {
    /// The name of the tree's species, which is a file of `resources/trees`.
    pub species: String,
    pub seed: i32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct TreeEntry {
    /// An index into [`WorldFile::tree_shapes`].
    pub shape: usize,
    pub at: Vec2,
    pub size: f32,
}

/// Trees placed at random over an island.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct WoodEntry {
    pub seed: i32,
    pub tries: i32,
    pub size: [f32; 2],
    #[serde(default)]
    pub glades: Vec<Circle>,
}
