//! An aircraft's model, in the sections that move separately.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::Result;

use super::design::{Design, Role};
use super::rig::{Hinge, guess_roles, rig};
use crate::assets::catalogue::ModelKind;
use crate::assets::import::import;
use crate::assets::layout::Layout;
use crate::assets::model::Model;
use crate::game::aircraft::airframe::{HALF_SPAN, Part};
use crate::game::world::World;
use crate::geometry::facing::Facing;
use crate::geometry::math::Vec3;

/// What moves as one.
pub(crate) struct Section {
    /// The part that carries the section. A player's model stays whole, so its body carries all of it.
    pub carrier: Part,
    /// The hinge of a moving part of a player's model.
    pub(super) hinge: Option<Hinge>,
    pub layout: Arc<Layout>,
}

/// An aircraft's model, ready to be drawn.
pub(crate) struct Hull {
    /// The model's file, or `None` for the game's own aeroplane.
    pub path: Option<PathBuf>,
    pub model: Model,
    pub sections: Vec<Section>,
    /// The axes of the nose and the top, as guessed from the shape.
    pub facing: Facing,
    /// The index of the section that each of the model's pieces belongs to.
    pub(super) section_of: Vec<usize>,
    /// A sample of the vertices, large enough to measure the model by.
    pub(super) outline: Vec<Vec3>,
    /// The role that the file suggests for each group that seems to move.
    guessed_roles: BTreeMap<String, Role>,
    /// The facing and the player's roles that the sections were made for.
    rigged_for: (Facing, BTreeMap<String, Role>),
}

fn outline(model: &Model) -> Vec<Vec3> {
    const ENOUGH: usize = 20_000;
    let count: usize = model.substance().map(|piece| piece.mesh.vertices.len()).sum();
    let vertices = model.substance().flat_map(|piece| &piece.mesh.vertices);
    vertices.step_by(count / ENOUGH + 1).map(|vertex| vertex.position).collect()
}

impl Hull {
    pub fn stock(world: &World) -> Self {
        let model = world.catalogue.model(ModelKind::Aeroplane).clone();
        let section = |carrier: Part| Section {
            carrier,
            hinge: None,
            layout: world.catalogue.aeroplane_part(carrier.group()),
        };
        let section_of = |group: &str| {
            Part::ALL.iter().position(|part| part.group() == group).unwrap_or_default()
        };
        Self {
            path: None,
            sections: Part::ALL.map(section).into(),
            facing: Facing::USUAL,
            section_of: model.pieces.iter().map(|piece| section_of(&piece.group)).collect(),
            outline: outline(&model),
            guessed_roles: BTreeMap::new(),
            rigged_for: (Facing::USUAL, BTreeMap::new()),
            model,
        }
    }

    /// Imports a model, centres it and scales it to the size of the game's own. Also returns the import's warnings.
    pub fn load(path: &Path, progress: &dyn Fn(f32)) -> Result<(Self, Vec<String>)> {
        let mut imported = import(path, &|share| progress(share / 2.0))?;
        let facing = imported.fit_within(HALF_SPAN);
        let guessed_roles = guess_roles(&imported.model, &imported.hints);
        let design = Design { forward: facing.forward, up: facing.up, ..Design::default() };
        let path = Some(crate::assets::files::canonical(path)?);
        Ok((Self::rigged(path, imported.model, facing, guessed_roles, &design), imported.warnings))
    }

    fn rigged(
        path: Option<PathBuf>,
        mut model: Model,
        facing: Facing,
        guessed_roles: BTreeMap<String, Role>,
        design: &Design,
    ) -> Self {
        let roles = guessed_roles.clone().into_iter().chain(design.roles.clone()).collect();
        let (outline, mut sections, mut section_of) = (outline(&model), Vec::new(), Vec::new());
        for (hinge, pieces) in
            rig(std::mem::take(&mut model.pieces), &roles, &design.facing_matrix())
        {
            let layout = Arc::new(Layout::of_pieces(&model, pieces.iter().collect()));
            section_of.extend(pieces.iter().map(|_| sections.len()));
            sections.extend((!pieces.is_empty()).then_some(Section {
                carrier: Part::Body,
                hinge,
                layout,
            }));
            model.pieces.extend(pieces);
        }
        let rigged_for = (Facing { forward: design.forward, up: design.up }, design.roles.clone());
        Self { path, model, sections, facing, section_of, outline, guessed_roles, rigged_for }
    }

    /// Says whether the sections and their hinges are those that `design` needs.
    pub fn suits(&self, design: &Design) -> bool {
        let (facing, roles) = &self.rigged_for;
        let has_turned = (facing.forward, facing.up) != (design.forward, design.up);
        self.path.is_none()
            || *roles == design.roles
                && !(has_turned && self.sections.iter().any(|own| own.hinge.is_some()))
    }

    /// Returns a player's model with the sections that `design` needs. That takes long for a large model.
    pub fn rigged_for(&self, design: &Design) -> Self {
        Self::rigged(
            self.path.clone(),
            self.model.clone(),
            self.facing,
            self.guessed_roles.clone(),
            design,
        )
    }

    pub fn guessed_role(&self, group: &str) -> Role {
        self.guessed_roles.get(group).copied().unwrap_or(Role::Fixed)
    }
}
