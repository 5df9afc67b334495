//! A model's triangles, sorted by material, at several levels of detail.

use std::ops::Range;

use anyhow::Result;

use super::material::{Paint, is_foliage};
use super::workshop::Workshop;
use crate::assets::model::{Material, Model};
use crate::geometry::mesh::Mesh;
use crate::gpu::Pipeline;

/// Metres by which each level may stray from the model.
const ERRORS: [f32; LEVELS] = [0.0, 0.005, 0.015, 0.04, 0.1, 0.25];
pub(super) const LEVELS: usize = 6;

/// How a material is drawn. Batches are sorted by it, so that a shadow needs one draw for each.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Kind {
    Solid,
    Foliage,
    Glass,
}

impl Kind {
    fn of(material: &Material) -> Self {
        match material {
            _ if material.is_translucent() => Self::Glass,
            _ if is_foliage(material) => Self::Foliage,
            _ => Self::Solid,
        }
    }
}

pub(super) struct Batch {
    pub kind: Kind,
    /// Its indices at each level. Those of the next batch follow on.
    pub levels: [Range<u32>; LEVELS],
    paint: Paint,
}

impl Batch {
    pub fn bind(&self, pipeline: &Pipeline) {
        // A leaf keeps its front's normal on its back too: light comes through it.
        let state =
            if self.kind == Kind::Foliage { pipeline.state.two_sided() } else { pipeline.state };
        Pipeline { state, ..pipeline.clone() }.bind();
        self.paint.bind();
    }
}

/// The coarsest level that strays by no more than `error` metres.
pub(super) fn level_within(error: f32) -> usize {
    ERRORS.iter().rposition(|own| *own <= error).unwrap_or(0)
}

/// One mesh that holds every level, and where each batch lies in it.
pub(super) fn build(workshop: &mut Workshop, model: &Model) -> Result<(Mesh, Vec<Batch>)> {
    let mut materials: Vec<(usize, &Material)> = model.materials.iter().enumerate().collect();
    materials.sort_by_key(|(_, material)| Kind::of(material));
    let (mut whole, mut parts, mut batches) = (Mesh::default(), Vec::new(), Vec::new());
    for (index, material) in materials {
        let mut part = Mesh::default();
        let pieces = model.pieces.iter().filter(|piece| piece.material == index);
        pieces.for_each(|piece| part.append(&piece.mesh));
        let first = whole.vertices.len() as u32;
        whole.vertices.extend_from_slice(&part.vertices);
        parts.push((first, part));
        let paint = Paint::new(workshop, material)?;
        batches.push(Batch { kind: Kind::of(material), levels: Default::default(), paint });
    }
    for (level, error) in ERRORS.into_iter().enumerate() {
        for ((first, part), batch) in parts.iter().zip(&mut batches) {
            let start = whole.indices.len() as u32;
            // Leaves are small, and would all be dropped as too small to matter.
            let error = if batch.kind == Kind::Foliage { 0.0 } else { error };
            whole.indices.extend(part.simplified(error).into_iter().map(|index| first + index));
            batch.levels[level] = start..whole.indices.len() as u32;
        }
    }
    Ok((whole, batches))
}
