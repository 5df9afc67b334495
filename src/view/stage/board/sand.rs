//! A sand board: the trail, the pillars that count it, and the wind.

use std::f32::consts::TAU;

use anyhow::Result;

use super::kit::{Builder, WRONG_LIGHT};
use super::plinth::Stonework;
use super::{KindView, Look};
use crate::assets::board_kit::{KERB_TOP, KitPart, PILLAR_TOP};
use crate::assets::catalogue::ModelKind::{Bush, Crag, Palm};
use crate::boards::{Board, Cell, Move, Pillar};
use crate::game::board_mode::scene::{Diorama, Moment};
use crate::game::board_mode::site::Site;
use crate::game::board_mode::site::{KERB, direction_of, place_of};
use crate::geometry::math::{Vec2, Vec3, lerp, nearest_on_segment, on_circle, smoothstep, vec2};
use crate::geometry::transform::Transform;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::terrain::board_ground::{BoardGround, CellRelief};

pub(super) const LOOK: Look = Look {
    stonework: Stonework { wall: 0xe8b588, floor: 0xa9b6c6, rock: 0xa3603e, rock_height: 1.0 },
    dressing: &[
        (Palm, ([1.0, -1.0], [0.8, -0.3], -0.9, 0.42)),
        (Palm, ([1.0, -0.4], [0.9, 0.0], -1.7, 0.33)),
        (Palm, ([-1.0, -1.0], [-0.7, -0.6], 1.2, 0.38)),
        (Bush, ([-1.0, 0.3], [-0.8, 0.0], 0.0, 0.55)),
        (Bush, ([1.0, 0.0], [0.7, 0.0], 2.0, 0.5)),
        (Bush, ([0.3, -1.0], [0.0, -0.8], 0.2, 0.7)),
        (Crag, ([-0.5, -1.0], [0.0, -1.4], 1.0, 0.45)),
    ],
    view: |cache, scene, board, site| Ok(Box::new(SandView::new(cache, scene, board, site)?)),
};

/// The depth of a trail, in metres.
const DEPTH: f32 = 0.11;
/// Half the width of a trail, in metres.
const HALF_WIDTH: f32 = 0.3;
/// The height of the rim beside a trail, in metres.
const RIM_HEIGHT: f32 = 0.045;
/// How far the rim spreads to each side of its crest, in metres.
const RIM_WIDTH: f32 = 0.17;
/// How much of its depth the oldest cell has left, when the wind is about to fill it.
const LAST_SHARE: f32 = 0.5;
const UNLIT: Vec3 = Vec3::new(0.8, 0.85, 0.9);
const COUNTED_LIGHT: Vec3 = Vec3::new(0.03, 0.5, 1.6);
/// The light of a pillar that is right. Gold, which says so elsewhere, would be lost on sand.
const CONTENT_LIGHT: Vec3 = Vec3::new(0.02, 1.1, 0.12);

/// The trail's groove in one cell. Its depth and its arms each run from 0 to 1.
#[derive(Clone, Copy, Default)]
struct Groove {
    depth: f32,
    /// How far the groove runs toward each of [`Move::ALL`].
    arms: [f32; 4],
}

struct SandView {
    /// The groove of each cell, in reading order.
    grooves: Vec<Groove>,
    /// The glow of each pillar, from 0 to 1, in reading order. The list has room for a pillar on every cell.
    glows: Vec<f32>,
}

impl Groove {
    fn of(cell: Cell, Moment { board, state, .. }: &Moment) -> Self {
        let trail = state.trail();
        let Some(index) = trail.iter().position(|trodden| *trodden == cell) else {
            return Self::default();
        };
        let neighbours = [index.checked_sub(1), Some(index + 1)].map(|at| trail.get(at?).copied());
        let joins = |towards: Move| {
            neighbours
                .iter()
                .flatten()
                .any(|other| place_of(*other) == place_of(cell) + direction_of(towards))
        };
        let steps_left =
            board.wind().map_or(f32::MAX, |wind| wind as f32 - (trail.len() - index) as f32);
        Self {
            depth: lerp(LAST_SHARE, 1.0, (steps_left / 2.0).min(1.0)),
            arms: Move::ALL.map(|towards| f32::from(joins(towards))),
        }
    }

