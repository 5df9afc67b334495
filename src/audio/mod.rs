//! Sound. All of it is synthesised, from the game's events, effects and snapshots.

mod ambience;
mod board_cues;
mod captions;
mod cues;
mod device;
mod life_cues;
mod mixer;
mod music;
mod output;
mod reverb;
#[cfg(test)]
mod tests;
mod voice;

use std::sync::mpsc::{SyncSender, sync_channel};

use self::ambience::Ambience;
pub(crate) use self::cues::Cue;
use self::cues::Placed;
pub(crate) use self::mixer::Volumes;
use self::mixer::{Message, Mixer};
pub(crate) use self::music::mood::Mood;
use self::output::Output;
use crate::game::camera::Camera;
use crate::game::event::{Effect, Event};
use crate::game::riddles::desert::PILLARS;
use crate::game::riddles::desert::scene::DesertScene;
use crate::game::snapshot::Snapshot;

/// The most messages that may wait for the sound thread. Any more are dropped, so that a frame never waits.
const QUEUE: usize = 256;
/// The sample rate in hertz, until a device gives its own.
const USUAL_SAMPLE_RATE: f32 = 48_000.0;

pub(crate) struct Speaker {
    /// The captions of the sounds played, kept until the app takes them.
    pub captions: Vec<String>,
    messages: SyncSender<Message>,
    /// Which pillars were flashing in the last frame.
    flashing: [bool; PILLARS],
    _output: Option<Output>,
}

impl Speaker {
    /// Starts the sound output. The speaker is silent while there is no sound device.
    pub fn open() -> Self {
        let (messages, queue) = sync_channel(QUEUE);
        let output = Output::start(Mixer::new(USUAL_SAMPLE_RATE, queue));
        Self { captions: Vec::new(), messages, flashing: Default::default(), _output: Some(output) }
    }

    fn send(&self, message: Message) {
        let _ = self.messages.try_send(message);
    }

    pub fn play(&self, cue: Cue) {
        self.send(Message::Cue { cue, gain: 1.0, pan: 0.0 });
    }

    pub fn hush(&self) {
        self.send(Message::Backdrop(Ambience::default(), Mood::default(), Volumes::default()));
    }

    pub fn hear_event(&mut self, event: &Event) {
        self.captions.extend(captions::of_event(event));
        Cue::of_event(event).into_iter().for_each(|cue| self.play(cue));
    }

    /// Plays a frame's ambience, music and effects. `is_live` is false while the world stands still.
    pub fn hear(
        &mut self,
        snapshot: &Snapshot,
        effects: &[Effect],
        is_live: bool,
        mood: Mood,
        volumes: Volumes,
    ) {
        self.send(Message::Backdrop(Ambience::of(snapshot, is_live), mood, volumes));
        let desert = snapshot.riddle::<DesertScene>();
        let flashing =
            desert.map_or([false; PILLARS], |desert| desert.glows.map(|glow| glow.flashing > 0.5));
        let were_flashing = std::mem::replace(&mut self.flashing, flashing);
        for (pillar, pose) in desert.iter().flat_map(|desert| desert.pillars).enumerate() {
            if flashing[pillar] && !were_flashing[pillar] {
                let pan =
                    self.play_placed(cues::of_pillar(pillar, pose.position), &snapshot.camera);
                self.captions.extend(pan.map(|pan| captions::of_pillar(pillar, pan)));
            }
        }
        for effect in effects {
            let pan =
                cues::of_effect(effect).and_then(|cue| self.play_placed(cue, &snapshot.camera));
            self.captions.extend(pan.and_then(|pan| captions::of_effect(effect.kind, pan)));
        }
    }

    /// Plays a cue from its position. Returns its pan, if it is within earshot.
    fn play_placed(&self, (cue, place, reach): Placed, listener: &Camera) -> Option<f32> {
        let offset = place - listener.position;
        let gain = Some(1.0 - offset.norm() / reach).filter(|gain| *gain > 0.0)?;
        let pan = listener.right().dot(&offset) / (offset.norm() + 1.0);
        self.send(Message::Cue { cue, gain, pan });
        Some(pan)
    }
}
