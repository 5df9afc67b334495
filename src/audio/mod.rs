//! Sound. All of it is synthesised, from the game's events, effects and snapshots.

mod ambience;
mod cues;
mod mixer;
#[cfg(test)]
mod tests;
mod voice;

use std::sync::mpsc::{SyncSender, sync_channel};

use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use cpal::{FromSample, SampleFormat, SizedSample};

use self::ambience::Ambience;
pub(crate) use self::cues::Cue;
pub(crate) use self::mixer::Volumes;
use self::mixer::{Message, Mixer};
use crate::game::desert::PILLARS;
use crate::game::event::{Effect, Event};
use crate::game::snapshot::Snapshot;

/// Messages that may wait for the sound thread. Past this they are dropped: the frame never waits.
const QUEUE: usize = 256;

pub(crate) struct Speaker {
    messages: SyncSender<Message>,
    /// Which pillars were flashing in the last frame.
    flashing: [bool; PILLARS],
    _stream: Option<cpal::Stream>,
}

/// ALSA prints a screen of errors if it is asked for a device where there is none.
fn may_have_device() -> bool {
    let server =
        |socket: &str| dirs::runtime_dir().is_some_and(|folder| folder.join(socket).exists());
    !cfg!(target_os = "linux")
        || std::path::Path::new("/dev/snd").exists()
        || ["PULSE_SERVER", "ALSA_CONFIG_PATH"].iter().any(|name| std::env::var_os(name).is_some())
        || server("pulse")
        || server("pipewire-0")
}

fn stream<T: SizedSample + FromSample<f32>>(
    device: &cpal::Device,
    config: cpal::StreamConfig,
    mut mixer: Mixer,
) -> Option<cpal::Stream> {
    let channels = usize::from(config.channels).max(1);
    let fill = move |samples: &mut [T], _: &cpal::OutputCallbackInfo| {
        mixer.take_messages();
        for frame in samples.chunks_mut(channels) {
            let stereo = mixer.next_frame();
            frame.iter_mut().enumerate().for_each(|(channel, sample)| {
                *sample = T::from_sample(stereo.get(channel).copied().unwrap_or(0.0))
            });
        }
    };
    // A device that goes away leaves silence, which needs no message.
    device
        .build_output_stream(config, fill, |_| {}, None)
        .ok()
        .filter(|stream| stream.play().is_ok())
}

impl Speaker {
    /// With no sound device it is silent.
    pub fn open() -> Self {
        let (messages, queue) = sync_channel(QUEUE);
        let device =
            may_have_device().then(|| cpal::default_host().default_output_device()).flatten();
        let stream = device.and_then(|device| {
            let config = device.default_output_config().ok()?;
            let mixer = Mixer::new(config.sample_rate() as f32, queue);
            match config.sample_format() {
                SampleFormat::I16 => stream::<i16>(&device, config.into(), mixer),
                SampleFormat::I32 => stream::<i32>(&device, config.into(), mixer),
                SampleFormat::U16 => stream::<u16>(&device, config.into(), mixer),
                _ => stream::<f32>(&device, config.into(), mixer),
            }
        });
        Self { messages, flashing: Default::default(), _stream: stream }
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
        let flashing = snapshot.pillars.map(|glow| glow.flashing > 0.5);
        let began = (0..PILLARS)
            .filter(|pillar| flashing[*pillar] && !self.flashing[*pillar])
            .map(cues::of_pillar);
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
