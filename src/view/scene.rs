//! All the groups, and the order in which their objects go through a pass.

use super::ViewObject;
use super::effects::magic::Magic;
use super::effects::particles::Particles;
use super::effects::rain::Rain;
use super::group::{ViewGroup, Visitor, if_visible};
use super::lights::lamp::Lamp;
use super::lights::room_light::RoomLight;
use super::lights::sky::Sky;
use super::lights::sunlight::Sunlight;
use super::models::prop::Prop;
use super::models::scatter::Scatter;
use super::plants::grass::Grass;
use super::plants::trees::Trees;
use super::terrain::board_ground::BoardGround;
use super::terrain::heightfield::Heightfield;
use super::terrain::land::Land;
use super::terrain::shoal::Shoal;
use super::terrain::soft_ground::SoftGround;
use super::terrain::trail_map::TrailMap;
use super::water::pond::Pond;
use super::water::sea::Sea;
use super::wildlife::Wildlife;
use crate::geometry::math::Vec3;

#[derive(Default)]
pub(crate) struct Scene {
    /// Goes up when something changes that otherwise stands still, and whose shadow is kept.
    pub revision: u32,
    /// With the hall's door shut, only one side of it can be seen.
    pub hides_outdoors: bool,
    pub shows_room: bool,
    /// Where the hall's lamp is.
    pub room_lamp: Vec3,
    /// The point lights that shine in the next frame.
    pub lamps: Vec<Lamp>,

    pub sky: ViewGroup<Sky>,
    pub sunlight: ViewGroup<Sunlight>,
    pub textured: ViewGroup<Prop>,
    pub scattered: ViewGroup<Scatter>,
    pub wildlife: ViewGroup<Wildlife>,
    pub trees: ViewGroup<Trees>,
    pub grass: ViewGroup<Grass>,
    pub deformable: ViewGroup<SoftGround>,
    pub land: ViewGroup<Land>,
    pub heightfields: ViewGroup<Heightfield>,
    pub water: ViewGroup<Sea>,
    pub ponds: ViewGroup<Pond>,
    pub transparent: ViewGroup<Magic>,
    pub rain: ViewGroup<Rain>,

    /// These three belong to the board that is shown.
    pub board_ground: ViewGroup<BoardGround>,
    pub board_ponds: ViewGroup<Pond>,
    pub shoals: ViewGroup<Shoal>,

    pub room: ViewGroup<Prop>,
    pub room_light: ViewGroup<RoomLight>,
    pub auras: ViewGroup<Magic>,
    pub cinders: ViewGroup<Particles>,

    /// What may be on either side of the door.
    pub anywhere: ViewGroup<Prop>,
    pub particles: ViewGroup<Particles>,

    /// These have the shaders of objects that are made later. Only [`Self::showing_all`] shows them.
    pub for_warm_up: Vec<Box<dyn ViewObject>>,
    is_showing_all: bool,
}

impl Scene {
    /// Sends every object that may be seen through `pass`.
    ///
    /// The room's light takes the place of the sun's. The ground comes after
    /// what stands on it, so that the depth test spares its costly shader. The sea comes before the
    /// other layers, so that it is never the one left without nodes.
    pub fn each(&mut self, pass: impl FnMut(&mut dyn ViewObject)) {
        self.visit(&mut if_visible(pass));
    }

    pub fn trails(&mut self) -> impl Iterator<Item = &mut TrailMap> {
        let of_home = self.deformable.list().map(|ground| &mut ground.trail);
        of_home.chain(self.heightfields.list().filter_map(Heightfield::trail))
    }

    pub fn each_outdoors(&mut self, pass: impl FnMut(&mut dyn ViewObject)) {
        self.visit_outdoors(&mut if_visible(pass));
    }

    pub fn each_in_room(&mut self, pass: impl FnMut(&mut dyn ViewObject)) {
        self.visit_room(&mut if_visible(pass));
    }

    /// Calls `draw` with nothing hidden. No shadow is kept from before it, or from within it.
    pub fn showing_all(&mut self, draw: impl FnOnce(&mut Self)) {
        let sides = (self.hides_outdoors, self.shows_room);
        (self.hides_outdoors, self.shows_room) = (false, true);
        let mut hidden = Vec::new();
        self.visit(&mut |object| {
            hidden.extend((!object.is_visible()).then(|| object.handle()));
            object.set_visible(true);
        });
        self.revision += 1;
        self.is_showing_all = true;
        draw(self);
        self.is_showing_all = false;
        self.revision += 1;
        self.each(|object| object.set_visible(!hidden.contains(&object.handle())));
        (self.hides_outdoors, self.shows_room) = sides;
    }

    fn visit(&mut self, visitor: Visitor) {
        self.visit_outdoors(visitor);
        if self.shows_room {
            self.visit_room(visitor);
        }
        self.particles.visit(visitor);
    }

    fn visit_outdoors(&mut self, visitor: Visitor) {
        self.sky.visit(visitor);
        self.anywhere.visit(visitor);
        if !self.hides_outdoors {
            self.sunlight.visit(visitor);
            self.textured.visit(visitor);
            self.scattered.visit(visitor);
            self.wildlife.visit(visitor);
            self.trees.visit(visitor);
            self.grass.visit(visitor);
            self.deformable.visit(visitor);
            self.board_ground.visit(visitor);
            self.shoals.visit(visitor);
            self.land.visit(visitor);
            self.heightfields.visit(visitor);
            self.water.visit(visitor);
            self.ponds.visit(visitor);
            self.board_ponds.visit(visitor);
            self.transparent.visit(visitor);
            self.rain.visit(visitor);
        }
        if self.is_showing_all {
            self.for_warm_up.iter_mut().for_each(|object| visitor(object.as_mut()));
        }
    }

    fn visit_room(&mut self, visitor: Visitor) {
        self.room.visit(visitor);
        self.room_light.visit(visitor);
        self.auras.visit(visitor);
        self.cinders.visit(visitor);
    }
}
