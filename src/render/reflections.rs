//! What a still sea would mirror of the lit scene and the clouds, at half size.

use std::rc::Rc;

use anyhow::Result;

use super::RenderPass;
use super::screen::Target;
use crate::gpu::interface::{REFLECTION_SHRINK, UNIT_REFLECTION, UNIT_SOURCE};
use crate::gpu::{Format, Pipeline, State, Texture, VertexArray, shaders};
use crate::view::pool::Pool;
use crate::view::scene::Scene;
use crate::view::workshop::Workshop;

/// Those of render/sea_plane.vert.
const PLANE_VERTICES: u32 = 12;

pub(super) struct Reflections {
    lit: Rc<Texture>,
    mirrored: Target,
    plane: VertexArray,
    trace: Pipeline,
}

impl Reflections {
    pub fn new(workshop: &mut Workshop, lit: &Rc<Texture>) -> Result<Self> {
        let stages = [shaders::RENDER_SEA_PLANE_VERT, shaders::RENDER_REFLECTION_FRAG];
        Ok(Self {
            lit: lit.clone(),
            mirrored: Target::new(&workshop.gpu, lit.size(), REFLECTION_SHRINK, Format::Rgba16F)?,
            plane: VertexArray::empty(&workshop.gpu),
            trace: workshop.pipeline(&stages, &[], State::SCREEN)?,
        })
    }
}

impl RenderPass for Reflections {
    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        self.skip(scene, pool);
        if pool.quality.reflection_steps > 0 && pool.eye().y > 0.0 && !scene.hides_outdoors {
            self.lit.bind(UNIT_SOURCE);
            self.trace.bind();
            self.plane.draw(0..PLANE_VERTICES, 0..1);
        }
    }

    fn skip(&mut self, _: &mut Scene, _: &Pool) {
        self.mirrored.framebuffer.bind();
        self.mirrored.stand_in([0.0; 4], UNIT_REFLECTION);
    }
}
