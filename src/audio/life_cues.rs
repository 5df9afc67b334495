//! The voices of the tumblers, and the noises of the curios.

use super::cues::degree;
use super::voice::Timbre::{self, Bell, Flute, Harp, Marimba, Reed, Rush, Strings, Thump};
use super::voice::{Note, pitch};
use crate::game::event::Noise;
use crate::geometry::noise::hash;

/// Each voice's timbre, its middle pitch and its range in semitones, and the seconds that a syllable takes.
const VOICES: [(Timbre, i32, f32, f32); 10] = [
    (Reed, -12, 4.0, 0.13),
    (Flute, 14, 10.0, 0.07),
    (Strings, -5, 7.0, 0.17),
    (Marimba, 4, 7.0, 0.1),
    (Reed, 2, 2.0, 0.08),
    (Bell, 12, 12.0, 0.14),
    (Thump, -9, 5.0, 0.16),
    (Harp, -14, 3.0, 0.2),
    (Flute, 21, 4.0, 0.12),
    (Marimba, 19, 1.5, 0.06),
];

pub(super) fn speech(voice: u8, syllables: u8, play: &mut dyn FnMut(Note)) {
    let (timbre, middle, range, pace) = VOICES[usize::from(voice) % VOICES.len()];
    for syllable in 0..i32::from(syllables) {
        // A sentence falls at its end.
        let lilt = range * (hash(syllable, i32::from(syllables) + i32::from(voice)) - 0.5)
            - 2.0 * f32::from(syllable + 1 == i32::from(syllables));
        let note = Note::new(timbre, pitch(middle + lilt.round() as i32), 0.1, 0.3 * pace);
        play(Note { hold: 0.3 * pace, ..note.swelling(0.012) }.after(pace * syllable as f32));
    }
}

pub(super) fn noise(noise: Noise, play: &mut dyn FnMut(Note)) {
    let note = Note::new;
    let mut series = |count: u8, gap: f32, each: &dyn Fn(f32) -> Note| {
        (0..count).map(f32::from).for_each(|index| play(each(index).after(gap * index)))
    };
    match noise {
        Noise::Knock => series(2, 0.16, &|_| note(Thump, 210.0, 0.22, 0.03)),
        Noise::Creak => series(9, 0.035, &|step| note(Reed, 240.0 + 22.0 * step, 0.04, 0.012)),
        Noise::Gong => series(4, 0.004, &|partial| {
            note(Bell, 98.0 * (1.0 + 0.73 * partial), 0.16 / (1.0 + partial), 1.1)
        }),
        Noise::Drum => series(2, 0.03, &|partial| note(Thump, 80.0 + 60.0 * partial, 0.3, 0.16)),
        Noise::Horn => series(2, 0.0, &|partial| Note {
            hold: 0.9,
            ..note(Reed, 110.0 + 55.0 * partial, 0.1, 0.15).swelling(0.12)
        }),
        Noise::Whistle => series(2, 0.0, &|partial| Note {
            hold: 0.5,
            ..note(Flute, 1500.0 + 70.0 * partial, 0.04, 0.1).swelling(0.25)
        }),
        Noise::Tinkle => {
            series(6, 0.11, &|step| note(Bell, degree(10 + (step as usize * 3) % 5), 0.06, 0.35))
        }
        Noise::Clang => {
            series(3, 0.0, &|partial| note(Bell, 870.0 * (1.0 + 0.61 * partial), 0.09, 0.22))
        }
        Noise::Whirr => series(12, 0.07, &|step| note(Rush, 700.0 + 90.0 * step, 0.09, 0.03)),
        Noise::Gush => {
            series(2, 0.1, &|layer| note(Rush, 900.0 + 2200.0 * layer, 0.18, 0.35).swelling(0.12))
        }
        Noise::Bang => series(5, 0.07, &|echo| {
            note(Rush, 300.0 + 700.0 * echo, 0.4 / (1.0 + 2.0 * echo), 0.12)
        }),
        Noise::Sweep => series(4, 0.35, &|_| note(Rush, 3000.0, 0.08, 0.06).swelling(0.1)),
    }
}
