//! One sound that dies away: a bell, a thump, or a rush of noise.

use std::f32::consts::TAU;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Timbre {
    /// A sine, with overtones that die sooner.
    Bell,
    /// A sine that falls in pitch.
    Thump,
    /// What is below its pitch, of white noise.
    Rush,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Note {
    pub timbre: Timbre,
    pub hertz: f32,
    pub gain: f32,
    /// Seconds: before it begins, to rise, and to fall to 1/e.
    pub delay: f32,
    pub attack: f32,
    pub decay: f32,
}

/// Semitones above middle C.
pub(super) fn pitch(semitones: i32) -> f32 {
    261.63 * (semitones as f32 / 12.0).exp2()
}

/// White noise from −1 to 1, by xorshift.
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
    /// `cutoff` is in cycles a sample. Noise comes out about as loud at any cutoff.
    pub fn next(&mut self, input: f32, cutoff: f32) -> f32 {
        let share = (TAU * cutoff).min(0.9);
        self.0[0] += (input - self.0[0]) * share;
        self.0[1] += (self.0[0] - self.0[1]) * share;
        self.0[1] / share.sqrt()
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Voice {
    pub note: Note,
    /// From −1, left, to 1.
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
        self.seconds > self.note.attack + 7.0 * self.note.decay
    }

    /// The next sample, `step` seconds on.
    pub fn next(&mut self, step: f32, white: f32) -> f32 {
        self.seconds += step;
        if self.seconds < 0.0 {
            return 0.0;
        }
        let Note { timbre, hertz, gain, attack, decay, .. } = self.note;
        let left = (-(self.seconds - attack).max(0.0) / decay).exp();
        self.turns = (self.turns
            + hertz * step * if timbre == Timbre::Thump { 0.5 + left } else { 1.0 })
        .fract();
        let partial = |times: f32| (self.turns * times * TAU).sin();
        let wave = match timbre {
            Timbre::Bell => partial(1.0) + left * (0.3 * partial(2.0) + 0.14 * left * partial(4.0)),
            Timbre::Thump => partial(1.0),
            Timbre::Rush => self.filter.next(white, hertz * step),
        };
        wave * gain * left * (self.seconds / attack).min(1.0)
    }
}
