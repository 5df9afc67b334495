//! The system's sound devices, through cpal.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use cpal::traits::{DeviceTrait, HostTrait, StreamTrait};
use cpal::{ErrorKind, FromSample, SampleFormat, SizedSample};

use super::output::{Devices, Link};

pub(super) struct SystemDevices;

/// Guesses whether a sound device exists. ALSA prints a screen of errors if it is asked for one where there is none.
fn may_have_device() -> bool {
    let server =
        |socket: &str| dirs::runtime_dir().is_some_and(|folder| folder.join(socket).exists());
    !cfg!(target_os = "linux")
        || std::path::Path::new("/dev/snd").exists()
        || ["PULSE_SERVER", "ALSA_CONFIG_PATH"].iter().any(|name| std::env::var_os(name).is_some())
        || server("pulse")
        || server("pipewire-0")
}

fn default_device() -> Option<cpal::Device> {
    may_have_device().then(|| cpal::default_host().default_output_device()).flatten()
}

/// Writes a stereo frame. A mono device gets the mean of both sides; any other gets them in its first two channels.
fn write_frame<T: SizedSample + FromSample<f32>>(frame: &mut [T], [left, right]: [f32; 2]) {
    match frame {
        [only] => *only = T::from_sample((left + right) / 2.0),
        [first, second, ..] => (*first, *second) = (T::from_sample(left), T::from_sample(right)),
        [] => {}
    }
}

fn stream<T: SizedSample + FromSample<f32>>(
    device: &cpal::Device,
    config: cpal::StreamConfig,
    link: &Arc<Link>,
) -> Option<cpal::Stream> {
    let (channels, filling, failing) =
        (usize::from(config.channels).max(1), link.clone(), link.clone());
    let fill = move |samples: &mut [T], _: &cpal::OutputCallbackInfo| {
        filling.has_played.store(true, Ordering::Relaxed);
        samples.fill(T::EQUILIBRIUM);
        let Ok(mut mixer) = filling.mixer.try_lock() else { return };
        mixer.take_messages();
        for frame in samples.chunks_mut(channels) {
            write_frame(frame, mixer.next_frame());
        }
    };
    let fail = move |error: cpal::Error| {
        let plays_on = matches!(
            error.kind(),
            ErrorKind::Xrun | ErrorKind::DeviceChanged | ErrorKind::RealtimeDenied
        );
        failing.has_failed.fetch_or(!plays_on, Ordering::Relaxed);
    };
    device.build_output_stream(config, fill, fail, None).ok().filter(|stream| stream.play().is_ok())
}

impl Devices for SystemDevices {
    type Stream = cpal::Stream;

    fn default_id(&self) -> Option<String> {
        default_device().map(|device| device.id().map(|id| id.to_string()).unwrap_or_default())
    }

    fn open_default(&self, link: &Arc<Link>) -> Option<Self::Stream> {
        let device = default_device()?;
        let config = device.default_output_config().ok()?;
        link.mixer.lock().ok()?.restart(config.sample_rate() as f32);
        match config.sample_format() {
            SampleFormat::I16 => stream::<i16>(&device, config.into(), link),
            SampleFormat::I32 => stream::<i32>(&device, config.into(), link),
            SampleFormat::U16 => stream::<u16>(&device, config.into(), link),
            _ => stream::<f32>(&device, config.into(), link),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sound_on_the_right_is_heard_on_any_number_of_channels() {
        for expected in [&[0.25][..], &[0.0, 0.5], &[0.0, 0.5, 0.0, 0.0, 0.0, 0.0]] {
            let mut frame = vec![0.0f32; expected.len()];
            write_frame(&mut frame, [0.0, 0.5]);
            assert_eq!(frame, expected);
        }
    }
}
