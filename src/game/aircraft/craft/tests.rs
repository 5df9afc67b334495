use super::design::{Axis, Role, Shape};
use super::*;
use crate::assets::catalogue::ModelKind;
use crate::assets::export::FileKind;
use crate::game::aircraft::airframe::{HALF_SPAN, Part};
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

fn exported_and_loaded_again(kind: FileKind) -> (Model, Craft) {
    let (folder, stock) = (
        tempfile::tempdir().unwrap(),
        crate::assets::obj_reader::shipped(ModelKind::Aeroplane.file()).unwrap(),
    );
    let path = folder.path().join("own").with_extension(kind.ending());
    match kind.single_file(&stock) {
        Some(file) => std::fs::write(&path, file.unwrap()).unwrap(),
        None => drop(
            crate::assets::export::export(
                &stock,
                &path,
                crate::assets::export::Earlier::Replace { sources: &[] },
            )
            .unwrap(),
        ),
    }
    (stock, Craft::new(Hull::load(&path, &|_| {}).unwrap().0))
}

#[test]
fn every_format_of_export_holds_the_same_shape() {
    let area = |model: &Model| {
        model.triangles().map(|own| area_normal(own).norm()).sum::<f32>()
            / model.bounds().half_size().norm_squared()
    };
    for (stock, craft) in FileKind::ALL.map(exported_and_loaded_again) {
        assert!((area(&craft.hull.model) / area(&stock) - 1.0).abs() < 1e-3);
        assert_eq!(craft.hull.facing, Facing::USUAL);
    }
}

#[test]
fn the_games_own_aeroplane_still_moves_its_parts_after_an_export() {
    for kind in [FileKind::Obj, FileKind::Glb] {
        let (_, mut craft) = exported_and_loaded_again(kind);
        let still = awake(1).snapshot().aircraft.centred();
        let moved = |craft: &Craft, part: Part, [yaw, pitch, roll]: [f32; 3]| {
            let mut pose = still;
            pose.joints[part as usize] = Transform::default().turned(yaw, pitch, roll);
            let pairs = craft.posed(&pose).pieces.into_iter().zip(craft.posed(&still).pieces);
            let shift = |(now, before): (Piece, Piece)| {
                let shifts = now
                    .mesh
                    .vertices
                    .iter()
                    .zip(&before.mesh.vertices)
                    .map(|(a, b)| (a.position - b.position).norm());
                let (least, most) = shifts
                    .fold((f32::MAX, 0.0f32), |(least, most), own| (least.min(own), most.max(own)));
                (most > 1e-4).then_some((now.group, least, most))
            };
            pairs.filter_map(shift).collect::<Vec<_>>()
        };
        for (part, turn) in [
            (Part::Propeller, [0.0, 0.0, 0.4]),
            (Part::LeftAileron, [0.0, 0.4, 0.0]),
            (Part::RightAileron, [0.0, 0.4, 0.0]),
            (Part::Elevator, [0.0, 0.4, 0.0]),
            (Part::Rudder, [0.4, 0.0, 0.0]),
        ] {
            let pieces = moved(&craft, part, turn);
            assert!(pieces.iter().all(|(group, ..)| group == part.group()), "{pieces:?}");
            // What is next to the hinge stays, and the far edge swings.
            assert!(
                pieces.iter().any(|own| own.1 < 0.04) && pieces.iter().any(|own| own.2 > 0.1),
                "{pieces:?}"
            );
        }
        craft.design.roles.insert(Part::Rudder.group().into(), Role::Fixed);
        assert!(!craft.hull.suits(&craft.design));
        craft.hull = Arc::new(craft.hull.rigged_for(&craft.design));
        assert!(moved(&craft, Part::Rudder, [0.4, 0.0, 0.0]).is_empty());
    }
}
