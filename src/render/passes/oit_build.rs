//! Order-independent transparency, first half: every translucent fragment joins its pixel's linked list.

use anyhow::Result;

use super::gbuffer::Gbuffer;
use super::lighting::LitScene;
use super::lights::Lights;
use super::reflections::Reflections;
use crate::gpu::interface::{COUNTER_OIT_NODES, IMAGE_OIT_HEADS, STORAGE_OIT_NODES};
use crate::gpu::{
    Binder, Buffer, BufferTexture, Filter, Format, Framebuffer, Inputs, NextUse, Sampler,
    ShaderWrites, Texture,
};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::per_sample;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// A node of a pixel's list, packed by `lib/oit.glsl`.
type Node = [u32; 4];

pub(in crate::render) struct OitLists {
    pub heads: Texture,
    nodes: BufferTexture,
    count: BufferTexture,
    /// The fragments that came after the nodes had run out, blended in draw order.
    spill: Texture,
}

impl Inputs for OitLists {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::OitHeads, &self.heads);
        binder.buffer_texture(Sampler::OitNodes, &self.nodes);
        binder.buffer_texture(Sampler::OitCount, &self.count);
        binder.texture(Sampler::OitSpill, &self.spill);
    }
}

pub(in crate::render) struct OitBuildPass {
    pub output: OitLists,
    pub nodes: Buffer<Node>,
    /// The atomic counter of claimed nodes. Only its first number is used.
    count: Buffer<[u32; 4]>,
    target: Framebuffer,
}

impl OitBuildPass {
    pub fn new(cache: &ResourceCache, depth: &Texture) -> Result<Self> {
        let (gpu, size) = (cache.gpu.clone(), depth.size());
        let wanted = f64::from(cache.quality.oit_nodes) * f64::from(size[0]) * f64::from(size[1]);
        let nodes =
            Buffer::with_capacity(&gpu, gpu.max_buffer_texels().min(wanted as u64) as usize);
        let count = Buffer::with_capacity(&gpu, 1);
        let output = OitLists {
            heads: Texture::flat(&gpu, size, Format::R32Uint, Filter::Nearest),
            nodes: BufferTexture::new(&gpu, &nodes),
            count: BufferTexture::new(&gpu, &count),
            spill: per_sample(cache, size, Format::Rgba8, Filter::Nearest),
        };
        Ok(Self { target: Framebuffer::new(&gpu, &[&output.spill, depth])?, output, nodes, count })
    }

    pub fn run(
        &self,
        frame: &Frame,
        scene: &mut Scene,
        gbuffer: &Gbuffer,
        lit: &LitScene,
        lights: &Lights,
        reflections: &Reflections,
    ) -> &OitLists {
        let (pass, pool) = (frame.pass(Pass::OitBuild), frame.pool);
        self.output.heads.clear();
        self.count.clear();
        self.target.clear_colour([0.0; 4]);
        if pass.is_skipped {
            return &self.output;
        }
        // The resolve samples the lists, and the next frame clears the heads and the count.
        let writes = ShaderWrites::begin(frame.gpu, &[NextUse::Sampling, NextUse::Transfer]);
        self.output.heads.bind_image(&writes, IMAGE_OIT_HEADS);
        self.nodes.bind_storage(&writes, STORAGE_OIT_NODES);
        self.count.bind_counter(&writes, COUNTER_OIT_NODES);
        let inputs: [&dyn Inputs; _] = [gbuffer, lit, lights, reflections];
        if pool.reserves_first_layer() {
            frame.draw_scene(scene, &inputs, |object, draws| object.oit_first_layer(pool, draws));
            writes.order();
        }
        frame.draw_scene(scene, &inputs, |object, draws| object.oit_buffer(pool, draws));
        &self.output
    }
}
