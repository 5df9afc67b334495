//! A strut-braced sports monoplane of the 1930s, in red and cream.

use std::f32::consts::{FRAC_PI_2, PI, TAU};

use super::palette::{self, iron, metal, plain, rubber, textured};
use super::shapes::{at, block, divide, lathe, mirrored, placed, rod, spline, sweep};
use super::wings::{Planform, WHOLE_CHORD};
use crate::assets::model::{Material, Model};
use crate::game::airframe::{
    AILERON_HINGE_Z, DIHEDRAL, HALF_SPAN, PROPELLER_Z, Part, TAIL_HINGE_Z, TAILPLANE_HEIGHT,
    WING_HEIGHT,
};
use crate::geometry::math::{Vec3, bezier, lerp, on_circle, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::{cone, cylinder, sphere, torus};
use crate::geometry::transform::Transform;

const RED: u32 = 0xd8261c;
const CREAM: u32 = 0xfbefd2;
const FIREWALL_Z: f32 = -1.5;
/// The half width, top and bottom of the fuselage's sections, evenly spaced from the firewall to the tail post.
const FUSELAGE: [[f32; 3]; 6] = [
    [0.48, 0.48, -0.49],
    [0.53, 0.52, -0.57],
    [0.49, 0.51, -0.54],
    [0.37, 0.52, -0.39],
    [0.21, 0.42, -0.17],
    [0.02, 0.32, 0.05],
];

fn red() -> Material {
    textured("red_metal", "panels", RED, 0.62)
}

fn cream() -> Material {
    textured("cream_metal", "panels", CREAM, 0.62)
}

fn chrome() -> Material {
    metal("chrome", 0xd9dce0, 0.28)
}

pub(super) fn aeroplane() -> Model {
    let mut model = Model::default();
    fuselage(&mut model);
    cockpit(&mut model);
    wings(&mut model);
    tail(&mut model);
    undercarriage(&mut model);
    engine(&mut model);
    propeller(&mut model);
    model
}

/// Lays a shape that was turned round y along the aeroplane, with its top to the front.
fn lengthwise(mesh: Mesh, x: f32, y: f32, z: f32) -> Mesh {
    placed(mesh, at(x, y, z).turned(0.0, -FRAC_PI_2, 0.0))
}

fn fuselage(model: &mut Model) {
    let skin = Mesh::surface(48, 30, |uv| {
        let [half_width, top, bottom] = spline(&FUSELAGE, uv.y);
        // A section starts at the keel and goes round by the right side. It is a little squarer than an ellipse.
        let round =
            on_circle(uv.x.fract() * TAU - FRAC_PI_2).map(|c| c.signum() * c.abs().powf(0.9));
        let height = lerp(bottom, top, 0.5 + 0.5 * round.y);
        vec3(round.x * half_width, height, lerp(FIREWALL_Z, TAIL_HINGE_Z, uv.y))
    });
    let from_top = |u: f32| (u - 0.5).abs() * 48.0;
    let [opening, skin] =
        divide(&skin, |_, uv| from_top(uv.x) < 4.0 && (0.23..0.47).contains(&uv.y));
    let [stripes, skin] = divide(&skin, |_, uv| {
        (10.0..13.0).contains(&from_top(uv.x)) || (0.733..0.8).contains(&uv.y)
    });
    let panelled = |mesh: Mesh| mesh.with_uv(|vertex| vertex.uv.component_mul(&vec2(2.0, 3.0)));
    let body = Part::Body.group();
    model.add(body, &red(), &panelled(skin));
    model.add(body, &cream(), &panelled(stripes));
    model.add(body, &plain("cockpit", 0x2b2420, 0.8), &opening);

    let firewall = placed(cylinder(24), Transform::default().stretched(vec3(0.485, 0.02, 0.485)));
    model.add(body, &iron(), &lengthwise(firewall, 0.0, 0.0, FIREWALL_Z));
    for corner in (0..4).map(|index| on_circle((index as f32 + 0.5) * FRAC_PI_2)) {
        let mount =
            rod((corner * 0.38).push(FIREWALL_Z), (corner * 0.17).push(FIREWALL_Z - 0.42), 0.03);
        model.add(body, &chrome(), &mount);
    }
    model.add(
        body,
        &iron(),
        &lengthwise(
            placed(torus(0.16, 14, 6), Transform::default().scaled(0.19)),
            0.0,
            0.0,
            FIREWALL_Z - 0.42,
        ),
    );
}

fn cockpit(model: &mut Model) {
    let body = Part::Body.group();
    let bubble = |across: f32, along: f32| {
        let swell = (PI * along.powf(0.72)).sin().max(0.0).powf(0.62);
        let round = on_circle(across * PI);
        vec3(
            round.x * 0.37 * swell,
            0.36 + round.y * (0.13 + 0.47 * swell),
            lerp(-0.62, 1.55, along),
        )
    };
    let glass = Material { opacity: 0.13, ..plain("glass", 0x6fb4d0, 0.06) };
    model.add(body, &glass, &Mesh::surface(14, 20, |uv| bubble(uv.x, uv.y)));
    for along in [0.22, 0.62] {
        model.add(body, &cream(), &sweep(6, 14, |t| (bubble(t, along), 0.02)));
    }
    let leather = plain("leather", 0x8a4a28, 0.55);
    model.add(
        body,
        &leather,
        &placed(block(vec3(0.19, 0.16, 0.05), 0.04, 1), at(0.0, 0.57, 0.66).turned(0.0, 0.2, 0.0)),
    );
    model.add(body, &iron(), &placed(block(vec3(0.21, 0.08, 0.07), 0.04, 2), at(0.0, 0.55, -0.2)));
    model.add(body, &chrome(), &rod(vec3(0.0, 0.45, 0.16), vec3(0.0, 0.66, 0.1), 0.014));
}

/// Adds a cloth surface, with a cream leading edge and a cream band over `band` of its span.
fn add_cloth(
    model: &mut Model,
    part: Part,
    mesh: &Mesh,
    pose: impl Fn(Mesh) -> Mesh,
    band: (f32, f32),
) {
    let [trim, field] = divide(mesh, |point, _| (band.0..band.1).contains(&point.x));
    for (mesh, name, colour) in [(trim, "cream_cloth", CREAM), (field, "red_cloth", RED)] {
        if !mesh.indices.is_empty() {
            model.add(part.group(), &textured(name, "cloth", colour, 0.7), &pose(mesh));
        }
    }
}

fn wings(model: &mut Model) {
    const AILERON_SPAN: std::ops::Range<f32> = 1.9..3.4;
    let wing = Planform {
        span: HALF_SPAN,
        rounding: 0.78,
        root: -0.98..0.95,
        tip: -0.72..0.76,
        thickness: 0.13,
    };
    let mut fixed = wing.piece(0.4..AILERON_SPAN.start, WHOLE_CHORD, 1);
    fixed.append(&wing.piece(AILERON_SPAN, f32::MIN..AILERON_HINGE_Z - 0.01, 6));
    fixed.append(&wing.piece(AILERON_SPAN.end..HALF_SPAN, WHOLE_CHORD, 9));
    let aileron = wing.piece(
        AILERON_SPAN.start + 0.015..AILERON_SPAN.end - 0.015,
        AILERON_HINGE_Z..f32::MAX,
        6,
    );
    let mount = at(0.0, WING_HEIGHT, 0.0).turned(0.0, 0.0, DIHEDRAL.atan());
    let on_wing = |z: f32| mount.point(vec3(1.85, 0.05, z));
    let mut struts = rod(vec3(0.36, 0.33, -0.62), on_wing(-0.5), 0.028);
    struts.append(&rod(vec3(0.36, 0.33, -0.62), on_wing(0.2), 0.028));

    for (wing_part, aileron_part) in
        [(Part::Wing, Part::RightAileron), (Part::Body, Part::LeftAileron)]
    {
        let sided = |mesh: Mesh| if wing_part == Part::Wing { mesh } else { mirrored(&mesh) };
        let pose = |mesh: Mesh| sided(placed(mesh, mount));
        add_cloth(model, wing_part, &fixed, pose, (2.65, 3.4));
        add_cloth(model, aileron_part, &aileron, pose, (2.65, 3.4));
        model.add(wing_part.group(), &cream(), &sided(struts.clone()));
    }
    // These are the wing's root and its spars, which the lost wing leaves bare.
    let root = wing.piece(0.1..0.95, WHOLE_CHORD, 1);
    let root = placed(root, mount.stretched(vec3(1.0, 0.94, 0.98)));
    model.add(Part::Body.group(), &red(), &root);
    for (z, reach) in [(-0.55, 1.65), (0.15, 1.35)] {
        let spar = rod(mount.point(vec3(0.8, 0.0, z)), mount.point(vec3(reach, 0.0, z)), 0.05);
        model.add(Part::Body.group(), &palette::dark_wood(), &spar);
    }
}

fn tail(model: &mut Model) {
    let (front, back) = (f32::MIN..TAIL_HINGE_Z - 0.01, TAIL_HINGE_Z..f32::MAX);
    let plane =
        Planform { span: 1.45, rounding: 0.45, root: 2.95..4.2, tip: 3.3..4.25, thickness: 0.08 };
    for side in [1.0, -1.0] {
        let pose = |mesh: Mesh| {
            placed(mesh, at(0.0, TAILPLANE_HEIGHT, 0.0).stretched(vec3(side, 1.0, 1.0)))
        };
        add_cloth(model, Part::Body, &plane.piece(0.0..1.45, front.clone(), 10), pose, (0.0, 0.0));
        add_cloth(
            model,
            Part::Elevator,
            &plane.piece(0.14..1.45, back.clone(), 10),
            pose,
            (0.0, 2.0),
        );
    }
    let fin =
        Planform { span: 1.5, rounding: 0.4, root: 2.55..4.28, tip: 3.3..4.36, thickness: 0.07 };
    let pose = |mesh: Mesh| placed(mesh, at(0.0, 0.05, 0.0).turned(0.0, 0.0, FRAC_PI_2));
    add_cloth(model, Part::Body, &fin.piece(0.15..1.5, front, 10), pose, (0.0, 0.0));
    add_cloth(model, Part::Rudder, &fin.piece(0.0..1.5, back, 10), pose, (0.0, 2.0));
}

fn undercarriage(model: &mut Model) {
    let body = Part::Body.group();
    let mut wheel = |hub: Vec3, radius: f32| {
        let pose = Transform::at(hub).turned(0.0, 0.0, FRAC_PI_2).scaled(radius / 1.42);
        model.add(body, &rubber(), &placed(torus(0.42, 20, 8), pose));
        model.add(
            body,
            &chrome(),
            &placed(sphere(12), pose.stretched(vec3(0.5, 0.24, 0.5) * radius)),
        );
    };
    let (hub, tail_hub) = (vec3(1.1, -1.2, -0.72), vec3(0.0, -0.4, 3.42));
    wheel(hub, 0.3);
    wheel(vec3(-hub.x, hub.y, hub.z), 0.3);
    wheel(tail_hub, 0.13);
    model.add(body, &iron(), &rod(vec3(0.0, 0.05, 3.15), tail_hub, 0.028));

    let teardrop: Vec<(f32, f32)> = (0..=14)
        .map(|step| 1.0 - step as f32 / 14.0)
        .map(|back| {
            ((PI * back.powf(1.05)).sin().max(0.0).powf(0.8), lerp(0.46, -0.85, back.powf(1.7)))
        })
        .collect();
    let spat = placed(lathe(16, &teardrop), Transform::default().stretched(vec3(0.16, 1.0, 0.28)));
    let mut gear = lengthwise(spat, hub.x, hub.y + 0.13, hub.z);
    let leg = sweep(10, 1, |t| {
        (vec3(lerp(hub.x, 0.88, t), lerp(hub.y + 0.25, -0.33, t), 0.0), lerp(0.04, 0.062, t))
    });
    gear.append(&placed(leg, at(0.0, 0.0, hub.z + 0.08).stretched(vec3(1.0, 1.0, 3.6))));
    let brace = rod(hub + vec3(-0.1, 0.15, 0.05), vec3(0.1, -0.52, -0.6), 0.016);
    for (material, mesh) in [(red(), gear), (chrome(), brace)] {
        model.add(body, &material, &mesh);
        model.add(body, &material, &mirrored(&mesh));
    }
}

fn engine(model: &mut Model) {
    let group = Part::Engine.group();
    let cowling = [
        (0.3, 0.0),
        (0.5, 0.0),
        (0.525, 0.03),
        (0.55, 0.25),
        (0.545, 0.5),
        (0.51, 0.68),
        (0.46, 0.77),
        (0.41, 0.785),
        (0.385, 0.75),
        (0.385, 0.45),
    ];
    let [lip, shell] = divide(&lathe(32, &cowling), |point, _| point.y > 0.5);
    model.add(group, &cream(), &lengthwise(lip, 0.0, 0.0, FIREWALL_Z));
    model.add(group, &red(), &lengthwise(shell, 0.0, 0.0, FIREWALL_Z));
    let crankcase = [
        (0.0, 0.0),
        (0.39, 0.01),
        (0.39, 0.5),
        (0.2, 0.52),
        (0.15, 0.74),
        (0.06, 0.8),
        (0.06, 0.92),
    ];
    model.add(group, &iron(), &lengthwise(lathe(16, &crankcase), 0.0, 0.0, FIREWALL_Z));
    let fins: Vec<(f32, f32)> =
        (0..10).map(|fin| (0.06 + 0.02 * (fin % 2) as f32, 0.14 + 0.026 * fin as f32)).collect();
    for index in 0..7 {
        let pose = at(0.0, 0.0, FIREWALL_Z - 0.62).turned(0.0, 0.0, index as f32 * TAU / 7.0);
        model.add(group, &chrome(), &placed(lathe(8, &fins), pose));
    }
    let bend = [
        vec3(0.36, -0.3, -1.8),
        vec3(0.56, -0.38, -1.6),
        vec3(0.52, -0.3, -1.4),
        vec3(0.56, -0.22, -1.05),
    ];
    let exhaust = sweep(8, 6, |t| (bezier(bend, t), 0.045));
    model.add(group, &chrome(), &exhaust);
    model.add(group, &chrome(), &mirrored(&exhaust));
}

fn propeller(model: &mut Model) {
    let group = Part::Propeller.group();
    let blade = Mesh::surface(10, 12, |uv| {
        let chord = 0.11 * (PI * lerp(0.1, 1.0, uv.y).powf(1.25)).sin().max(0.0).powf(0.55);
        let (round, twist) = (on_circle(-uv.x.fract() * TAU), on_circle(lerp(0.9, 0.3, uv.y)));
        let flat = vec2(round.x * chord, round.y * chord * lerp(0.55, 0.18, uv.y));
        vec3(
            flat.x * twist.x - flat.y * twist.y,
            lerp(0.05, 1.0, uv.y),
            flat.x * twist.y + flat.y * twist.x,
        )
    });
    let [tip, shank] = divide(&blade, |_, uv| uv.y > 0.833);
    let shank = shank.with_uv(|vertex| vertex.uv.yx().component_mul(&vec2(1.0, 0.4)));
    for turn in [0.5, 0.5 + PI] {
        let pose = at(0.0, 0.0, PROPELLER_Z).turned(0.0, 0.0, turn);
        model.add(
            group,
            &textured("varnished_wood", "wood", 0xb9743a, 0.4),
            &placed(shank.clone(), pose),
        );
        model.add(group, &plain("yellow_paint", 0xf6c431, 0.4), &placed(tip.clone(), pose));
    }
    let spinner =
        [(0.0, -0.09), (0.16, -0.09), (0.17, -0.06), (0.16, 0.06), (0.12, 0.17), (0.07, 0.24)];
    model.add(group, &chrome(), &lengthwise(lathe(16, &spinner), 0.0, 0.0, PROPELLER_Z));
    let nose = placed(cone(16), Transform::default().stretched(vec3(0.07, 0.03, 0.07)));
    model.add(group, &chrome(), &lengthwise(nose, 0.0, 0.0, PROPELLER_Z - 0.27));
}
