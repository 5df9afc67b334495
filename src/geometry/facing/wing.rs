//! The outer wings, where neither the body nor the tailplane is in the way.

use std::ops::Range;

use super::statistics::{mean, slope};
use super::views::{SIDE, Span, View, place};

/// The part of the half span that counts as the outer wing.
const OUTER_WING: Range<f32> = 0.45..0.95;

/// A cut through a wing, along the airflow.
struct Section {
    /// The distance from the plane of symmetry.
    distance: f32,
    /// The range of x from the trailing edge to the leading edge.
    chord: Span,
    /// The section's mean x, weighted by thickness.
    thickest: f32,
    /// The section's mean y.
    level: f32,
}

pub(super) struct Wing {
    /// The sections of both wings, sorted from the root outward.
    sections: Vec<Section>,
    /// How much wing there is, from 0 (rotor blades or stubs) to 1. It scales the wing's other measures.
    pub presence: f32,
}

impl Section {
    /// Takes the section from the longest run of filled cells in column `z` of the top view.
    fn of(top: &View, z: usize, distance: f32) -> Option<Self> {
        let column: Vec<(f32, Option<Span>)> =
            (0..SIDE).map(|x| (place(x), top.get(x, z))).collect();
        let run = column.split(|(_, depth)| depth.is_none()).max_by_key(|run| run.len())?;
        let chord = Span { low: run.first()?.0 - 0.5, high: run.last()?.0 + 0.5 };
        let depths = || run.iter().filter_map(|(x, depth)| Some((*x, (*depth)?)));
        Some(Self {
            distance,
            chord,
            thickest: chord.middle()
                + mean(depths().map(|(x, depth)| (x - chord.middle(), depth.length()))),
            level: mean(depths().map(|(_, depth)| (depth.middle(), 1.0))),
        })
    }
}

impl Wing {
    pub fn new(top: &View, plane: f32, half_span: f32, side_area: f32) -> Self {
        let columns = (0..SIDE).map(|z| (z, (place(z) - plane).abs()));
        let outer = columns.filter(|(_, distance)| OUTER_WING.contains(&(distance / half_span)));
        let mut sections: Vec<_> =
            outer.filter_map(|(z, distance)| Section::of(top, z, distance)).collect();
        sections.sort_by(|a, b| a.distance.total_cmp(&b.distance));
        let area: f32 = sections.iter().map(|section| section.chord.length()).sum();
        Self { sections, presence: (3.0 * area / side_area).min(1.0) }
    }

    fn outward_slope(&self, of: impl Fn(&Section) -> f32) -> f32 {
        slope(self.sections.iter().map(|section| (section.distance, of(section))))
    }

    pub fn level(&self) -> Option<f32> {
        (!self.sections.is_empty()).then(|| mean(self.sections.iter().map(|own| (own.level, 1.0))))
    }

    pub fn swept_back(&self) -> f32 {
        (-2.5 * self.outward_slope(|section| section.chord.middle())).tanh() * self.presence
    }

    /// Measures how much more the leading edge is swept than the trailing edge.
    pub fn straight_behind(&self) -> f32 {
        let leading = self.outward_slope(|section| section.chord.high);
        let trailing = self.outward_slope(|section| section.chord.low);
        (leading.abs() - trailing.abs()).tanh() * self.presence
    }

    pub fn dihedral(&self) -> f32 {
        (12.0 * self.outward_slope(|section| section.level)).tanh() * self.presence
    }

    /// Measures how far forward the wing is thickest. An aerofoil is blunt in front and sharp behind.
    pub fn thick_ahead(&self) -> f32 {
        let lead = |own: &Section| {
            ((own.thickest - own.chord.middle()) / own.chord.length(), own.chord.length())
        };
        (20.0 * mean(self.sections.iter().map(lead))).tanh() * self.presence
    }
}
