//! Draws egui's meshes through the project's own GL layer.

use std::collections::HashMap;

use egui::epaint::{ImageDelta, Primitive as Shape, Vertex};
use egui::{ClippedPrimitive, ImageData, TextureId, TexturesDelta};

use crate::geometry::math::vec2;
use crate::gpu::Attribute::{Colour, Floats};
use crate::gpu::interface::InterfaceBlock;
use crate::gpu::{
    Filter, Format, Gpu, Inputs, Pipeline, Primitive, Sampler, State, Stream, Texture, VertexArray,
    shaders,
};
use crate::view::resource_cache::ResourceCache;

pub(super) struct Painter {
    gpu: Gpu,
    textures: HashMap<TextureId, Texture>,
    vertices: VertexArray,
    pipeline: Pipeline,
}

impl Painter {
    pub fn new(cache: &mut ResourceCache) -> Self {
        let stages = [shaders::UI_PAINT_VERT, shaders::UI_PAINT_FRAG];
        let stream = Stream::streamed_vertices::<Vertex>(&[Floats(2), Floats(2), Colour]);
        Self {
            gpu: cache.gpu.clone(),
            textures: HashMap::new(),
            vertices: VertexArray::new(&cache.gpu, Primitive::Triangles, &[stream], None),
            pipeline: cache.pipeline(&stages, &[], State::OVERLAY),
        }
    }

    /// Uploads the changed textures and draws `meshes`. `scale` is pixels for each point.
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
        let block = InterfaceBlock { points: vec2(size[0] as f32, size[1] as f32) / scale };
        for ClippedPrimitive { clip_rect, primitive } in meshes {
            if let Shape::Mesh(mesh) = primitive
                && let Some(texture) = self.textures.get(&mesh.texture_id)
            {
                let clip = *clip_rect * scale;
                let bottom = size[1] as f32 - clip.max.y;
                let area = [clip.min.x, bottom, clip.width(), clip.height()];
                self.gpu.scissor(Some(area.map(|pixels| pixels.round() as i32)));
                let corners = mesh.indices.iter().map(|index| mesh.vertices[*index as usize]);
                let inputs: [&dyn Inputs; _] = [&block, &(Sampler::InterfaceImage, texture)];
                self.pipeline.draw(&inputs, &self.vertices, self.gpu.stream(corners));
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
