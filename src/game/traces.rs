//! What those who came before have left on the home islands: notes in the crates, on the well and behind the arch, and
//! the board of a finished voyage. None of it is solid, and no rule reads it.

use crate::assets::catalogue::ModelKind;
use crate::boards::Board;
use crate::game::common::event::{EffectKind, EventQueue, Noise};
use crate::game::common::notice::Notice;
use crate::game::common::time::TICK_SECONDS;
use crate::game::world::scenery::Placement;
use crate::game::world::{DOME_RADIUS, World};
use crate::geometry::math::{UP, Vec2, Vec3, lift, move_toward};
use crate::language::text;

/// The place of the satchel behind the desert's arch.
pub(crate) const SATCHEL: Vec2 = Vec2::new(10.4, -103.4);
/// The place of the board that the player has left, beside the wreck.
pub(crate) const LEFT_BOARD: Vec2 = Vec2::new(-1.6, 12.6);
/// A trace answers a player within this many metres of it.
const REACH: f32 = 1.7;
const LID_SECONDS: f32 = 0.5;

#[derive(Clone, Debug, Default)]
pub(crate) struct Traces {
    /// How far the lid of each crate is open, from 0 to 1.
    pub lids: [f32; 3],
    pub notice: Option<Notice>,
    pub left_board: Option<Board>,
    /// The name of the trace that the player stood at in the last tick.
    at_hand: Option<&'static str>,
}

impl Traces {
    pub fn tick(
        &mut self,
        feet: Option<Vec3>,
        world: &World,
        pushables: &[Placement],
        queue: &mut EventQueue,
    ) {
        const CRATES: [&str; 3] = ["mail", "peaches", "advice"];
        let crates = pushables.iter().filter(|thing| thing.kind == ModelKind::Crate);
        let mut traces = (CRATES.into_iter().zip(crates))
            .map(|(name, thing)| (name, thing.transform.position.xz(), REACH, Noise::Creak))
            .chain([
                ("dome", world.landmarks.well, DOME_RADIUS + 0.7, Noise::Gong),
                ("satchel", SATCHEL, 1.5 * REACH, Noise::Tinkle),
            ])
            .chain(self.left_board.is_some().then_some((
                "board",
                LEFT_BOARD,
                REACH,
                Noise::Tinkle,
            )));
        // The trace that has answered keeps the player a little longer, so that its neighbour does not take turns with it.
        let is_near = |(name, place, reach, _): &(&str, Vec2, f32, Noise)| {
            let slack = f32::from(self.at_hand == Some(*name)) * 0.3;
            feet.is_some_and(|feet| (feet.xz() - place).norm() < reach + slack)
        };
        let near = traces.find(is_near);
        if let Some(((name, place, _, noise), feet)) =
            near.filter(|own| Some(own.0) != self.at_hand).zip(feet)
        {
            let touch = feet + UP + lift((place - feet.xz()).cap_magnitude(0.9), 0.0);
            queue.push_effect(EffectKind::Noise(noise), touch, Vec3::zeros());
            queue.push_effect(EffectKind::Sparkle, touch, Vec3::zeros());
            self.notice = Some(Notice::new(
                text!(format!("trace-{name}")),
                [text!(format!("trace-{name}.line"))],
            ));
        }
        self.at_hand = near.map(|(name, ..)| name);
        for (lid, name) in self.lids.iter_mut().zip(CRATES) {
            *lid = move_toward(
                *lid,
                f32::from(*lid > 0.0 || self.at_hand == Some(name)),
                TICK_SECONDS / LID_SECONDS,
            );
        }
        Notice::age(&mut self.notice);
    }
}
