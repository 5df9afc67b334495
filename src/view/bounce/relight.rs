//! Lights probes from what their rays have met. Each surfel takes its own light from a probe that sees it, so every round adds
//! a bounce.

use super::grid::{Grid, Slot};
use super::probe::{Cube, DARK, Light, Probe, Surfel, faces_toward};
use super::survey::in_parallel;
use super::tracer::Tracer;
use crate::geometry::math::Vec3;
use crate::gpu::interface::{INTERIOR_LAMP_SOFTENING, PROBE_NORMAL_BIAS};

/// The number of rounds for a probe in the open, and for one in a room, where light takes longer to die away.
const ROUNDS: (usize, usize) = (3, 8);
/// A ray toward a light starts this many metres off its surface.
const OFF_SURFACE: f32 = 0.08;
/// An interior's lamp lights nothing beyond this many metres.
const LAMP_REACH: f32 = 40.0;
/// A ray toward a lamp stops this many metres short, since a lamp hangs in a fitting of its own.
const LAMP_FITTING: f32 = 0.7;
/// A surfel that no probe sees is taken to lie in the open if it is more than this many metres from the probe that met it.
const OUTDOORS_BEYOND: f32 = 12.0;

/// Where the light comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sources {
    /// The direction toward the sun or the moon.
    pub sun: Vec3,
    /// The position of an interior's lamp.
    pub lamp: Option<Vec3>,
    /// The albedo of the land that no probe has seen.
    pub ground: Vec3,
}

impl Sources {
    /// Returns the light in the open, over level ground. It is what the ambient cube holds.
    pub(super) fn in_the_open(&self) -> Light {
        let cube = |above: Vec3, below: Vec3| {
            let beside = (above + below) / 2.0;
            [beside, beside, above, below, beside, beside]
        };
        [
            cube(Vec3::repeat(1.0), self.ground),
            cube(Vec3::zeros(), self.ground * self.sun.y),
            DARK[2],
        ]
    }

    /// Returns the light that reaches a surfel straight from the sky, which its probe counts, from the sun and from the lamp.
    fn direct(&self, tracer: &Tracer, Surfel { position, normal, .. }: &Surfel) -> [f32; 3] {
        let from = position + normal * OFF_SURFACE;
        let lit = |direction: Vec3, reach: f32| {
            let cosine = normal.dot(&direction);
            if cosine > 0.0 && tracer.is_clear(from, direction, reach) { cosine } else { 0.0 }
        };
        let lamp = self.lamp.map(|lamp| lamp - from).filter(|offset| offset.norm() < LAMP_REACH);
        let from_lamp = |offset: Vec3| {
            lit(offset.normalize(), offset.norm() - LAMP_FITTING)
                / (offset.norm_squared() + INTERIOR_LAMP_SOFTENING)
        };
        [0.0, lit(self.sun, f32::MAX), lamp.map_or(0.0, from_lamp)]
    }
}

/// A probe's grid, and its index there.
pub(super) type Address = (usize, usize);

/// How one surfel is lit: directly, and by the probe that sees it, or else as in the open.
struct Link {
    direct: [f32; 3],
    probe: Option<(u8, u16)>,
}

fn on_normal(cube: &Cube, normal: Vec3) -> Vec3 {
    faces_toward(normal).into_iter().map(|(face, cosine)| cube[face] * (cosine * cosine)).sum()
}

fn link(grids: &[Grid], tracer: &Tracer, sources: &Sources, own: Address, surfel: &Surfel) -> Link {
    // A coarser grid stands in only for what lies outside a finer one, since a coarse probe may be beyond a wall.
    let is_near = (surfel.position - grids[own.0].position(own.1)).norm()
        < OUTDOORS_BEYOND.max(2.0 * grids[own.0].cell);
    let mut seeing = grids
        .iter()
        .enumerate()
        .skip(own.0)
        .take(if is_near { 2 } else { grids.len() })
        .filter_map(|(index, grid)| {
            Some((
                index,
                grid.probe_for(surfel.position + surfel.normal * (PROBE_NORMAL_BIAS * grid.cell))?,
            ))
        });
    let probe = seeing.next().or(is_near.then_some(own));
    Link {
        direct: sources.direct(tracer, surfel),
        probe: probe.map(|(grid, index)| (grid as u8, index as u16)),
    }
}

fn gather(
    grids: &[Grid],
    probe: &Probe,
    links: &[Link],
    in_the_open: &Light,
    lights: usize,
) -> Light {
    let mut sum = DARK;
    for (surfel, link) in probe.surfels.iter().zip(links) {
        let seeing = link
            .probe
            .and_then(|(grid, index)| grids[usize::from(grid)].slots[usize::from(index)].probe());
        let (around, faces) =
            (seeing.map_or(in_the_open, |other| &other.light), faces_toward(surfel.direction));
        for light in 0..lights {
            let arriving = on_normal(&around[light], surfel.normal).add_scalar(link.direct[light]);
            let leaving = arriving.component_mul(&surfel.albedo);
            faces.iter().for_each(|(face, cosine)| sum[light][*face] += leaving * *cosine);
        }
    }
    for face in 0..6 {
        sum.iter_mut().for_each(|cube| cube[face] *= probe.ray_weights[face]);
        sum[0][face].add_scalar_mut(probe.open_sky[face]);
    }
    sum
}

/// Lights the probes at `addresses` anew. The others keep their light, and pass it on.
pub(super) fn relight(
    grids: &mut [Grid],
    addresses: &[Address],
    tracer: &Tracer,
    sources: &Sources,
    threads: usize,
) {
    let links: Vec<Vec<Link>> = in_parallel(threads, addresses, |&own| {
        let surfels =
            grids[own.0].slots[own.1].probe().into_iter().flat_map(|probe| &probe.surfels);
        surfels.map(|surfel| link(grids, tracer, sources, own, surfel)).collect()
    });
    let (in_the_open, lights) = (sources.in_the_open(), 2 + usize::from(sources.lamp.is_some()));
    for round in 0..ROUNDS.1 {
        for (&(grid, index), links) in addresses.iter().zip(&links) {
            let is_due = |probe: &&Probe| round < ROUNDS.0 || probe.is_enclosed();
            let Some(probe) = grids[grid].slots[index].probe().filter(is_due) else { continue };
            let light = gather(grids, probe, links, &in_the_open, lights);
            if let Slot::Traced(probe) = &mut grids[grid].slots[index] {
                probe.light = light;
            }
        }
    }
}
