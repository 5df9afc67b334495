//! Splits faces into triangles that cover them and have the same winding.

use earcut::Earcut;

use super::holes::hole_starts;
use crate::geometry::math::Vec3;
use crate::geometry::mesh::area_normal;

pub(super) fn triple(floats: &[f32], index: u32) -> Vec3 {
    Vec3::from_column_slice(&floats[index as usize * 3..][..3])
}

#[derive(Default)]
pub(super) struct Triangulator {
    earcut: Earcut<f64>,
    /// The factor that brings the model to a size of about 1, at which areas neither vanish nor overflow.
    scale: f32,
    /// The triangles of the last face that was split, as three indices into its corners for each.
    pub corners: Vec<u32>,
}

impl Triangulator {
    /// Makes a triangulator for a model whose largest absolute coordinate is `reach`.
    pub fn new(reach: f32) -> Self {
        // Scaling by a power of two causes no rounding.
        Self { scale: (-reach.max(1e-30).log2().floor()).exp2(), ..Self::default() }
    }

    /// Splits a face into `self.corners`, and returns its normal, whose length is proportional to its area.
    pub fn split(&mut self, face: &[u32], positions: &[f32]) -> Vec3 {
        let scale = self.scale;
        let point = |at: usize| triple(positions, face[at % face.len()]) * scale;
        let normal_of = |count: usize| -> Vec3 {
            (2..count).map(|at| area_normal([point(0), point(at - 1), point(at)])).sum()
        };
        let mut normal = normal_of(face.len());
        let turns_with =
            |normal: &Vec3, corners: [Vec3; 3]| area_normal(corners).dot(normal) >= 0.0;
        self.corners.clear();
        if face.len() == 3
            || (face.len() == 4
                && (0..4).all(|at| turns_with(&normal, [at, at + 1, at + 2].map(point))))
        {
            self.corners.extend((2..face.len() as u32).flat_map(|at| [0, at - 1, at]));
            return normal;
        }
        // The sum over a face with holes may be zero, so its largest triangle gives the plane.
        let fan = (2..face.len()).map(|at| area_normal([point(0), point(at - 1), point(at)]));
        let across = fan
            .fold(normal, |best, own| if own.amax() > 4.0 * best.amax() { own } else { best })
            .iamax();
        let flat: Vec<[f64; 2]> = (0..face.len())
            .map(|at| [1, 2].map(|axis| f64::from(point(at)[(across + axis) % 3])))
            .collect();
        let holes = hole_starts(&flat);
        if let Some(outer) = holes.first() {
            normal = normal_of(*outer as usize);
        }
        self.earcut.earcut(flat, &holes, &mut self.corners);
        for triangle in self.corners.as_chunks_mut::<3>().0 {
            if !turns_with(&normal, triangle.map(|at| point(at as usize))) {
                triangle.swap(1, 2);
            }
        }
        normal
    }
}