    /// Returns the height of the sand, and how dark it is, at an offset from the cell's middle.
    fn shape(&self, at: Vec2) -> (f32, f32) {
        let from_arm = |(towards, arm): (Move, f32)| {
            (at - nearest_on_segment(
                Vec2::zeros(),
                direction_of(towards) * (0.001 + 0.6 * arm),
                at,
            ))
            .norm()
        };
        let distance = Move::ALL.into_iter().zip(self.arms).map(from_arm).fold(f32::MAX, f32::min);
        let dug = smoothstep(HALF_WIDTH + 0.04, HALF_WIDTH - 0.13, distance) * self.depth;
        let rim = smoothstep(RIM_WIDTH, 0.0, (distance - HALF_WIDTH - 0.04).abs()) * self.depth;
        let seam = smoothstep(0.465, 0.5, at.amax()) * (1.0 - dug);
        (RIM_HEIGHT * rim - DEPTH * dug - 0.008 * seam, 0.85 * dug.sqrt() + 0.25 * seam)
    }
}

impl SandView {
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        board: &Board,
        site: Site,
    ) -> Result<Self> {
        let ground = BoardGround::new(cache, board.kind().theme().floor, site)?;
        let smooth = CellRelief::of(|at| Groove::default().shape(at));
        board.cells().for_each(|cell| ground.sculpt(cell, &smooth));
        scene.board_ground.add(ground);
        let count = board.cells().count();
        Ok(Self { grooves: vec![Groove::default(); count], glows: vec![0.0; count] })
    }
}

impl KindView for SandView {
    fn build(&mut self, builder: &mut Builder, scene: &mut Scene, diorama: &Diorama) {
        let Moment { board, state, .. } = &*diorama.moment;
        for (cell, groove) in board.cells().zip(&mut self.grooves) {
            let wanted = Groove::of(cell, &diorama.moment);
            let seconds = if wanted.depth > groove.depth { 0.08 } else { 0.25 };
            let mut has_changed = builder.ease(&mut groove.depth, wanted.depth, seconds);
            for (arm, length) in groove.arms.iter_mut().zip(wanted.arms) {
                has_changed |= builder.ease(arm, length, seconds);
            }
            if has_changed {
                scene
                    .board_ground
                    .list()
                    .for_each(|ground| ground.sculpt(cell, &CellRelief::of(|at| groove.shape(at))));
            }
        }
        for (pillar, glow) in board.pillars(state).into_iter().zip(&mut self.glows) {
            builder.ease(glow, f32::from(pillar.count == pillar.marks), 0.15);
            build_pillar(builder, &diorama.moment, pillar, *glow);
        }
        board.wind().inspect(|wind| build_wind(builder, *wind, diorama));
    }
}

/// Returns the places of `marks` pips, laid out as on a die, from −1 to 1 across a pillar's top.
fn pips(marks: u8) -> impl Iterator<Item = Vec2> {
    const PAIRS: [Vec2; 4] =
        [Vec2::new(1.0, -1.0), Vec2::new(1.0, 1.0), Vec2::new(1.0, 0.0), Vec2::new(0.0, 1.0)];
    let pairs = PAIRS.into_iter().take(usize::from(marks / 2)).flat_map(|pip| [pip, -pip]);
    pairs.chain((marks % 2 == 1).then(Vec2::zeros))
}

