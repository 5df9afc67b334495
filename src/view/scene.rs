//! All the groups, and the order in which their objects go through a pass.

use std::hash::{Hash, Hasher};

use rustc_hash::FxHasher;

use super::ViewObject;
use super::effects::flames::{Flame, Flames};
use super::effects::magic::Magic;
use super::effects::particles::Particles;
use super::effects::rain::Rain;
use super::group::{ViewGroup, Visitor, if_visible};
use super::lights::interior_light::InteriorLight;
use super::lights::lamp::Lamp;
use super::lights::sky::Sky;
use super::lights::sunlight::Sunlight;
use super::models::figure::Figure;
use super::models::prop::Prop;
use super::models::scatter::Scatter;
use super::plants::grass::Grass;
use super::plants::trees::Trees;
use super::scenery::Scenery;
use super::terrain::board_ground::BoardGround;
use super::terrain::heightfield::Heightfield;
use super::terrain::land::Land;
use super::terrain::litter::Litter;
use super::terrain::shoal::Shoal;
use super::terrain::soft_ground::SoftGround;
use super::terrain::trail_map::TrailMap;
use super::water::pond::Pond;
use super::water::sea::Sea;
use super::wildlife::Wildlife;
use crate::geometry::math::Vec3;

#[derive(Default)]
pub(crate) struct Scene {
    /// The number of calls of [`Self::forget_shadows`] so far.
    shadow_epoch: u32,
    /// Whether everything outdoors is hidden. A scene may have one interior, and with its door shut only one side of
    /// that door can be seen.
    pub hides_outdoors: bool,
    pub shows_interior: bool,
    /// The position of the interior's one lamp that casts shadows.
    pub interior_lamp: Vec3,
    /// The point lights that shine in the next frame.
    pub lamps: Vec<Lamp>,

    pub sky: ViewGroup<Sky>,
    pub sunlight: ViewGroup<Sunlight>,
    pub figures: ViewGroup<Figure>,
    pub textured: ViewGroup<Prop>,
    pub scattered: ViewGroup<Scatter>,
    pub wildlife: ViewGroup<Wildlife>,
    pub trees: ViewGroup<Trees>,
    pub grass: ViewGroup<Grass>,
    pub litter: ViewGroup<Litter>,
    pub deformable: ViewGroup<SoftGround>,
    pub land: ViewGroup<Land>,
    pub heightfields: ViewGroup<Heightfield>,
    pub water: ViewGroup<Sea>,
    pub ponds: ViewGroup<Pond>,
    pub transparent: ViewGroup<Magic>,
    pub rain: ViewGroup<Rain>,

    /// The ground of the board that is shown. `board_ponds` and `shoals` belong to that board too.
    pub board_ground: ViewGroup<BoardGround>,
    pub board_ponds: ViewGroup<Pond>,
    pub shoals: ViewGroup<Shoal>,

    pub interior_props: ViewGroup<Prop>,
    pub interior_light: ViewGroup<InteriorLight>,
    pub interior_transparent: ViewGroup<Magic>,
    pub interior_particles: ViewGroup<Particles>,

    /// The props that may be on either side of the interior's door.
    pub anywhere: ViewGroup<Prop>,
    pub particles: ViewGroup<Particles>,
    pub flames: ViewGroup<Flames>,

    /// Stand-ins that have the shaders of objects which are made later. Only [`Self::showing_all`] shows them.
    pub for_warm_up: Vec<Box<dyn ViewObject>>,
    is_showing_all: bool,
}

impl Scene {
    /// Sends every object that may be seen through `pass`.
    ///
    /// The interior's light takes the place of the sun's. The ground comes after what stands on it, so that the depth
    /// test spares its costly shader. The sea comes before the other translucent layers, so that it is never the one
    /// left without OIT nodes.
    pub fn each(&mut self, pass: impl FnMut(&mut dyn ViewObject)) {
        self.visit(&mut if_visible(pass));
    }

    /// Returns a number that changes whenever the sun's kept shadows must be drawn again. It follows from the
    /// objects themselves, so adding, hiding or moving one needs no further call.
    pub fn still_shadows_version(&mut self) -> u64 {
        let mut hasher = FxHasher::default();
        self.shadow_epoch.hash(&mut hasher);
        self.each_outdoors(|object| {
            if let Some(version) = object.still_shadow_version() {
                (object.handle(), version).hash(&mut hasher);
            }
        });
        hasher.finish()
    }

