//! All that lights a surface, opaque or translucent.

use super::lamp_clusters::LampClusters;
use super::probes::Probes;
use super::shadows::ShadowMaps;
use crate::gpu::{Binder, Inputs};
use crate::view::lights::sky::SkyLight;

pub(in crate::render) struct Lights<'a> {
    pub sky: &'a SkyLight,
    pub shadows: &'a ShadowMaps<'a>,
    pub probes: &'a Probes,
    pub lamps: &'a LampClusters,
}

impl Inputs for Lights<'_> {
    fn bind_to(&self, binder: &mut Binder) {
        self.sky.bind_to(binder);
        self.shadows.bind_to(binder);
        self.probes.bind_to(binder);
        self.lamps.bind_to(binder);
    }
}
