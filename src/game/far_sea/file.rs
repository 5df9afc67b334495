//! The layout of an island's file in `resources/far_sea`. docs/far-sea.md describes it for authors.
//! Every place in it is an offset from the island's centre.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::landform::Landform;
use super::landmark::Landmark;
use super::playthings::TrailEntry;
use super::secret::Thermal;
use crate::assets::catalogue::ModelKind;
use crate::assets::structures::Structure;
use crate::game::common::gift::Gift;
use crate::game::things::ThingKeys;
use crate::geometry::math::{Vec2, Vec3};

/// A model of either sea.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(untagged, expecting = "the name of a model")]
pub(crate) enum AnyModel {
    Home(ModelKind),
    Far(Structure),
}

impl From<Structure> for AnyModel {
    fn from(kind: Structure) -> Self {
        Self::Far(kind)
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct IsleFile {
    pub centre: Vec2,
    pub seed: u32,
    pub climate: Climate,
    pub palette: GroundPalette,
    pub landforms: Vec<Landform>,
    pub strip: StripEntry,
    /// The kind of the island's boards. If it is left out, the island has one court, for the board of the day.
    pub boards: Option<String>,
    /// The legs of the main path, from the strip to each court in turn, and on to the lighthouse or the well.
    pub legs: Vec<Leg>,
    /// The side paths, each of which begins on a path that comes before it.
    #[serde(default)]
    pub side_paths: Vec<Vec<Vec2>>,
    /// The structure at the end of the last leg.
    pub summit: Structure,
    #[serde(default)]
    pub props: Vec<PropEntry>,
    #[serde(default)]
    pub scatters: Vec<Scatter>,
    pub landmarks: Vec<Landmark>,
    #[serde(default)]
    pub things: Vec<ThingEntry>,
    #[serde(default)]
    pub spots: BTreeMap<String, SpotEntry>,
    #[serde(default)]
    pub secrets: Vec<SecretEntry>,
    #[serde(default)]
    pub thermals: Vec<Thermal>,
    #[serde(default)]
    pub trails: Vec<TrailEntry>,
    #[serde(default)]
    pub roosts: Vec<Vec2>,
    /// The gift that the island's lighthouse gives.
    pub gift: Option<Gift>,
    /// The name of the find of the open water that the lighthouse's beam shows.
    pub reveals: Option<String>,
    pub pier: Option<[Vec2; 2]>,
    pub lake: Option<Lake>,
    /// Waters besides the lake, whose levels never change.
    #[serde(default)]
    pub ponds: Vec<Lake>,
    /// The line that each waterfall's water runs along.
    #[serde(default)]
    pub waterfalls: Vec<Vec<Vec3>>,
    pub great_tree: Option<Vec2>,
    /// The place where smoke rises.
    pub vent: Option<Vec2>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Climate {
    /// A factor on how deep erosion cuts.
    pub erosion: f32,
    /// The share of the soil that is under grass, from 0 to 1.
    pub grass: f32,
    /// How sunburnt the grass is, from 0 to 1.
    pub dryness: f32,
    /// The least rain that falls on the island, from 0 to 1.
    #[serde(default)]
    pub rain: f32,
    #[serde(default)]
    pub has_seasons: bool,
    /// Whether the player leaves a trail in the island's sand.
    #[serde(default)]
    pub is_soft: bool,
}

/// The colours of an island's ground, each as 0xRRGGBB.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct GroundPalette {
    pub beach: u32,
    /// The colour of bare ground above the beach.
    pub soil: u32,
    pub path: u32,
    /// The colours of the pale and the dark strata of rock.
    pub rock: [u32; 2],
    /// The colour of the island's courts and lecterns.
    pub masonry: u32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct StripEntry {
    pub threshold: Vec2,
    pub apron: Vec2,
    pub level: f32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Leg {
    pub through: Vec<Vec2>,
    /// The near and the far end of a stretch after `through` that has no path, each as `[x, height, z]`.
    pub gap: Option<[Vec3; 2]>,
    /// The places that the path goes through after the gap.
    #[serde(default)]
    pub beyond: Vec<Vec2>,
    /// The name of the land riddle that opens the leg, and that is one of the locks of the lighthouse.
    pub opened_by: Option<String>,
    /// The height of the level ground at the leg's last place.
    pub level: f32,
    /// The colour of the court at the leg's end, if that is not the island's masonry.
    pub paving: Option<u32>,
}

impl Leg {
    pub fn end(&self) -> Option<Vec2> {
        self.beyond.last().or(self.through.last()).copied()
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PropEntry {
    pub model: AnyModel,
    pub at: Vec2,
    /// The height of the prop's foot. If it is left out, the prop stands on the ground.
    pub height: Option<f32>,
    #[serde(default)]
    pub yaw: f32,
    /// The prop's pitch and bank, in radians.
    #[serde(default)]
    pub lean: [f32; 2],
    pub size: Option<f32>,
    pub tint: Option<u32>,
    /// The radius of ground that is levelled round the prop, in metres.
    pub pad: Option<f32>,
    /// A count and a radius, which repeat the prop on a circle about its place, leaving paths and cliffs clear.
    pub ring: Option<(u32, f32)>,
}

/// A riddle, or anything else that can be used.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ThingEntry {
    /// The thing's name in events and saves, which must never change. No other in the sea has it.
    pub name: String,
    pub kind: ThingKeys,
    pub at: Vec2,
    /// Without a height, the thing stands on the ground.
    pub height: Option<f32>,
    #[serde(default)]
    pub yaw: f32,
    pub size: Option<f32>,
    /// The radius of ground that is levelled round the thing, in metres.
    pub pad: Option<f32>,
    /// Whether the ground of its pad is trodden, so that no grass grows there.
    #[serde(default)]
    pub is_bare: bool,
    pub change: Option<ChangeEntry>,
}

/// A place that the islanders and their errands ask for by name.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SpotEntry {
    pub at: Vec2,
    /// Without a height, the spot is on the ground.
    pub height: Option<f32>,
    #[serde(default)]
    pub yaw: f32,
    /// The radius of ground that is levelled and trodden round the spot, in metres.
    pub pad: Option<f32>,
    /// What stands there.
    pub model: Option<Structure>,
}

/// A ribbon that only a gift can reach.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct SecretEntry {
    pub name: String,
    pub gift: Gift,
    pub at: Vec2,
    /// The height of the ribbon's stand. If it is left out, that is on the ground or the water.
    pub height: Option<f32>,
    #[serde(default)]
    pub yaw: f32,
    /// The place from which the autopilot glides, climbs or taxis straight to the ribbon.
    pub from: Option<Vec2>,
}

/// The change that the land undergoes while a thing is in its done state, such as a solved riddle.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ChangeEntry {
    pub seconds: f32,
    /// The level that the island's lake goes to.
    pub lake: Option<f32>,
    #[serde(default)]
    pub ground: Vec<GroundEntry>,
    #[serde(default)]
    pub props: Vec<MovingPropEntry>,
    /// What comes to span the gap that the thing opens.
    pub way: Option<WayEntry>,
    /// The eye and the target of the camera that shows the change, each as `[x, height, z]`.
    pub view: Option<[Vec3; 2]>,
    #[serde(default)]
    pub ends_rain: bool,
}

/// What comes off a prop while it moves.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Shedding {
    Sand,
    Water,
    Leaves,
    Flames,
    Sparks,
    /// The prop glows as it moves, and then cools.
    Lava,
    /// The prop bears two flames from when it begins to move.
    Torches,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Motion {
    /// Steps rise out of the ground, one after another.
    Rises,
    /// Steps are there all along.
    Stands,
    /// A span swings down about the gap's far end.
    Falls,
    /// A span grows from the gap's near end.
    Grows,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct WayEntry {
    pub model: Structure,
    pub motion: Motion,
    pub sheds: Option<Shedding>,
    /// The shares of the change between which the way moves.
    pub during: Option<[f32; 2]>,
}

/// A strip of ground that is raised or cut down, with banks like a path's.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct GroundEntry {
    /// The middle line of the strip as it ends up, as two or more points `[x, height, z]`.
    pub along: Vec<Vec3>,
    pub half_width: f32,
}

/// A model that rises or sinks, and is solid wherever it is.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct MovingPropEntry {
    pub model: AnyModel,
    pub at: Vec2,
    /// The heights of the prop's foot before and after the change.
    pub heights: [f32; 2],
    #[serde(default)]
    pub yaw: f32,
    /// The angle by which the prop turns, in radians.
    #[serde(default)]
    pub turn: f32,
    pub size: Option<f32>,
    pub sheds: Option<Shedding>,
    /// The shares of the change between which the prop moves.
    pub during: Option<[f32; 2]>,
}

/// A model that is placed at random, wherever the ground suits it. Each pair is a minimum and a maximum.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Scatter {
    /// The model to scatter. If it is left out, the home sea's trees are scattered.
    pub model: Option<AnyModel>,
    pub count: usize,
    pub size: [f32; 2],
    pub height: [f32; 2],
    pub slope: [f32; 2],
    /// The range of distances from a path, in metres.
    pub verge: Option<[f32; 2]>,
    /// How strongly the instances keep to groves, from 0 to 1.
    #[serde(default)]
    pub clumping: f32,
    /// The share of its size by which each instance is sunk into the ground.
    #[serde(default)]
    pub sinking: f32,
    /// The greatest angle by which an instance leans, in radians.
    #[serde(default)]
    pub lean: f32,
    #[serde(default)]
    pub tints: Vec<u32>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Lake {
    pub centre: Vec2,
    pub radius: f32,
    pub level: f32,
}
