//! One island of the far sea, built from its file.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use anyhow::{Context, Result, ensure};

use super::change::Changes;
use super::court::{BOARDS_IN_COURT, Court};
use super::erosion::erode;
use super::file::{AnyModel, Climate, GroundPalette, IsleFile, Lake};
use super::grading::Earthworks;
use super::grid::{Grid, HALF_WIDTH};
use super::landform::ground;
use super::landmark::Landmark;
use super::main_path::{Gate, gates, lay_legs};
use super::moving_prop::MovingProp;
use super::occlusion::occluder;
use super::placement::{Placement, place_things};
use super::playthings::{Roost, Trail};
use super::scenery::{Fixture, Scenery};
use super::secret::{Secret, Thermal};
use super::solids::{Shapes, Solid, Solids, solids_of};
use super::strip::{self, Strip};
use crate::assets::structures::{COURT_RADIUS, LENS_HEIGHT, Structure};
use crate::assets::towers::{RAILING, Tower};
use crate::boards::{Shipped, shipped};
use crate::game::common::event::Footing;
use crate::game::common::gift::Gift;
use crate::game::world::cover::Cover;
use crate::game::world::file::read_toml;
use crate::game::world::walkway::{DECK_HEIGHT, Walkway};
use crate::game::world::wood::Planting;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, Vec2, Vec3, lerp, lift, smoothstep, yaw_and_pitch};
use crate::geometry::noise::landscape;
use crate::geometry::transform::Transform;
use crate::language::text;

/// The radius of level ground round the structure on the summit, in metres.
const SUMMIT_RADIUS: f32 = 11.5;
/// The size of the great tree with none of its island's boards solved, and with all of them solved.
const GREAT_TREE_SIZES: (f32, f32) = (4.2, 6.4);

/// An island at one moment of its changes. Clones share the large parts.
#[derive(Clone)]
pub(crate) struct Isle {
    /// The island's name in events and saves.
    pub name: &'static str,
    pub centre: Vec2,
    pub climate: Climate,
    pub palette: GroundPalette,
    pub heights: Arc<Grid<f32>>,
    /// These heights are lower than the land ever is, for occlusion culling.
    pub(super) occluder: Arc<Grid<f32>>,
    /// The distance to the nearest trodden ground, in metres.
    pub(super) to_path: Arc<Grid<f32>>,
    /// Whether the strip can be walked to from each point. It is worked out when it is first asked for.
    pub(super) connected: Arc<OnceLock<Grid<bool>>>,
    pub strip: Strip,
    /// The lines of the path from the strip to each court in turn, and on to the summit.
    pub legs: Vec<Vec<Vec3>>,
    pub side_paths: Vec<Vec<Vec3>>,
    pub courts: Vec<Court>,
    /// The gates of the main path, in its order. Each is also a lock of the lighthouse's door.
    pub gates: Vec<Gate>,
    /// The foot of the island's lighthouse, or of the well.
    pub summit: Vec3,
    /// The plan and the pose of the island's lighthouse.
    pub tower: Option<(Tower, Transform)>,
    /// The name of the find that the lighthouse's beam shows.
    pub reveals: Option<String>,
    /// The gift that the lighthouse gives.
    pub gift: Option<Gift>,
    pub landmarks: Vec<Landmark>,
    pub spots: Arc<BTreeMap<String, Transform>>,
    pub secrets: Vec<Secret>,
    pub thermals: Vec<Thermal>,
    pub trails: Vec<Trail>,
    pub roosts: Vec<Roost>,
    pub fixtures: Arc<[Fixture]>,
    pub trees: Arc<[Planting]>,
    pub(super) solids: Arc<Solids>,
    pub things: Arc<[Placement]>,
    pub changes: Arc<Changes>,
    /// How far along each of the changes is, from 0 to 1.
    pub shares: Vec<f32>,
    /// The props of the changes, where they now stand.
    pub moving_props: Vec<MovingProp>,
    pub lake: Option<Lake>,
    pub ponds: Vec<Lake>,
    pub waterfalls: Vec<Vec<Vec3>>,
    /// The foot of the great tree.
    pub great_tree: Option<Vec3>,
    pub vent: Option<Vec3>,
    pub(super) seed: u32,
}

