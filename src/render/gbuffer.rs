//! The opaque surfaces, not yet lit. `lib/gbuffer_out.glsl` says what each channel holds.

use std::rc::Rc;

use anyhow::Result;

use super::RenderPass;
use super::screen::per_sample;
use crate::geometry::math::{Vec4, vec4};
use crate::gpu::interface::{MSAA_SAMPLES, UNIT_DEPTH, UNIT_GBUFFER_COLOUR, UNIT_GBUFFER_NORMAL};
use crate::gpu::{Filter, Format, Framebuffer, Texture};
use crate::view::pool::Pool;
use crate::view::scene::Scene;
use crate::view::workshop::Workshop;

const CHANNELS: [(Format, u32); 2] =
    [(Format::Rgba8, UNIT_GBUFFER_COLOUR), (Format::Rgb10A2, UNIT_GBUFFER_NORMAL)];

pub(super) struct Gbuffer {
    pub depth: Rc<Texture>,
    /// From the middle of a pixel.
    pub sample_offsets: [Vec4; MSAA_SAMPLES as usize],
    channels: [Rc<Texture>; 2],
    /// Later passes test against `depth`, so they must sample this instead.
    depth_copy: Rc<Texture>,
    target: Framebuffer,
}

impl Gbuffer {
    pub fn new(workshop: &Workshop, size: [u32; 2]) -> Result<Self> {
        let channels =
            CHANNELS.map(|(format, _)| per_sample(workshop, size, format, Filter::Nearest));
        let [depth, depth_copy] =
            [(); 2].map(|()| per_sample(workshop, size, Format::Depth32F, Filter::Nearest));
        let [colour, normal] = &channels;
        let target = Framebuffer::new(&workshop.gpu, &[colour, normal, &depth])?;
        let sample_offsets = std::array::from_fn(|sample| {
            let multisampled = workshop.quality.is_multisampled();
            let [x, y] =
                if multisampled { target.sample_position(sample as u32) } else { [0.5; 2] };
            vec4(x - 0.5, y - 0.5, 0.0, 0.0)
        });
        Ok(Self { depth, sample_offsets, channels, depth_copy, target })
    }

    fn fill(&self, draw: impl FnOnce()) {
        self.target.bind();
        // The other channels count only where depth shows a surface.
        self.target.clear_depth();
        draw();
        self.depth_copy.copy_from(&self.depth);
        self.depth_copy.bind(UNIT_DEPTH);
        for (texture, (_, unit)) in self.channels.iter().zip(CHANNELS) {
            texture.bind(unit);
        }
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
