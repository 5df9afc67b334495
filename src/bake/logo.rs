//! The logo: two words lettered with a broad pen, a lighthouse for the I of Isle, and an aeroplane.

use std::f32::consts::TAU;

use image::{DynamicImage, RgbaImage};

use super::surfaces::byte;
use crate::geometry::math::{
    Vec2, Vec3, Vec4, bezier, lerp, nearest_on_segment, smoothstep, vec2, vec3,
};

/// The logo's width and height. All lengths in this file are in pixels, with y downward.
const SIZE: [u32; 2] = [1024, 512];
/// Half the width of a stroke that runs along the pen's edge, and of one that runs across it.
const PEN_RADII: [f32; 2] = [6.0, 15.0];
/// The direction of the pen's edge.
const PEN_EDGE: Vec2 = Vec2::new(0.85, -0.53);
const SLANT: f32 = 0.1;
const OUTLINE: f32 = 8.0;
const NIGHT: Vec3 = Vec3::new(0.05, 0.1, 0.18);
const CREAM: Vec3 = Vec3::new(1.0, 0.97, 0.86);
const GOLD: Vec3 = Vec3::new(1.0, 0.72, 0.24);
const RED: Vec3 = Vec3::new(0.86, 0.2, 0.14);
/// The middle of the lighthouse's foot.
const FOOT: Vec2 = Vec2::new(318.0, 452.0);
/// The middle of the lighthouse's lamp.
const LAMP: Vec2 = Vec2::new(318.0, 292.0);

/// The control points of cubic curves that follow on from each other. y is up from the baseline, and x is to the right.
type Stroke = &'static [[f32; 2]];

#[rustfmt::skip]
fn strokes(letter: char) -> &'static [Stroke] {
    match letter {
        'R' => &[
            &[[34., 172.], [36., 110.], [36., 50.], [30., 0.]],
            &[[-6., 150.], [40., 200.], [132., 188.], [126., 134.], [122., 100.], [84., 86.], [48., 88.]],
            &[[66., 88.], [104., 70.], [96., -10.], [168., -4.]],
        ],
        'i' => &[
            &[[0., 88.], [8., 96.], [16., 102.], [22., 104.], [22., 70.], [20., 40.], [20., 20.], [20., -2.], [38., -2.], [52., 12.]],
            &[[18., 156.], [20., 154.], [23., 151.], [26., 148.]],
        ],
        'd' => &[
            &[[84., 96.], [30., 124.], [-4., 76.], [2., 36.], [8., -14.], [62., -6.], [84., 34.]],
            &[[66., 176.], [74., 182.], [82., 186.], [90., 188.], [88., 120.], [86., 60.], [86., 20.], [86., -2.], [104., -2.], [118., 12.]],
        ],
        'l' => &[&[[0., 176.], [8., 182.], [16., 186.], [24., 188.], [22., 120.], [20., 60.], [20., 20.], [20., -2.], [38., -2.], [52., 12.]]],
        'e' => &[&[[8., 48.], [50., 48.], [86., 66.], [78., 90.], [68., 120.], [0., 104.], [2., 44.], [4., -12.], [62., -8.], [92., 22.]]],
        's' => &[&[[74., 92.], [50., 118.], [2., 104.], [10., 76.], [16., 54.], [72., 54.], [74., 28.], [76., -6.], [18., -8.], [0., 16.]]],
        _ => &[],
    }
}

/// Returns the letters as short straight pieces, each with its two ends and its radius.
fn lettering() -> Vec<(Vec2, Vec2, f32)> {
    const PIECES: usize = 48;
    let riddle = "Riddle"
        .chars()
        .zip([50.0, 240.0, 318.0, 460.0, 592.0, 672.0])
        .map(|(letter, x)| (letter, vec2(x, 232.0)));
    let isle = "sle".chars().zip([398.0, 496.0, 576.0]).map(|(letter, x)| (letter, vec2(x, 444.0)));
    let mut pieces = Vec::new();
    for (letter, origin) in riddle.chain(isle) {
        // The second line is set smaller, so that its tall letter clears the first.
        let scale = if origin.y > 300.0 { vec2(1.0, 0.88) } else { vec2(1.0, 1.0) };
        let place =
            |[x, y]: [f32; 2]| (origin + vec2(x + SLANT * y, -y).component_mul(&scale)).push(0.0);
        for curve in strokes(letter).iter().flat_map(|stroke| stroke.windows(4).step_by(3)) {
            let at = |piece: usize| {
                bezier([0, 1, 2, 3].map(|index| place(curve[index])), piece as f32 / PIECES as f32)
                    .xy()
            };
            pieces.extend((0..PIECES).map(|piece| {
                let across = (at(piece + 1) - at(piece)).normalize().perp(&PEN_EDGE).abs();
                (at(piece), at(piece + 1), lerp(PEN_RADII[0], PEN_RADII[1], across))
            }));
        }
    }
    pieces
}

/// Returns the signed distance to a line with round ends.
fn capsule(at: Vec2, from: Vec2, to: Vec2, radius: f32) -> f32 {
    (nearest_on_segment(from, to, at) - at).norm() - radius
}