fn build_pillar(
    builder: &mut Builder,
    moment: &Moment,
    Pillar { cell, marks, count }: Pillar,
    glow: f32,
) {
    let place = place_of(cell);
    builder.add(KitPart::Pillar, builder.at(place, 0.0));
    let light = if count > marks { WRONG_LIGHT } else { lerp(COUNTED_LIGHT, CONTENT_LIGHT, glow) };
    let (spacing, radius) = if marks <= 4 { (0.155, 0.1) } else { (0.2, 0.083) };
    for (index, pip) in (0..).zip(pips(marks)) {
        let pose = builder.at(place + pip * spacing, PILLAR_TOP).scaled(radius);
        if index < count {
            builder.glowing(KitPart::Gem, pose, light);
        } else {
            builder.tinted(
                KitPart::Ring,
                pose.stretched(Vec3::new(1.0, 2.5, 1.0) * radius * 0.9),
                UNLIT,
            );
        }
    }
    // A spoke of light runs to each cell that the pillar counts.
    let offsets = moment.state.trail().iter().map(|trodden| place_of(*trodden) - place);
    for offset in offsets.filter(|offset| offset.amax() == 1.0) {
        builder.beam([place + offset * 0.25, place + offset * 0.72], 0.1, 0.02, light * 2.2);
        builder.glowing(KitPart::Gem, builder.at(place + offset * 0.72, 0.07).scaled(0.06), light);
    }
    // A pillar that wants no trail bears a nought with a stroke through it.
    if marks == 0 && count == 0 {
        let top = builder.at(place, PILLAR_TOP);
        builder.glowing(KitPart::Ring, top.scaled(0.2), light);
        builder.beam(
            [place + vec2(-0.2, 0.2), place + vec2(0.2, -0.2)],
            PILLAR_TOP + 0.02,
            0.025,
            light,
        );
    }
    // A pillar with too much trail is crossed out, and has a bead along its front for each cell too many.
    let excess = count.saturating_sub(marks);
    for diagonal in [vec2(0.4, 0.4), vec2(0.4, -0.4)].into_iter().filter(|_| excess > 0) {
        builder.beam(
            [place - diagonal, place + diagonal],
            PILLAR_TOP + 0.1,
            0.035,
            WRONG_LIGHT * 1.5,
        );
    }
    for bead in 0..excess {
        let across =
            (f32::from(bead) - f32::from(excess - 1) / 2.0) * (0.9 / f32::from(excess)).min(0.22);
        builder.glowing(
            KitPart::Gem,
            builder.at(place + vec2(across, 0.46), PILLAR_TOP).scaled(0.085),
            WRONG_LIGHT,
        );
    }
    if glow > 0.0 {
        builder.glowing(
            KitPart::Ring,
            builder.at(place, PILLAR_TOP + 0.02).scaled(0.47 * glow),
            CONTENT_LIGHT,
        );
    } else {
        builder.mark_unmet(place, PILLAR_TOP);
    }
    builder.lamp(place, 0.3, 2.0, CONTENT_LIGHT * 0.4 * glow);
}

/// Builds a pinwheel, and along the kerb a bead for each cell of trail that the wind spares.
fn build_wind(builder: &mut Builder, wind: u32, diorama: &Diorama) {
    // The pinwheel and the beads stand at the front, where nothing can hide them.
    let foot = vec2(-0.5 - KERB / 2.0, builder.site.size.y - 0.5 + KERB / 2.0);
    builder.add(KitPart::Pole, builder.at(foot + vec2(-0.25, 0.25), -0.25));
    let hub = builder.at(foot + vec2(-0.25, 0.3), 0.75).turned(0.3, 0.9, 0.0);
    let spin = Transform::default().turned(diorama.seconds * 0.8 * TAU, 0.0, 0.0);
    builder.add(KitPart::Pinwheel, hub.carry(&spin));
    // A whirl stands on the cell that the wind takes next.
    let trail = diorama.moment.state.trail();
    for grain in (0..7).filter(|_| trail.len() as u32 >= wind).map(|grain| grain as f32) {
        let place = place_of(trail[0])
            + on_circle(grain * 0.9 + diorama.seconds * 4.0) * (0.1 + 0.035 * grain);
        builder.glowing(
            KitPart::Ball,
            builder.at(place, 0.03 * grain).scaled(0.04),
            Vec3::repeat(1.4),
        );
    }
    let beads = wind.min(diorama.board().cells().count() as u32);
    let spacing = ((builder.site.size.x - 0.4) / beads as f32).min(0.42);
    for bead in 0..beads {
        let pose = builder
            .at(foot + Vec2::x() * (0.7 + spacing * bead as f32), KERB_TOP)
            .scaled(spacing * 0.36);
        let is_used = (bead as usize) < diorama.moment.state.trail().len();
        builder.tinted(KitPart::Ring, pose, Vec3::new(0.02, 0.04, 0.12));
        if is_used {
            builder.glowing(KitPart::Gem, pose, COUNTED_LIGHT * 0.6);
        }
    }
}
