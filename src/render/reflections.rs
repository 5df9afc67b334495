//! What a still sea would mirror of the lit scene and the clouds, and the shadows on it, drawn small.

use std::rc::Rc;

use anyhow::Result;

use super::RenderPass;
use crate::gpu::interface::{REFLECTION_SHRINK, UNIT_REFLECTION, UNIT_SEA_CONDITIONS, UNIT_SOURCE};
use crate::gpu::{Filter, Format, Framebuffer, Pipeline, State, Texture, VertexArray, shaders};
use crate::view::pool::Pool;
use crate::view::scene::Scene;
use crate::view::workshop::Workshop;

/// Those of render/sea_plane.vert.
const PLANE_VERTICES: u32 = 12;

pub(super) struct Reflections {
    lit: Rc<Texture>,
    mirrored: Texture,
    conditions: Texture,
    target: Framebuffer,
    plane: VertexArray,
    trace: Pipeline,
}

impl Reflections {
    pub fn new(workshop: &mut Workshop, lit: &Rc<Texture>) -> Result<Self> {
        let stages = [shaders::RENDER_SEA_PLANE_VERT, shaders::RENDER_REFLECTION_FRAG];
        let size = lit.size().map(|side| side.div_ceil(REFLECTION_SHRINK));
        let [mirrored, conditions] = [Format::Rgba16F, Format::Rgba8]
            .map(|format| Texture::flat(&workshop.gpu, size, format, Filter::Linear));
        Ok(Self {
            lit: lit.clone(),
            target: Framebuffer::new(&workshop.gpu, &[&mirrored, &conditions])?,
            mirrored,
            conditions,
            plane: VertexArray::empty(&workshop.gpu),
            trace: workshop.pipeline(&stages, &[], State::SCREEN)?,
        })
    }
}

impl RenderPass for Reflections {
    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        self.skip(scene, pool);
        if pool.eye().y > 0.0 && !scene.hides_outdoors && scene.water.list().next().is_some() {
            self.lit.bind(UNIT_SOURCE);
            self.trace.bind();
            self.plane.draw(0..PLANE_VERTICES, 0..1);
        }
    }

    fn skip(&mut self, _: &mut Scene, _: &Pool) {
        self.target.bind();
        self.target.clear_colour([0.0; 4]);
        self.mirrored.bind(UNIT_REFLECTION);
        self.conditions.bind(UNIT_SEA_CONDITIONS);
    }
}
