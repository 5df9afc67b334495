//! Drawing a few triangles on the CPU, for a small picture.

use super::math::{Vec2, Vec3};

/// A square picture with a depth buffer. Row 0 is the top one.
pub(crate) struct Raster {
    side: usize,
    /// For each pixel, the depth and the colour of the nearest triangle.
    pixels: Vec<Option<(f32, Vec3)>>,
}

impl Raster {
    pub fn new(side: usize) -> Self {
        Self { side, pixels: vec![None; side * side] }
    }

    /// Fills a triangle, whichever way it faces. The picture spans −1 to 1 in x and y, and greater z is nearer.
    pub fn fill(&mut self, corners: [Vec3; 3], colour: Vec3) {
        let half = self.side as f32 / 2.0;
        let [a, b, c] = corners.map(|corner| Vec2::new(1.0 + corner.x, 1.0 - corner.y) * half);
        let (area, depths) = ((b - a).perp(&(c - a)), Vec3::from(corners.map(|corner| corner.z)));
        let (low, high) = (a.inf(&b).inf(&c), a.sup(&b).sup(&c));
        let range =
            |axis: usize| low[axis].round() as usize..(high[axis].round() as usize).min(self.side);
        for (row, column) in range(1).flat_map(|row| range(0).map(move |column| (row, column))) {
            let middle = Vec2::new(column as f32 + 0.5, row as f32 + 0.5);
            let (a, b, c) = (a - middle, b - middle, c - middle);
            let weights = Vec3::new(b.perp(&c), c.perp(&a), a.perp(&b)) / area;
            let (depth, pixel) = (weights.dot(&depths), &mut self.pixels[row * self.side + column]);
            if weights.iter().all(|weight| *weight >= 0.0)
                && pixel.is_none_or(|(own, _)| depth > own)
            {
                *pixel = Some((depth, colour));
            }
        }
    }

    pub fn colour(&self, column: usize, row: usize) -> Option<Vec3> {
        self.pixels[row * self.side + column].map(|(_, colour)| colour)
    }
}
