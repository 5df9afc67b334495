//! The music: one theme, arranged a bar at a time for where the player is and what they are doing.

mod arrangement;
pub(super) mod mood;
pub(super) mod theme;

use self::arrangement::Arrangement;
use self::mood::{Energy, Mood};
use self::theme::{BEATS, Bar, THEME, hertz};
use super::voice::{Note, Timbre, noise};

const LEAD_GAIN: f32 = 0.1;
const FIGURE_GAIN: f32 = 0.054;
const CHORD_GAIN: f32 = 0.021;
const FLYING_PACE: f32 = 1.3;
const THINKING_PACE: f32 = 0.85;
/// After this many bars of thinking music, fragments of the tune come half as often.
const DEEP_THOUGHT_BARS: usize = 16;

/// A callback that plays a note with a pan from −1 (left) to 1.
type Play<'a> = &'a mut dyn FnMut(Note, f32);

/// Returns a note that lasts `seconds`, about equally loud on any instrument.
pub(super) fn played(timbre: Timbre, degree: i32, gain: f32, seconds: f32) -> Note {
    let struck = |louder: f32, decay: f32| Note::new(timbre, hertz(degree), gain * louder, decay);
    match timbre {
        Timbre::Marimba => struck(1.9, 0.26),
        Timbre::Bell | Timbre::Harp => struck(1.4, 0.35 + 0.25 * seconds),
        _ => Note { attack: 0.07, hold: (seconds - 0.15).max(0.0), ..struck(0.85, 0.11) },
    }
}

pub(super) struct Sequencer {
    pub mood: Mood,
    /// The mood of the last bar.
    last: Mood,
    /// The number of bars for which the mood's energy has not changed.
    bars_alike: usize,
    /// The number of bars played since the theme last restarted.
    bars: usize,
    seconds_to_bar: f32,
    noise: u32,
}

impl Default for Sequencer {
    fn default() -> Self {
        let mood = Mood::default();
        Self { mood, last: mood, bars_alike: 0, bars: 0, seconds_to_bar: 0.1, noise: 0x9e37_79b9 }
    }
}

impl Sequencer {
    /// Moves on by `step` seconds. The mood changes only at a bar line.
    pub fn advance(&mut self, step: f32, play: Play) {
        self.seconds_to_bar -= step;
        if self.seconds_to_bar <= 0.0 {
            self.seconds_to_bar += self.play_bar(play);
        }
    }

    /// Plays the next bar, and returns its length in seconds.
    fn play_bar(&mut self, play: Play) -> f32 {
        let (Mood { place, energy }, last) =
            (self.mood, std::mem::replace(&mut self.last, self.mood));
        self.bars_alike = if energy == last.energy { self.bars_alike + 1 } else { 0 };
        if energy > last.energy {
            self.bars = 0;
        }
        let arrangement = Arrangement::of(place);
        let pace = match energy {
            Energy::Hushed | Energy::Thinking => THINKING_PACE,
            Energy::Walking => 1.0,
            Energy::Flying => FLYING_PACE,
        };
        let beat = 60.0 / (arrangement.beats_per_minute * pace);
        let (verse, index) = (self.bars / THEME.len(), self.bars % THEME.len());
        let mut band = Band { arrangement, bar: &THEME[index], beat, noise: &mut self.noise, play };
        match energy {
            Energy::Hushed => band.chord(1.0),
            Energy::Thinking => {
                band.chord(1.0);
                let phrase = if self.bars_alike < DEEP_THOUGHT_BARS { 4 } else { 8 };
                if index % phrase < 2 {
                    band.melody(arrangement.lead, 0, 0.5);
                } else {
                    band.figure(0.7, 4);
                }
            }
            Energy::Walking => {
                band.chord(1.0);
                band.figure(1.0, 1);
                // The tune passes to the accompanying instrument, and then rests, so that it does not wear thin.
                match verse % 3 {
                    0 => band.melody(arrangement.lead, 0, 1.0),
                    1 => band.melody(arrangement.accompaniment, 0, 0.9),
                    _ => {}
                }
            }
            Energy::Flying => {
                band.chord(1.4);
                band.figure(1.1, 1);
                band.rhythm();
                band.melody(arrangement.lead, 0, 1.1);
                let octave = if arrangement.tonic < 4 { 7 } else { -7 };
                band.melody(Timbre::Strings, octave, if verse % 2 == 0 { 0.45 } else { 0.8 });
            }
        }
        self.bars += 1;
        BEATS * beat
    }
}

/// Plays the parts of one bar.
struct Band<'a> {
    arrangement: Arrangement,
    bar: &'a Bar,
    /// The length of a beat, in seconds.
    beat: f32,
    noise: &'a mut u32,
    play: Play<'a>,
}

impl Band<'_> {
    fn bass(&self) -> i32 {
        self.bar.bass(self.arrangement.tonic)
    }

    /// Plays a note on `beat`, slightly late and uneven in loudness, as a person would.
    fn play_on(&mut self, beat: f32, note: Note, pan: f32) {
        let delay = beat * self.beat + 0.008 * noise(self.noise).abs();
        let gain = note.gain * (1.0 + 0.1 * noise(self.noise));
        (self.play)(Note { gain, delay, ..note }, pan);
    }

    fn chord(&mut self, loudness: f32) {
        let length = BEATS * self.beat;
        for (interval, pan) in [(0, 0.0), (4, -0.6), (9, 0.6)] {
            let note = Note::new(
                Timbre::Strings,
                hertz(self.bass() + interval),
                CHORD_GAIN * loudness,
                0.3,
            );
            self.play_on(0.0, Note { attack: 0.35 * length, hold: 0.6 * length, ..note }, pan);
        }
    }

    /// Plays the accompaniment, on one half beat in `every`.
    fn figure(&mut self, loudness: f32, every: usize) {
        let Arrangement { accompaniment, figure, .. } = self.arrangement;
        for (half_beat, interval) in figure.into_iter().enumerate().step_by(every) {
            let Some(interval) = interval else { continue };
            let gain = FIGURE_GAIN * loudness * if half_beat == 0 { 1.0 } else { 0.7 };
            let note = played(accompaniment, self.bass() + interval, gain, self.beat);
            self.play_on(half_beat as f32 / 2.0, note, interval as f32 / 12.0 - 0.6);
        }
    }

    fn melody(&mut self, timbre: Timbre, shift: i32, loudness: f32) {
        for (degree, beat, length) in self.bar.notes() {
            let degree = self.arrangement.tonic + shift + degree;
            self.play_on(
                beat,
                played(timbre, degree, LEAD_GAIN * loudness, length * self.beat),
                0.15,
            );
        }
    }

    /// Plays a plucked bass, a drum and a shaker.
    fn rhythm(&mut self) {
        self.play_on(0.0, played(Timbre::Harp, self.bass() - 7, 0.07, self.beat), 0.0);
        self.play_on(0.0, Note::new(Timbre::Thump, 62.0, 0.1, 0.1), 0.0);
        for beat in [1.0, 2.0, 2.5] {
            self.play_on(beat, Note::new(Timbre::Rush, 6000.0, 0.018, 0.03).swelling(0.015), 0.5);
        }
    }
}
