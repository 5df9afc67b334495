//! One sound that dies away: a note of an instrument, a thump, or a rush of noise.

use std::f32::consts::TAU;

/// The vibrato's rate in hertz, and its depth as a share of the pitch.
const VIBRATO: (f32, f32) = (5.2, 0.004);
/// A voice ends after this many decay times, by when it is 60 dB down.
const DECAYS: f32 = 7.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Timbre {
    /// A sine, with overtones that die sooner.
    Bell,
    /// A sine that falls in pitch.
    Thump,
    /// White noise, low-pass filtered at the note's pitch.
    Rush,
    /// A plucked string, whose higher harmonics die first.
    Harp,
    /// A wooden bar, with one overtone two octaves above its pitch.
    Marimba,
    /// The flute, the reed and the strings are blown or bowed, and sound for as long as they are held.
    Flute,
    Reed,
    Strings,
}

impl Timbre {
    pub fn is_sustained(self) -> bool {
        matches!(self, Self::Flute | Self::Reed | Self::Strings)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Note {
    pub timbre: Timbre,
    pub hertz: f32,
    pub gain: f32,
    /// The time before the note begins, in seconds.
    pub delay: f32,
    /// The time that the note takes to rise, in seconds.
    pub attack: f32,
    /// The time for which the note stays at full level, in seconds.
    pub hold: f32,
    /// The time that the note takes to fall to 1/e, in seconds.
    pub decay: f32,
}

impl Note {
    /// Creates a struck note, which begins at once and is not held.
    pub fn new(timbre: Timbre, hertz: f32, gain: f32, decay: f32) -> Self {
        Self { timbre, hertz, gain, delay: 0.0, attack: 0.004, hold: 0.0, decay }
    }

    pub fn swelling(self, attack: f32) -> Self {
        Self { attack, ..self }
    }

    pub fn after(self, delay: f32) -> Self {
        Self { delay, ..self }
    }
}

/// Returns the frequency, in hertz, of the note that is `semitones` above middle C.
pub(super) fn pitch(semitones: i32) -> f32 {
    261.63 * (semitones as f32 / 12.0).exp2()
}

/// Returns white noise from −1 to 1, by xorshift.
pub(super) fn noise(state: &mut u32) -> f32 {
    *state ^= *state << 13;
    *state ^= *state >> 17;
    *state ^= *state << 5;
    *state as i32 as f32 / i32::MAX as f32
}

/// Two one-pole filters in a row.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct LowPass([f32; 2]);

impl LowPass {
    /// Filters one sample. `cutoff` is in cycles per sample. Noise comes out about equally loud at any cutoff.
    pub fn next(&mut self, input: f32, cutoff: f32) -> f32 {
        let share = (TAU * cutoff).min(0.9);
        self.0[0] += (input - self.0[0]) * share;
        self.0[1] += (self.0[0] - self.0[1]) * share;
        self.0[1] / share.sqrt()
    }
}

/// Returns the weighted sum of the harmonics of a wave that is `turns` into its period.
fn harmonics<const COUNT: usize>(turns: f32, weights: [f32; COUNT]) -> f32 {
    // Chebyshev's recurrence needs only one sine and one cosine.
    let (mut sine, cosine) = (turns * TAU).sin_cos();
    let (mut before, mut sum) = (0.0, 0.0);
    for weight in weights {
        sum += weight * sine;
        (before, sine) = (sine, 2.0 * cosine * sine - before);
    }
    sum
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Voice {
    pub note: Note,
    /// The stereo position, from −1 (left) to 1.
    pub pan: f32,
    pub is_music: bool,
    seconds: f32,
    turns: f32,
    filter: LowPass,
}

impl Voice {
    pub fn new(note: Note, pan: f32, is_music: bool) -> Self {
        Self { note, pan, is_music, seconds: -note.delay, turns: 0.0, filter: LowPass::default() }
    }

    pub fn is_over(&self) -> bool {
        self.seconds > self.note.attack + self.note.hold + DECAYS * self.note.decay
    }

    /// Advances by `step` seconds, and returns the next sample.
    pub fn next(&mut self, step: f32, white: f32) -> f32 {
        self.seconds += step;
        if self.seconds < 0.0 {
            return 0.0;
        }
        let Note { timbre, hertz, gain, attack, hold, decay, .. } = self.note;
        let left = (-(self.seconds - attack - hold).max(0.0) / decay).exp();
        let bend = match timbre {
            Timbre::Thump => 0.5 + left,
            // A player's vibrato begins once the note has settled.
            _ if timbre.is_sustained() => {
                1.0 + VIBRATO.1 * self.seconds.min(1.0) * (self.seconds * VIBRATO.0 * TAU).sin()
            }
            _ => 1.0,
        };
        self.turns = (self.turns + hertz * step * bend).fract();
        let (turns, bright) = (self.turns, left * left);
        let wave = match timbre {
            Timbre::Bell => harmonics(turns, [1.0, 0.3 * left, 0.0, 0.14 * bright]),
            Timbre::Thump => harmonics(turns, [1.0]),
            Timbre::Rush => self.filter.next(white, hertz * step),
            Timbre::Harp => harmonics(
                turns,
                [0.9, 0.45 * left, 0.25 * bright, 0.12 * bright, 0.08 * bright * bright],
            ),
            Timbre::Marimba => harmonics(turns, [1.0, 0.0, 0.0, 0.4 * bright * bright]),
            Timbre::Flute => {
                harmonics(turns, [1.0, 0.22, 0.08])
                    + 0.035 * self.filter.next(white, 3.0 * hertz * step)
            }
            Timbre::Reed => harmonics(turns, [0.8, 0.2, 0.48, 0.1, 0.22, 0.04, 0.08]),
            Timbre::Strings => harmonics(turns, [0.85, 0.42, 0.22, 0.12, 0.06]),
        };
        wave * gain * left * (self.seconds / attack).min(1.0)
    }
}
