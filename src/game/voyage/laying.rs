//! How a voyage that is only a flight lets the player lay a course.

use super::scene::RingScene;
use super::{Activity, RACING_HOUR, Voyage};
use crate::game::common::event::{EffectKind, EventQueue};
use crate::game::common::input::{Action, Input};
use crate::game::common::notice::Notice;
use crate::game::common::prompt::{Keys, Prompt};
use crate::game::flying::draft::Draft;
use crate::game::flying::flight::Flight;
use crate::game::world::course::RING_RADIUS;
use crate::geometry::math::{Vec3, lift, yaw_and_pitch};
use crate::language::text;
use crate::physics::flight::Flyer;

/// The flight begins here, over the open water among the islands.
const START: Vec3 = Vec3::new(0.0, 45.0, -120.0);

const LAYING: Keys = &[
    ("Mouse", "key-steer"),
    ("W S", "key-throttle"),
    ("Space", "key-drop-ring"),
    ("Z", "key-take-ring-back"),
    ("R", "key-finish-course"),
];

pub(super) fn prompt(draft: &Draft) -> Prompt {
    match draft.rings().len() {
        0 => Prompt::new(text!("lay-first-ring"), &LAYING[..3]),
        count => Prompt::new(
            text!("rings-laid", count = count),
            &LAYING[..4 + usize::from(draft.can_be_raced())],
        ),
    }
}

pub(super) fn shown_rings(draft: &Draft) -> Vec<RingScene> {
    let ring = |(centre, heading): (Vec3, Vec3)| RingScene {
        centre,
        axis: heading * RING_RADIUS,
        presence: 1.0,
        passed: Some(0.0),
    };
    draft.rings().map(ring).collect()
}

impl Voyage {
    /// Turns a voyage that has just begun into a flight in which a course is laid.
    pub fn lay_course(&mut self) {
        (self.is_race_only, self.hour, self.draft) = (true, RACING_HOUR, Some(Draft::default()));
        let (yaw, _) = yaw_and_pitch(lift(self.sea.isles[0].centre, 0.0) - START);
        let flyer = Flyer::cruising(START, yaw, 0.0);
        self.cut_to(Activity::Flying(Flight::new(flyer)));
    }

    pub(super) fn tick_draft(&mut self, input: &Input, queue: &mut EventQueue) {
        let (Some(draft), Activity::Flying(Flight { flyer, .. })) =
            (&mut self.draft, &self.activity)
        else {
            return;
        };
        draft.tick();
        if input.pressed.has(Action::Jump) {
            let refusal = draft.drop_ring(flyer, &self.sea).err();
            self.notice = refusal.map(|why| Notice::new(text!("no-ring-here"), [text!(why)]));
            if let (None, Some((centre, heading))) = (refusal, draft.rings().last()) {
                queue.push_effect(EffectKind::RingBurst, centre, heading * RING_RADIUS);
            }
        } else if input.pressed.has(Action::Undo) {
            draft.take_back();
        }
        draft.wants_name |= input.pressed.has(Action::Start) && draft.can_be_raced();
    }
}
