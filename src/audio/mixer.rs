//! Adds the voices, the ambience and the music together. It runs on the sound thread, and so never
//! waits or allocates.

use std::sync::mpsc::Receiver;

use super::ambience::{Ambience, Drone};
use super::cues::Cue;
use super::music::Sequencer;
use super::music::mood::Mood;
use super::reverb::Reverb;
use super::voice::{Note, Voice, noise};

/// The music and the effects may each play this many voices at once.
const MAX_VOICES: usize = 64;
/// The rate at which the ambience and the volumes approach their targets, in 1/s.
const EASING_RATE: f32 = 6.0;
/// How much of the music's echo is heard.
const ECHO: f32 = 0.4;
/// The share by which the pitch and the gain of a footfall vary, so that no two are alike.
const FOOTFALL_VARIETY: f32 = 0.14;

/// The volume settings, each from 0 to 1.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Volumes {
    pub effects: f32,
    pub music: f32,
}

pub(super) enum Message {
    Cue { cue: Cue, gain: f32, pan: f32 },
    Backdrop(Ambience, Mood, Volumes),
}

pub(super) struct Mixer {
    /// The length of one sample, in seconds.
    step: f32,
    messages: Receiver<Message>,
    voices: Vec<Voice>,
    /// The current ambience and its target.
    ambience: [Ambience; 2],
    /// The current volumes and their targets.
    volumes: [Volumes; 2],
    drones: [Drone; 2],
    noise: u32,
    sequencer: Sequencer,
    reverbs: [Reverb; 2],
}

fn reverbs(sample_rate: f32) -> [Reverb; 2] {
    [1.0, 1.07].map(|size| Reverb::new(sample_rate, size))
}

fn add(voices: &mut Vec<Voice>, voice: Voice) {
    if voices.iter().filter(|other| other.is_music == voice.is_music).count() < MAX_VOICES {
        voices.push(voice);
    }
}

impl Mixer {
    pub fn new(sample_rate: f32, messages: Receiver<Message>) -> Self {
        Self {
            step: 1.0 / sample_rate,
            messages,
            voices: Vec::with_capacity(2 * MAX_VOICES),
            ambience: Default::default(),
            volumes: Default::default(),
            drones: Default::default(),
            noise: 0x2545_f491,
            sequencer: Sequencer::default(),
            reverbs: reverbs(sample_rate),
        }
    }

    /// Prepares the mixer for a new device. Cues that were queued while there was no device are dropped.
    pub fn restart(&mut self, sample_rate: f32) {
        self.take_messages();
        self.voices.clear();
        (self.step, self.reverbs) = (1.0 / sample_rate, reverbs(sample_rate));
    }

    pub fn take_messages(&mut self) {
        self.voices.retain(|voice| !voice.is_over());
        while let Ok(message) = self.messages.try_recv() {
            match message {
                Message::Cue { cue, gain, pan } => {
                    let variety =
                        if matches!(cue, Cue::Footfall(_)) { FOOTFALL_VARIETY } else { 0.0 };
                    let factor = 1.0 + variety * noise(&mut self.noise);
                    cue.notes(|note| {
                        let note = Note {
                            gain: note.gain * gain * factor,
                            hertz: note.hertz * factor,
                            ..note
                        };
                        add(&mut self.voices, Voice::new(note, pan, false))
                    })
                }
                Message::Backdrop(ambience, mood, volumes) => {
                    (self.ambience[1], self.sequencer.mood, self.volumes[1]) =
                        (ambience, mood, volumes)
                }
            }
        }
    }

    /// Mixes the next left and right samples.
    pub fn next_frame(&mut self) -> [f32; 2] {
        let play = &mut |note: Note, pan: f32| add(&mut self.voices, Voice::new(note, pan, true));
        self.sequencer.advance(self.step, play);
        let ([ambience, wanted], [volumes, asked], share) =
            (&mut self.ambience, &mut self.volumes, EASING_RATE * self.step);
        ambience.toward(wanted, share);
        volumes.effects += (asked.effects - volumes.effects) * share;
        volumes.music += (asked.music - volumes.music) * share;
        let mut frame = self
            .drones
            .each_mut()
            .map(|drone| drone.next(ambience, self.step, noise(&mut self.noise)) * volumes.effects);
        let mut music = [0.0; 2];
        for voice in &mut self.voices {
            let (bus, volume) = if voice.is_music {
                (&mut music, volumes.music)
            } else {
                (&mut frame, volumes.effects)
            };
            let sample = voice.next(self.step, noise(&mut self.noise)) * volume;
            *bus = [
                bus[0] + sample * (1.0 - 0.6 * voice.pan),
                bus[1] + sample * (1.0 + 0.6 * voice.pan),
            ];
        }
        for ((sample, music), reverb) in frame.iter_mut().zip(music).zip(&mut self.reverbs) {
            *sample += music + ECHO * reverb.next(music);
        }
        // This soft clipper is linear for quiet sounds, and stays below full scale however many come at once.
        frame.map(|sample| 0.95 * sample / (1.0 + sample * sample).sqrt())
    }
}
