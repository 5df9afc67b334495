//! Adds the voices, the ambience and the music together. It runs on the sound thread, and so never
//! waits or allocates.

use std::sync::mpsc::Receiver;

use super::ambience::{Ambience, Drone};
use super::cues::{Cue, degree};
use super::voice::{Note, Timbre, Voice, noise, pitch};

const MAX_VOICES: usize = 48;
/// 1/s, at which the ambience and the volumes follow what is asked.
const EASING_RATE: f32 = 6.0;
const BEAT_SECONDS: f32 = 0.9;
const BEATS_A_CHORD: u32 = 8;
/// Semitones above middle C.
const CHORDS: [[i32; 3]; 4] = [[-12, -5, 4], [-15, -8, 0], [-19, -12, -3], [-17, -10, 2]];

/// From 0 to 1.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Volumes {
    pub effects: f32,
    pub music: f32,
}

pub(super) enum Message {
    Cue { cue: Cue, gain: f32, pan: f32 },
    Mood(Ambience, Volumes),
}

pub(super) struct Mixer {
    /// Seconds for each sample.
    step: f32,
    messages: Receiver<Message>,
    voices: Vec<Voice>,
    /// As it is, and as it is asked to be.
    ambience: [Ambience; 2],
    volumes: [Volumes; 2],
    drones: [Drone; 2],
    noise: u32,
    beat: u32,
    until_beat: f32,
}

impl Mixer {
    pub fn new(sample_rate: f32, messages: Receiver<Message>) -> Self {
        Self {
            step: 1.0 / sample_rate,
            messages,
            voices: Vec::with_capacity(MAX_VOICES),
            ambience: Default::default(),
            volumes: Default::default(),
            drones: Default::default(),
            noise: 0x2545_f491,
            beat: 0,
            until_beat: 0.0,
        }
    }

    /// For a new device. What was asked for while there was none is past, and is not played.
    pub fn restart(&mut self, sample_rate: f32) {
        self.take_messages();
        self.voices.clear();
        self.step = 1.0 / sample_rate;
    }

    pub fn take_messages(&mut self) {
        self.voices.retain(|voice| !voice.is_over());
        while let Ok(message) = self.messages.try_recv() {
            match message {
                Message::Cue { cue, gain, pan } => cue.notes(|note| {
                    self.add(Voice::new(Note { gain: note.gain * gain, ..note }, pan, false))
                }),
                Message::Mood(ambience, volumes) => {
                    (self.ambience[1], self.volumes[1]) = (ambience, volumes)
                }
            }
        }
    }

    fn add(&mut self, voice: Voice) {
        if self.voices.len() < MAX_VOICES {
            self.voices.push(voice);
        }
    }

    /// Slow chords, and now and then a note of the pillars' scale, an octave below theirs.
    fn play_beat(&mut self) {
        let swell = Note {
            timbre: Timbre::Bell,
            hertz: 0.0,
            gain: 0.022,
            delay: 0.0,
            attack: 2.2,
            decay: 2.4,
        };
        if self.beat.is_multiple_of(BEATS_A_CHORD) {
            for (semitones, pan) in CHORDS[(self.beat / BEATS_A_CHORD) as usize % CHORDS.len()]
                .into_iter()
                .zip([0.0, -0.5, 0.5])
            {
                self.add(Voice::new(Note { hertz: pitch(semitones), ..swell }, pan, true));
            }
        }
        let chance = noise(&mut self.noise);
        if chance > 0.35 {
            self.add(Voice::new(
                Note {
                    hertz: degree((chance * 97.0) as usize % 5),
                    attack: 0.12,
                    decay: 0.9,
                    ..swell
                },
                chance - 0.7,
                true,
            ));
        }
        (self.beat, self.until_beat) = (self.beat + 1, BEAT_SECONDS);
    }

    /// Left and right.
    pub fn next_frame(&mut self) -> [f32; 2] {
        self.until_beat -= self.step;
        if self.until_beat <= 0.0 {
            self.play_beat();
        }
        let ([ambience, wanted], [volumes, asked], share) =
            (&mut self.ambience, &mut self.volumes, EASING_RATE * self.step);
        ambience.toward(wanted, share);
        volumes.effects += (asked.effects - volumes.effects) * share;
        volumes.music += (asked.music - volumes.music) * share;
        let mut frame = self
            .drones
            .each_mut()
            .map(|drone| drone.next(ambience, self.step, noise(&mut self.noise)) * volumes.effects);
        for voice in &mut self.voices {
            let sample = voice.next(self.step, noise(&mut self.noise))
                * if voice.is_music { volumes.music } else { volumes.effects };
            frame = [
                frame[0] + sample * (1.0 - 0.6 * voice.pan),
                frame[1] + sample * (1.0 + 0.6 * voice.pan),
            ];
        }
        // Straight for quiet sounds, and short of full scale however many come at once.
        frame.map(|sample| 0.95 * sample / (1.0 + sample * sample).sqrt())
    }
}
