//! Bloom: the brightest light is downsampled along a mip chain, and added up again on the way back.

use anyhow::Result;

use crate::gpu::interface::BLOOM_SHRINK;
use crate::gpu::{Blend, Format, Sampler, State, Texture, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::Target;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

/// Each is half the size of the one before.
const LEVELS: u32 = 4;

pub(in crate::render) struct BloomPass {
    chain: Vec<Target>,
    first: ScreenShader,
    down: ScreenShader,
    up: ScreenShader,
    last: ScreenShader,
}

fn step(shader: &ScreenShader, from: &Texture, to: &Target) {
    to.framebuffer.bind();
    shader.draw(&[&(Sampler::BloomSource, from)]);
}

impl BloomPass {
    pub fn new(cache: &mut ResourceCache, size: [u32; 2]) -> Result<Self> {
        let level =
            |index: u32| Target::new(&cache.gpu, size, BLOOM_SHRINK << index, Format::Rgba16F);
        let adding = State { blend: Blend::Add, ..State::SCREEN };
        Ok(Self {
            chain: (0..LEVELS).map(level).collect::<Result<_>>()?,
            first: cache.screen_shader(shaders::RENDER_BLOOM_FRAG, &["FIRST"], State::SCREEN)?,
            down: cache.screen_shader(shaders::RENDER_BLOOM_FRAG, &[], State::SCREEN)?,
            up: cache.screen_shader(shaders::RENDER_BLOOM_FRAG, &[], adding)?,
            last: cache.screen_shader(shaders::RENDER_BLOOM_FRAG, &["LAST"], adding)?,
        })
    }

    pub fn run(&self, frame: &Frame, hdr: &Texture) -> &Texture {
        let (pass, chain) = (frame.pass(Pass::Bloom), &self.chain);
        if pass.is_skipped || !frame.pool.quality.bloom {
            chain[0].framebuffer.clear_colour([0.0; 4]);
        } else {
            step(&self.first, hdr, &chain[0]);
            chain.windows(2).for_each(|pair| step(&self.down, &pair[0].texture, &pair[1]));
            chain[1..].windows(2).rev().for_each(|pair| step(&self.up, &pair[1].texture, &pair[0]));
            step(&self.last, &chain[1].texture, &chain[0]);
        }
        &chain[0].texture
    }
}
