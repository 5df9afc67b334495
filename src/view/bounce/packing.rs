//! A grid of probes as the texels that render/bounce.frag reads.

use super::grid::{COUNT, Grid, Slot, corners, index_of, point_of};
use super::probe::{DARK, Light, Probe, WALLS};
use crate::geometry::math::glm::IVec3;
use crate::geometry::math::{Vec3, Vec4};
use crate::gpu::interface::{PROBE_LIGHTS, PROBE_WALL_RANGE};

/// A plane that has every point before it.
const NO_WALL: Vec4 = Vec4::new(0.0, 0.0, 0.0, PROBE_WALL_RANGE);
/// A probe's own light counts this many times as much as each neighbour's, when they are averaged to hide the noise of rays.
const OWN_WEIGHT: f32 = 8.0;

pub(crate) struct PackedGrid {
    /// The position of the first probe, and the distance between two probes.
    pub placing: Vec4,
    /// Each probe's light as RGB9E5: a whole grid for each face of each light's cube.
    pub light: Vec<u32>,
    /// Each probe's walls, as four signed bytes each.
    pub walls: Vec<[[i8; 4]; WALLS]>,
    /// For the cell that begins at each probe, 255 if a wall may hide one of its corners, and otherwise 0.
    pub divided: Vec<u8>,
}

/// Packs a colour as `GL_RGB9_E5`, by section 8.5.2 of the OpenGL 4.5 specification.
fn shared_exponent(colour: Vec3) -> u32 {
    // The greatest channel is raised by half a step first, so that rounding cannot carry into a tenth bit.
    let greatest = colour.max().clamp(2f32.powi(-16), 6e4) * (1.0 + 1.0 / 511.0);
    let exponent = (greatest.to_bits() >> 23) + 16 - 127;
    let scale = f32::from_bits((127 + 24 - exponent) << 23);
    let [red, green, blue] =
        [0, 1, 2].map(|channel| ((colour[channel] * scale + 0.5) as u32).min(511));
    red | green << 9 | blue << 18 | exponent << 27
}

/// Yields the probes that are a step from the point `index` along an axis, each with that step.
fn neighbours(grid: &Grid, index: usize) -> impl Iterator<Item = (Vec3, &Probe)> {
    let steps = [IVec3::x(), -IVec3::x(), IVec3::y(), -IVec3::y(), IVec3::z(), -IVec3::z()];
    let point = point_of(index);
    steps
        .into_iter()
        .filter_map(move |step| Some((step.cast(), grid.slots[index_of(point + step)?].probe()?)))
}

fn mean<'a>(lights: impl Iterator<Item = (f32, &'a Light)>) -> Option<Light> {
    let (mut sum, mut total) = (DARK, 0.0);
    for (weight, light) in lights {
        total += weight;
        sum.as_flattened_mut()
            .iter_mut()
            .zip(light.as_flattened())
            .for_each(|(sum, face)| *sum += face * weight);
    }
    (total > 0.0).then(|| sum.map(|cube| cube.map(|face| face / total)))
}

/// Returns the light at a point of `grid`. One that has no probe takes that of its neighbours, or of the `coarser` grids.
fn light_at(grid: &Grid, index: usize, coarser: &[Grid]) -> Option<Light> {
    let around = neighbours(grid, index);
    match &grid.slots[index] {
        Slot::Traced(own) => {
            let in_sight = around.filter(|(step, other)| own.sees(*step) && other.sees(-step));
            mean(in_sight.map(|(_, other)| (1.0, &other.light)).chain([(OWN_WEIGHT, &own.light)]))
        }
        // A buried point counts only where no other does, and too little light is then the lesser fault.
        Slot::Buried => {
            around.map(|(_, other)| other.light).min_by(|a, b| a[0][2].y.total_cmp(&b[0][2].y))
        }
        Slot::Empty | Slot::Untraced => mean(around.map(|(_, other)| (1.0, &other.light))),
    }
    .or_else(|| {
        let seeing =
            |other: &Grid| Some(other.slots[other.probe_for(grid.position(index))?].probe()?.light);
        coarser.iter().find_map(seeing)
    })
}

fn is_divided(grid: &Grid, index: usize) -> bool {
    let point = point_of(index);
    corners().iter().any(|corner| match index_of(point + corner).map(|at| &grid.slots[at]) {
        Some(Slot::Traced(probe)) => {
            !corners().iter().all(|other| probe.sees((other - corner).cast()))
        }
        slot => matches!(slot, Some(Slot::Buried)),
    })
}

/// Packs the first of `grids`. The rest are the coarser ones.
pub(super) fn pack(grids: &[Grid], in_the_open: &Light) -> PackedGrid {
    let (grid, coarser) = (&grids[0], &grids[1..]);
    let words = |light: &Light| light.map(|cube| cube.map(shared_exponent));
    let (open, mut light) = (words(in_the_open), vec![0; COUNT * 6 * PROBE_LIGHTS as usize]);
    for index in 0..COUNT {
        let own = light_at(grid, index, coarser).map_or(open, |own| words(&own));
        own.as_flattened()
            .iter()
            .enumerate()
            .for_each(|(face, word)| light[face * COUNT + index] = *word);
    }
    let walls = |slot: &Slot| {
        std::array::from_fn(|at| {
            let wall = match slot {
                Slot::Traced(probe) => probe.walls.get(at).copied().unwrap_or(NO_WALL),
                Slot::Buried => -NO_WALL,
                Slot::Empty | Slot::Untraced => NO_WALL,
            };
            [wall.x, wall.y, wall.z, wall.w / PROBE_WALL_RANGE]
                .map(|value| (value * 127.0).round() as i8)
        })
    };
    PackedGrid {
        placing: grid.position(0).push(grid.cell),
        light,
        walls: grid.slots.iter().map(walls).collect(),
        divided: (0..COUNT).map(|index| 255 * u8::from(is_divided(grid, index))).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::math::vec3;

    #[test]
    fn a_packed_colour_decodes_by_the_formula_of_the_specification() {
        for colour in [
            vec3(1.0, 0.5, 0.25),
            vec3(0.9999, 0.0, 0.3),
            vec3(0.001, 0.002, 0.0004),
            Vec3::zeros(),
        ] {
            let word = shared_exponent(colour);
            let decoded = vec3(0, 9, 18)
                .map(|shift| (word >> shift & 511) as f32 * 2f32.powi((word >> 27) as i32 - 24));
            assert!((decoded - colour).amax() <= colour.max() / 500.0, "{colour} as {decoded}");
        }
    }
}
