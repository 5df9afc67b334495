//! What the far sea's scenery collides with, which is the very triangles that are drawn, less their leaves.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result};

use super::file::AnyModel;
use super::scenery::Fixture;
use crate::assets::catalogue::ModelKind;
use crate::assets::model::Model;
use crate::assets::obj_reader;
use crate::assets::structures::Structure;
use crate::game::world::wood::{Planting, home_trees};
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{RIGHT, UP, Vec3, glm, lift, unit_or};
use crate::geometry::primitives::cube;
use crate::geometry::transform::Transform;
use crate::geometry::tree::{Branch, Tree};
use crate::physics::collider::{BoundsTree, Collider, Shape};

/// What a surface is to someone who touches it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Substance {
    /// The island's own ground, whose steep faces are rock.
    Ground,
    /// Bare rock, which the grips can climb.
    Rock,
    Masonry,
    /// A brazier or a piece of a riddle, which the player walks up to and does not mean to climb.
    Iron,
    Wood,
    /// A ladder, which anyone can climb.
    Ladder,
    Sand,
    Foliage,
    Lava,
}

impl Substance {
    pub fn is_rock(self) -> bool {
        matches!(self, Self::Ground | Self::Rock)
    }
}

#[derive(Clone)]
pub(crate) struct Solid {
    pub collider: Collider,
    pub substance: Substance,
    /// Whether the camera keeps out of it. Anything slighter is faded where it hides the pilot.
    pub is_wall: bool,
    /// The velocity with which it carries whoever stands on it, in m/s.
    pub velocity: Vec3,
}

pub(crate) type Solids = BoundsTree<Solid>;

pub(super) fn solids_of(solids: Vec<Solid>) -> Solids {
    BoundsTree::new(solids, |solid| solid.collider.bounds)
}

/// Returns a model's substance, and whether it counts as a wall.
pub(crate) fn nature_of(model: AnyModel) -> (Substance, bool) {
    use AnyModel::{Far, Home};
    use Structure::*;
    match model {
        Far(Arch | Overhang | Outcrop | Basalt | Crystal | Grotto | Colossus | Stack) => {
            (Substance::Rock, true)
        }
        Home(ModelKind::Boulder | ModelKind::Crag | ModelKind::Menhir) | Far(Cairn) => {
            (Substance::Rock, false)
        }
        Far(
            SpiralTower | Pagoda | BasaltTower | StripedTower | Hangar | Cottage | Temple | Court
            | Whale | Cave | ColossusBody | Mill | TowerDoor | SandStep | BasaltStep | GardenStep
            | CrystalStep | PostOffice | TeaHouse | HoneyHouse | Smithy | KeepersHouse,
        ) => (Substance::Masonry, true),
        Far(Crown | Conifer | Cactus | LilyPad | Sunflower | Toadstool) => {
            (Substance::Foliage, false)
        }
        Far(Sandbar | Drift) => (Substance::Sand, true),
        Far(Ladder) => (Substance::Ladder, false),
        Far(
            Brazier | BigTumbler | FireBowl | SignDial | Shutter | MarkedObelisk | PiercedObelisk
            | LampPost,
        ) => (Substance::Iron, false),
        Far(DrumShell | Blowhole | ChestBody) => (Substance::Wood, false),
        Far(model) if model >= Frieze => (Substance::Iron, false),
        Far(Lava) => (Substance::Lava, true),
        Far(
            Boat | Shipwreck | Bench | Bell | Tent | Balloon | Bole | DeadTree | Thicket | Log
            | Raft | Drawbridge | Bough,
        ) => (Substance::Wood, false),
        Home(ModelKind::Walkway | ModelKind::Crate | ModelKind::Palm | ModelKind::Aeroplane) => {
            (Substance::Wood, false)
        }
        _ => (Substance::Masonry, false),
    }
}

fn shape_of(model: &Model) -> Option<Shape> {
    Shape::new(model.select(|_, material| !material.is_foliage).triangles())
}

/// Returns a conifer with its lowest boughs raised, so that a walker fits under even a small one.
fn shape_of_conifer(model: &Model) -> Option<Shape> {
    /// The radius of the trunk and the height of the boughs, in the model's metres.
    const ROOM: (f32, f32) = (0.4, 2.7);
    let raised =
        |at: Vec3| if at.xz().norm() > ROOM.0 { lift(at.xz(), at.y.max(ROOM.1)) } else { at };
    let solid = model.select(|_, material| !material.is_foliage);
    Shape::new(solid.triangles().map(|corners| corners.map(raised)))
}

