//! Where an island's buildings, rocks and plants stand.

use std::f32::consts::TAU;

use super::file::{AnyModel, IsleFile, PropEntry, Scatter};
use super::grading::{Earthworks, PATH_HALF_WIDTH};
use super::grid::HALF_WIDTH;
use super::reach::MAX_SLOPE;
use super::strip::{self, Strip};
use crate::assets::catalogue::ModelKind;
use crate::assets::structures::Structure;
use crate::game::world::walkway::{DECK_HEIGHT, Walkway};
use crate::game::world::wood::Planting;
use crate::geometry::math::{UP, Vec2, Vec3, lerp, lift, on_circle, srgb, vec2, yaw_and_pitch};
use crate::geometry::noise::{hash, landscape};
use crate::geometry::transform::Transform;

/// The number of path steps from one lantern to the next.
const LANTERN_SPACING: usize = 6;
/// The distance between the markers along a strip, in metres.
const MARKER_SPACING: f32 = 12.0;
/// The number of places that are tried for each instance of a scatter.
const TRIES: usize = 400;
/// The distance that a scattered instance of size 1 keeps from a path and from the others of its scatter, in metres.
const ROOM: f32 = 1.7;
/// The half size of the area round a strip's threshold that stays bare for off-line landings: metres along and across.
const APPROACH: Vec2 = Vec2::new(45.0, 20.0);
/// The width of the band round a lake that stays bare for the view across it, in metres.
const LAKE_SHORE: f32 = 3.0;
/// The number of tree shapes that the home sea has.
const TREE_SHAPES: f32 = 4.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Fixture {
    pub model: AnyModel,
    pub pose: Transform,
    pub tint: Vec3,
}

impl Fixture {
    pub(super) fn new(model: AnyModel, pose: Transform, tint: Option<u32>) -> Self {
        Self { model, pose, tint: tint.map_or(Vec3::repeat(1.0), srgb) }
    }

    /// Says whether the fixture is of its island's own rock, with the colour and the strata of the cliffs.
    pub fn is_bedrock(model: AnyModel) -> bool {
        use Structure::{Arch, Grotto, Outcrop, Overhang, Stack};
        matches!(model, AnyModel::Far(Arch | Overhang | Outcrop | Grotto | Stack))
    }
}

impl PropEntry {
    /// Returns the pose of each copy of the prop, whose place is measured from `origin`.
    pub(super) fn poses(
        &self,
        origin: Vec2,
        ground: impl Fn(Vec2) -> f32,
    ) -> impl Iterator<Item = Transform> {
        let (count, radius) = self.ring.unwrap_or((1, 0.0));
        (0..count).map(move |index| {
            let turn = index as f32 * TAU / count as f32;
            let place = origin + self.at + on_circle(turn) * radius;
            Transform::at(lift(place, self.height.unwrap_or_else(|| ground(place))))
                .turned(self.yaw - turn, self.lean[0], self.lean[1])
                .scaled(self.size.unwrap_or(1.0))
        })
    }
}

pub(super) struct Scenery<'a> {
    pub fixtures: Vec<Fixture>,
    pub trees: Vec<Planting>,
    file: &'a IsleFile,
    works: &'a Earthworks,
    strip: Strip,
}

impl<'a> Scenery<'a> {
    /// Makes the scenery with everything that `file` places or scatters.
    pub fn new(file: &'a IsleFile, works: &'a Earthworks, strip: Strip) -> Self {
        let mut scenery = Self { fixtures: Vec::new(), trees: Vec::new(), file, works, strip };
        file.props.iter().for_each(|prop| scenery.add_prop(prop));
        (0..).zip(&file.scatters).for_each(|(salt, scatter)| scenery.scatter(scatter, salt));
        scenery
    }

