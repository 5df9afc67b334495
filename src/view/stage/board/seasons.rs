//! A seasons board: turf, water and ice, the stones, logs, and what each season makes into ground.

use std::f32::consts::TAU;

use anyhow::Result;

use super::kit::Builder;
use super::plinth::{RAISED, RAISED_HEIGHT, Stonework, chance};
use super::{KindView, Look};
use crate::assets::board_kit::KitPart;
use crate::assets::catalogue::ModelKind::Crag;
use crate::boards::{Board, Cell, Season, Surface, Tile};
use crate::game::board_mode::scene::{Diorama, Moment};
use crate::game::board_mode::site::{Site, place_of};
use crate::geometry::math::{Vec2, Vec3, Vec4, lerp, smoothstep, srgb, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::landscape;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::terrain::board_ground::{BoardGround, CellRelief};
use crate::view::water::pond::Pond;

pub(super) const LOOK: Look = Look {
    stonework: Stonework { wall: 0xc2bcae, floor: 0xc2bcae, rock: 0x9c9a98, rock_height: 1.0 },
    dressing: &[(Crag, ([-1.0, 0.2], [-0.6, 0.0], 2.0, 0.26))],
    view: |cache, scene, board, site| Ok(Box::new(SeasonsView::new(cache, scene, board, site)?)),
};

/// The height of the water relative to the floor, in metres.
pub(super) const WATER_LEVEL: f32 = -0.08;
const POND_BED: f32 = -0.36;
const HOLLOW_BED: f32 = -0.6;
const LOG_RADIUS: f32 = 0.24;
const TURNING_SECONDS: f32 = 0.55;

/// For each season, its emblem, the emblem's colour, and the colour of the grass.
const EMBLEMS: [(KitPart, u32, u32); 4] = [
    (KitPart::Blossom, 0xff86b8, 0x9ad24a),
    (KitPart::Sun, 0xffd21f, 0x5fae35),
    (KitPart::Leaf, 0xff6a1a, 0xc9a23c),
    (KitPart::Snowflake, 0xaee4ff, 0xe4ecf5),
];

struct SeasonsView {
    board: Board,
    seasons: Vec4,
}

pub(super) fn emblem(season: Season) -> KitPart {
    EMBLEMS[season as usize].0
}

fn is_pond(tile: Tile) -> bool {
    matches!(tile, Tile::Water | Tile::LilyPads | Tile::Ford)
}

/// Returns how far into the seam between two cells an offset from a cell's middle is, from 0 to 1.
fn seam(at: Vec2) -> f32 {
    smoothstep(0.45, 0.5, at.amax())
}

fn hollow() -> CellRelief {
    CellRelief::of(|at| {
        let within = smoothstep(0.42, 0.27, at.norm());
        (HOLLOW_BED * within - 0.015 * seam(at), 0.93 * within.sqrt())
    })
}

fn pond(board: &Board, cell: Cell) -> CellRelief {
    /// A bank is this wide, give or take the second number, in metres.
    const BANK: (f32, f32) = (0.2, 0.07);
    let is_bank = |(x, y): &(i32, i32)| {
        board
            .cell(cell.x() as i32 + x, cell.y() as i32 + y)
            .is_some_and(|near| !is_pond(board.tile(near)))
    };
    let around = (-1..=1).flat_map(|x| (-1..=1).map(move |y| (x, y)));
    let banks: Vec<Vec2> = around.filter(is_bank).map(|(x, y)| vec2(x as f32, y as f32)).collect();
    CellRelief::of(|at| {
        let gap = |along: f32| (along.abs() - 0.5).max(0.0);
        let distances =
            banks.iter().map(|bank| vec2(gap(at.x - bank.x), gap(at.y - bank.y)).norm());
        let mut width = None;
        let slope = |distance: f32| {
            let waver = || BANK.0 + BANK.1 * landscape(place_of(cell) + at, 0.6, 1, 4);
            smoothstep(0.0, *width.get_or_insert_with(waver), distance)
        };
        // A product rounds off the corners where two banks meet.
        let depth: f32 =
            distances.filter(|distance| *distance < BANK.0 + BANK.1).map(slope).product();
        (lerp(-0.015, POND_BED, depth), 0.2 * depth)
    })
}

impl SeasonsView {
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        board: &Board,
        site: Site,
    ) -> Result<Self> {
        let (ground, mut water) =
            (BoardGround::new(cache, board.kind().theme().floor, site)?, Mesh::default());
        let (turf, hollow) = (CellRelief::of(|at| (-0.015 * seam(at), 0.25 * seam(at))), hollow());
        for cell in board.cells() {
            match board.tile(cell) {
                Tile::Hollow => ground.sculpt(cell, &hollow),
                tile if is_pond(tile) => ground.sculpt(cell, &pond(board, cell)),
                _ => ground.sculpt(cell, &turf),
            }
            if is_pond(board.tile(cell)) {
                let corners = [(-0.5, -0.5), (-0.5, 0.5), (0.5, 0.5), (0.5, -0.5)]
                    .map(|(x, z)| place_of(cell) + vec2(x, z));
                water.add_polygon(
                    &corners.map(|place| (site.point(place, WATER_LEVEL), place.add_scalar(0.5))),
                );
            }
        }
        scene.board_ground.add(ground);
        if !water.indices.is_empty() {
            scene.board_ponds.add(Pond::on_board(cache, &water)?);
        }
        Ok(Self { board: board.clone(), seasons: Vec4::zeros() })
    }

    fn share(&self, season: Season) -> f32 {
        smoothstep(0.0, 1.0, self.seasons[season as usize])
    }

    fn build_cell(&self, builder: &mut Builder, cell: Cell, seconds: f32) {
        let (place, yaw) = (place_of(cell), chance(cell, 1) * TAU);
        match self.board.tile(cell) {
            Tile::Stone(season) => {
                let (emblem, colour, _) = EMBLEMS[season as usize];
                builder.add(KitPart::Tablet, builder.at(place, -0.04).stretched(RAISED));
                let light = srgb(colour) * lerp(0.25, 1.6, self.share(season));
                builder.glowing(
                    emblem,
                    builder.at(place, RAISED_HEIGHT + 0.01).scaled(0.31),
                    light,
                );
            }
            // Out of their season, lily pads and fords lie under water, but can still be told from open water.
            Tile::LilyPads => {
                let spring = self.share(Season::Spring);
                let height = WATER_LEVEL
                    + lerp(-0.05, 0.02, spring)
                    + 0.005 * (seconds * 1.5 + yaw).sin() * spring;
                let pad =
                    builder.at(place, height).turned(yaw, 0.0, 0.0).scaled(lerp(0.5, 1.0, spring));
                builder.tinted(
                    KitPart::Pad,
                    pad,
                    lerp(vec3(0.75, 0.6, 0.5), Vec3::repeat(1.0), spring),
                );
                let flower = builder
                    .at(place + vec2(0.24, 0.2) * spring, height + 0.03)
                    .scaled(lerp(0.1, 0.17, spring));
                builder.glowing(KitPart::Blossom, flower, srgb(EMBLEMS[0].1) * 0.2);
            }
            Tile::Ford => {
                let summer = self.share(Season::Summer);
                let top = lerp(WATER_LEVEL - 0.15, 0.01, summer);
                builder.add(KitPart::Ford, builder.at(place, top).scaled(lerp(0.62, 1.0, summer)));
                builder.glowing(
                    KitPart::Sun,
                    builder.at(place, top.max(WATER_LEVEL - 0.03)).scaled(lerp(0.12, 0.17, summer)),
                    srgb(EMBLEMS[1].1) * 0.3,
                );
            }
            Tile::Hollow => {
                let autumn = self.share(Season::Autumn);
                builder.add(
                    KitPart::LeafRim,
                    builder.at(place, 0.0).turned(yaw, 0.0, 0.0).stretched(vec3(
                        1.0,
                        lerp(1.0, 0.3, autumn),
                        1.0,
                    )),
                );
                if autumn > 0.0 {
                    let pile =
                        builder.at(place, lerp(HOLLOW_BED, -0.01, autumn)).turned(yaw, 0.0, 0.0);
                    // The leaves lie level with the turf and reach its edges, so that they read as ground.
                    builder.add(
                        KitPart::LeafPile,
                        pile.stretched(vec3(1.06, 0.3, 1.06) * lerp(0.4, 1.0, autumn)),
                    );
                }
            }
            Tile::Ground | Tile::Rock => self.build_tufts(builder, cell),
            _ => {}
        }
    }

    fn build_tufts(&self, builder: &mut Builder, cell: Cell) {
        let colour: Vec3 = EMBLEMS
            .iter()
            .zip(&self.seasons)
            .map(|((.., grass), share)| srgb(*grass) * *share)
            .sum();
        let size = 1.0 - self.share(Season::Winter);
        for tuft in (0..4).filter(|_| size > 0.0) {
            let offset = vec2(chance(cell, 10 + tuft), chance(cell, 20 + tuft)).add_scalar(-0.5);
            let pose = builder.at(place_of(cell) + offset * (0.42 / offset.amax().max(0.01)), 0.0);
            builder.tinted(
                KitPart::Tuft,
                pose.turned(tuft as f32, 0.0, 0.0).scaled(size),
                colour * 0.8,
            );
        }
    }
}

