//! Order-independent transparency: a linked list of fragments for each pixel, blended by depth.

use std::rc::Rc;

use anyhow::Result;

use super::RenderPass;
use super::screen::{Target, per_sample};
use crate::gpu::interface::{
    COUNTER_OIT_NODES, IMAGE_OIT_HEADS, OIT_QUAD_NODES, STORAGE_OIT_NODES, UNIT_OIT_COUNT,
    UNIT_OIT_HEADS, UNIT_OIT_NODES, UNIT_SOURCE,
};
use crate::gpu::{
    Buffer, BufferTexture, Filter, Format, Framebuffer, Gpu, NextUse, ShaderWrites, State, Texture,
    shaders,
};
use crate::view::pool::Pool;
use crate::view::scene::Scene;
use crate::view::workshop::{ScreenShader, Workshop};

/// `lib/oit.glsl` packs it.
type Node = [u32; 4];

pub(super) struct OitBuild {
    /// Takes the fragments that come after the nodes have run out.
    pub spill: Rc<Texture>,
    /// For what mirrors the scene.
    lit: Rc<Texture>,
    gpu: Gpu,
    heads: Texture,
    nodes: Buffer<Node>,
    /// The same nodes, for reading: a software driver fetches texels faster than it loads storage.
    node_texture: BufferTexture,
    /// Only its first number is used.
    count: Buffer<[u32; 4]>,
    count_texture: BufferTexture,
    target: Framebuffer,
}

impl OitBuild {
    pub fn new(workshop: &Workshop, depth: &Texture, lit: &Rc<Texture>) -> Result<Self> {
        let (gpu, size) = (workshop.gpu.clone(), depth.size());
        let wanted =
            f64::from(workshop.quality.oit_nodes) * f64::from(size[0]) * f64::from(size[1]);
        let nodes =
            Buffer::with_capacity(&gpu, gpu.max_buffer_texels().min(wanted as u64) as usize);
        let count = Buffer::with_capacity(&gpu, 1);
        let spill = per_sample(workshop, size, Format::Rgba8, Filter::Nearest);
        Ok(Self {
            heads: Texture::flat(&gpu, size, Format::R32Uint, Filter::Nearest),
            node_texture: BufferTexture::new(&gpu, &nodes),
            nodes,
            count_texture: BufferTexture::new(&gpu, &count),
            count,
            target: Framebuffer::new(&gpu, &[&spill, depth])?,
            lit: lit.clone(),
            spill,
            gpu,
        })
    }
}

impl RenderPass for OitBuild {
    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        self.skip(scene, pool);
        self.lit.bind(UNIT_SOURCE);
        // The resolve samples the lists, and the next frame clears the heads and the count.
        let writes = ShaderWrites::begin(&self.gpu, &[NextUse::Sampling, NextUse::Transfer]);
        self.heads.bind_image(&writes, IMAGE_OIT_HEADS);
        self.nodes.bind_storage(&writes, STORAGE_OIT_NODES);
        self.count.bind_counter(&writes, COUNTER_OIT_NODES);
        if pool.reserves_first_layer() {
            scene.each(|object| object.oit_first_layer(pool));
            writes.order();
        }
        scene.each(|object| object.oit_buffer(pool));
    }

    fn skip(&mut self, _: &mut Scene, pool: &Pool) {
        let [width, height] = self.heads.size();
        let reserved = if pool.reserves_first_layer() { width * height } else { 0 };
        self.heads.clear();
        self.count.write(0, &[[reserved.div_ceil(OIT_QUAD_NODES), 0, 0, 0]]);
        self.count_texture.bind(UNIT_OIT_COUNT);
        self.heads.bind(UNIT_OIT_HEADS);
        self.node_texture.bind(UNIT_OIT_NODES);
        self.target.clear_colour([0.0; 4]);
    }
}

/// Blends the lists over the lit scene, and leaves one colour for each pixel.
pub(super) struct OitResolve {
    /// The whole scene, in linear light.
    pub hdr: Rc<Texture>,
    lit: Rc<Texture>,
    spill: Rc<Texture>,
    target: Framebuffer,
    blend: ScreenShader,
    blend_with_clouds: ScreenShader,
    lay_spill: ScreenShader,
    /// Under MSAA.
    averaging: Option<(Target, ScreenShader)>,
}

impl OitResolve {
    pub fn new(workshop: &mut Workshop, lit: &Rc<Texture>, spill: &Rc<Texture>) -> Result<Self> {
        let mut averaging = None;
        if workshop.quality.is_multisampled() {
            averaging = Some((
                Target::new(&workshop.gpu, lit.size(), 1, Format::Rgba16F)?,
                workshop.screen_shader(shaders::RENDER_MSAA_RESOLVE_FRAG, &[], State::SCREEN)?,
            ));
        }
        Ok(Self {
            hdr: averaging.as_ref().map_or(lit, |(target, _)| &target.texture).clone(),
            lit: lit.clone(),
            spill: spill.clone(),
            target: Framebuffer::new(&workshop.gpu, &[lit])?,
            blend: workshop.screen_shader(shaders::RENDER_OIT_RESOLVE_FRAG, &[], State::OVERLAY)?,
            blend_with_clouds: workshop.screen_shader(
                shaders::RENDER_OIT_RESOLVE_FRAG,
                &["AMONG_CLOUDS"],
                State::OVERLAY,
            )?,
            lay_spill: workshop.over_screen(
                &[shaders::RENDER_OIT_SPILL_VERT, shaders::RENDER_OIT_SPILL_FRAG],
                &[],
                State::OVERLAY,
            )?,
            averaging,
        })
    }
}

impl RenderPass for OitResolve {
    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        self.target.bind();
        self.spill.bind(UNIT_SOURCE);
        if pool.is_among_clouds() { &self.blend_with_clouds } else { &self.blend }.draw();
        self.lay_spill.draw();
        scene.each(|object| object.oit_blend(pool));
        self.skip(scene, pool);
    }

    fn skip(&mut self, _: &mut Scene, _: &Pool) {
        if let Some((target, average)) = &self.averaging {
            target.framebuffer.bind();
            self.lit.bind(UNIT_SOURCE);
            average.draw();
        }
    }
}
