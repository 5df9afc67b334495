//! The hall: a temple outside, and a painted room within.

use std::f32::consts::{FRAC_PI_2, PI};

use super::palette::{dark_wood, glowing, gold, limestone, textured};
use super::shapes::{at, block, fluted, lathe, placed, rod};
use crate::assets::model::{Material, Model};
use crate::game::world::hall::{
    COLONNADE, DOOR_HALF_WIDTH, DOOR_HEIGHT, HALF_WIDTH, HEIGHT, LAMP, PLATE_RADIUS, WALL_COLOURS,
    WALL_THICKNESS, column_places, walls,
};
use crate::geometry::math::{UP, Vec3, lift, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::{cube, cylinder, sphere, torus};
use crate::geometry::transform::Transform;

/// The painted walls stand this far behind the pilasters, which are what the balls meet.
const RECESS: f32 = 0.09;

/// Makes a bevelled block between two corners, whose texture repeats every `repeat` metres.
fn slab(from: Vec3, to: Vec3, repeat: f32) -> Mesh {
    let mesh = block((to - from).abs() / 2.0, 0.03, 0).with_uv(|vertex| vertex.uv / repeat);
    placed(mesh, Transform::at((from + to) / 2.0))
}

/// Yields the row of small blocks under a cornice, round a square of this `half` width. Each has this half `size`.
fn dentils(half: f32, height: f32, size: f32) -> impl Iterator<Item = Mesh> {
    let count = (half / size / 2.6) as i32;
    (0..4).flat_map(move |side| {
        (0..count).map(move |index| {
            let seat =
                at(half * ((2 * index + 1) as f32 / count as f32 - 1.0), height, half).scaled(size);
            placed(
                cube().with_uv(|vertex| vertex.uv * 0.1),
                Transform::default().turned(side as f32 * FRAC_PI_2, 0.0, 0.0).carry(&seat),
            )
        })
    })
}

/// Returns the four bars of a frame of this `half` size, which lies in the plane of x and y.
fn frame([width, height]: [f32; 2], bar: f32) -> Mesh {
    let mut mesh = Mesh::default();
    for side in [-1.0, 1.0] {
        mesh.append(&placed(
            cube(),
            at(side * width, 0.0, 0.0).stretched(vec3(bar, height + bar, bar)),
        ));
        mesh.append(&placed(cube(), at(0.0, side * height, 0.0).stretched(vec3(width, bar, bar))));
    }
    mesh
}

fn frieze() -> Material {
    textured("frieze", "carving", 0xe8dcc2, 1.0)
}

pub(super) fn hall() -> Model {
    let mut model = Model::default();
    outside(&mut model);
    inside(&mut model);
    door(&mut model);
    let plate = lathe(
        32,
        &[
            (PLATE_RADIUS + 0.1, -0.01),
            (PLATE_RADIUS + 0.06, 0.018),
            (PLATE_RADIUS, 0.02),
            (0.0, 0.02),
        ],
    );
    model.add("plate", &textured("slate", "stone", 0x3a3648, 0.6), &plate);
    model.add(
        "plate",
        &gold(),
        &placed(torus(0.03, 32, 4), at(0.0, 0.015, 0.0).scaled(PLATE_RADIUS + 0.05)),
    );
    model
}

fn outside(model: &mut Model) {
    let mut add = |material: Material, mesh: Mesh| model.add("outside", &material, &mesh);
    let course = |half: f32, foot: f32, top: f32, repeat: f32| {
        slab(vec3(-half, foot, -half), vec3(half, top, half), repeat)
    };
    for wall in walls() {
        // The shell stops short of the room's own lining.
        let clear = |value: f32| {
            if value.abs() == HALF_WIDTH { value + 0.3 * value.signum() } else { value }
        };
        let along_x = wall.max.x - wall.min.x > 2.0 * WALL_THICKNESS;
        let [from, to] = [wall.min, wall.max].map(|corner| {
            if along_x {
                vec3(
                    corner.x * if corner.x.abs() == HALF_WIDTH { 1.05 } else { 1.0 },
                    corner.y,
                    clear(corner.z),
                )
            } else {
                vec3(clear(corner.x), corner.y, corner.z)
            }
        });
        add(textured("ochre_wall", "stone", 0xdfa878, 1.0), slab(from, to, 2.5));
    }
    add(textured("paving", "tiles", 0xd9d0bf, 1.0), course(COLONNADE + 0.9, -0.8, -0.012, 3.0));
    add(frieze(), course(COLONNADE + 0.45, HEIGHT + 0.25, HEIGHT + 1.1, 0.85));
    add(limestone(), course(COLONNADE + 0.85, HEIGHT + 1.1, HEIGHT + 1.4, 2.0));
    add(limestone(), course(6.4, HEIGHT + 1.4, HEIGHT + 2.1, 2.0));
    let drum = lathe(32, &[(5.2, 0.0), (5.2, 0.9), (5.45, 0.95), (5.45, 1.15), (4.9, 1.2)]);
    add(
        limestone(),
        placed(
            drum.with_uv(|vertex| vec2(vertex.uv.x * 12.0, vertex.position.y)),
            at(0.0, HEIGHT + 2.1, 0.0),
        ),
    );
    let onion = [
        (4.9, 0.0),
        (5.05, 0.7),
        (4.85, 1.6),
        (4.2, 2.5),
        (3.1, 3.3),
        (1.7, 3.9),
        (0.6, 4.4),
        (0.12, 5.1),
    ];
    let dome = lathe(32, &onion).with_uv(|vertex| vec2(vertex.uv.x * 8.0, vertex.uv.y * 2.0));
    add(textured("verdigris", "panels", 0x3fa79b, 0.9), placed(dome, at(0.0, HEIGHT + 3.25, 0.0)));
    add(gold(), placed(sphere(12), at(0.0, HEIGHT + 8.5, 0.0).scaled(0.38)));

    let top = HEIGHT - 0.5;
    let mut column = fluted(14, [0.39, 0.31], [0.48, top]);
    for moulding in [
        &[(0.48, 0.2), (0.52, 0.27), (0.47, 0.34), (0.41, 0.38), (0.44, 0.44), (0.36, 0.5)][..],
        &[
            (0.28, top - 0.02),
            (0.34, top + 0.03),
            (0.31, top + 0.1),
            (0.4, top + 0.3),
            (0.5, top + 0.39),
            (0.48, top + 0.45),
        ],
    ] {
        column.append(
            &lathe(12, moulding).with_uv(|vertex| vec2(vertex.uv.x, vertex.position.y * 0.5)),
        );
    }
    dentils(COLONNADE + 0.55, HEIGHT + 1.02, 0.09).for_each(|mesh| add(limestone(), mesh));
    column.append(&course(0.54, -0.05, 0.2, 2.0));
    column.append(&course(0.54, HEIGHT - 0.05, HEIGHT + 0.25, 2.0));
    column_places().for_each(|place| {
        add(limestone(), placed(column.clone(), Transform::at(lift(place, 0.0))))
    });
    door_frame(HALF_WIDTH + 0.3, HALF_WIDTH + WALL_THICKNESS + 0.12)
        .for_each(|mesh| add(limestone(), mesh));
}

fn door_frame(from: f32, to: f32) -> impl Iterator<Item = Mesh> {
    let (inner, outer) = (DOOR_HALF_WIDTH - 0.03, DOOR_HALF_WIDTH + 0.4);
    let jambs = [-1.0, 1.0]
        .map(|side| slab(vec3(side * inner, -0.1, from), vec3(side * outer, DOOR_HEIGHT, to), 2.0));
    jambs.into_iter().chain([slab(
        vec3(-outer - 0.1, DOOR_HEIGHT - 0.03, from),
        vec3(outer + 0.1, DOOR_HEIGHT + 0.45, to),
        2.0,
    )])
}

fn door(model: &mut Model) {
    let (front, back) = (HALF_WIDTH + 0.04, HALF_WIDTH + 0.28);
    let leaf = slab(
        vec3(-DOOR_HALF_WIDTH, -0.1, front),
        vec3(DOOR_HALF_WIDTH, DOOR_HEIGHT + 0.05, back),
        1.3,
    );
    model.add("door", &textured("door", "carving", 0x2f7f7c, 0.8), &leaf);
    for z in [front, back] {
        model.add(
            "door",
            &gold(),
            &placed(torus(0.08, 24, 6), at(0.0, 1.9, z).turned(0.0, FRAC_PI_2, 0.0).scaled(0.55)),
        );
    }
}

fn inside(model: &mut Model) {
    let mut add = |material: Material, mesh: Mesh| model.add("inside", &material, &mesh);
    let (edge, face) = (HALF_WIDTH + 0.25, HALF_WIDTH + RECESS);
    add(
        textured("floor", "tiles", 0xd8c4a4, 0.75),
        slab(vec3(-edge, -0.3, -edge), vec3(edge, 0.0, edge), 2.6),
    );
    add(
        textured("ceiling", "plaster", 0x2c3870, 1.0),
        slab(vec3(-edge, HEIGHT + 0.1, -edge), vec3(edge, HEIGHT + 0.2, edge), 3.0),
    );
    // Each wall is built at +z and turned into place. The last is the one with the door.
    for (index, yaw) in [-FRAC_PI_2, FRAC_PI_2, PI, 0.0].into_iter().enumerate() {
        let plaster = textured(&format!("wall_{}", index + 1), "plaster", WALL_COLOURS[index], 1.0);
        let paint = Material { colour: plaster.colour * 0.8, ..plaster };
        let mut part = |material: Material, x: [f32; 2], y: [f32; 2], z: f32, repeat: f32| {
            let mesh = slab(vec3(x[0], y[0], z), vec3(x[1], y[1], edge), repeat);
            add(material, placed(mesh, Transform::default().turned(yaw, 0.0, 0.0)));
        };
        let has_door = yaw == 0.0;
        let spans: &[[f32; 2]] = if has_door {
            &[[-edge, -DOOR_HALF_WIDTH], [DOOR_HALF_WIDTH, edge]]
        } else {
            &[[-edge, edge]]
        };
        for &span in spans {
            part(paint.clone(), span, [0.0, HEIGHT], face, 1.6);
            part(limestone(), span, [-0.05, 0.55], HALF_WIDTH + 0.02, 2.0);
        }
        if has_door {
            part(
                paint,
                [-DOOR_HALF_WIDTH - 0.1, DOOR_HALF_WIDTH + 0.1],
                [DOOR_HEIGHT, HEIGHT],
                face - 0.004,
                1.6,
            );
        }
        part(frieze(), [-edge, edge], [HEIGHT - 0.75, HEIGHT + 0.15], HALF_WIDTH + 0.02, 0.9);
        for x in [-HALF_WIDTH, -2.3, 2.3, HALF_WIDTH] {
            part(limestone(), [x - 0.28, x + 0.28], [-0.05, HEIGHT - 0.75], HALF_WIDTH, 2.0);
            part(
                gold(),
                [x - 0.34, x + 0.34],
                [HEIGHT - 0.95, HEIGHT - 0.74],
                HALF_WIDTH - 0.02,
                2.0,
            );
        }
        for x in [-4.4, 0.0, 4.4].into_iter().filter(|x| !has_door || *x != 0.0) {
            let seat = Transform::default()
                .turned(yaw, 0.0, 0.0)
                .carry(&at(x, 2.9, face).turned(0.0, FRAC_PI_2, 0.0));
            add(gold(), placed(torus(0.06, 24, 5), seat.scaled(0.8)));
            let medallion =
                cylinder(24).with_uv(|vertex| vertex.position.xz() * 0.245 + vec2(0.25, 0.5));
            add(frieze(), placed(medallion, seat.stretched(vec3(0.78, 0.02, 0.78))));
            let (wall, half_width) =
                (Transform::default().turned(yaw, 0.0, 0.0), if x == 0.0 { 1.7 } else { 1.45 });
            add(gold(), placed(frame([half_width, 1.2], 0.018), wall.carry(&at(x, 2.9, face))));
            add(
                limestone(),
                placed(frame([half_width, 0.3], 0.035), wall.carry(&at(x, 1.1, face))),
            );
        }
        let beam = slab(vec3(-edge, HEIGHT - 0.02, 2.1), vec3(edge, HEIGHT + 0.15, 2.5), 1.5);
        add(
            dark_wood(),
            placed(beam, Transform::at(UP * (0.01 * index as f32)).turned(yaw, 0.0, 0.0)),
        );
    }
    door_frame(HALF_WIDTH - 0.01, edge + 0.06).for_each(|mesh| add(limestone(), mesh));
    add(gold(), placed(torus(0.012, 48, 4), Transform::default().stretched(vec3(4.1, 0.3, 4.1))));
    dentils(HALF_WIDTH - 0.02, HEIGHT + 0.02, 0.07).for_each(|mesh| add(limestone(), mesh));
    // Each bay of the ceiling is a coffer, with a gilded frame and a boss.
    for (x, z) in (0..9).map(|bay| (4.4 * (bay % 3 - 1) as f32, 4.4 * (bay / 3 - 1) as f32)) {
        let seat = at(x, HEIGHT + 0.1, z);
        add(gold(), placed(frame([1.4; 2], 0.03), seat.turned(0.0, FRAC_PI_2, 0.0)));
        add(gold(), placed(fluted(8, [0.02, 0.34], [-0.14, 0.0]), seat));
    }
    add(gold(), rod(LAMP, UP * (HEIGHT + 0.1), 0.035));
    add(gold(), placed(torus(0.08, 20, 6), at(0.0, HEIGHT + 0.08, 0.0).scaled(0.6)));
    add(glowing("hall_lamp", 0xffe2b0, 9.0), placed(sphere(16), Transform::at(LAMP).scaled(0.26)));
}
