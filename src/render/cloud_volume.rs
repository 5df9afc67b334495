//! The clouds' shapes, the light within them and their shadow. The clouds drift as one, so all
//! this holds until the sun moves.

use std::rc::Rc;

use anyhow::Result;

use crate::assets::picture;
use crate::geometry::math::Vec3;
use crate::gpu::interface::{
    CLOUD_DETAIL_SIZE, CLOUD_LAYERS, CLOUD_MAP_SIZE, ChoiceBlock, IMAGE_TARGET, TILE,
    UNIT_CLOUD_DETAIL, UNIT_CLOUD_SHADOW, UNIT_CLOUD_VOLUME, UNIT_SOURCE,
};
use crate::gpu::{
    Filter, Format, Framebuffer, Gpu, NextUse, Program, ShaderWrites, Shape, State, Texture,
    Uniforms, Wrap, shaders,
};
use crate::view::pool::Pool;
use crate::view::workshop::{ScreenShader, Workshop};

/// Radians. If the light turns farther than this in a frame, every slice is lit again at once.
const JUMP: f32 = 0.1;

pub(super) struct CloudVolume {
    gpu: Gpu,
    shapes: Texture,
    detail: Texture,
    lit: Texture,
    shadow: Texture,
    shadow_target: Framebuffer,
    slice: Uniforms<ChoiceBlock>,
    light: Rc<Program>,
    shade: ScreenShader,
    lit_from: Option<Vec3>,
    next_slice: u32,
    stale_slices: u32,
}

impl CloudVolume {
    pub fn new(workshop: &mut Workshop) -> Result<Self> {
        let gpu = workshop.gpu.clone();
        let volume = |side: u32, depth: u32, format: Format| {
            Texture::new(&gpu, Shape::Volume { depth }, [side; 2], format, Filter::Linear)
                .wrapped(Wrap::Repeat)
        };
        let shapes = picture::shipped("cloud_shapes.png")?;
        // One channel would do, but a software driver reads a whole word faster than a byte.
        let detail = picture::shipped("cloud_detail.png")?;
        let shadow = Texture::flat(&gpu, [CLOUD_MAP_SIZE; 2], Format::R8, Filter::Linear);
        Ok(Self {
            shapes: volume(CLOUD_MAP_SIZE, CLOUD_LAYERS, Format::Rgba8).filled(&shapes),
            detail: volume(CLOUD_DETAIL_SIZE, CLOUD_DETAIL_SIZE, Format::Rgba8).filled(&detail),
            lit: volume(CLOUD_MAP_SIZE, CLOUD_LAYERS, Format::Rgba8),
            shadow_target: Framebuffer::new(&gpu, &[&shadow])?,
            shadow: shadow.wrapped(Wrap::Repeat),
            slice: Uniforms::zeroed(&gpu),
            light: workshop.program(&[shaders::RENDER_CLOUD_LIGHT_COMP], &[])?,
            shade: workshop.screen_shader(shaders::RENDER_CLOUD_SHADOW_FRAG, &[], State::SCREEN)?,
            lit_from: None,
            next_slice: 0,
            stale_slices: 0,
            gpu,
        })
    }

    pub fn update(&mut self, pool: &Pool) {
        let direction = pool.outlook.daylight.direction;
        let turn =
            self.lit_from.replace(direction).map_or(f32::MAX, |from| (from - direction).norm());
        self.shapes.bind(UNIT_SOURCE);
        if turn > 0.0 {
            self.shadow_target.bind();
            self.shade.draw();
            self.stale_slices = CLOUD_LAYERS;
        }
        if turn > JUMP {
            self.next_slice = 0;
            self.light_slices(CLOUD_LAYERS);
        } else if self.stale_slices > 0 {
            self.light_slices(1);
        }
        self.lit.bind(UNIT_CLOUD_VOLUME);
        self.detail.bind(UNIT_CLOUD_DETAIL);
        self.shadow.bind(UNIT_CLOUD_SHADOW);
    }

    fn light_slices(&mut self, count: u32) {
        self.slice.set_and_bind(&ChoiceBlock { index: self.next_slice as i32 });
        let writes = ShaderWrites::begin(&self.gpu, &[NextUse::Sampling]);
        self.lit.bind_image(&writes, IMAGE_TARGET);
        self.light.dispatch(&writes, [CLOUD_MAP_SIZE / TILE, CLOUD_MAP_SIZE / TILE, count]);
        self.next_slice = (self.next_slice + count) % CLOUD_LAYERS;
        self.stale_slices -= count;
    }
}
