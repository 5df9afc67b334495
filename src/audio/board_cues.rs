//! What each kind of move on a board sounds like.

use super::cues::{Cue, degree};
use super::voice::Note;
use super::voice::Timbre::{self, Bell, Rush, Thump};
use crate::game::event::BoardEffect;

fn note(timbre: Timbre, hertz: f32, gain: f32, decay: f32) -> Note {
    Note { timbre, hertz, gain, delay: 0.0, attack: 0.004, decay }
}

fn swelling(attack: f32, note: Note) -> Note {
    Note { attack, ..note }
}

fn after(delay: f32, note: Note) -> Note {
    Note { delay, ..note }
}

pub(super) fn notes(effect: BoardEffect, play: &mut dyn FnMut(Note)) {
    let notes: &[Note] = match effect {
        BoardEffect::Select => return Cue::Tick.notes(play),
        BoardEffect::Step(footing) => return Cue::Footfall(footing).notes(play),
        BoardEffect::Solved => return Cue::Success.notes(play),
        BoardEffect::Launch => return Cue::Flare.notes(play),
        BoardEffect::Slide => &[
            swelling(0.07, note(Rush, 5200.0, 0.13, 0.16)),
            swelling(0.08, note(Bell, degree(14), 0.02, 0.15)),
        ],
        BoardEffect::Push => {
            &[swelling(0.05, note(Rush, 420.0, 0.4, 0.1)), note(Thump, 110.0, 0.14, 0.07)]
        }
        BoardEffect::Kick => &[
            after(0.05, note(Thump, 210.0, 0.26, 0.045)),
            after(0.06, swelling(0.04, note(Rush, 1500.0, 0.12, 0.1))),
        ],
        BoardEffect::Bump => &[after(0.05, note(Thump, 85.0, 0.18, 0.04))],
        BoardEffect::Undo => &[
            swelling(0.03, note(Bell, degree(6), 0.06, 0.03)),
            after(0.05, note(Bell, degree(4), 0.06, 0.04)),
        ],
        BoardEffect::Splash => {
            &[note(Thump, 320.0, 0.18, 0.06), swelling(0.02, note(Rush, 3200.0, 0.22, 0.18))]
        }
        BoardEffect::Turn => {
            &[0.0, 0.045, 0.09].map(|delay| after(delay, note(Thump, 900.0, 0.1, 0.01)))
        }
        BoardEffect::Clink => &[note(Bell, degree(16), 0.1, 0.12), note(Thump, 500.0, 0.1, 0.015)],
        BoardEffect::Drift => &[swelling(0.1, note(Rush, 1100.0, 0.07, 0.14))],
        BoardEffect::Season => &[7, 9, 10, 12]
            .map(|step| after((step - 7) as f32 * 0.035, note(Bell, degree(step), 0.07, 0.3))),
        BoardEffect::Right(count) => {
            &[note(Bell, degree(5 + usize::from(count.min(8))), 0.17, 0.35)]
        }
        BoardEffect::Ignite => {
            &[swelling(0.03, note(Rush, 1000.0, 0.22, 0.14)), note(Bell, degree(8), 0.1, 0.3)]
        }
        BoardEffect::Ember => &[],
    };
    notes.iter().copied().for_each(play);
}
