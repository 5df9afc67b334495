//! The models that a change of the land moves: single props, and the steps or the span that cross a gap.

use anyhow::Result;

use super::file::{AnyModel, Motion, MovingPropEntry, Shedding, WayEntry};
use super::grid::Grid;
use super::scenery::Fixture;
use super::solids::{Shapes, Solid};
use crate::assets::riddle_kit::{PARAPET_HEIGHT, SPAN_LENGTH};
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{Vec2, Vec3, lerp, lift, ramp, smoothstep, vec3, yaw_and_pitch};
use crate::geometry::transform::Transform;

/// The greatest rise and the longest tread of a step, in metres.
const STEP: (f32, f32) = (0.34, 1.1);
/// Each step rises for this share of the time that the whole stair takes.
const RISING_SHARE: f32 = 0.3;
/// The pitch of a span that has not yet fallen, in radians.
const RAISED: f32 = 1.4;

#[derive(Clone)]
pub(crate) struct MovingProp {
    /// The prop as it now stands.
    pub fixture: Fixture,
    pub(super) solid: Option<Solid>,
    /// How far it has moved, from 0 to 1.
    pub progress: f32,
    pub sheds: Option<Shedding>,
    /// The bounds of the model, in its own space.
    pub bounds: Aabb,
    /// Its poses before and after the change.
    poses: [Transform; 2],
    /// The shares of the change between which it moves.
    during: [f32; 2],
}

impl MovingProp {
    fn new(
        model: AnyModel,
        poses: [Transform; 2],
        during: [f32; 2],
        sheds: Option<Shedding>,
        shapes: &Shapes,
    ) -> Result<Self> {
        let fixture = Fixture::new(model, Transform::default(), None);
        let solid = shapes.fixture(&fixture)?;
        let bounds =
            solid.as_ref().map_or(Aabb::around([Vec3::zeros()]), |solid| solid.collider.bounds);
        Ok(Self { fixture, solid, progress: 0.0, sheds, bounds, poses, during })
    }

    pub(super) fn single(entry: &MovingPropEntry, centre: Vec2, shapes: &Shapes) -> Result<Self> {
        let pose = |end: usize| {
            Transform::at(lift(centre + entry.at, entry.heights[end]))
                .turned(entry.yaw + entry.turn * end as f32, 0.0, 0.0)
                .scaled(entry.size.unwrap_or(1.0))
        };
        Self::new(
            entry.model,
            [0, 1].map(pose),
            entry.during.unwrap_or([0.0, 1.0]),
            entry.sheds,
            shapes,
        )
    }

    /// Makes the props that cross from `near` to `far`, over the ground of `heights`.
    pub(super) fn way(
        entry: &WayEntry,
        [near, far]: [Vec3; 2],
        heights: &Grid<f32>,
        shapes: &Shapes,
    ) -> Result<Vec<Self>> {
        let ([start, end], size) =
            (entry.during.unwrap_or([0.0, 1.0]), (far - near).norm() / SPAN_LENGTH);
        let make = |poses: [Transform; 2], during: [f32; 2]| {
            Self::new(entry.model.into(), poses, during, entry.sheds, shapes)
        };
        let span = |from: Vec3, to: Vec3| {
            let (yaw, pitch) = yaw_and_pitch(to - from);
            Transform::at(from).turned(yaw, pitch, 0.0).stretched(vec3(1.0, 1.0, size))
        };
        let (yaw, run) = (yaw_and_pitch(far - near).0, (far - near).xz().norm());
        let count = ((far.y - near.y).abs() / STEP.0).max(run / STEP.1).ceil();
        let step = |index: u32| {
            let share = (index as f32 + 0.5) / count;
            let top = lift(
                lerp(near, far, share).xz(),
                lerp(near.y, far.y, (index + 1) as f32 / count) + 0.02,
            );
            // A step that waits shows only the top of its parapets, as a promise.
            let corners = [(-2.0, -0.5), (-2.0, 0.5), (2.0, -0.5), (2.0, 0.5)].map(|(x, z)| {
                heights.at(Transform::at(top).turned(yaw, 0.0, 0.0).point(vec3(x, 0.0, z)).xz())
            });
            let waiting = if entry.motion == Motion::Rises {
                corners.into_iter().fold(top.y, f32::min) + 0.35 - PARAPET_HEIGHT
            } else {
                top.y
            };
            let pose = |height: f32| {
                Transform::at(lift(top.xz(), height)).turned(yaw, 0.0, 0.0).stretched(vec3(
                    1.0,
                    1.0,
                    run / count,
                ))
            };
            let first = share * (1.0 - RISING_SHARE);
            make(
                [waiting, top.y].map(pose),
                [first, first + RISING_SHARE].map(|share| lerp(start, end, share)),
            )
        };
        match entry.motion {
            Motion::Rises | Motion::Stands => (0..count as u32).map(step).collect(),
            Motion::Falls => {
                let lying = span(far, near);
                Ok(vec![make(
                    [lying.turned(yaw_and_pitch(near - far).0, RAISED, 0.0), lying],
                    [start, end],
                )?])
            }
            Motion::Grows => {
                let grown = span(near, far);
                Ok(vec![make([grown.stretched(vec3(0.3, 0.3, 0.02)), grown], [start, end])?])
            }
        }
    }

    /// Returns the prop as it stands when `share` of its change has been made.
    pub(super) fn at(&self, share: f32) -> Self {
        let progress = ramp(self.during[0], self.during[1], share);
        let pose = self.poses[0].blend(&self.poses[1], smoothstep(0.0, 1.0, progress));
        let moved = |solid: &Solid| Solid { collider: solid.collider.moved_to(&pose), ..*solid };
        Self {
            fixture: Fixture { pose, ..self.fixture },
            solid: self.solid.as_ref().map(moved),
            progress,
            ..*self
        }
    }
}
