//! Every shadow map of the frame.

use anyhow::Result;

use super::cloud_volume::CloudVolume;
use super::point_shadows::PointShadows;
use super::sun_shadows::SunShadows;
use crate::gpu::{Binder, Inputs};
use crate::render::frame::Frame;
use crate::render::switches::Pass;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

pub(in crate::render) struct ShadowMaps<'a> {
    sun: &'a SunShadows,
    point: &'a PointShadows,
    /// The clouds are here for their shadow, which is applied wherever the sun's shadow maps are.
    clouds: &'a CloudVolume,
}

impl Inputs for ShadowMaps<'_> {
    fn bind_to(&self, binder: &mut Binder) {
        self.sun.bind_to(binder);
        self.point.bind_to(binder);
        self.clouds.bind_to(binder);
    }
}

pub(in crate::render) struct ShadowPass {
    sun: SunShadows,
    point: PointShadows,
}

impl ShadowPass {
    pub fn new(cache: &ResourceCache) -> Result<Self> {
        Ok(Self { sun: SunShadows::new(cache)?, point: PointShadows::new(cache)? })
    }

    pub fn run<'a>(
        &'a mut self,
        frame: &Frame,
        scene: &mut Scene,
        clouds: &'a CloudVolume,
    ) -> ShadowMaps<'a> {
        let pass = frame.pass(Pass::Shadows);
        if pass.is_skipped {
            self.sun.clear(frame.pool);
            self.point.clear();
        } else {
            self.sun.draw_all(frame, scene);
            self.point.draw(frame, scene);
        }
        ShadowMaps { sun: &self.sun, point: &self.point, clouds }
    }
}