impl KindView for SeasonsView {
    fn build(&mut self, builder: &mut Builder, _: &mut Scene, diorama: &Diorama) {
        let Moment { board, state, .. } = &*diorama.moment;
        for (season, share) in Season::ALL.into_iter().zip(self.seasons.iter_mut()) {
            builder.ease(share, f32::from(board.season(state) == Some(season)), TURNING_SECONDS);
        }
        self.seasons /= self.seasons.sum();
        board.cells().for_each(|cell| self.build_cell(builder, cell, diorama.seconds));
        for (log, piece) in diorama.pieces.iter().zip(state.pieces()) {
            let is_on_ice = board.surface(state, piece.cell) == Surface::Ice;
            let height = lerp(LOG_RADIUS + WATER_LEVEL * f32::from(is_on_ice), -0.3, log.sunk);
            if log.sunk < 1.0 {
                builder.add(
                    KitPart::Log,
                    builder.at(log.place, height).turned(log.yaw, log.roll, 0.0),
                );
            }
            if log.sunk > 0.0 {
                builder.add(
                    KitPart::Raft,
                    builder.at(log.place, lerp(-0.3, 0.02, log.sunk)).turned(log.yaw, 0.0, 0.0),
                );
            }
        }
    }

    fn seasons(&self) -> Option<Vec4> {
        Some(self.seasons)
    }
}
