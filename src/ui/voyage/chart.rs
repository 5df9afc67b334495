//! The chart of the far sea: its shaded relief, and the marks on it.

use std::cell::LazyCell;
use std::f32::consts::TAU;
use std::panic::resume_unwind;
use std::sync::Arc;
use std::thread;

use egui::{
    Align2, Color32, ColorImage, Context, Painter, Pos2, Rect, Shape, Stroke, TextureHandle,
    TextureOptions, pos2, vec2,
};

use crate::game::board_mode::scene::Award;
use crate::game::far_sea::{FarSea, Isle};
use crate::game::voyage::scene::{IsleScene, MapScene, Standing, VoyageScene};
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{self, Vec2, Vec3, heading, lerp, lift, smoothstep, srgb, vec3};
use crate::ui::boards::widgets::star;
use crate::ui::style::{GOLD, SMALL, label};

/// The side of the whole chart, which is centred on the origin, in metres.
const SIDE: f32 = 1760.0;
/// The side of the smallest part of the chart that is shown, in metres.
const NEAREST: f32 = 440.0;
const TEXELS: usize = 1024;
const PAPER: u32 = 0xbfd6cc;
const OLD_PAPER: u32 = 0xd2c49a;
/// The distance between the graticule's lines, in metres.
const GRATICULE: f32 = 220.0;
const SHALLOWS: u32 = 0x7fc0c0;
const GRASS: u32 = 0x8fb060;
const DARK_INK: Color32 = Color32::from_rgb(40, 44, 60);
const RED_INK: Color32 = Color32::from_rgb(200, 50, 36);

pub(super) struct Chart {
    pub sea: Arc<FarSea>,
    /// The first use of the relief waits for the thread that paints it.
    relief: LazyCell<TextureHandle, Box<dyn FnOnce() -> TextureHandle>>,
}

/// Returns the linear colour of the open sea: paper with a graticule, browned toward its edges.
fn open_sea(place: Vec2) -> Vec3 {
    let from_line =
        place.map(|along| (along - GRATICULE * (along / GRATICULE).round()).abs()).min();
    let age = smoothstep(0.55, 1.35, place.norm() * 2.0 / SIDE);
    lerp(srgb(PAPER), srgb(OLD_PAPER), age) * lerp(0.82, 1.0, smoothstep(0.5, 2.5, from_line))
}

fn draw_compass(canvas: &Painter, centre: Pos2, radius: f32) {
    canvas.circle_stroke(centre, 0.62 * radius, (1.0, DARK_INK));
    for point in [1, 3, 5, 7, 2, 4, 6, 0] {
        let toward = egui::Vec2::angled(TAU * (point as f32 / 8.0 - 0.25));
        let tip = centre + toward * radius * if point % 2 == 0 { 1.0 } else { 0.58 };
        let dark = if point == 0 { RED_INK } else { DARK_INK };
        for (side, ink) in [(1.0, dark), (-1.0, Color32::WHITE)] {
            let shoulder = centre + (toward + toward.rot90() * side) * 0.14 * radius;
            canvas.add(Shape::convex_polygon(vec![centre, shoulder, tip], ink, Stroke::NONE));
        }
    }
}

/// Returns the chart's linear colour at `place`.
fn colour_at(sea: &FarSea, place: Vec2) -> Vec3 {
    let Some(isle) = sea.isle_under(place) else { return open_sea(place) };
    let (depth, rise) =
        (isle.water_level(place) - isle.heights.at(place), isle.heights.gradient(place));
    if depth > 0.0 {
        return lerp(srgb(SHALLOWS), open_sea(place), smoothstep(1.0, 9.0, depth));
    }
    let (cover, bare) = (
        isle.cover(place),
        lerp(
            srgb(isle.palette.soil),
            srgb(isle.palette.rock[0]),
            smoothstep(0.7, 1.3, rise.norm()),
        ),
    );
    let land = lerp(
        lerp(lerp(bare, Vec3::repeat(0.7), 0.25), srgb(GRASS), cover.grass),
        vec3(0.95, 0.88, 0.7),
        cover.earth,
    );
    let light = lift(-rise, 1.0).normalize().dot(&vec3(-0.5, 0.7, -0.5)).max(0.0);
    land * (0.3 + light) * lerp(0.35, 1.0, smoothstep(0.0, -0.5, depth))
}

impl Chart {
    /// Starts to paint the relief, which takes too long for a frame.
    pub fn new(context: &Context, sea: &Arc<FarSea>) -> Self {
        let (own, context) = (sea.clone(), context.clone());
        let texel = move |index: usize| {
            let share = math::vec2(index % TEXELS, index / TEXELS).cast::<f32>().add_scalar(0.5)
                / TEXELS as f32;
            let colour = colour_at(&own, share.add_scalar(-0.5) * SIDE);
            egui::Rgba::from_rgb(colour.x, colour.y, colour.z).into()
        };
        let painter = thread::spawn(move || {
            ColorImage::new([TEXELS; 2], (0..TEXELS * TEXELS).map(texel).collect())
        });
        let load = move || {
            context.load_texture(
                "chart",
                painter.join().unwrap_or_else(|cause| resume_unwind(cause)),
                TextureOptions::LINEAR,
            )
        };
        Self { sea: sea.clone(), relief: LazyCell::new(Box::new(load)) }
    }

