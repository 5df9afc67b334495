//! The clouds' shapes, the light within them and their shadow. The clouds drift as one, so all
//! this holds until the sun moves.

use std::rc::Rc;

use anyhow::Result;

use crate::assets::picture;
use crate::geometry::math::Vec3;
use crate::gpu::interface::{
    CLOUD_DETAIL_SIZE, CLOUD_LAYERS, CLOUD_MAP_SIZE, ChoiceBlock, IMAGE_TARGET, TILE,
};
use crate::gpu::{
    Binder, Filter, Format, Framebuffer, Gpu, Inputs, NextUse, Program, Sampler, ShaderWrites,
    Shape, State, Texture, Wrap, shaders,
};
use crate::render::frame::{Frame, PassScope};
use crate::view::resource_cache::{ResourceCache, ScreenShader};

/// If the light turns by more than this many radians in a frame, every slice is relit at once.
const JUMP: f32 = 0.1;

pub(in crate::render) struct CloudVolume {
    lit: Texture,
    detail: Texture,
    shadow: Texture,
}

impl Inputs for CloudVolume {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::CloudVolume, &self.lit);
        binder.texture(Sampler::CloudDetail, &self.detail);
        binder.texture(Sampler::CloudShadowMap, &self.shadow);
    }
}

pub(in crate::render) struct CloudVolumePass {
    output: CloudVolume,
    shapes: Texture,
    shadow_target: Framebuffer,
    light: Rc<Program>,
    shade: ScreenShader,
    lit_from: Option<Vec3>,
    next_slice: u32,
    stale_slices: u32,
}

impl CloudVolumePass {
    pub fn new(cache: &mut ResourceCache) -> Result<Self> {
        let gpu = cache.gpu.clone();
        let volume = |side: u32, depth: u32, format: Format| {
            Texture::new(&gpu, Shape::Volume { depth }, [side; 2], format, Filter::Linear)
                .wrapped(Wrap::Repeat)
        };
        let shapes = picture::shipped("cloud_shapes.png")?;
        let detail = picture::shipped("cloud_detail.png")?;
        let shadow = Texture::flat(&gpu, [CLOUD_MAP_SIZE; 2], Format::R8, Filter::Linear);
        Ok(Self {
            shapes: volume(CLOUD_MAP_SIZE, CLOUD_LAYERS, Format::Rgba8).filled(&shapes),
            shadow_target: Framebuffer::new(&gpu, &[&shadow])?,
            output: CloudVolume {
                lit: volume(CLOUD_MAP_SIZE, CLOUD_LAYERS, Format::Rgba8),
                detail: volume(CLOUD_DETAIL_SIZE, CLOUD_DETAIL_SIZE, Format::Rgba8).filled(&detail),
                shadow: shadow.wrapped(Wrap::Repeat),
            },
            light: cache.program(&[shaders::RENDER_CLOUD_LIGHT_COMP], &[]),
            shade: cache.screen_shader(shaders::RENDER_CLOUD_SHADOW_FRAG, &[], State::SCREEN),
            lit_from: None,
            next_slice: 0,
            stale_slices: 0,
        })
    }

    /// Relights the clouds if the light has moved. This is the last part of the update, and so ends that `pass`.
    pub fn run(&mut self, frame: &Frame, pass: PassScope) -> &CloudVolume {
        if !pass.is_skipped {
            self.relight(frame);
        }
        &self.output
    }

    fn relight(&mut self, frame: &Frame) {
        let direction = frame.pool.params.daylight.direction;
        let turn =
            self.lit_from.replace(direction).map_or(f32::MAX, |from| (from - direction).norm());
        if turn > 0.0 {
            self.shadow_target.bind();
            self.shade.draw(&[&(Sampler::CloudShapes, &self.shapes)]);
            self.stale_slices = CLOUD_LAYERS;
        }
        if turn > JUMP {
            self.next_slice = 0;
            self.light_slices(frame.gpu, CLOUD_LAYERS);
        } else if self.stale_slices > 0 {
            self.light_slices(frame.gpu, 1);
        }
    }

    fn light_slices(&mut self, gpu: &Gpu, count: u32) {
        let slice = ChoiceBlock { index: self.next_slice as i32 };
        let writes = ShaderWrites::begin(gpu, &[NextUse::Sampling]);
        self.output.lit.bind_image(&writes, IMAGE_TARGET);
        self.light.dispatch(
            &writes,
            &[&slice, &(Sampler::CloudShapes, &self.shapes)],
            [CLOUD_MAP_SIZE / TILE, CLOUD_MAP_SIZE / TILE, count],
        );
        self.next_slice = (self.next_slice + count) % CLOUD_LAYERS;
        self.stale_slices -= count;
    }
}
