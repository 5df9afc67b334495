//! Draws egui's meshes through the project's own GL layer.

use std::collections::HashMap;

use anyhow::Result;
use egui::epaint::{ImageDelta, Primitive as Shape};
use egui::{ClippedPrimitive, ImageData, TextureId, TexturesDelta};

use super::mesh_ring::MeshRing;
use crate::geometry::math::vec2;
use crate::gpu::interface::InterfaceBlock;
use crate::gpu::{Filter, Format, Gpu, Pipeline, Sampler, State, Texture, Uniforms, shaders};
use crate::view::resource_cache::ResourceCache;

pub(super) struct Painter {
    gpu: Gpu,
    textures: HashMap<TextureId, Texture>,
    uniforms: Uniforms<InterfaceBlock>,
    ring: MeshRing,
    pipeline: Pipeline,
}

impl Painter {
    pub fn new(cache: &mut ResourceCache) -> Result<Self> {
        let stages = [shaders::UI_PAINT_VERT, shaders::UI_PAINT_FRAG];
        Ok(Self {
            gpu: cache.gpu.clone(),
            textures: HashMap::new(),
            uniforms: Uniforms::zeroed(&cache.gpu),
            ring: MeshRing::new(&cache.gpu),
            pipeline: cache.pipeline(&stages, &[], State::OVERLAY)?,
        })
    }

    /// `scale` is pixels for each point.
    pub fn paint(
        &mut self,
        mut changes: TexturesDelta,
        meshes: &[ClippedPrimitive],
        size: [u32; 2],
        scale: f32,
    ) {
        for (id, deltas) in changes.set.drain() {
            deltas.iter().for_each(|delta| self.upload(id, delta));
        }
        let points = vec2(size[0] as f32, size[1] as f32) / scale;
        self.uniforms.set(&InterfaceBlock { points });
        for ClippedPrimitive { clip_rect, primitive } in meshes {
            if let Shape::Mesh(mesh) = primitive
                && let Some(texture) = self.textures.get(&mesh.texture_id)
            {
                let clip = *clip_rect * scale;
                let bottom = size[1] as f32 - clip.max.y;
                let area = [clip.min.x, bottom, clip.width(), clip.height()];
                self.gpu.scissor(Some(area.map(|pixels| pixels.round() as i32)));
                self.pipeline.bind(&[&self.uniforms, &(Sampler::InterfaceImage, texture)]);
                self.ring.draw(mesh);
            }
        }
        self.gpu.scissor(None);
        for id in changes.free.drain() {
            self.textures.remove(&id);
        }
    }

    fn upload(&mut self, id: TextureId, delta: &ImageDelta) {
        let ImageData::Color(image) = &delta.image;
        let size = image.resolution().map(|side| side as u32);
        if delta.pos.is_none() {
            self.textures.insert(id, Texture::flat(&self.gpu, size, Format::Rgba8, Filter::Linear));
        }
        if let Some(texture) = self.textures.get(&id) {
            texture.write(delta.pos.unwrap_or_default().map(|at| at as u32), size, image.pixels());
        }
    }
}
