//! A skinned model. Its bones are posed on the CPU, and its vertices follow them on the GPU.

use std::ops::Range;

use anyhow::{Result, ensure};
use bytemuck::{Pod, Zeroable};

use super::material::{GpuMaterial, UNWORN};
use crate::assets::skin::SkinnedModel;
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Mat4, Vec3, glm};
use crate::geometry::mesh::Mesh;
use crate::geometry::skeleton::SkinWeights;
use crate::gpu::Attribute::{Colour, Floats};
use crate::gpu::interface::{MAX_BONES, SkinBlock};
use crate::gpu::{
    Buffer, DrawList, Inputs, Pipeline, Primitive, State, Stream, VertexArray, shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::{Pool, ShadowView};
use crate::view::resource_cache::ResourceCache;

/// How far the coarse level, which is for shadows and distant views, strays from the model, in metres.
const COARSE_ERROR: f32 = 0.012;

/// A vertex in the order that view/figure.vert reads it.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct SkinnedVertex {
    position: Vec3,
    normal: Vec3,
    colour: [u8; 4],
    skin: SkinWeights,
}

pub(crate) struct Figure {
    node: Node,
    /// Whether the figure is drawn for the camera. One that is not still casts its shadow.
    pub is_seen: bool,
    /// The bones for the next frame, and a sphere round all that they hold.
    posed: (Vec<Mat4>, Sphere),
    skin: SkinBlock,
    /// Each material, and its ranges of indices at the fine and at the coarse level.
    batches: Vec<(GpuMaterial, [Range<u32>; 2])>,
    /// The indices of the whole coarse level.
    coarse: Range<u32>,
    vertices: VertexArray,
    opaque: Pipeline,
    shadow: Pipeline,
}

impl Figure {
    pub fn new(
        cache: &mut ResourceCache,
        SkinnedModel { model, weights }: &SkinnedModel,
    ) -> Result<Self> {
        let is_known =
            |skin: &SkinWeights| skin.bones.iter().all(|bone| u32::from(*bone) < MAX_BONES);
        ensure!(weights.iter().all(is_known), "a skeleton may have {MAX_BONES} bones at most");
        let (mut whole, mut coarse, mut batches) = (Mesh::default(), Vec::new(), Vec::new());
        for piece in &model.pieces {
            let (first_vertex, starts) =
                (whole.vertices.len() as u32, [whole.indices.len(), coarse.len()]);
            whole.append(&piece.mesh);
            let simplified = piece.mesh.simplified_with_colours(&piece.colours, COARSE_ERROR);
            coarse.extend(simplified.iter().map(|index| first_vertex + index));
            let ranges = [
                starts[0] as u32..whole.indices.len() as u32,
                starts[1] as u32..coarse.len() as u32,
            ];
            batches.push((GpuMaterial::new(cache, &model.materials[piece.material])?, ranges));
        }
        let fine = whole.indices.len() as u32;
        batches
            .iter_mut()
            .for_each(|(_, [_, range])| *range = fine + range.start..fine + range.end);
        let colours = model.pieces.iter().flat_map(|piece| &piece.colours);
        let vertices: Vec<SkinnedVertex> = (whole.vertices.iter().zip(colours).zip(weights))
            .map(|((vertex, colour), skin)| SkinnedVertex {
                position: vertex.position,
                normal: vertex.normal,
                colour: colour.push(1.0).map(|level| (level * 255.0).round() as u8).into(),
                skin: *skin,
            })
            .collect();
        ensure!(
            vertices.len() == whole.vertices.len(),
            "a skinned model needs a colour at every vertex"
        );
        whole.indices.extend(coarse);
        let (vertices, indices) =
            (Buffer::new(&cache.gpu, &vertices), Buffer::new(&cache.gpu, &whole.indices));
        let stream = Stream::vertices(&vertices, &[Floats(3), Floats(3), Colour, Colour, Colour]);
        Ok(Self {
            node: Node::default(),
            is_seen: true,
            // A figure that has no pose yet must not be culled, or the warm-up would miss its programs.
            posed: (Vec::new(), Sphere { centre: Vec3::zeros(), radius: f32::MAX }),
            skin: SkinBlock::zeroed(),
            batches,
            coarse: fine..whole.indices.len() as u32,
            vertices: VertexArray::new(&cache.gpu, Primitive::Triangles, &[stream], Some(&indices)),
            opaque: cache.pipeline(
                &[shaders::VIEW_FIGURE_VERT, shaders::VIEW_FIGURE_FRAG],
                &[],
                State::OPAQUE,
            ),
            shadow: cache.pipeline(
                &[shaders::VIEW_FIGURE_VERT, shaders::VIEW_DEPTH_ONLY_FRAG],
                &[],
                State::SHADOW,
            ),
        })
    }

    /// Sets the matrices that take each bone's vertices into the world.
    pub fn pose(&mut self, bones: impl IntoIterator<Item = Mat4>, bounds: Sphere) {
        self.posed.0.clear();
        self.posed.0.extend(bones);
        self.posed.1 = bounds;
    }
}

impl ViewObject for Figure {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        let (shift, skin) = (glm::translation(&pool.params.shift), &mut self.skin);
        for ((now, before), posed) in
            skin.bones.iter_mut().zip(&mut skin.previous_bones).zip(&self.posed.0)
        {
            *before = if pool.history.age > 0 { shift * *now } else { *posed };
            *now = *posed;
        }
    }

    fn shadow_buffer(&self, _: &Pool, view: &ShadowView, draws: &mut DrawList) {
        if view.takes(true) && view.notices(&self.posed.1) {
            draws.add(&self.shadow, &[&self.skin], &self.vertices, self.coarse.clone(), 0..1);
        }
    }

    fn gbuffer(&self, pool: &Pool, draws: &mut DrawList) {
        if !self.is_seen || !pool.notices(&self.posed.1) {
            return;
        }
        let pixel = (self.posed.1.centre - pool.eye()).norm() * pool.pixel_angle;
        let level = usize::from(pixel * pool.quality.shape_error > COARSE_ERROR * 1.5);
        for (material, ranges) in &self.batches {
            let inputs: [&dyn Inputs; _] = [&self.skin, &UNWORN, material];
            draws.add(&self.opaque, &inputs, &self.vertices, ranges[level].clone(), 0..1);
        }
    }
}
