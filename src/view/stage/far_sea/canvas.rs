//! What comes, goes or moves in the far sea is listed anew for each frame on a canvas, and then handed to the scene. All the
//! instances of one model share a prop, and so a draw.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use anyhow::Result;

use super::preload::Models;
use crate::assets::riddle_kit::{CAVE_HALF_SIZE, MOBILES};
use crate::assets::structures::Structure;
use crate::boards::Mix;
use crate::game::far_sea::{AnyModel, FarSea};
use crate::geometry::math::{UP, Vec3, vec3};
use crate::geometry::transform::Transform;
use crate::view::effects::flames;
use crate::view::effects::magic::{Form, Magic, pose_along};
use crate::view::lights::daylight::Daylight;
use crate::view::lights::interior_light::{InteriorLight, Room};
use crate::view::lights::lamp::Lamp;
use crate::view::models::prop::Instance;
use crate::view::object::{Handle, Movable};
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

pub(super) const FIRELIGHT: Vec3 = Vec3::new(2.6, 0.55, 0.05);
/// The height of a flame in a bowl of scale 1, in metres.
const FLAME_HEIGHT: f32 = 1.15;
/// How far a flame's light reaches, in metres.
const FLAME_REACH: f32 = 5.5;
/// The colour of the cave's fireball after exposure, and the share of it that the walls throw back.
const CAVE_LIGHT: (Vec3, f32) = (Vec3::new(96.0, 62.0, 36.0), 0.3);
/// The number of shells of each form that can be shown at once.
const SHELLS: [(Form, usize); 3] = [(Form::Flare, 12), (Form::Spire, 10), (Form::Globe, 20)];

/// The models that are marks or lights, and so cast no shadow.
const LUMINOUS: &[Structure] = {
    use Structure::*;
    &[
        Flame,
        Lens,
        Page,
        Halo,
        Ribbon,
        Gem,
        Rod,
        Cross,
        Tile,
        Triangle,
        Disc,
        Square,
        Blossom,
        Sun,
        Leaf,
        Snowflake,
        SunSign,
        MountainSign,
        WaveSign,
        MoonSign,
        StarSign,
        Font,
        MazeFrame,
    ]
};
/// The other models that are drawn on the canvas, besides the lively ones and those of the changes of the land.
const SOLID: &[Structure] = {
    use Structure::*;
    &[
        Whale,
        Flukes,
        Floats,
        Thicket,
        Brazier,
        RibbonCage,
        TowerDoor,
        Bolt,
        Shutter,
        Drum,
        Plug,
        Pinwheel,
        ToyAeroplane,
        LilyPad,
        Sunflower,
        Toadstool,
        IcePillar,
        MillWheel,
        Log,
        Raft,
        HandWheel,
        BigMirror,
        MazeWall,
        MazePane,
        MazeRoof,
    ]
};
/// The models that cast the shadows of the cave's fireball.
const INDOORS: [Structure; 6] = [
    Structure::BigTumbler,
    Structure::BigMirror,
    Structure::FireBowl,
    MOBILES[0],
    MOBILES[1],
    MOBILES[2],
];

/// A prop of the scene, and the instances that it is to have.
type Layer = (Handle, Vec<Instance>);

pub(super) struct Canvas {
    pub seconds: f32,
    pub eye: Vec3,
    pub daylight: Daylight,
    pub lamps: Vec<Lamp>,
    pub flames: Vec<flames::Flame>,
    outdoors: BTreeMap<AnyModel, Layer>,
    indoors: BTreeMap<Structure, Layer>,
    /// The handles of each form of shell.
    pools: Vec<(Form, Vec<Handle>)>,
    /// The form, the pose, the colour and the pigments of each shell.
    shells: Vec<(Form, Transform, Vec3, Mix)>,
    cave_light: Handle,
    cave: Option<Room>,
}

