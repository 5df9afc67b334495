//! The sky: a cube map that is the backdrop, the ambient light, the fog's colour and what the sea
//! mirrors. It holds the atmosphere, or a player's own pictures.

use std::rc::Rc;

use anyhow::Result;
use bytemuck::Zeroable;

use super::daylight::Daylight;
use crate::assets::skybox::Skybox;
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Vec3, Vec4};
use crate::gpu::interface::{
    AmbientBlock, ChoiceBlock, ENVIRONMENT_LEVELS, ENVIRONMENT_SIZE, IMAGE_TARGET, STORAGE_AMBIENT,
    TILE,
};
use crate::gpu::{
    Binder, Blend, ComputedBlock, Depth, Filter, Format, Framebuffer, Gpu, Inputs, NextUse,
    Pipeline, Program, Sampler, ShaderWrites, Shape, State, Texture, VertexArray, shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::{ResourceCache, ScreenShader};

/// The side of a cube face of the atmosphere, in texels. It can be small, since the atmosphere is smooth.
const FACE_SIZE: u32 = 128;
/// The number of vertices that view/disc.vert makes.
const SQUARE_VERTICES: u32 = 6;
/// The whole quad of the sun or the moon lies within this many radians of its centre.
const DISC_BOUND: f32 = 0.1;

/// The sky's light, as the passes read it.
pub(crate) struct SkyLight {
    map: Texture,
    ambient: ComputedBlock<AmbientBlock>,
    /// The sky and the ground, blurred for each roughness.
    environment: Texture,
}

impl SkyLight {
    /// Reads back the light from each direction, as an octahedral map. It is there only under full shading.
    pub fn read_surroundings(&self) -> Vec<Vec3> {
        self.environment
            .read::<Vec4>()
            .iter()
            .take(ENVIRONMENT_SIZE.pow(2) as usize)
            .map(Vec4::xyz)
            .collect()
    }
}

impl Inputs for SkyLight {
    fn bind_to(&self, binder: &mut Binder) {
        self.ambient.bind_to(binder);
        binder.texture(Sampler::SkyMap, &self.map);
        binder.texture(Sampler::RoughSkyMap, &self.map);
        binder.texture(Sampler::EnvironmentMap, &self.environment);
    }
}

pub(crate) struct Sky {
    node: Node,
    gpu: Gpu,
    pub light: Rc<SkyLight>,
    /// The cube faces that the atmosphere is drawn to. There are none if the map holds a player's pictures.
    faces: Vec<Framebuffer>,
    drawn_for: Option<Daylight>,
    atmosphere: ScreenShader,
    gather: Rc<Program>,
    prefilter: Option<Rc<Program>>,
    /// The backdrop shaders for the day and for the night.
    backdrops: [ScreenShader; 2],
    /// The pipelines of the sun and the moon. There are none if the map holds a player's pictures.
    discs: Vec<Pipeline>,
    square: VertexArray,
}

impl Sky {
    pub fn new(cache: &mut ResourceCache, skybox: Option<&Skybox>) -> Result<Self> {
        let gpu = cache.gpu.clone();
        let cube = |side: u32, format: Format| {
            Texture::new(&gpu, Shape::Cube, [side; 2], format, Filter::Linear)
        };
        let (map, faces) = match skybox {
            Some(skybox) => (cube(skybox.side, Format::Srgba8).filled(&skybox.texels), 0),
            None => (cube(FACE_SIZE, Format::Rgba16F), 6),
        };
        let behind_all = State { depth: Depth::Background, ..State::SCREEN };
        let mut backdrop = |variant: &[&'static str]| {
            let variant = if skybox.is_some() { &["SKYBOX"] } else { variant };
            cache.screen_shader(shaders::VIEW_BACKDROP_FRAG, variant, behind_all)
        };
        let backdrops = [backdrop(&[]), backdrop(&["NIGHT"])];
        let mut disc = |variant: &[&'static str]| {
            let state = State { blend: Blend::Over, ..behind_all };
            cache.pipeline(&[shaders::VIEW_DISC_VERT, shaders::VIEW_DISC_FRAG], variant, state)
        };
        let discs = if skybox.is_some() { vec![] } else { vec![disc(&[]), disc(&["MOON"])] };
        let levels = Shape::Volume { depth: ENVIRONMENT_LEVELS };
        let environment =
            Texture::new(&gpu, levels, [ENVIRONMENT_SIZE; 2], Format::Rgba16F, Filter::Linear);
        let prefilter = cache
            .quality
            .full_shading
            .then(|| cache.program(&[shaders::VIEW_ENVIRONMENT_COMP], &[]));
        Ok(Self {
            prefilter,
            node: Node::default(),
            faces: (0..faces)
                .map(|face| Framebuffer::slice(&gpu, &map, face))
                .collect::<Result<_>>()?,
            light: Rc::new(SkyLight {
                map,
                environment,
                ambient: ComputedBlock::new(&gpu, AmbientBlock::zeroed()),
            }),
            drawn_for: None,
            atmosphere: cache.screen_shader(shaders::VIEW_ATMOSPHERE_FRAG, &[], State::SCREEN),
            gather: cache.program(&[shaders::VIEW_AMBIENT_COMP], &[]),
            backdrops,
            discs,
            square: VertexArray::empty(&gpu),
            gpu,
        })
    }
}

impl ViewObject for Sky {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        if self.drawn_for.replace(pool.params.daylight) != Some(pool.params.daylight) {
            for (index, face) in (0..).zip(&self.faces) {
                face.bind();
                self.atmosphere.draw(&[&ChoiceBlock { index }]);
            }
            let writes = ShaderWrites::begin(
                &self.gpu,
                &[NextUse::Uniform, NextUse::Sampling, NextUse::Transfer],
            );
            let map = (Sampler::SkyMap, &self.light.map);
            self.light.ambient.bind_storage(&writes, STORAGE_AMBIENT);
            self.gather.dispatch(&writes, &[&map], [1; 3]);
            if let Some(prefilter) = &self.prefilter {
                let tiles = ENVIRONMENT_SIZE / TILE;
                self.light.environment.bind_image(&writes, IMAGE_TARGET);
                prefilter.dispatch(&writes, &[&map], [tiles, tiles, ENVIRONMENT_LEVELS]);
            }
        }
    }

    fn illuminate(&self, pool: &Pool, inputs: &dyn Inputs) {
        let is_night = pool.params.daylight.night > 0.0;
        self.backdrops[usize::from(is_night)].draw(&[inputs]);
        let Daylight { sun, moon, .. } = pool.params.daylight;
        for (disc, direction) in self.discs.iter().zip([sun, moon]).take(1 + usize::from(is_night))
        {
            if pool.frustum.sees(&Sphere { centre: pool.eye() + direction, radius: DISC_BOUND }) {
                disc.draw(&[inputs], &self.square, 0..SQUARE_VERTICES);
            }
        }
    }
}
