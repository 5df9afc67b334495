//! What each kind of move on a board sounds like.

use super::cues::{Cue, degree};
use super::voice::Note;
use super::voice::Timbre::{Bell, Rush, Thump};
use crate::game::event::BoardEffect;

pub(super) fn notes(effect: BoardEffect, play: &mut dyn FnMut(Note)) {
    let note = Note::new;
    let notes: &[Note] = match effect {
        BoardEffect::Select => return Cue::Tick.notes(play),
        BoardEffect::Step(footing) => return Cue::Footfall(footing).notes(play),
        BoardEffect::Solved => return Cue::Success.notes(play),
        BoardEffect::Launch => return Cue::Flare.notes(play),
        BoardEffect::Slide => &[
            note(Rush, 5200.0, 0.13, 0.16).swelling(0.07),
            note(Bell, degree(14), 0.02, 0.15).swelling(0.08),
        ],
        BoardEffect::Push => {
            &[note(Rush, 420.0, 0.4, 0.1).swelling(0.05), note(Thump, 110.0, 0.14, 0.07)]
        }
        BoardEffect::Kick => &[
            note(Thump, 210.0, 0.26, 0.045).after(0.05),
            note(Rush, 1500.0, 0.12, 0.1).swelling(0.04).after(0.06),
        ],
        BoardEffect::Bump => &[note(Thump, 85.0, 0.18, 0.04).after(0.05)],
        BoardEffect::Undo => &[
            note(Bell, degree(6), 0.06, 0.03).swelling(0.03),
            note(Bell, degree(4), 0.06, 0.04).after(0.05),
        ],
        BoardEffect::Splash => {
            &[note(Thump, 320.0, 0.18, 0.06), note(Rush, 3200.0, 0.22, 0.18).swelling(0.02)]
        }
        BoardEffect::Turn => {
            &[0.0, 0.045, 0.09].map(|delay| note(Thump, 900.0, 0.1, 0.01).after(delay))
        }
        BoardEffect::Clink => &[note(Bell, degree(16), 0.1, 0.12), note(Thump, 500.0, 0.1, 0.015)],
        BoardEffect::Drift => &[note(Rush, 1100.0, 0.07, 0.14).swelling(0.1)],
        BoardEffect::Season => &[7, 9, 10, 12]
            .map(|step| note(Bell, degree(step), 0.07, 0.3).after((step - 7) as f32 * 0.035)),
        BoardEffect::Right(count) => {
            &[note(Bell, degree(5 + usize::from(count.min(8))), 0.17, 0.35)]
        }
        BoardEffect::Ignite => {
            &[note(Rush, 1000.0, 0.22, 0.14).swelling(0.03), note(Bell, degree(8), 0.1, 0.3)]
        }
        BoardEffect::Ember => &[],
    };
    notes.iter().copied().for_each(play);
}
