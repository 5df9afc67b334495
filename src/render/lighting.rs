//! Deferred lighting: the sky, the sun and every lamp add their light to the G-buffer's surfaces.

use std::rc::Rc;

use anyhow::Result;

use super::RenderPass;
use super::screen::per_sample;
use crate::gpu::{Filter, Format, Framebuffer, Texture};
use crate::view::pool::Pool;
use crate::view::scene::Scene;
use crate::view::workshop::Workshop;

pub(super) struct Lighting {
    /// Linear light.
    pub lit: Rc<Texture>,
    target: Framebuffer,
}

impl Lighting {
    pub fn new(workshop: &Workshop, depth: &Texture) -> Result<Self> {
        let lit = per_sample(workshop, depth.size(), Format::Rgba16F, Filter::Linear);
        Ok(Self { target: Framebuffer::new(&workshop.gpu, &[&lit, depth])?, lit })
    }
}

impl RenderPass for Lighting {
    fn run(&mut self, scene: &mut Scene, pool: &Pool) {
        // Outdoors, the sky and the sun paint every pixel between them.
        if scene.hides_outdoors {
            self.skip(scene, pool)
        } else {
            self.target.bind()
        }
        scene.each(|object| object.illuminate(pool));
    }

    fn skip(&mut self, _: &mut Scene, _: &Pool) {
        self.target.bind();
        self.target.clear_colour([0.0; 4]);
    }
}