/// Levels the strip, the courts and the ground under buildings.
fn level_pads(file: &IsleFile, strip: &Strip, works: &mut Earthworks) -> Result<()> {
    works.level([strip.threshold, strip.apron], strip::HALF_WIDTH + 3.0, strip.level);
    works.tread([strip.threshold, strip.apron], 0.6 * strip::HALF_WIDTH);
    for leg in &file.legs {
        let end = file.centre + leg.end().context("a leg goes through no place")?;
        works.level([end; 2], SUMMIT_RADIUS.max(COURT_RADIUS + 1.5), leg.level);
        works.tread([end; 2], COURT_RADIUS - 0.5);
    }
    let of_props = file.props.iter().filter_map(|prop| Some((prop.at, prop.pad?, prop.height)));
    let of_things =
        file.things.iter().filter_map(|thing| Some((thing.at, thing.pad?, thing.height)));
    let of_spots =
        || file.spots.values().filter_map(|spot| Some((spot.at, spot.pad?, spot.height)));
    for (offset, radius, height) in of_props.chain(of_things).chain(of_spots()) {
        let place = file.centre + offset;
        works.level([place; 2], radius, height.unwrap_or(works.heights.at(place)));
    }
    of_spots().for_each(|(offset, radius, _)| works.tread([file.centre + offset; 2], radius - 0.7));
    for thing in file.things.iter().filter(|thing| thing.is_bare) {
        works.tread([file.centre + thing.at; 2], thing.pad.unwrap_or_default() - 1.0);
    }
    Ok(())
}

fn courts(file: &IsleFile, legs: &[Vec<Vec3>], side_paths: &[Vec<Vec3>]) -> Result<Vec<Court>> {
    let is_own = |board: &&Shipped| {
        !board.is_keepers && Some(board.board.kind().name()) == file.boards.as_deref()
    };
    let mut boards: Vec<Option<&'static Shipped>> =
        shipped().iter().filter(is_own).map(Some).collect();
    if file.boards.is_none() {
        boards.push(None);
    }
    let groups = boards.chunks(BOARDS_IN_COURT);
    ensure!(groups.len() + 1 == legs.len(), "its boards need {} legs", groups.len() + 1);
    let court = |(pair, boards): (&[Vec<Vec3>], _)| {
        let centre = pair[1][0];
        let outside = |point: &&Vec3| (*point - centre).norm() > COURT_RADIUS - 2.0;
        let branches = side_paths.iter().filter(|path| !outside(&&path[0])).chain(&pair[1..]);
        let exits = branches.map(|path| path.iter().find(outside));
        let ways = exits.chain([pair[0].iter().rfind(outside)]).flatten();
        Court::new(centre, &ways.map(|way| (way - centre).xz()).collect::<Vec<_>>(), boards)
    };
    Ok(legs.windows(2).zip(groups).map(court).collect())
}

impl Isle {
    pub fn title(&self) -> String {
        text!(format!("isle-{}", self.name))
    }

    pub(super) fn load(name: &'static str, shapes: &Shapes) -> Result<Self> {
        let path = format!("resources/far_sea/{name}.toml");
        Self::build(name, read_toml(&path)?, shapes).with_context(|| format!("{path} is wrong"))
    }

