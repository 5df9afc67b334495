//! All the groups, and the order in which their objects go through a pass.

use super::ViewObject;
use super::grass::Grass;
use super::group::ViewGroup;
use super::lamps::Lamps;
use super::land::Land;
use super::magic::Magic;
use super::particles::Particles;
use super::pond::Pond;
use super::prop::Prop;
use super::room_light::RoomLight;
use super::sea::Sea;
use super::sky::Sky;
use super::soft_ground::SoftGround;
use super::sunlight::Sunlight;
use super::trees::Trees;

#[derive(Default)]
pub(crate) struct Scene {
    /// Goes up when something changes that otherwise stands still, and whose shadow is kept.
    pub revision: u32,
    /// With the hall's door shut, only one side of it can be seen.
    pub hides_outdoors: bool,
    pub shows_room: bool,

    pub sky: ViewGroup<Sky>,
    pub sunlight: ViewGroup<Sunlight>,
    pub textured: ViewGroup<Prop>,
    pub trees: ViewGroup<Trees>,
    pub grass: ViewGroup<Grass>,
    pub deformable: ViewGroup<SoftGround>,
    pub land: ViewGroup<Land>,
    pub water: ViewGroup<Sea>,
    pub ponds: ViewGroup<Pond>,
    pub transparent: ViewGroup<Magic>,

    pub room: ViewGroup<Prop>,
    pub room_light: ViewGroup<RoomLight>,
    pub auras: ViewGroup<Magic>,
    pub cinders: ViewGroup<Particles>,

    /// What may be on either side of the door.
    pub anywhere: ViewGroup<Prop>,
    pub lamps: ViewGroup<Lamps>,
    pub particles: ViewGroup<Particles>,
}

impl Scene {
    /// Sends every object that may be seen through `pass`.
    ///
    /// The room's light takes the place of the sun's, and lamps add to both. The ground comes after
    /// what stands on it, so that the depth test spares its costly shader. The sea comes before the
    /// other layers, so that it is never the one left without nodes.
    pub fn each(&mut self, mut pass: impl FnMut(&mut dyn ViewObject)) {
        self.each_outdoors(&mut pass);
        if self.shows_room {
            self.each_in_room(&mut pass);
        }
        self.lamps.visit(&mut pass);
        self.particles.visit(&mut pass);
    }

    pub fn each_outdoors(&mut self, mut pass: impl FnMut(&mut dyn ViewObject)) {
        self.sky.visit(&mut pass);
        self.anywhere.visit(&mut pass);
        if !self.hides_outdoors {
            self.sunlight.visit(&mut pass);
            self.textured.visit(&mut pass);
            self.trees.visit(&mut pass);
            self.grass.visit(&mut pass);
            self.deformable.visit(&mut pass);
            self.land.visit(&mut pass);
            self.water.visit(&mut pass);
            self.ponds.visit(&mut pass);
            self.transparent.visit(&mut pass);
        }
    }

    pub fn each_in_room(&mut self, mut pass: impl FnMut(&mut dyn ViewObject)) {
        self.room.visit(&mut pass);
        self.room_light.visit(&mut pass);
        self.auras.visit(&mut pass);
        self.cinders.visit(&mut pass);
    }
}
