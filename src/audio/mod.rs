//! Sound. All of it is synthesised, from the game's events, effects and snapshots.

mod ambience;
mod board_cues;
mod cues;
mod device;
mod mixer;
mod output;
#[cfg(test)]
mod tests;
mod voice;

use std::sync::mpsc::{SyncSender, sync_channel};

use self::ambience::Ambience;
pub(crate) use self::cues::Cue;
pub(crate) use self::mixer::Volumes;
use self::mixer::{Message, Mixer};
use self::output::Output;
use crate::game::event::{Effect, Event};
use crate::game::riddles::desert::PILLARS;
use crate::game::riddles::desert::scene::DesertScene;
use crate::game::snapshot::Snapshot;

/// Messages that may wait for the sound thread. Past this they are dropped: the frame never waits.
const QUEUE: usize = 256;
/// Hertz, until a device gives its own.
const USUAL_SAMPLE_RATE: f32 = 48_000.0;

pub(crate) struct Speaker {
    messages: SyncSender<Message>,
    /// Which pillars were flashing in the last frame.
    flashing: [bool; PILLARS],
    _output: Option<Output>,
}

impl Speaker {
    /// While there is no sound device it is silent.
    pub fn open() -> Self {
        let (messages, queue) = sync_channel(QUEUE);
        let output = Output::start(Mixer::new(USUAL_SAMPLE_RATE, queue));
        Self { messages, flashing: Default::default(), _output: Some(output) }
    }

    fn send(&self, message: Message) {
        let _ = self.messages.try_send(message);
    }

    pub fn play(&self, cue: Cue) {
        self.send(Message::Cue { cue, gain: 1.0, pan: 0.0 });
    }

    pub fn hush(&self) {
        self.send(Message::Mood(Ambience::default(), Volumes::default()));
    }

    pub fn hear_event(&self, event: &Event) {
        Cue::of_event(event).into_iter().for_each(|cue| self.play(cue));
    }

    /// `is_live` is false while the world stands still.
    pub fn hear(
        &mut self,
        snapshot: &Snapshot,
        effects: &[Effect],
        is_live: bool,
        volumes: Volumes,
    ) {
        self.send(Message::Mood(Ambience::of(snapshot, is_live), volumes));
        let desert = snapshot.riddles.get::<DesertScene>();
        let flashing =
            desert.map_or([false; PILLARS], |desert| desert.glows.map(|glow| glow.flashing > 0.5));
        let began = desert
            .iter()
            .flat_map(|desert| desert.pillars)
            .enumerate()
            .filter(|(pillar, _)| flashing[*pillar] && !self.flashing[*pillar])
            .map(|(pillar, pose)| cues::of_pillar(pillar, pose.position));
        for (cue, place, reach) in began.chain(effects.iter().filter_map(cues::of_effect)) {
            let offset = place - snapshot.camera.position;
            let (gain, pan) = (
                1.0 - offset.norm() / reach,
                snapshot.camera.right().dot(&offset) / (offset.norm() + 1.0),
            );
            if gain > 0.0 {
                self.send(Message::Cue { cue, gain, pan });
            }
        }
        self.flashing = flashing;
    }
}