    pub(super) fn build(name: &'static str, file: IsleFile, shapes: &Shapes) -> Result<Self> {
        let (centre, seed) = (file.centre, file.seed);
        let shaped = Grid::around(centre, |place| ground(&file.landforms, place - centre, seed));
        let mut works = Earthworks::new(erode(&shaped, file.climate.erosion, seed), seed);
        let strip = Strip {
            threshold: centre + file.strip.threshold,
            apron: centre + file.strip.apron,
            level: file.strip.level,
        };
        level_pads(&file, &strip, &mut works)?;
        let legs = lay_legs(&file, strip.apron, &mut works)?;
        let lay = |knots: &Vec<Vec2>| {
            works.lay_path(&knots.iter().map(|at| centre + at).collect::<Vec<_>>())
        };
        let side_paths: Vec<Vec<Vec3>> = file.side_paths.iter().map(lay).collect();
        works.smooth_banks();
        let courts = courts(&file, &legs, &side_paths)?;
        let [.., below, summit] = legs.concat()[..] else { anyhow::bail!("it has no path") };

        let (things, changes) = place_things(&file, &mut works, shapes)?;
        let mut scenery = Scenery::new(&file, &works, strip);
        let secrets: Vec<Secret> =
            file.secrets.iter().map(|entry| Secret::new(entry, centre, &works.heights)).collect();
        let of_things = things.iter().flat_map(|placement| placement.thing.fixtures());
        for (model, pose) in of_things.chain(secrets.iter().filter_map(|secret| secret.stand)) {
            scenery.add(AnyModel::Far(model), pose, None);
        }
        let mut spots = BTreeMap::new();
        for (name, spot) in &file.spots {
            let foot = lift(
                centre + spot.at,
                spot.height.unwrap_or_else(|| works.heights.at(centre + spot.at)),
            );
            let pose = Transform::at(foot).turned(spot.yaw, 0.0, 0.0);
            spot.model.inspect(|model| scenery.add(AnyModel::Far(*model), pose, None));
            spots.insert(name.clone(), pose);
        }
        legs.iter().for_each(|line| scenery.light_path(line));
        let summit_pose = Transform::at(summit).turned(yaw_and_pitch(below - summit).0, 0.0, 0.0);
        scenery.mark_strip();
        scenery.add(AnyModel::Far(file.summit), summit_pose, None);
        for (court, leg) in courts.iter().zip(&file.legs) {
            let masonry = Some(leg.paving.unwrap_or(file.palette.masonry));
            scenery.add(AnyModel::Far(Structure::Court), Transform::at(court.centre), masonry);
            court.lecterns.iter().for_each(|lectern| {
                scenery.add(AnyModel::Far(Structure::Lectern), lectern.pose, masonry)
            });
        }
        let pier = file.pier.map(|[from, to]| Walkway { from: centre + from, to: centre + to });
        pier.iter().for_each(|pier| scenery.add_pier(pier));
        let Scenery { fixtures, trees, .. } = scenery;

        let on_ground = |offset: Vec2| lift(centre + offset, works.heights.at(centre + offset));
        let great_tree = file.great_tree.map(on_ground);
        let vent = file.vent.map(on_ground);
        let mut solids = shapes.fixtures(&fixtures)?;
        solids.extend(trees.iter().filter_map(|tree| shapes.tree(tree)));
        let (solids, heights) = (solids_of(solids), Arc::new(works.heights));
        let first_lake_level = file.lake.map_or(0.0, |lake| lake.level);
        let changes = Changes { list: changes, first_heights: heights.clone(), first_lake_level };
        let trails = file.trails.iter().map(|entry| Trail::new(entry, centre, &heights));
        let (gates, in_sea) =
            (gates(&file), |lake: Lake| Lake { centre: centre + lake.centre, ..lake });
        for Gate { thing, .. } in &gates {
            ensure!(
                things.iter().any(|own| own.name == *thing),
                "a leg is opened by `{thing}`, which is not there"
            );
        }
        let isle = Self {
            name,
            trails: trails.collect::<Result<_>>()?,
            roosts: file.roosts.iter().map(|at| Roost::new(centre + at, &heights)).collect(),
            centre,
            seed,
            strip,
            legs,
            side_paths,
            courts,
            summit,
            great_tree,
            solids: Arc::new(solids),
            fixtures: fixtures.into(),
            trees: trees.into(),
            vent,
            secrets,
            spots: Arc::new(spots),
            thermals: file
                .thermals
                .iter()
                .map(|own| Thermal { at: centre + own.at, ..*own })
                .collect(),
            gift: file.gift,
            tower: Tower::of(file.summit).map(|tower| (tower, summit_pose)),
            reveals: file.reveals.clone(),
            gates,
            climate: file.climate,
            palette: file.palette,
            lake: file.lake.map(in_sea),
            ponds: file.ponds.iter().copied().map(in_sea).collect(),
            waterfalls: file
                .waterfalls
                .iter()
                .map(|line| line.iter().map(|point| point + lift(centre, 0.0)).collect())
                .collect(),
            landmarks: file
                .landmarks
                .into_iter()
                .map(|mark| Landmark { at: centre + mark.at, ..mark })
                .collect(),
            connected: Arc::default(),
            occluder: Arc::new(occluder(&changes.lowest_heights())),
            heights,
            to_path: Arc::new(works.to_path),
            things: things.into(),
            shares: vec![0.0; changes.list.len()],
            changes: Arc::new(changes),
            moving_props: Vec::new(),
        };
        Ok(isle.changed(isle.shares.clone()))
    }