    pub fn draw(&self, canvas: &Painter, area: Rect, voyage: &VoyageScene, map: &MapScene) {
        let bounds = Aabb::around(map.places.iter().map(|place| lift(*place, 0.0)));
        let (middle, side) = match map.closes_in && !map.places.is_empty() {
            true => (bounds.centre().xz(), (2.4 * bounds.half_size().max()).clamp(NEAREST, SIDE)),
            false => (Vec2::zeros(), SIDE),
        };
        let uv = Rect::from_center_size(
            pos2(0.5, 0.5) + vec2(middle.x, middle.y) / SIDE,
            egui::Vec2::splat(side / SIDE),
        );
        canvas.image(self.relief.id(), area, uv, Color32::WHITE);
        let canvas = &canvas.with_clip_rect(area);
        draw_compass(canvas, area.lerp_inside(vec2(0.87, 0.87)), 0.09 * area.width());
        let on_chart = |place: Vec2| {
            area.center() + vec2(place.x - middle.x, place.y - middle.y) * area.width() / side
        };
        for (isle, state) in self.sea.isles().zip(&voyage.isles) {
            draw_isle(canvas, isle, state, &voyage.found, &on_chart);
        }
        let way: Vec<Pos2> = map.places.iter().copied().map(on_chart).collect();
        canvas.extend(Shape::dashed_line(&way, Stroke::new(2.0, RED_INK), 7.0, 4.0));
        way.first().inspect(|at| _ = canvas.circle_stroke(**at, 10.0, (2.5, RED_INK)));
        let (at, ahead) = (area.shrink(8.0).clamp(on_chart(map.player)), heading(map.yaw, 0.0));
        let ahead = vec2(ahead.x, ahead.z) * 6.0;
        let corners =
            vec![at + ahead * 1.8, at - ahead - ahead.rot90(), at - ahead + ahead.rot90()];
        canvas.add(Shape::convex_polygon(corners, Color32::WHITE, Stroke::new(2.0, RED_INK)));
    }
}

fn draw_isle(
    canvas: &Painter,
    isle: &Isle,
    state: &IsleScene,
    found: &[String],
    on_chart: &impl Fn(Vec2) -> Pos2,
) {
    let strip = [isle.strip.threshold, isle.strip.apron].map(on_chart);
    canvas.line_segment(
        strip,
        (4.0, if state.has_landed { DARK_INK } else { DARK_INK.gamma_multiply(0.3) }),
    );
    let mut awards = state.awards.iter();
    for court in &isle.courts {
        let solved = awards
            .by_ref()
            .take(court.lecterns.len())
            .filter(|award| **award != Award::None)
            .count();
        canvas.circle(
            on_chart(court.centre.xz()),
            3.5,
            if solved > 0 { GOLD } else { DARK_INK },
            (1.0, DARK_INK),
        );
    }
    // A riddle that has been seen is a diamond, which is filled in and ticked once it is solved.
    for (gate, standing) in
        isle.gates.iter().zip(&state.riddles).filter(|(_, own)| **own != Standing::Unseen)
    {
        let Some(thing) = isle.things.iter().find(|thing| thing.name == gate.thing) else {
            continue;
        };
        let (at, is_solved) = (on_chart(thing.position.xz()), *standing == Standing::Solved);
        let corners = [vec2(0.0, -7.0), vec2(7.0, 0.0), vec2(0.0, 7.0), vec2(-7.0, 0.0)]
            .map(|corner| at + corner);
        canvas.add(Shape::convex_polygon(
            corners.into(),
            if is_solved { GOLD } else { Color32::WHITE },
            (1.5, DARK_INK),
        ));
        if is_solved {
            canvas.line(
                [vec2(-3.0, 0.0), vec2(-1.0, 2.5), vec2(3.0, -2.5)]
                    .map(|corner| at + corner)
                    .into(),
                (1.5, DARK_INK),
            );
        }
    }
    for landmark in isle.landmarks.iter().filter(|landmark| found.contains(&landmark.name)) {
        canvas.rect(
            Rect::from_center_size(on_chart(landmark.at), vec2(6.0, 8.0)),
            0.0,
            Color32::WHITE,
            (1.0, DARK_INK),
            egui::StrokeKind::Outside,
        );
    }
    let summit = on_chart(isle.summit.xz());
    match isle.has_lighthouse() {
        true if state.lamp > 0.5 => star(canvas, summit, 12.0, GOLD, DARK_INK),
        true => star(canvas, summit, 7.0, DARK_INK, Color32::WHITE),
        false => _ = canvas.circle(summit, 5.0, Color32::from_rgb(90, 220, 255), (1.5, DARK_INK)),
    }
    label(
        canvas,
        on_chart(isle.centre + math::vec2(0.0, 185.0)),
        Align2::CENTER_TOP,
        &isle.title(),
        SMALL + 1.0,
        DARK_INK,
    );
}