    /// Returns a number that changes whenever [`Self::scenery`] does, within one season.
    pub fn scenery_version(&mut self) -> u64 {
        let mut hasher = FxHasher::default();
        self.each_in_scenery(|object, version| (object.handle(), version).hash(&mut hasher));
        hasher.finish()
    }

    pub fn scenery(&mut self, season: usize) -> Scenery {
        let mut scenery = Scenery { season, ..Scenery::default() };
        self.each_in_scenery(|object, _| object.scenery(&mut scenery));
        scenery
    }

    /// Visits the objects that have scenery, on both sides of the interior's door, whether or not that is shut.
    fn each_in_scenery(&mut self, mut visit: impl FnMut(&dyn ViewObject, u64)) {
        let visitor = &mut if_visible(|object| {
            object.scenery_version().into_iter().for_each(|version| visit(object, version));
        });
        self.textured.visit(visitor);
        self.trees.visit(visitor);
        self.land.visit(visitor);
        self.heightfields.visit(visitor);
        self.anywhere.visit(visitor);
        self.interior_props.visit(visitor);
    }

    /// Returns the position and the colour of the interior's lamp, if the interior is shown. The colour is after exposure.
    pub fn interior_lamp_light(&mut self) -> Option<(Vec3, Vec3)> {
        let light =
            self.interior_light.list().find(|light| self.shows_interior && light.is_visible())?;
        Some((light.room.lamp, light.room.colour))
    }

    /// Has the kept shadows drawn again, for a reason that no object knows of, such as a new shader.
    pub fn forget_shadows(&mut self) {
        self.shadow_epoch += 1;
    }

    /// Adds a flame to the next frame.
    pub fn add_flame(&mut self, flame: Flame) {
        self.flames.list().for_each(|flames| flames.list.push(flame));
    }

    pub fn trails(&mut self) -> impl Iterator<Item = &mut TrailMap> {
        let of_home = self.deformable.list().map(|ground| &mut ground.trail);
        of_home.chain(self.heightfields.list().filter_map(Heightfield::trail))
    }

    pub fn each_outdoors(&mut self, pass: impl FnMut(&mut dyn ViewObject)) {
        self.visit_outdoors(&mut if_visible(pass));
    }

    pub fn each_indoors(&mut self, pass: impl FnMut(&mut dyn ViewObject)) {
        self.visit_indoors(&mut if_visible(pass));
    }

    /// Calls `draw` with nothing hidden. No shadow is kept from before the call, or from within it.
    pub fn showing_all(&mut self, draw: impl FnOnce(&mut Self)) {
        let sides = (self.hides_outdoors, self.shows_interior);
        (self.hides_outdoors, self.shows_interior) = (false, true);
        let mut hidden = Vec::new();
        self.visit(&mut |object| {
            hidden.extend((!object.is_visible()).then(|| object.handle()));
            object.set_visible(true);
        });
        self.forget_shadows();
        self.is_showing_all = true;
        draw(self);
        self.is_showing_all = false;
        self.forget_shadows();
        self.each(|object| object.set_visible(!hidden.contains(&object.handle())));
        (self.hides_outdoors, self.shows_interior) = sides;
    }

    fn visit(&mut self, visitor: Visitor) {
        self.visit_outdoors(visitor);
        if self.shows_interior {
            self.visit_indoors(visitor);
        }
        self.particles.visit(visitor);
        self.flames.visit(visitor);
    }

    fn visit_outdoors(&mut self, visitor: Visitor) {
        self.sky.visit(visitor);
        self.anywhere.visit(visitor);
        if !self.hides_outdoors {
            self.sunlight.visit(visitor);
            self.figures.visit(visitor);
            self.textured.visit(visitor);
            self.scattered.visit(visitor);
            self.wildlife.visit(visitor);
            self.trees.visit(visitor);
            self.grass.visit(visitor);
            self.litter.visit(visitor);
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

    fn visit_indoors(&mut self, visitor: Visitor) {
        self.interior_props.visit(visitor);
        self.interior_light.visit(visitor);
        self.interior_transparent.visit(visitor);
        self.interior_particles.visit(visitor);
    }
}
