//! The opaque surfaces, not yet lit. `lib/gbuffer.glsl` says how they are packed.

use anyhow::Result;

use crate::geometry::math::{Vec4, vec4};
use crate::gpu::interface::MSAA_SAMPLES;
use crate::gpu::{Binder, Filter, Format, Framebuffer, Inputs, Sampler, Texture};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::{Target, per_sample};
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

pub(in crate::render) struct Gbuffer {
    surfaces: Texture,
    /// A copy of the depth, because later passes test against the attachment, and so must not sample it.
    depth: Target,
    /// How each surface has moved since the last frame. It exists only under temporal anti-aliasing.
    pub motion: Option<Texture>,
}

impl Inputs for Gbuffer {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::Gbuffer, &self.surfaces);
        binder.texture(Sampler::SceneDepth, &self.depth.texture);
        self.motion.as_ref().inspect(|motion| binder.texture(Sampler::MotionMap, motion));
    }
}

pub(in crate::render) struct GbufferPass {
    pub depth_attachment: Texture,
    /// The offset of each MSAA sample from the centre of its pixel.
    pub sample_offsets: [Vec4; MSAA_SAMPLES as usize],
    pub output: Gbuffer,
    target: Framebuffer,
}

impl GbufferPass {
    pub fn new(cache: &ResourceCache, size: [u32; 2]) -> Result<Self> {
        let [surfaces, depth_attachment, depth] =
            [Format::Rg32Uint, Format::Depth32F, Format::Depth32F]
                .map(|format| per_sample(cache, size, format, Filter::Nearest));
        let motion = cache
            .quality
            .is_temporal()
            .then(|| per_sample(cache, size, Format::Rg32Uint, Filter::Nearest));
        let attachments: Vec<&Texture> =
            [&surfaces, &depth_attachment].into_iter().chain(&motion).collect();
        let target = Framebuffer::new(&cache.gpu, &attachments)?;
        let sample_offsets = std::array::from_fn(|sample| {
            let multisampled = cache.quality.is_multisampled();
            let [x, y] =
                if multisampled { target.sample_position(sample as u32) } else { [0.5; 2] };
            vec4(x - 0.5, y - 0.5, 0.0, 0.0)
        });
        let output = Gbuffer { surfaces, motion, depth: Target::of(&cache.gpu, depth)? };
        Ok(Self { depth_attachment, sample_offsets, output, target })
    }

    pub fn run(&self, frame: &Frame, scene: &mut Scene) -> &Gbuffer {
        let pass = frame.pass(Pass::Gbuffer);
        // A texel counts only where depth shows a surface, so the others need no clearing.
        self.target.clear_depth();
        if !pass.is_skipped {
            frame.draw_scene(scene, &[], |object, draws| object.gbuffer(frame.pool, draws));
        }
        if frame.pool.history.clears_whole_depths() {
            self.output.depth.framebuffer.clear_depth();
        }
        self.target.copy_depth_to(&self.output.depth.framebuffer);
        &self.output
    }
}
