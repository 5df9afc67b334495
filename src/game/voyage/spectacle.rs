//! How a change of the land is shown: the camera that cuts away to it, its rumble, and what pours off its props.

use super::Voyage;
use crate::game::common::camera::{Camera, FIELD_OF_VIEW};
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::cutscenes::{Cutscene, Script};
use crate::game::far_sea::Shedding;
use crate::game::far_sea::moving_prop::MovingProp;
use crate::game::world::level::Level;
use crate::geometry::math::{UP, Vec3, lerp, lift, vec3};
use crate::geometry::noise::hash;

/// The camera stays this long after the change has ended.
const LINGERING_SECONDS: f32 = 1.2;

/// How long the view from a telescope or a seat is shown, besides that.
const GAZING_SECONDS: f32 = 4.0;

/// A camera that drifts round a change of the land while it is made, or shows what a curio looks at.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reveal {
    eye: Vec3,
    target: Vec3,
    seconds: f32,
    field_of_view: f32,
}

impl Script for Reveal {
    type Setting<'a> = ();
    type Picture = Camera;

    fn length(&self) -> f32 {
        self.seconds + LINGERING_SECONDS
    }

    fn unskippable_seconds(&self) -> f32 {
        0.8
    }

    fn picture(&self, seconds: f32, (): &()) -> Camera {
        // A telescope must stay on its target, so the drift shrinks with the field of view.
        let (ahead, share) = (
            self.target - self.eye,
            seconds / self.length() * (self.field_of_view / FIELD_OF_VIEW).powi(2),
        );
        Camera::looking(self.eye + (ahead * 0.1 + ahead.cross(&UP) * 0.08) * share, self.target)
            .with_field_of_view(self.field_of_view)
    }
}

/// Sheds one puff from a random place near the top of `prop`.
fn shed(prop: &MovingProp, salt: i32, queue: &mut EventQueue) -> Option<()> {
    let (bounds, chance) = (prop.bounds, |draw: i32| hash(queue.tick as i32 * 4 + draw, salt));
    let depth = if bounds.max.y > 2.0 { bounds.max.y } else { 0.5 };
    let local = vec3(
        lerp(bounds.min.x, bounds.max.x, chance(0)),
        bounds.max.y - depth * chance(1),
        lerp(bounds.min.z, bounds.max.z, chance(2)),
    );
    let (kind, width) = match prop.sheds? {
        Shedding::Sand => (EffectKind::Sandfall, 0.25 * bounds.half_size().xz().max().max(4.0)),
        Shedding::Water => (EffectKind::Downpour, 1.0),
        Shedding::Leaves => (EffectKind::Leaffall, 2.0),
        Shedding::Flames => (EffectKind::Flames, 2.2),
        Shedding::Lava | Shedding::Torches => (EffectKind::Flames, 0.5),
        Shedding::Sparks => (EffectKind::Glint, 0.8),
    };
    queue.push_effect(kind, prop.fixture.pose.point(local), UP * width);
    Some(())
}

impl Voyage {
    /// Cuts away to the change that the thing `name` has set off, if that has a view.
    pub(super) fn begin_reveal(&mut self, name: &str) {
        let mut changes = self.sea.isles().flat_map(|isle| &isle.changes.list);
        let change = changes.find(|change| change.thing == name);
        let reveal = change.and_then(|change| {
            change.view.map(|[eye, target]| Reveal {
                eye,
                target,
                seconds: change.seconds,
                field_of_view: FIELD_OF_VIEW,
            })
        });
        self.reveal = reveal.map(Cutscene::new);
        self.has_cut |= self.reveal.is_some();
    }

    /// Cuts to a view of the lighthouse's `lens` from over the pilot, for the `seconds` that a flame takes to get there.
    pub(super) fn follow_flame(&mut self, lens: Vec3, seconds: f32) {
        /// The eye is this many metres behind the pilot, and at least this many above them.
        const OFFSET: (f32, f32) = (18.0, 10.0);
        let feet = self.hiker.feet;
        let behind = feet.xz() + (feet - lens).xz().cap_magnitude(OFFSET.0);
        let is_clear = |eye: &Vec3| {
            (0..36)
                .map(|step| lerp(*eye, lens, step as f32 / 40.0))
                .all(|point| point.y > self.sea.surface(point.xz()) + 2.0)
        };
        let eyes = (0..16).map(|step| lift(behind, feet.y + OFFSET.1 + 4.0 * step as f32));
        let reveal = eyes.into_iter().find(is_clear).map(|eye| {
            // The camera looks between the court and the lamp, and so has both in its picture.
            let toward = (lens - eye).normalize() * 2.0 + (feet - eye).normalize();
            Reveal { eye, target: eye + toward * 8.0, seconds, field_of_view: 1.15 * FIELD_OF_VIEW }
        });
        self.reveal = reveal.map(Cutscene::new);
    }

    pub(super) fn look_through(&mut self, camera: Camera) {
        let (eye, field_of_view) = (camera.position, camera.field_of_view);
        let reveal = Reveal {
            eye,
            target: eye + camera.forward() * 4.0,
            seconds: GAZING_SECONDS,
            field_of_view,
        };
        (self.reveal, self.has_cut) = (Some(Cutscene::new(reveal)), true);
    }

    /// A skip gives the player back their controls, and the land goes on changing round them.
    pub(super) fn watch_reveal(&mut self, wants_to_skip: bool) {
        self.has_cut |=
            self.reveal.take_if(|reveal| reveal.advance(wants_to_skip).is_over).is_some();
    }

    pub fn is_revealing(&self) -> bool {
        self.reveal.is_some()
    }

    pub(super) fn show_changes(&self, queue: &mut EventQueue) {
        for isle in self.sea.isles().filter(|isle| isle.is_changing()) {
            let moving = || isle.moving_props.iter().filter(|prop| prop.progress.fract() > 0.0);
            // The props take turns, so that a stair sheds no more than a single span does.
            let turn = queue.tick as usize / 2 % moving().count().max(1);
            if queue.every(2) {
                moving().nth(turn).and_then(|prop| shed(prop, turn as i32, queue));
            }
            if let Some(prop) = moving().next().filter(|_| queue.every(45)) {
                queue.push_effect(EffectKind::Rumble, prop.fixture.pose.position, Vec3::zeros());
            }
        }
    }
}
