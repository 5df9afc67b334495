//! Reads back the translucent layers over one pixel, without waiting for them.

use std::cell::RefCell;

use anyhow::Result;

use crate::gpu::interface::PointerBlock;
use crate::gpu::{Filter, Format, Inputs, Readback, State, Texture, shaders};
use crate::render::frame::Frame;
use crate::render::switches::Layer;
use crate::render::target::Target;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

const MOST_LAYERS: u32 = 16;

pub(in crate::render) struct LayerListPass {
    shader: ScreenShader,
    row: Target,
    pending: RefCell<Option<Readback>>,
}

impl LayerListPass {
    pub fn new(cache: &mut ResourceCache) -> Result<Self> {
        Ok(Self {
            shader: cache.screen_shader(shaders::RENDER_LAYER_LIST_FRAG, &[], State::SCREEN),
            row: Target::of(
                &cache.gpu,
                Texture::flat(&cache.gpu, [MOST_LAYERS, 1], Format::Rg32Uint, Filter::Nearest),
            )?,
            pending: RefCell::default(),
        })
    }

    /// Starts to read the list at `place`, unless an earlier one has not been taken.
    pub fn run(&self, frame: &Frame, place: [f32; 2], lists: &dyn Inputs) {
        self.pending.borrow_mut().get_or_insert_with(|| {
            self.row.framebuffer.bind();
            self.shader.draw(&[lists, &PointerBlock { place: place.into() }]);
            Readback::start(frame.gpu, &self.row.texture)
        });
    }

    pub fn take(&self) -> Option<Vec<Layer>> {
        let bytes = self.pending.borrow_mut().take_if(|own| own.is_ready())?.into_bytes();
        let layer = |[colour, metres]: &[[u8; 4]; 2]| Layer {
            colour: *colour,
            metres: f32::from_ne_bytes(*metres),
        };
        let mut layers: Vec<Layer> = bytemuck::cast_slice(&bytes)
            .iter()
            .map(layer)
            .filter(|layer| layer.metres > 0.0)
            .collect();
        layers.sort_by(|a, b| a.metres.total_cmp(&b.metres));
        Some(layers)
    }
}
