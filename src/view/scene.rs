//! All the groups, and the order in which their objects go through a pass.

use super::ViewObject;
use super::grass::Grass;
use super::group::ViewGroup;
use super::lamps::Lamps;
use super::land::Land;
use super::magic::Magic;
use super::particles::Particles;
use super::prop::Prop;
use super::sea::Sea;
use super::sky::Sky;
use super::soft_ground::SoftGround;
use super::sunlight::Sunlight;

#[derive(Default)]
pub(crate) struct Scene {
    /// Goes up when something changes that otherwise stands still, and whose shadow is kept.
    pub revision: u32,
    pub sky: ViewGroup<Sky>,
    pub sunlight: ViewGroup<Sunlight>,
    pub lamps: ViewGroup<Lamps>,
    pub textured: ViewGroup<Prop>,
    pub grass: ViewGroup<Grass>,
    pub deformable: ViewGroup<SoftGround>,
    pub land: ViewGroup<Land>,
    pub water: ViewGroup<Sea>,
    pub transparent: ViewGroup<Magic>,
    pub particles: ViewGroup<Particles>,
}

impl Scene {
    /// Sends every visible object through `pass`.
    ///
    /// Sunlight comes before the lamps that add to it. The ground comes after what stands on it,
    /// so that the depth test spares its costly shader. The sea comes before the other layers, so
    /// that it is never the one left without nodes.
    pub fn each(&mut self, mut pass: impl FnMut(&mut dyn ViewObject)) {
        self.sky.visit(&mut pass);
        self.sunlight.visit(&mut pass);
        self.lamps.visit(&mut pass);
        self.textured.visit(&mut pass);
        self.grass.visit(&mut pass);
        self.deformable.visit(&mut pass);
        self.land.visit(&mut pass);
        self.water.visit(&mut pass);
        self.transparent.visit(&mut pass);
        self.particles.visit(&mut pass);
    }
}
