//! A glass board: the blocks, the gates, and for each lamp a beam that takes on their colours.

use std::collections::BTreeMap;

use super::kit::{Builder, RIGHT_LIGHT};
use super::plinth::Stonework;
use super::{KindView, Look};
use crate::assets::board_kit::{BLOCK_TOP, KERB_TOP, KitPart};
use crate::assets::catalogue::ModelKind::{Bush, Palm};
use crate::boards::{Cell, Colour, LampLight, Line, Mix, PieceKind, Tile};
use crate::game::board_mode::colours::srgb_of;
use crate::game::board_mode::scene::{Diorama, Moment};
use crate::game::board_mode::site::{KERB, place_of};
use crate::geometry::math::{Vec2, Vec3, lerp, lift, smoothstep, srgb, vec2, vec3};
use crate::geometry::transform::Transform;
use crate::view::scene::Scene;

pub(super) const LOOK: Look = Look {
    stonework: Stonework { wall: 0xeee6d8, floor: 0x7f8ca3, rock: 0x8c7660, rock_height: 0.34 },
    dressing: &[
        (Palm, ([1.0, -1.0], [0.8, 0.5], -1.3, 0.42)),
        (Bush, ([1.0, -0.2], [0.8, 0.0], 1.0, 0.55)),
        (Bush, ([1.0, 0.2], [0.8, 0.0], 3.0, 0.42)),
    ],
    view: |_, _, _, _| Ok(Box::new(GlassView::default())),
};

/// The height of a beam above the floor, in metres. It is enough to clear the rock.
const BEAM_HEIGHT: f32 = 0.3;
/// The sign for each of [`Colour::ALL`].
const SIGNS: [KitPart; 3] = [KitPart::Triangle, KitPart::Disc, KitPart::Square];

#[derive(Default)]
struct GlassView {
    /// The glow of each lamp, which eases from 0 to 1 when the lamp gets the colour that it wants.
    glows: Vec<f32>,
    /// How far each gate is open, from 0 to 1.
    openings: BTreeMap<Cell, f32>,
}

fn colour_of(mix: Mix) -> Vec3 {
    srgb(srgb_of(mix))
}

fn ink_on(mix: Mix) -> Vec3 {
    Vec3::repeat(if mix.letter() == 'Y' { 0.03 } else { 1.0 })
}

fn build_block(builder: &mut Builder, place: Vec2, colour: Colour) {
    let (pose, tint) = (builder.at(place, 0.0), colour_of(Mix::default().with(colour)));
    builder.glowing(KitPart::Block, pose, tint * 0.4);
    builder.glowing(KitPart::BlockFrame, pose, lerp(tint, Vec3::repeat(1.0), 0.15) * 0.6);
    let sign = builder.at(place, BLOCK_TOP).scaled(0.15);
    builder.tinted(SIGNS[colour as usize], sign, ink_on(Mix::default().with(colour)));
    // Where the block's shadow would be, the sun falls in its colour.
    let sun = builder.daylight.direction;
    let slant = -sun.xz() / sun.y.max(0.6) * BLOCK_TOP / 2.0;
    builder.lamp(place + slant, 0.4, 1.8, tint * 4.5);
}

/// Builds a lamp and its beam. The lamp is at the north or west end of its line, and the light comes from the other.
fn build_lamp(builder: &mut Builder, lamp: LampLight, glow: f32, blocks: &[(Vec2, Colour)]) {
    let (first, along) = match lamp.line {
        Line::Row(y) => (vec2(0.0, y as f32), Vec2::x()),
        Line::Column(x) => (vec2(x as f32, 0.0), Vec2::y()),
    };
    let kerb = 0.5 + KERB / 2.0;
    let (end, source) =
        (first - along * kerb, first + along * (builder.site.size.dot(&along) - 1.0 + kerb));

    let mut crossed: Vec<(f32, Colour)> = blocks
        .iter()
        .filter(|(place, _)| (place - first).perp(&along).abs() < 0.4)
        .map(|(place, colour)| ((place - first).dot(&along), *colour))
        .collect();
    crossed.sort_by(|a, b| b.0.total_cmp(&a.0));
    let (mut from, mut mix) = (source, Mix::default());
    let stops = crossed.into_iter().map(|(cells, colour)| (first + along * cells, Some(colour)));
    for (to, colour) in stops.chain([(end, None)]) {
        let is_plain = mix == Mix::default();
        let (radius, light) = if is_plain { (0.014, 1.6) } else { (0.04, 3.6) };
        if mix.letter() == 'K' {
            let pose = builder.at((from + to) / 2.0, BEAM_HEIGHT - 0.02);
            let half = (to - from).abs().add_scalar(0.07) / 2.0;
            builder.tinted(
                KitPart::Square,
                pose.stretched(vec3(half.x / 0.85, 0.4, half.y / 0.85)),
                colour_of(mix),
            );
        } else {
            builder.beam([from, to], BEAM_HEIGHT, radius, colour_of(mix) * light);
        }
        (from, mix) = (to, colour.map_or(mix, |colour| mix.with(colour)));
    }
    builder.add(KitPart::Socket, builder.at(source, KERB_TOP).stretched(vec3(0.6, 1.4, 0.6)));
    builder.glowing(KitPart::Ball, builder.at(source, BEAM_HEIGHT).scaled(0.07), Vec3::repeat(2.5));

    let (present, globe) = (colour_of(lamp.present), builder.at(end, BEAM_HEIGHT).scaled(0.19));
    builder.add(KitPart::Socket, builder.at(end, KERB_TOP));
    if lamp.present.letter() == 'K' {
        builder.tinted(KitPart::Ball, globe, present);
    } else {
        builder.glowing(KitPart::Ball, globe, present * lerp(0.3, 1.6, glow));
    }
    build_plaque(builder, end - along * 0.7, lamp.wanted, glow);
    builder.lamp(end, 0.8, 2.0, RIGHT_LIGHT * 0.4 * glow);
}