    /// Yields the island's solids whose bounds touch `region`.
    pub fn solids_in(&self, region: Aabb) -> impl Iterator<Item = &Solid> {
        let moving = self.moving_props.iter().filter_map(|prop| prop.solid.as_ref());
        let moving = moving.filter(move |solid| solid.collider.bounds.touches(&region));
        self.solids.touching(&region).chain(moving)
    }

    /// Returns the great tree at a `growth` from 0 to 1. It has the first of the home sea's shapes.
    pub fn great_tree_at(&self, growth: f32) -> Option<Planting> {
        let size = lerp(GREAT_TREE_SIZES.0, GREAT_TREE_SIZES.1, growth);
        Some(Planting { shape: 0, pose: Transform::at(self.great_tree? - UP).scaled(size) })
    }

    /// Says whether the island's grid covers `place`.
    pub fn covers(&self, place: Vec2) -> bool {
        (place.x - self.centre.x).abs() < HALF_WIDTH && (place.y - self.centre.y).abs() < HALF_WIDTH
    }

    pub fn lens(&self) -> Option<Vec3> {
        self.has_lighthouse().then_some(self.summit + UP * LENS_HEIGHT)
    }

    pub fn has_lighthouse(&self) -> bool {
        self.tower.is_some()
    }

    pub fn is_up_tower(&self, feet: Vec3) -> bool {
        self.tower.is_some()
            && (feet - self.summit).xz().norm() < RAILING
            && feet.y > self.summit.y + 1.0
    }

    pub fn is_in_court(&self, feet: Vec3) -> bool {
        self.courts.iter().any(|court| (court.centre - feet).norm() < COURT_RADIUS)
    }

    /// Returns the point that the player must come near to find one of this island's landmarks.
    pub fn point_of(&self, landmark: &Landmark) -> Vec3 {
        // A landmark that is found on foot and lies over water is on a pier.
        lift(
            landmark.at,
            landmark.height.unwrap_or_else(|| self.heights.at(landmark.at).max(DECK_HEIGHT) + 1.2),
        )
    }

    pub fn water_level(&self, place: Vec2) -> f32 {
        let mut waters = self.lake.iter().chain(&self.ponds);
        waters
            .find(|lake| (place - lake.centre).norm() < lake.radius)
            .map_or(0.0, |lake| lake.level)
    }

    pub fn cover(&self, place: Vec2) -> Cover {
        let above_water = self.heights.at(place) - self.water_level(place);
        if above_water < 0.2 {
            return Cover::default();
        }
        let (fringe, patches) =
            (landscape(place, 5.0, 2, self.seed + 20), landscape(place, 34.0, 3, self.seed + 23));
        let beach = if self.water_level(place) > 0.0 { 0.0 } else { 1.5 };
        let earth = smoothstep(0.1, -0.9, self.to_path.at(place) + 0.6 * fringe);
        let grass = smoothstep(0.2, 0.7, above_water - beach + 0.5 * fringe)
            * smoothstep(1.05, 0.7, self.heights.gradient(place).norm())
            * smoothstep(-0.1, 0.1, self.climate.grass * 1.6 - 0.9 + patches + 0.15 * fringe);
        Cover { grass: grass * (1.0 - earth), earth }
    }

    /// Returns what the ground at `place` is like underfoot.
    pub fn footing(&self, place: Vec2) -> Footing {
        let cover = self.cover(place);
        let is_firm = cover.grass > 0.5 || cover.earth > 0.5 && !self.climate.is_soft;
        if is_firm { Footing::Grass } else { Footing::Sand }
    }
}