/// Returns the colour of each part of the lighthouse, with the signed distance to that part.
fn lighthouse(at: Vec2) -> [(Vec3, f32); 5] {
    let (across, up) = ((at.x - FOOT.x).abs(), FOOT.y - at.y);
    let storey =
        |from: f32, to: f32, half_width: f32| (across - half_width).max(from - up).max(up - to);
    let band = smoothstep(-0.08, 0.08, ((up + 0.35 * (at.x - FOOT.x)) / 68.0 * TAU).sin());
    [
        (lerp(RED, CREAM, band), storey(0.0, 136.0, 32.0 - 0.1 * up)),
        (GOLD, storey(-4.0, 8.0, 46.0)),
        (GOLD, storey(134.0, 143.0, 30.0)),
        (vec3(1.0, 1.0, 0.8), storey(147.0, 172.0, 15.0)),
        (RED, storey(176.0, 198.0, (1.2 * (198.0 - up)).min(26.0))),
    ]
}

/// Returns the colours and signed distances of an aeroplane that is seen from above, climbing away to the right.
fn aeroplane(at: Vec2) -> [(Vec3, f32); 3] {
    let (offset, ahead) = (at - vec2(915.0, 92.0), vec2(0.62, -0.785));
    let at = vec2(offset.dot(&ahead), offset.perp(&ahead).abs());
    [
        (CREAM, capsule(at, vec2(14.0, 0.0), vec2(11.0, 52.0), 13.0 - 0.09 * at.y)),
        (CREAM, capsule(at, vec2(-44.0, 0.0), vec2(-46.0, 19.0), 6.0)),
        (RED, capsule(at, vec2(-48.0, 0.0), vec2(36.0, 0.0), (8.0 + 0.09 * at.x).max(3.5))),
    ]
}

/// Returns the signed distance to the aeroplane's dashed trail, which starts at the end of the last word.
fn trail(at: Vec2) -> f32 {
    let way = [[690.0, 410.0], [900.0, 400.0], [760.0, 290.0], [872.0, 150.0]]
        .map(|[x, y]| vec3(x, y, 0.0));
    let dash = |index: u8| {
        let [from, to] =
            [0.0, 0.4].map(|share| bezier(way, (f32::from(index) + 0.3 + share) / 9.0).xy());
        capsule(at, from, to, 3.0)
    };
    (0..9).map(dash).fold(f32::MAX, f32::min)
}

fn sea(at: Vec2) -> f32 {
    let taper = smoothstep(330.0, 180.0, (at.x - 450.0).abs());
    (at.y - 484.0 - 6.0 * (at.x / 74.0 * TAU).sin()).abs() - 14.0 * taper
        + 9.0
        + 0.5 * ((at.x - 450.0).abs() - 300.0).max(0.0)
}

/// Returns the logo's colour at `at`, with premultiplied alpha.
fn paint(at: Vec2, lettering: &[(Vec2, Vec2, f32)]) -> Vec4 {
    let letters = lettering
        .iter()
        .map(|(from, to, radius)| capsule(at, *from, *to, *radius))
        .fold(f32::MAX, f32::min);
    let ink = lerp(CREAM, GOLD, smoothstep(0.35, 1.0, (at.y - 30.0).rem_euclid(222.0) / 212.0));
    let shapes: Vec<(Vec3, f32)> =
        [(vec3(0.4, 0.85, 0.9), sea(at)), (CREAM, trail(at)), (ink, letters)]
            .into_iter()
            .chain(lighthouse(at))
            .chain(aeroplane(at))
            .collect();
    let nearest = shapes.iter().map(|(_, distance)| *distance).fold(f32::MAX, f32::min);
    let out = at - LAMP;
    let beam =
        smoothstep(1.0, 0.7, (out.y - 0.12 * out.x.abs()).abs() / (6.0 + 0.16 * out.x.abs()))
            * smoothstep(-300.0, -30.0, out.x)
            * f32::from(out.x < 0.0);
    let within = |distance: f32| smoothstep(0.9, -0.9, distance);
    let under = [
        (NIGHT, 0.3 * smoothstep(26.0, 4.0, nearest)),
        (vec3(1.0, 0.92, 0.55), 0.95 * beam),
        (NIGHT, within(nearest - OUTLINE)),
    ];
    let layers = under
        .into_iter()
        .chain(shapes.into_iter().map(|(colour, distance)| (colour, within(distance))));
    layers.fold(Vec4::zeros(), |below, (colour, cover)| lerp(below, colour.push(1.0), cover))
}

pub(super) fn logo() -> (String, DynamicImage) {
    let lettering = lettering();
    let pixel = |x: u32, y: u32| {
        let colour = paint(vec2(x as f32, y as f32), &lettering);
        <[f32; 4]>::from((colour.xyz() / colour.w.max(1e-3)).push(colour.w)).map(byte).into()
    };
    ("logo.png".to_owned(), RgbaImage::from_fn(SIZE[0], SIZE[1], pixel).into())
}