/// Builds a disc in the colour `mix` at `pose`, with the sign of each glass that makes it.
fn build_signs(builder: &mut Builder, pose: Transform, mix: Mix) {
    let signs: Vec<Colour> = Colour::ALL.into_iter().filter(|colour| mix.has(*colour)).collect();
    let (offsets, size): (&[Vec2], f32) = match signs.len() {
        1 => (&[Vec2::zeros()], 0.16),
        2 => (&[vec2(-0.17, 0.0), vec2(0.17, 0.0)], 0.115),
        _ => (&[vec2(0.0, -0.17), vec2(-0.16, 0.11), vec2(0.16, 0.11)], 0.115),
    };
    builder.tinted(KitPart::Disc, pose.scaled(0.38), colour_of(mix) * 0.8);
    for (colour, offset) in signs.into_iter().zip(offsets) {
        builder.tinted(
            SIGNS[colour as usize],
            pose.carry(&Transform::at(lift(*offset, 0.04)).scaled(size)),
            ink_on(mix),
        );
    }
}

/// Builds a gate, whose bars sink to a kerb as it is `open`, and a thread of its colour along its row and its column. The
/// threads of the `lines` that open it are bright.
fn build_gate(builder: &mut Builder, cell: Cell, colour: Mix, open: f32, lines: &[Line]) {
    let (place, last) = (place_of(cell), builder.site.size.add_scalar(-0.5));
    build_signs(builder, builder.at(place, -0.03).scaled(0.85), colour);
    let bars = builder.at(place, -0.27 * smoothstep(0.0, 1.0, open));
    builder.glowing(
        KitPart::Bars,
        bars,
        colour_of(colour) * lerp(0.35, 1.6, open) + Vec3::repeat(0.004),
    );
    // A shut gate is barred across its top, which shows from above.
    for end in
        [vec2(0.33, -0.25), vec2(0.42, 0.0), vec2(0.33, 0.25)].into_iter().filter(|_| open < 1.0)
    {
        builder.beam(
            [place + vec2(-end.x, end.y), place + end],
            0.42 * (1.0 - open),
            0.04 * (1.0 - open),
            ink_on(colour),
        );
    }
    for line in [Line::Row(cell.y()), Line::Column(cell.x())] {
        let ends = match line {
            Line::Row(_) => [vec2(-0.5, place.y), vec2(last.x, place.y)],
            Line::Column(_) => [vec2(place.x, -0.5), vec2(place.x, last.y)],
        };
        let share = if lines.contains(&line) { open } else { 0.0 };
        builder.beam(
            ends,
            0.0,
            lerp(0.016, 0.04, share),
            colour_of(colour) * lerp(0.5, 1.6, share),
        );
    }
}

/// Builds the plaque that shows the wanted colour.
fn build_plaque(builder: &mut Builder, place: Vec2, wanted: Mix, glow: f32) {
    builder.add(KitPart::Plaque, builder.at(place, 0.34));
    build_signs(builder, builder.at(place, 0.34), wanted);
    if glow > 0.0 {
        builder.glowing(
            KitPart::Sun,
            builder.at(place, 0.26).scaled(0.62 * glow),
            RIGHT_LIGHT * 0.7,
        );
    } else {
        builder.mark_unmet(place, 0.3);
    }
}

impl KindView for GlassView {
    fn build(&mut self, builder: &mut Builder, _: &mut Scene, diorama: &Diorama) {
        let Moment { board, state, .. } = &*diorama.moment;
        for cell in board.cells() {
            match board.tile(cell) {
                Tile::Carpet => builder.add(KitPart::Carpet, builder.at(place_of(cell), 0.0)),
                Tile::Gate(colour) => {
                    let (lines, open) =
                        (board.lines_opening(state, cell), self.openings.entry(cell).or_default());
                    builder.ease(open, f32::from(!lines.is_empty()), 0.2);
                    build_gate(builder, cell, colour, *open, &lines);
                }
                _ => {}
            }
        }
        let blocks = diorama.pieces.iter().zip(state.pieces()).filter_map(|(pose, piece)| {
            match piece.kind {
                PieceKind::Block(colour) => Some((pose.place, colour)),
                _ => None,
            }
        });
        let (blocks, lamps): (Vec<_>, _) = (blocks.collect(), board.lamp_lights(state));
        blocks.iter().for_each(|(place, colour)| build_block(builder, *place, *colour));
        self.glows.resize(lamps.len(), 0.0);
        for (lamp, glow) in lamps.into_iter().zip(&mut self.glows) {
            builder.ease(glow, f32::from(lamp.present == lamp.wanted), 0.18);
            build_lamp(builder, lamp, *glow, &blocks);
        }
    }
}
