//! The probes against closed forms.

use std::sync::Arc;

use super::grid::{Grid, corner_for, index_of};
use super::probe::Light;
use super::relight::{Sources, relight};
use super::roofs::roofs_around;
use super::tracer::Tracer;
use crate::assets::model::{Material, Model};
use crate::geometry::math::{Mat4, UP, Vec2, Vec3, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::{cube, sphere};
use crate::geometry::transform::Transform;
use crate::gpu::interface::{INTERIOR_LAMP_SOFTENING, ROOF_TEXEL};
use crate::view::scenery::{Piece, Scenery};

const MIDDLE: Vec3 = Vec3::new(0.0, 50.0, 0.0);
const NOON: Sources = Sources { sun: UP, lamp: None, ground: Vec3::new(0.0, 0.0, 0.0) };
const UPWARD: usize = 2;
const DOWNWARD: usize = 3;

fn piece(mesh: &Mesh, albedo: f32, placing: Mat4) -> Piece {
    let mut model = Model::default();
    model.add("piece", &Material::plain("matt", Vec3::repeat(albedo), 1.0), mesh);
    Piece { model: Arc::new(model), placing, tint: Vec3::repeat(1.0) }
}

fn slab(offset: Vec3, half: Vec3, albedo: f32) -> Piece {
    piece(&cube(), albedo, Transform::at(MIDDLE + offset).stretched(half).matrix())
}

struct Lab {
    tracer: Tracer,
    grids: [Grid; 1],
}

impl Lab {
    fn new(cell: f32) -> Self {
        let mut grid = Grid::new(cell);
        grid.move_to(corner_for(MIDDLE, cell));
        Self { tracer: Tracer::default(), grids: [grid] }
    }

    /// Brings the probes up to date with `pieces`. Returns the light of the probe in the middle, and the number of points traced.
    fn light(&mut self, pieces: &[Piece], sources: Sources) -> (Light, usize) {
        let [grid] = &mut self.grids;
        for region in self.tracer.set(Scenery { pieces: pieces.to_vec(), ..Scenery::default() }) {
            grid.forget_near(&region);
        }
        let due: Vec<_> = grid.trace(&self.tracer, 2).into_iter().map(|index| (0, index)).collect();
        let middle =
            index_of((MIDDLE / grid.cell).map(|at| at.round() as i32) - grid.corner).unwrap();
        relight(&mut self.grids, &due, &self.tracer, &sources, 2);
        (self.grids[0].slots[middle].probe().unwrap().light, due.len())
    }
}

#[test]
fn a_wide_floor_sends_up_its_albedo_of_the_sky_and_of_the_sun() {
    let floor = slab(-UP * 1.5, vec3(200.0, 1.0, 200.0), 0.6);
    let ([sky, sun, _], _) =
        Lab::new(1.0).light(&[floor], Sources { sun: vec3(0.6, 0.8, 0.0), ..NOON });

    assert!((sky[UPWARD].x - 1.0).abs() < 1e-4 && sun[UPWARD].x == 0.0);
    assert!(
        (sky[DOWNWARD].x - 0.6).abs() < 0.01 && (sun[DOWNWARD].x - 0.6 * 0.8).abs() < 0.01,
        "{sky:?} {sun:?}"
    );
}

#[test]
fn a_sphere_round_a_lamp_sums_its_bounces_as_a_geometric_series() {
    let (mut shell, radius, albedo) = (sphere(32), 1.5, 0.5);
    shell.indices.reverse();
    let shell = piece(&shell, albedo, Transform::at(MIDDLE).scaled(radius).matrix());
    let ([sky, sun, lamp], _) =
        Lab::new(1.0).light(&[shell], Sources { lamp: Some(MIDDLE), ..NOON });
    let expected = albedo / (1.0 - albedo) / (radius * radius + INTERIOR_LAMP_SOFTENING);

    assert!(
        lamp.iter().all(|face| (face.x / expected - 1.0).abs() < 0.06),
        "{lamp:?} for {expected}"
    );
    assert!(sky.iter().chain(&sun).all(|face| face.max() == 0.0));
}

#[test]
fn taking_a_roof_away_lets_the_sky_in_and_traces_only_what_is_near() {
    let (floor, roof) =
        (slab(-UP * 1.5, vec3(200.0, 1.0, 200.0), 0.0), slab(UP * 1.1, vec3(1.0, 0.1, 1.0), 0.0));
    let mut lab = Lab::new(1.0);
    let (covered, all) = lab.light(&[floor.clone(), roof], NOON);
    let (open, traced) = lab.light(std::slice::from_ref(&floor), NOON);

    // The view factor of a square of side 2 from 1 below its middle is 0.554.
    assert!((covered[0][UPWARD].x - 0.446).abs() < 0.06, "{covered:?}");
    assert!((open[0][UPWARD].x - 1.0).abs() < 1e-4 && traced < all / 2);
    assert_eq!(lab.light(&[floor], NOON).1, 0);
}

#[test]
fn the_map_of_roofs_holds_the_top_of_a_slab_and_nothing_beside_it() {
    let mut tracer = Tracer::default();
    tracer.set(Scenery {
        pieces: vec![slab(Vec3::zeros(), vec3(7.0, 0.5, 3.5), 0.5)],
        ..Scenery::default()
    });
    let heights = roofs_around(&tracer, Vec2::zeros(), 2).heights;
    let covered: Vec<f32> = heights.into_iter().filter(|height| *height > 0.0).collect();

    assert!(covered.iter().all(|height| (height - 50.5).abs() < 0.02));
    assert!((covered.len() as f32 * ROOF_TEXEL.powi(2) / 98.0 - 1.0).abs() < 0.02);
}