    pub fn add(&mut self, model: AnyModel, pose: Transform, tint: Option<u32>) {
        // A broadleaf is two models, so that its crown alone is tinted.
        if model == AnyModel::Far(Structure::Crown) {
            self.add(AnyModel::Far(Structure::Bole), pose, None);
        }
        let mut fixture = Fixture::new(model, pose, tint);
        if Fixture::is_bedrock(model) {
            fixture.tint = self.file.palette.rock.map(srgb).iter().sum::<Vec3>() * 1.05;
        }
        self.fixtures.push(fixture);
    }

    fn on_ground(&self, place: Vec2) -> Transform {
        Transform::at(lift(place, self.works.heights.at(place)))
    }

    fn add_prop(&mut self, prop: &PropEntry) {
        let Earthworks { heights, to_path, .. } = self.works;
        for pose in prop.poses(self.file.centre, |place| heights.at(place)) {
            let place = pose.position.xz();
            let is_on_cliff = prop.height.is_none() && heights.gradient(place).norm() > MAX_SLOPE;
            if prop.ring.is_none() || to_path.at(place) > 0.4 && !is_on_cliff {
                self.add(prop.model, pose, prop.tint);
            }
        }
    }

    /// Says whether something of this `size` at `place` would help a walker up a cliff that a land riddle should be needed for.
    fn is_foothold(&self, place: Vec2, size: f32) -> bool {
        /// The metres of bare face that are kept under a rim, and the height of a scattered rock of size 1.
        const HEIGHTS: (f32, f32) = (4.5, 2.2);
        let (heights, mut gaps) =
            (&self.works.heights, self.file.legs.iter().filter_map(|leg| leg.gap));
        let rim = || {
            (0..8)
                .map(|eighth| heights.at(place + on_circle(eighth as f32 * TAU / 8.0) * 9.0))
                .fold(0.0, f32::max)
        };
        heights.gradient(place).norm() > MAX_SLOPE
            && gaps.any(|[_, far]| {
                (rim() - far.y).abs() < 2.0
                    && heights.at(place) + HEIGHTS.1 * size > far.y - HEIGHTS.0
            })
    }

    fn suits(&self, scatter: &Scatter, place: Vec2, size: f32, salt: i32) -> bool {
        let within = |[least, most]: [f32; 2], value: f32| (least..=most).contains(&value);
        let Earthworks { heights, clearance, to_path, .. } = self.works;
        let is_by_lake =
            self.file.lake.iter().chain(&self.file.ponds).any(|lake| {
                (self.file.centre + lake.centre - place).norm() < lake.radius + LAKE_SHORE
            });
        within(scatter.height, heights.at(place))
            && within(scatter.slope, heights.gradient(place).norm())
            && scatter.verge.is_none_or(|verge| within(verge, to_path.at(place)))
            && clearance.at(place) > ROOM * size + 0.5
            && !is_by_lake
            && !self.is_foothold(place, size)
            && (self.strip.local(place).abs() - APPROACH).max() > 0.0
            && 0.5 + landscape(place, 38.0, 2, self.file.seed + salt as u32)
                > scatter.clumping * 0.75
    }

    /// Returns how far something of this `size` stands out of the slope at `place`: its downhill side would be in the air.
    fn bedding(&self, place: Vec2, size: f32) -> Vec3 {
        /// The radius of the foot of something of size 1, in metres.
        const FOOT: f32 = 0.6;
        let heights = &self.works.heights;
        let outward = lift(-heights.gradient(place), 1.0).normalize();
        let rim = (0..8)
            .map(|eighth| heights.at(place + on_circle(eighth as f32 * TAU / 8.0) * FOOT * size));
        outward * (heights.at(place) - rim.fold(f32::MAX, f32::min)).max(0.0) * outward.y
    }

