use super::*;
use crate::geometry::math::{glm, vec3};

type Triangles = Vec<[Vec3; 3]>;

/// Builds the solid between two rings of four corners.
fn solid(one: [Vec3; 4], other: [Vec3; 4]) -> Triangles {
    let walls = (0..4).map(|at| [one[at], one[(at + 1) % 4], other[(at + 1) % 4], other[at]]);
    walls.chain([one, other]).flat_map(|[a, b, c, d]| [[a, b, c], [a, c, d]]).collect()
}

/// Builds a fuselage through stations that each give a z, a height and a radius.
fn body(stations: &[[f32; 3]]) -> Triangles {
    let ring = |[z, y, radius]: [f32; 3]| {
        [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)]
            .map(|(x, up)| vec3(x * radius, y + up * radius, z))
    };
    stations.windows(2).flat_map(|pair| solid(ring(pair[0]), ring(pair[1]))).collect()
}

/// Builds a plank and its mirror image. Each end gives the position of its leading edge, and its chord.
fn pair(root: [f32; 4], tip: [f32; 4]) -> Triangles {
    let side = |sign: f32| {
        let [root, tip] =
            [root, tip].map(|[x, y, z, chord]| (vec3(x * sign, y, z), Vec3::z() * chord));
        let half = (tip.0 - root.0).cross(&Vec3::z()).normalize() * 0.04;
        let ring = |(lead, chord): (Vec3, Vec3)| {
            [lead + half, lead + chord + half, lead + chord - half, lead - half]
        };
        solid(ring(root), ring(tip))
    };
    [side(1.0), side(-1.0)].concat()
}

/// Returns one test aircraft of each kind, all with the nose along −z and the top along +y.
fn fleet() -> Vec<(&'static str, Triangles)> {
    let fin = |height: f32| pair([0.0, 0.0, 3.2, 1.6], [0.0, height, 4.3, 0.7]);
    let tailplane = pair([0.0, 0.1, 3.8, 1.0], [1.7, 0.1, 4.2, 0.6]);
    let tube = body(&[[-5.0, 0.0, 0.1], [-4.0, 0.0, 0.55], [2.5, 0.0, 0.55], [5.0, 0.3, 0.1]]);
    let dart = body(&[[-5.0, 0.0, 0.0], [-2.0, 0.1, 0.6], [5.0, 0.0, 0.5]]);
    let stubby = body(&[[-2.5, 0.0, 0.6], [-1.5, 0.0, 0.8], [0.5, 0.0, 0.7], [5.0, 0.1, 0.1]]);
    let pod = body(&[
        [-3.0, -0.2, 0.2],
        [-1.8, 0.0, 1.0],
        [0.2, 0.0, 1.0],
        [1.2, 0.3, 0.2],
        [5.0, 0.3, 0.12],
    ]);
    let plank = |y: f32, span: f32| pair([0.0, y, -1.4, 1.5], [span, y, -1.4, 1.5]);
    let rotor = [
        pair([0.0, 1.7, -0.9, 0.3], [4.5, 1.7, -0.9, 0.3]),
        body(&[[-5.2, 1.7, 0.1], [3.7, 1.7, 0.1]]),
    ]
    .concat();
    let mast = pair([0.0, 0.0, -0.9, 0.3], [0.0, 1.7, -0.9, 0.3]);
    let legs = pair([0.3, 0.0, -1.6, 0.3], [1.0, -1.5, -1.7, 0.5]);
    vec![
        (
            "airliner",
            [tube, pair([0.0, -0.3, -1.5, 2.2], [4.8, 0.1, 1.2, 0.5]), fin(2.0), tailplane.clone()]
                .concat(),
        ),
        ("delta", [dart, pair([0.0, 0.0, -1.5, 6.0], [3.0, 0.0, 4.3, 0.2]), fin(1.9)].concat()),
        (
            "biplane",
            [
                stubby.clone(),
                plank(-0.5, 4.2),
                plank(1.3, 4.5),
                legs.clone(),
                fin(1.4),
                tailplane.clone(),
            ]
            .concat(),
        ),
        (
            "glider",
            [stubby, pair([0.0, 0.4, -0.6, 1.2], [11.0, 0.9, -0.3, 0.5]), fin(1.7), tailplane]
                .concat(),
        ),
        (
            "helicopter",
            [pod, rotor, mast, legs, pair([0.0, 0.3, 4.3, 0.6], [0.0, 1.3, 4.7, 0.4])].concat(),
        ),
    ]
}

fn guess_turned(triangles: &Triangles, Facing { forward, up }: Facing) -> Facing {
    let turn = glm::look_at(&Vec3::zeros(), &forward.vector(), &up.vector()).transpose();
    Facing::guess(triangles.iter().map(|own| own.map(|corner| turn.transform_vector(&corner))))
}

#[test]
fn each_kind_of_aircraft_is_told_in_turns_that_together_are_all_24() {
    assert_eq!(Facing::all().count(), 24);
    for (facing, (name, triangles)) in Facing::all().zip(fleet().iter().cycle()) {
        assert_eq!(guess_turned(triangles, facing), facing, "{name}");
    }
}

#[test]
fn ground_a_stand_and_a_raised_nose_do_not_mislead() {
    let plate = |y: f32, half: f32| {
        let ring = |y: f32| {
            [(1.0, 1.0), (1.0, -1.0), (-1.0, -1.0), (-1.0, 1.0)]
                .map(|(x, z)| vec3(x * half, y, z * half))
        };
        solid(ring(y), ring(y - 0.2))
    };
    let stand = [plate(-4.0, 2.5), pair([0.0, -4.0, 0.0, 0.3], [0.0, 0.0, 0.0, 0.3])].concat();
    for ((name, triangles), facing) in fleet().into_iter().zip(Facing::all().step_by(5)) {
        let raised =
            triangles.iter().map(|own| own.map(|at| glm::rotate_x_vec3(&at, 0.25))).collect();
        let posed = [
            [&triangles[..], &plate(-1.5, 30.0)].concat(),
            [&triangles[..], &stand].concat(),
            raised,
        ];
        assert_eq!(posed.map(|own| guess_turned(&own, facing)), [facing; 3], "{name}");
    }
}

#[test]
fn a_shape_that_says_nothing_faces_the_usual_way() {
    let cube = crate::geometry::primitives::cube();
    let corners: Triangles =
        cube.triangles().map(|own| own.map(|vertex| vertex.position)).collect();
    for shape in corners.chunks(2).take(3).chain([&corners[..]]) {
        assert_eq!(Facing::guess(shape.iter().copied()), Facing::USUAL);
    }
}

#[test]
fn the_weights_are_those_of_the_cues() {
    let (_, cues) = measure(fleet()[0].1.iter().copied()).next().unwrap();
    let weighted: Vec<_> = WEIGHTS.iter().map(|(name, _)| *name).collect();
    assert_eq!(weighted, cues.map(|(name, _)| name), "run scripts/fit-facing");
}
