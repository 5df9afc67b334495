//! The checks by which any driver can test the renderer: scenes whose right picture has a closed form,
//! and the named views against their references.

mod air;
mod edges;
mod lamps;
mod light;
mod oit;
pub(crate) mod pictures;
pub(super) mod rig;
mod shadows;
mod shelter;
mod sky_light;
mod temporal;
pub(crate) mod views;
mod water;

use anyhow::Result;

use super::switches::Switches;
use crate::gpu::Gpu;

/// The driver under test, and the passes that are left out to see a fault.
pub(crate) struct Harness {
    pub gpu: Gpu,
    pub switches: Switches,
}

/// A check fails with a message that says what it saw.
pub(crate) type Check = fn(&Harness) -> Result<()>;

pub(crate) const CHECKS: [(&str, Check); 28] = [
    ("fog", light::fog),
    ("brdf", light::brdf),
    ("white-furnace", sky_light::furnace),
    ("ground-bounce", sky_light::ground_bounce),
    ("rough-mirror", sky_light::rough_mirror),
    ("corner", sky_light::corner),
    ("trench", shelter::trench),
    ("sunlit-floor", shelter::sunlit_floor),
    ("shut-room", shelter::shut_room),
    ("dry-floor", shelter::dry_floor),
    ("lamp-clusters", lamps::clusters),
    ("cascades", shadows::cascades),
    ("penumbra", shadows::penumbra),
    ("contact-shadow", shadows::contact),
    ("sunlit-haze", air::haze),
    ("adaptation", air::exposure),
    ("wave-speed", water::wave_speed),
    ("layer-order", oit::order),
    ("layers-in-msaa", oit::order_under_msaa),
    ("most-layers", oit::most_layers),
    ("layer-spill", oit::spill),
    ("pigments", oit::pigments),
    ("msaa-coverage", edges::msaa),
    ("edge-smoothing", edges::smoothing),
    ("convergence", temporal::convergence),
    ("reprojection", temporal::reprojection),
    ("ghosts", temporal::ghosts),
    ("shimmer", temporal::shimmer),
];
