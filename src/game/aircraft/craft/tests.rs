use super::design::{Axis, Shape};
use super::*;
use crate::game::tests::awake;
use crate::geometry::math::vec3;
use crate::geometry::mesh::area_normal;

/// Loads a spike that points along +x, far from the origin, in millimetres.
fn spike() -> Craft {
    let folder = tempfile::tempdir().unwrap();
    let obj = "v 9000 0 0\nv 5000 0 900\nv 5000 700 -900\nv 5000 -700 -900\nf 1 3 2\nf 1 4 3\nf 1 2 4\nf 2 3 4";
    std::fs::write(folder.path().join("spike.obj"), obj).unwrap();
    Craft::new(Hull::load(&folder.path().join("spike.obj"), &|_| {}).unwrap().0)
}

#[test]
fn a_model_is_centred_fitted_and_turned_to_fly_nose_first() {
    let mut craft = spike();
    (craft.design.forward, craft.design.up) = (Axis::PlusX, Axis::PlusZ);
    let bounds = craft.airframe().bounds();
    assert!(
        bounds.centre().norm() < 1e-4
            && (bounds.half_size() - vec3(0.7, 0.9, 2.0) * 2.1).norm() < 1e-4
    );
    let nose = transform_point(
        &craft.design.matrix(),
        craft.hull.model.pieces[0].mesh.vertices[0].position,
    );
    assert!((nose - vec3(0.0, 0.0, -HALF_SPAN)).norm() < 1e-4);
}

#[test]
fn normals_and_winding_point_outward_under_uneven_and_mirroring_scale() {
    let mut craft = spike();
    craft.design.add(Shape::Cube);
    craft.design.placing.scale = [-2.0, 0.3, 1.0];
    craft.design.extras[0].placing.scale = [0.2, -1.0, 3.0];
    let posed = craft.posed(&awake(1).snapshot().aircraft);
    assert_eq!(posed.pieces.len(), 2);
    for mesh in posed.pieces.iter().map(|piece| &piece.mesh) {
        let middle = mesh.vertices.iter().map(|vertex| vertex.position).sum::<Vec3>()
            / mesh.vertices.len() as f32;
        for corners in mesh.triangles() {
            let facing = area_normal(corners.map(|vertex| vertex.position)).normalize();
            assert!(
                (corners[0].normal - facing).norm() < 1e-3
                    && facing.dot(&(corners[0].position - middle)) > 0.0
            );
        }
    }
}

#[test]
fn the_story_can_be_won_in_an_aircraft_of_any_size() {
    for scale in [0.01, 3.0] {
        let (mut craft, mut game) = (spike(), awake(1));
        craft.design.placing.scale = [scale; 3];
        game.refit(craft.airframe());
        crate::game::tests::autopilot_until(&mut game, |game| game.at_home().rounds == 1);
    }
}

/// Loads the game's own aeroplane as a player's file, with its nose along +y and its top along −x.
fn turned_aeroplane() -> Craft {
    let folder = tempfile::tempdir().unwrap();
    let stock = crate::assets::obj_reader::shipped(ModelKind::Aeroplane.file()).unwrap();
    let turned = stock.triangles().map(|own| own.map(|at| vec3(-at.y, -at.z, at.x)));
    let path = folder.path().join("turned.stl");
    std::fs::write(&path, crate::assets::import::tests::binary_stl(turned)).unwrap();
    Craft::new(Hull::load(&path, &|_| {}).unwrap().0)
}

#[test]
fn a_new_aircraft_faces_as_its_shape_suggests() {
    let Design { forward, up, .. } = turned_aeroplane().design;
    assert_eq!((forward, up), (Axis::PlusY, Axis::MinusX));
}

#[test]
fn a_silhouette_has_the_nose_to_the_right_and_nothing_round_it() {
    let craft = spike();
    let covered = |forward: Axis, column: u32| {
        let picture = craft.silhouette(forward, Axis::PlusY, 64);
        assert_eq!(picture[(0, 0)][3], 0);
        (0..64).filter(|row| picture[(column, *row)][3] == 255).count()
    };
    assert!(
        covered(Axis::PlusX, 16) > 2 * covered(Axis::PlusX, 52) && covered(Axis::PlusX, 52) > 0
    );
    assert!(covered(Axis::MinusX, 48) > 2 * covered(Axis::MinusX, 12));
}