impl Canvas {
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        sea: &FarSea,
        models: &Models,
    ) -> Result<Self> {
        let of_changes =
            sea.isles().flat_map(|isle| &isle.moving_props).map(|prop| prop.fixture.model);
        let (mut outdoors, mut indoors) = (BTreeMap::new(), BTreeMap::new());
        let lively = Structure::ALL.iter().filter(|model| model.is_lively());
        for model in
            LUMINOUS.iter().chain(SOLID).chain(lively).copied().map(AnyModel::Far).chain(of_changes)
        {
            if let Entry::Vacant(entry) = outdoors.entry(model) {
                let prop = models.moving_prop(cache, model)?.detailed();
                let is_luminous = matches!(model, AnyModel::Far(own) if LUMINOUS.contains(&own));
                entry.insert((
                    scene.textured.add(if is_luminous { prop.luminous() } else { prop }),
                    Vec::new(),
                ));
            }
        }
        for model in INDOORS {
            indoors.insert(
                model,
                (
                    scene
                        .interior_props
                        .add(models.moving_prop(cache, model)?.detailed().furniture()),
                    Vec::new(),
                ),
            );
        }
        let mut pool = |(form, count): (Form, usize)| {
            let mut add = |_| {
                scene.transparent.add(Magic::new(cache, form, &Transform::default(), Vec3::zeros()))
            };
            (form, (0..count).map(&mut add).collect())
        };
        let pools = SHELLS.map(&mut pool).into();
        Ok(Self {
            seconds: 0.0,
            eye: Vec3::zeros(),
            daylight: Daylight::at(12.0),
            lamps: Vec::new(),
            flames: Vec::new(),
            outdoors,
            indoors,
            pools,
            shells: Vec::new(),
            cave_light: scene.interior_light.add(InteriorLight::new(cache, Room::default())),
            cave: None,
        })
    }

    pub fn add(&mut self, model: impl Into<AnyModel>, instance: Instance) {
        let layer = self.outdoors.get_mut(&model.into());
        debug_assert!(layer.is_some(), "a model is in none of the canvas's lists");
        layer.into_iter().for_each(|(_, instances)| instances.push(instance));
    }

    pub fn solid(&mut self, model: Structure, pose: Transform) {
        self.add(model, Instance::at(&pose));
    }

    pub fn solids(&mut self, solids: impl IntoIterator<Item = (Structure, Transform)>) {
        solids.into_iter().for_each(|(model, pose)| self.solid(model, pose));
    }

    pub fn tinted(&mut self, model: Structure, pose: Transform, tint: Vec3) {
        self.add(model, Instance::at(&pose).tinted(tint));
    }

    /// Adds a model that shines with `light`, which looks as bright by night as by day.
    pub fn glowing(&mut self, model: Structure, pose: Transform, light: Vec3) {
        self.add(model, Instance::at(&pose).glowing(light / self.daylight.exposure));
    }

    pub fn beam(&mut self, [from, to]: [Vec3; 2], radius: f32, light: Vec3) {
        self.glowing(
            Structure::Rod,
            pose_along(from, to - from).stretched(vec3(radius, (to - from).norm(), radius)),
            light,
        );
    }

    /// Adds a flame that stands in `bowl` and lights nothing, and returns the factor by which it now flickers.
    pub fn tongue(&mut self, bowl: Transform, light: Vec3) -> f32 {
        // Flames in different places flicker out of step.
        let phase = (bowl.position.x * 0.37 + bowl.position.z * 0.61).rem_euclid(1.0);
        let angle = self.seconds * 9.0 + phase * 12.0;
        self.flames.push(flames::Flame {
            foot: bowl.position,
            height: FLAME_HEIGHT * bowl.scale.y,
            light,
            phase,
        });
        1.0 + 0.14 * angle.sin() + 0.08 * (angle * 1.9).sin()
    }

    /// Adds a flame that stands in `bowl`, and its light.
    pub fn flame(&mut self, bowl: Transform, light: Vec3) {
        let flicker = self.tongue(bowl, light);
        self.lamps.push(Lamp::new(
            bowl.position + UP * 0.8,
            FLAME_REACH,
            light.map(f32::sqrt) * 0.8 * flicker,
        ));
    }

    /// Adds a ball of fire within its shell. It gives no light.
    pub fn fireball(&mut self, middle: Vec3, radius: f32) {
        let pose = Transform::at(middle).turned(self.seconds * 5.0, self.seconds * 3.0, 0.0);
        self.glowing(Structure::Gem, pose.scaled(0.62 * radius), vec3(9.0, 3.6, 0.6));
        self.shells.push((Form::Flare, pose.scaled(radius), vec3(2.6, 0.5, 0.04), Mix::default()));
    }

    /// Adds coloured glass, whose colour mixes with that of any other before or behind it.
    pub fn stain(&mut self, form: Form, pose: Transform, colour: Mix) {
        self.shells.push((form, pose, Vec3::zeros(), colour));
    }

    /// Lights the cave at `pose` by a fireball alone, in which light the `props` cast their shadows.
    pub fn light_cave(
        &mut self,
        pose: Transform,
        fireball: Vec3,
        props: impl Iterator<Item = (Structure, Transform)>,
    ) {
        let flicker = 1.0 + 0.04 * (self.seconds * 11.0).sin() + 0.03 * (self.seconds * 17.0).sin();
        let size = CAVE_HALF_SIZE + vec3(0.9, 0.9, 0.9);
        self.cave = Some(Room {
            pose,
            size,
            lamp: fireball,
            colour: CAVE_LIGHT.0 * flicker,
            bounce: CAVE_LIGHT.1,
        });
        for (model, pose) in props {
            self.indoors
                .get_mut(&model)
                .into_iter()
                .for_each(|(_, instances)| instances.push(Instance::at(&pose)));
        }
    }

    /// Hands all that has been listed to the scene, which leaves the canvas blank.
    pub fn show(&mut self, scene: &mut Scene) {
        for (handle, instances) in self.outdoors.values_mut() {
            scene.textured.edit(*handle, |prop| prop.set_instances(instances.drain(..)));
        }
        for (handle, instances) in self.indoors.values_mut() {
            scene.interior_props.edit(*handle, |prop| prop.set_instances(instances.drain(..)));
        }
        for (form, handles) in &self.pools {
            let mut wanted = self.shells.iter().filter(|(own, ..)| own == form);
            for (handle, wanted) in handles.iter().map(|handle| (handle, wanted.next())) {
                scene.transparent.edit(*handle, |shell| {
                    shell.show_at(wanted.map(|(_, pose, ..)| *pose));
                    wanted.inspect(|(_, _, colour, mix)| {
                        (shell.colour, shell.waiting) = (*colour, mix.bits().into())
                    });
                });
            }
        }
        self.shells.clear();
        scene.lamps.append(&mut self.lamps);
        self.flames.drain(..).for_each(|flame| scene.add_flame(flame));
        scene.shows_interior = self.cave.is_some();
        if let Some(room) = self.cave.take() {
            scene.interior_lamp = room.lamp;
            scene.interior_light.edit(self.cave_light, |light| light.room = room);
        }
    }
}