/// Returns a stall without its cloth, which on a slope hangs as low as a walker's head.
fn shape_of_awning(model: &Model) -> Option<Shape> {
    /// The cloth is all that lies wholly above this height, in the model's metres.
    const CLOTH_ABOVE: f32 = 2.0;
    Shape::new(model.triangles().filter(|corners| corners.iter().any(|at| at.y < CLOTH_ABOVE)))
}

/// Returns a tree's branches, each as a prism of three sides.
fn shape_of_tree(tree: &Tree) -> Option<Shape> {
    let prism = |&Branch { from, to, radius, .. }: &Branch| {
        let axis = unit_or(to - from, UP);
        let across = unit_or(axis.cross(&Vec3::z()), RIGHT) * 1.3 * radius;
        let corner = move |third: u8| {
            glm::rotate_vec3(&across, f32::from(third) * std::f32::consts::TAU / 3.0, &axis)
        };
        (0..3)
            .map(move |side| (corner(side), corner(side + 1)))
            .flat_map(move |(a, b)| [[from + a, from + b, to + b], [from + a, to + b, to + a]])
    };
    Shape::new(tree.branches.iter().flat_map(prism))
}

/// The shape of each model, in its own space. A model of nothing but leaves has none.
pub(crate) struct Shapes {
    far: BTreeMap<Structure, Option<Shape>>,
    /// The home sea's models are read when they are first placed, since few of them are.
    home: Mutex<BTreeMap<ModelKind, Option<Shape>>>,
    trees: Vec<Option<Shape>>,
    /// The shapes of the game's own aeroplane, and of a box from −1 to 1 that stands in for any other.
    aircraft: [Shape; 2],
}

impl Shapes {
    pub(super) fn load() -> Result<Self> {
        let (aeroplane, block) = (obj_reader::shipped(ModelKind::Aeroplane.file())?, cube());
        let aeroplane = shape_of(&aeroplane).context("the aeroplane has no triangles")?;
        let block = Shape::new(block.triangles().map(|corners| corners.map(|at| at.position)));
        Ok(Self {
            far: Structure::read_all()?
                .iter()
                .map(|(kind, model)| {
                    let shape = match kind {
                        Structure::Conifer => shape_of_conifer(model),
                        Structure::Awning => shape_of_awning(model),
                        _ => shape_of(model),
                    };
                    (*kind, shape)
                })
                .collect(),
            home: Mutex::new([(ModelKind::Aeroplane, Some(aeroplane.clone()))].into()),
            trees: home_trees()?.iter().map(shape_of_tree).collect(),
            aircraft: [aeroplane, block.context("a cube has triangles")?],
        })
    }

    fn solid(shape: &Shape, pose: &Transform, (substance, is_wall): (Substance, bool)) -> Solid {
        Solid { collider: Collider::new(shape, pose), substance, is_wall, velocity: Vec3::zeros() }
    }

    pub fn structure(&self, kind: Structure, pose: &Transform) -> Option<Solid> {
        Some(Self::solid(self.far.get(&kind)?.as_ref()?, pose, nature_of(AnyModel::Far(kind))))
    }

    pub(super) fn fixture(&self, Fixture { model, pose, .. }: &Fixture) -> Result<Option<Solid>> {
        let kind = match *model {
            AnyModel::Far(kind) => return Ok(self.structure(kind, pose)),
            AnyModel::Home(kind) => kind,
        };
        let mut home = self.home.lock().unwrap_or_else(PoisonError::into_inner);
        let shape = match home.entry(kind) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(shape_of(&obj_reader::shipped(kind.file())?)),
        };
        Ok(shape.as_ref().map(|shape| Self::solid(shape, pose, nature_of(*model))))
    }

    pub(super) fn fixtures(&self, fixtures: &[Fixture]) -> Result<Vec<Solid>> {
        fixtures.iter().filter_map(|fixture| self.fixture(fixture).transpose()).collect()
    }

    pub fn tree(&self, Planting { shape, pose }: &Planting) -> Option<Solid> {
        Some(Self::solid(self.trees.get(*shape)?.as_ref()?, pose, (Substance::Wood, false)))
    }

    /// Returns an aircraft that stands at `body`: the game's own, or else a box with the bounds of the `other`.
    pub fn aircraft(&self, body: &Transform, other: Option<Aabb>) -> Solid {
        let in_body =
            other.map(|bounds| Transform::at(bounds.centre()).stretched(bounds.half_size()));
        let pose = body.carry(&in_body.unwrap_or_default());
        Self::solid(&self.aircraft[usize::from(other.is_some())], &pose, (Substance::Wood, false))
    }
}
