//! The opaque surfaces, not yet lit. `lib/gbuffer.glsl` says how they are packed.

use std::rc::Rc;

use anyhow::Result;

use super::RenderPass;
use super::screen::per_sample;
use crate::geometry::math::{Vec4, vec4};
use crate::gpu::interface::{MSAA_SAMPLES, UNIT_DEPTH, UNIT_GBUFFER};
use crate::gpu::{Filter, Format, Framebuffer, Texture};
use crate::view::pool::Pool;
use crate::view::scene::Scene;
use crate::view::workshop::Workshop;

pub(super) struct Gbuffer {
    pub depth: Rc<Texture>,
    /// From the middle of a pixel.
    pub sample_offsets: [Vec4; MSAA_SAMPLES as usize],
    surfaces: Rc<Texture>,
    /// Later passes test against `depth`, so they must sample this instead.
    depth_copy: Rc<Texture>,
    target: Framebuffer,
    copy_target: Framebuffer,
}

impl Gbuffer {
    pub fn new(workshop: &Workshop, size: [u32; 2]) -> Result<Self> {
        let surfaces = per_sample(workshop, size, Format::Rg32Uint, Filter::Nearest);
        let [depth, depth_copy] =
            [(); 2].map(|()| per_sample(workshop, size, Format::Depth32F, Filter::Nearest));
        let target = Framebuffer::new(&workshop.gpu, &[&surfaces, &depth])?;
        let sample_offsets = std::array::from_fn(|sample| {
            let multisampled = workshop.quality.is_multisampled();
            let [x, y] =
                if multisampled { target.sample_position(sample as u32) } else { [0.5; 2] };
            vec4(x - 0.5, y - 0.5, 0.0, 0.0)
        });
        let copy_target = Framebuffer::new(&workshop.gpu, &[&depth_copy])?;
        Ok(Self { depth, sample_offsets, surfaces, depth_copy, target, copy_target })
    }

    fn fill(&self, draw: impl FnOnce()) {
        // A texel counts only where depth shows a surface, so the others need no clearing.
        self.target.clear_depth();
        draw();
        self.target.copy_depth_to(&self.copy_target);
        self.depth_copy.bind(UNIT_DEPTH);
        self.surfaces.bind(UNIT_GBUFFER);
    }
}

impl RenderPass for Gbuffer {
    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        self.fill(|| scene.each(|object| object.gbuffer(pool)));
    }

    fn skip(&mut self, _: &mut Scene, _: &Pool) {
        self.fill(|| {});
    }
}
