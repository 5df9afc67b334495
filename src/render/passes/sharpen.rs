//! Sharpens a picture that is drawn smaller than the window, while the camera is still. It serves the kinds
//! of anti-aliasing that have no motion vectors, and gathers samples as temporal upscaling does.

use anyhow::Result;

use crate::gpu::{Filter, Format, Inputs, Sampler, State, Texture, shaders};
use crate::render::target::{self, Target};
use crate::view::history::History;
use crate::view::pool::Sizes;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

pub(super) struct Sharpener {
    pub histories: [Target; 2],
    changes: Target,
    find_changes: ScreenShader,
    upscale: ScreenShader,
}

impl Sharpener {
    pub fn new(cache: &mut ResourceCache, sizes: Sizes) -> Result<Self> {
        // At full size the sharpener never runs, but its shaders are built ahead of a change of scale.
        let [drawn, output] = match sizes.drawn == sizes.output {
            true => [[1; 2]; 2],
            false => [sizes.drawn, sizes.output],
        };
        let changes = Texture::flat(&cache.gpu, drawn, Format::Rgba8, Filter::Nearest);
        Ok(Self {
            histories: target::pair(&cache.gpu, output)?,
            changes: Target::of(&cache.gpu, changes)?,
            find_changes: cache.screen_shader(shaders::RENDER_CHANGES_FRAG, &[], State::SCREEN),
            upscale: cache.screen_shader(shaders::RENDER_TAA_FRAG, &["UPSCALES"], State::SCREEN),
        })
    }

    /// Adds the samples of `hdr` to the history, and returns that.
    pub fn run(&self, history: &History, hdr: &Texture) -> &Texture {
        let (now, before) = history.turns(&self.histories);
        let inputs: [&dyn Inputs; _] =
            [&(Sampler::HdrScene, hdr), &(Sampler::HistoryMap, &before.texture)];
        self.changes.framebuffer.bind();
        self.find_changes.draw(&inputs);
        now.framebuffer.bind();
        self.upscale.draw(&[&inputs, &(Sampler::MotionVectors, &self.changes.texture)]);
        &now.texture
    }
}