    /// Places the instances of `scatter` by dart throwing.
    fn scatter(&mut self, scatter: &Scatter, salt: i32) {
        let mut placed: Vec<(Vec2, f32)> = Vec::new();
        for attempt in 0..(scatter.count * TRIES) as i32 {
            let seed = self.file.seed as i32 * 64 + salt;
            let chance = |draw: i32| hash(attempt * 8 + draw, seed);
            let place =
                self.file.centre + vec2(0, 1).map(|draw| (2.0 * chance(draw) - 1.0) * HALF_WIDTH);
            // Squaring the chance makes small instances more common than large ones.
            let size = lerp(scatter.size[0], scatter.size[1], chance(2).powi(2));
            let is_apart = |(other, its_size): &(Vec2, f32)| {
                (other - place).norm() > ROOM * (size + its_size) / 2.0
            };
            if placed.len() == scatter.count {
                return;
            } else if !self.suits(scatter, place, size, salt) || !placed.iter().all(is_apart) {
                continue;
            }
            placed.push((place, size));
            let lean = |draw: i32| scatter.lean * (2.0 * chance(draw) - 1.0);
            let mut pose =
                self.on_ground(place).turned(chance(3) * TAU, lean(4), lean(5)).scaled(size);
            pose.position -= UP * scatter.sinking * size + self.bedding(place, size);
            // Neighbours tend to share a tint.
            let blend =
                0.5 + 0.9 * landscape(place, 30.0, 1, seed as u32) + 0.5 * (chance(6) - 0.5);
            let tint =
                scatter.tints.get((blend.clamp(0.0, 0.999) * scatter.tints.len() as f32) as usize);
            match scatter.model {
                Some(model) => self.add(model, pose, tint.copied()),
                None => self
                    .trees
                    .push(Planting { shape: (chance(7) * (TREE_SHAPES - 0.01)) as usize, pose }),
            }
        }
    }

    /// Adds lanterns on alternate sides of a path, with their arms over it.
    pub fn light_path(&mut self, line: &[Vec3]) {
        let steps = line.windows(2).skip(LANTERN_SPACING / 2).step_by(LANTERN_SPACING);
        for (step, side) in steps.zip([1.0, -1.0].into_iter().cycle()) {
            let outward = (step[1] - step[0]).cross(&UP).normalize() * side;
            let place = (step[0] + outward * (PATH_HALF_WIDTH + 0.35)).xz();
            // A gap has no ground at the path's height to stand a lantern on.
            if self.works.clearance.at(place) > 0.0
                && (self.works.heights.at(place) - step[0].y).abs() < 1.0
            {
                let pose = self.on_ground(place).turned(yaw_and_pitch(-outward).0, 0.0, 0.0);
                self.add(AnyModel::Home(ModelKind::Lantern), pose, None);
            }
        }
    }

    pub fn mark_strip(&mut self) {
        let strip = self.strip;
        for along in
            (0..(strip.length() / MARKER_SPACING) as u32).map(|index| index as f32 * MARKER_SPACING)
        {
            for side in [-1.0, 1.0] {
                let pose = self.on_ground(strip.place(along, side * (strip::HALF_WIDTH - 1.0)));
                self.add(
                    AnyModel::Far(Structure::Marker),
                    pose.turned(strip.yaw(), 0.0, 0.0),
                    None,
                );
            }
        }
        let mast = self.on_ground(strip.place(0.6 * strip.length(), strip::HALF_WIDTH + 2.0));
        self.add(AnyModel::Far(Structure::Windsock), mast, None);
    }

    pub fn add_pier(&mut self, pier: &Walkway) {
        pier.sections().for_each(|pose| self.add(AnyModel::Home(ModelKind::Walkway), pose, None));
        pier.lanterns().for_each(|pose| self.add(AnyModel::Home(ModelKind::Lantern), pose, None));
        let end = Transform::at(lift(pier.to + pier.direction() * 0.08, DECK_HEIGHT));
        let seaward = yaw_and_pitch(lift(pier.direction(), 0.0)).0;
        self.add(AnyModel::Far(Structure::Ladder), end.turned(seaward, 0.0, 0.0), None);
    }
}
