//! The glow round bright things: down a chain of ever smaller pictures, and up again, adding.

use std::rc::Rc;

use anyhow::Result;

use super::RenderPass;
use super::screen::Target;
use crate::gpu::interface::{BLOOM_SHRINK, UNIT_BLOOM, UNIT_SOURCE};
use crate::gpu::{Blend, Format, State, Texture, shaders};
use crate::view::pool::Pool;
use crate::view::scene::Scene;
use crate::view::workshop::{ScreenShader, Workshop};

/// Each is half the size of the one before.
const LINKS: u32 = 4;

pub(super) struct Bloom {
    hdr: Rc<Texture>,
    chain: Vec<Target>,
    first: ScreenShader,
    down: ScreenShader,
    up: ScreenShader,
    last: ScreenShader,
}

impl Bloom {
    pub fn new(workshop: &mut Workshop, hdr: &Rc<Texture>) -> Result<Self> {
        let link = |index: u32| {
            Target::new(&workshop.gpu, hdr.size(), BLOOM_SHRINK << index, Format::Rgba16F)
        };
        let adding = State { blend: Blend::Add, ..State::SCREEN };
        Ok(Self {
            hdr: hdr.clone(),
            chain: (0..LINKS).map(link).collect::<Result<_>>()?,
            first: workshop.screen_shader(shaders::RENDER_BLOOM_FRAG, &["FIRST"], State::SCREEN)?,
            down: workshop.screen_shader(shaders::RENDER_BLOOM_FRAG, &[], State::SCREEN)?,
            up: workshop.screen_shader(shaders::RENDER_BLOOM_FRAG, &[], adding)?,
            last: workshop.screen_shader(shaders::RENDER_BLOOM_FRAG, &["LAST"], adding)?,
        })
    }
}

fn step(shader: &ScreenShader, from: &Texture, to: &Target) {
    to.framebuffer.bind();
    from.bind(UNIT_SOURCE);
    shader.draw();
}

impl RenderPass for Bloom {
    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        if !pool.quality.bloom {
            return self.skip(scene, pool);
        }
        step(&self.first, &self.hdr, &self.chain[0]);
        self.chain.windows(2).for_each(|pair| step(&self.down, &pair[0].texture, &pair[1]));
        self.chain[1..]
            .windows(2)
            .rev()
            .for_each(|pair| step(&self.up, &pair[1].texture, &pair[0]));
        step(&self.last, &self.chain[1].texture, &self.chain[0]);
        self.chain[0].texture.bind(UNIT_BLOOM);
    }

    fn skip(&mut self, _: &mut Scene, _: &Pool) {
        self.chain[0].stand_in([0.0; 4], UNIT_BLOOM);
    }
}
