//! Bloom: the brightest light is downsampled along a mip chain, and added up again on the way back.

use anyhow::Result;

use crate::gpu::{Blend, Format, Sampler, State, Texture, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::render::target::Target;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

/// The approximate height of the last level in texels, at any size of picture. Each level is half the one before.
const LAST_HEIGHT: f32 = 24.0;
/// Only this many of the last levels are added up, so that the glow's width does not depend on the picture's size.
const LEVELS_ADDED: u32 = 4;
/// The first level is the picture halved at most this many times, or its four taps would miss pixels.
const MOST_FIRST_HALVINGS: u32 = 2;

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
        let last = ((size[1] as f32 / LAST_HEIGHT).log2().round() as u32).max(LEVELS_ADDED);
        let first = (last + 1 - LEVELS_ADDED).min(MOST_FIRST_HALVINGS);
        let level = |halvings: u32| Target::new(&cache.gpu, size, 1 << halvings, Format::Rgba16F);
        let adding = State { blend: Blend::Add, ..State::SCREEN };
        Ok(Self {
            chain: (first..=last).map(level).collect::<Result<_>>()?,
            first: cache.screen_shader(shaders::RENDER_BLOOM_FRAG, &["FIRST"], State::SCREEN),
            down: cache.screen_shader(shaders::RENDER_BLOOM_FRAG, &[], State::SCREEN),
            up: cache.screen_shader(shaders::RENDER_BLOOM_FRAG, &[], adding),
            last: cache.screen_shader(shaders::RENDER_BLOOM_FRAG, &["LAST"], adding),
        })
    }

    pub fn run(&self, frame: &Frame, hdr: &Texture) -> &Texture {
        let (pass, chain) = (frame.pass(Pass::Bloom), &self.chain);
        let added = &chain[chain.len() - LEVELS_ADDED as usize..];
        if pass.is_skipped || !frame.pool.quality.bloom {
            added[0].framebuffer.clear_colour([0.0; 4]);
        } else {
            step(&self.first, hdr, &chain[0]);
            chain.windows(2).for_each(|pair| step(&self.down, &pair[0].texture, &pair[1]));
            added[1..].windows(2).rev().for_each(|pair| step(&self.up, &pair[1].texture, &pair[0]));
            step(&self.last, &added[1].texture, &added[0]);
        }
        self.output()
    }

    pub fn output(&self) -> &Texture {
        &self.chain[self.chain.len() - LEVELS_ADDED as usize].texture
    }
}
