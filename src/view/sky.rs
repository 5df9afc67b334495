//! The sky: a cube map that is the backdrop, the ambient light, the fog's colour and what the sea
//! mirrors. It holds the atmosphere, or a player's own pictures.

use std::rc::Rc;

use anyhow::Result;

use super::daylight::Daylight;
use super::object::{Node, ViewObject, node_in_field};
use super::pool::Pool;
use super::workshop::{ScreenShader, Workshop};
use crate::assets::skybox::Skybox;
use crate::gpu::interface::{AmbientBlock, ChoiceBlock, STORAGE_AMBIENT, UNIT_ROUGH_SKY, UNIT_SKY};
use crate::gpu::{
    Barrier, Depth, Filter, Format, Framebuffer, Gpu, NearestSampler, Program, Shape, State,
    Texture, Uniforms, shaders,
};

/// Texels along a face of the atmosphere, which is smooth.
const FACE_SIZE: u32 = 128;

pub(crate) struct Sky {
    node: Node,
    gpu: Gpu,
    map: Texture,
    /// Only on a software driver.
    unfiltered: Option<NearestSampler>,
    /// Those that the atmosphere is drawn to: none, if the map holds pictures.
    faces: Vec<Framebuffer>,
    drawn_for: Option<Daylight>,
    face: Uniforms<ChoiceBlock>,
    ambient: Uniforms<AmbientBlock>,
    atmosphere: ScreenShader,
    gather: Rc<Program>,
    by_day: ScreenShader,
    by_night: ScreenShader,
}

impl Sky {
    pub fn new(workshop: &mut Workshop, skybox: Option<&Skybox>) -> Result<Self> {
        let gpu = workshop.gpu.clone();
        let cube = |side: u32, format: Format| {
            Texture::new(&gpu, Shape::Cube, [side; 2], format, Filter::Linear)
        };
        let (map, faces, [day, night]) = match skybox {
            Some(skybox) => {
                (cube(skybox.side, Format::Srgba8).filled(&skybox.texels), 0, ["SKYBOX"; 2])
            }
            None => (cube(FACE_SIZE, Format::Rgba16F), 6, ["DAY", "NIGHT"]),
        };
        let behind_all = State { depth: Depth::Background, ..State::SCREEN };
        Ok(Self {
            node: Node::default(),
            faces: (0..faces)
                .map(|face| Framebuffer::slice(&gpu, &map, face))
                .collect::<Result<_>>()?,
            map,
            unfiltered: gpu.is_software().then(|| NearestSampler::new(&gpu)),
            drawn_for: None,
            face: Uniforms::zeroed(&gpu),
            ambient: Uniforms::zeroed(&gpu),
            atmosphere: workshop.screen_shader(
                shaders::VIEW_ATMOSPHERE_FRAG,
                &[],
                State::SCREEN,
            )?,
            gather: workshop.program(&[shaders::VIEW_AMBIENT_COMP], &[])?,
            by_day: workshop.screen_shader(shaders::VIEW_BACKDROP_FRAG, &[day], behind_all)?,
            by_night: workshop.screen_shader(shaders::VIEW_BACKDROP_FRAG, &[night], behind_all)?,
            gpu,
        })
    }
}

impl ViewObject for Sky {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        self.map.bind(UNIT_SKY);
        self.map.bind(UNIT_ROUGH_SKY);
        self.unfiltered.iter().for_each(|sampler| sampler.bind(UNIT_ROUGH_SKY));
        if self.drawn_for.replace(pool.outlook.daylight) != Some(pool.outlook.daylight) {
            for (index, face) in (0..).zip(&self.faces) {
                face.bind();
                self.face.set_and_bind(&ChoiceBlock { index });
                self.atmosphere.draw();
            }
            self.ambient.bind_storage(STORAGE_AMBIENT);
            self.gather.dispatch([1; 3]);
            self.gpu.barrier(&[Barrier::Uniform]);
        }
        self.ambient.bind();
    }

    fn illuminate(&self, pool: &Pool) {
        if pool.outlook.daylight.night > 0.0 { &self.by_night } else { &self.by_day }.draw();
    }
}
