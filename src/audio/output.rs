//! Keeps the mixer playing on the default sound device, whichever that is and however often it goes away.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use super::device::SystemDevices;
use super::mixer::Mixer;

const CHECK_INTERVAL: Duration = Duration::from_millis(500);
/// A stream counts as dead after this many checks in which it asked for no samples. Bluetooth is slow to start.
const STALL_CHECKS: u32 = 6;
/// The most checks between tries at a device that will not open.
const MAX_BACKOFF_CHECKS: u32 = 8;

/// What a stream's callbacks share with the supervisor.
pub(super) struct Link {
    /// The mixer. Only one stream is open at a time, so the sound thread never finds it locked.
    pub mixer: Mutex<Mixer>,
    pub has_played: AtomicBool,
    pub has_failed: AtomicBool,
}

pub(super) trait Devices {
    /// An open stream, which plays until it is dropped.
    type Stream;

    fn default_id(&self) -> Option<String>;
    fn open_default(&self, link: &Arc<Link>) -> Option<Self::Stream>;
}

struct Supervisor<D: Devices> {
    devices: D,
    link: Arc<Link>,
    stream: Option<D::Stream>,
    /// The default device at the last check.
    device: Option<String>,
    /// The number of checks since the stream last played, or since the last try at opening it.
    idle_checks: u32,
    backoff_checks: u32,
}

impl<D: Devices> Supervisor<D> {
    fn new(devices: D, mixer: Mixer) -> Self {
        let link = Link { mixer: mixer.into(), has_played: false.into(), has_failed: false.into() };
        Self {
            devices,
            link: link.into(),
            stream: None,
            device: None,
            idle_checks: 0,
            backoff_checks: 0,
        }
    }

    fn check(&mut self) {
        let default = self.devices.default_id();
        let has_moved = std::mem::replace(&mut self.device, default) != self.device;
        let has_played = self.link.has_played.swap(false, Ordering::Relaxed);
        self.idle_checks = if has_played { 0 } else { self.idle_checks.saturating_add(1) };
        let must_open = match self.stream {
            Some(_) => {
                self.link.has_failed.load(Ordering::Relaxed) || self.idle_checks > STALL_CHECKS
            }
            None => self.idle_checks > self.backoff_checks,
        };
        if has_moved || must_open {
            self.stream = None;
            self.link.has_failed.store(false, Ordering::Relaxed);
            self.stream = self.device.as_ref().and_then(|_| self.devices.open_default(&self.link));
            self.idle_checks = 0;
            self.backoff_checks = match self.stream {
                Some(_) => 0,
                None => (self.backoff_checks * 2).clamp(1, MAX_BACKOFF_CHECKS),
            };
        }
    }
}

/// A handle that keeps the sound playing until it is dropped.
pub(super) struct Output {
    _stop: Sender<()>,
}

impl Output {
    /// Starts the supervisor on a thread of its own, since opening a device may take seconds.
    pub fn start(mixer: Mixer) -> Self {
        let (stop, stopped) = channel();
        std::thread::spawn(move || {
            let mut supervisor = Supervisor::new(SystemDevices, mixer);
            supervisor.check();
            while stopped.recv_timeout(CHECK_INTERVAL) == Err(RecvTimeoutError::Timeout) {
                supervisor.check();
            }
        });
        Self { _stop: stop }
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc::sync_channel;

    use super::*;

    struct Desk {
        default: Option<&'static str>,
        opens: bool,
    }

    impl Devices for Desk {
        type Stream = &'static str;

        fn default_id(&self) -> Option<String> {
            self.default.map(String::from)
        }

        fn open_default(&self, _: &Arc<Link>) -> Option<Self::Stream> {
            self.default.filter(|_| self.opens)
        }
    }

    fn playing_on_speakers() -> Supervisor<Desk> {
        let desk = Desk { default: Some("speakers"), opens: true };
        let mut supervisor = Supervisor::new(desk, Mixer::new(48_000.0, sync_channel(1).1));
        supervisor.check();
        assert_eq!(supervisor.stream, Some("speakers"));
        supervisor
    }

    #[test]
    fn it_follows_the_default_device() {
        let mut supervisor = playing_on_speakers();
        for default in [Some("headphones"), None, Some("speakers")] {
            supervisor.devices.default = default;
            supervisor.check();
            assert_eq!(supervisor.stream, default);
        }
    }

    #[test]
    fn a_stream_that_fails_is_opened_again_when_it_can_be() {
        let mut supervisor = playing_on_speakers();
        supervisor.devices.opens = false;
        supervisor.link.has_failed.store(true, Ordering::Relaxed);
        (0..100).for_each(|_| supervisor.check());
        assert_eq!(supervisor.stream, None);
        supervisor.devices.opens = true;
        (0..=MAX_BACKOFF_CHECKS).for_each(|_| supervisor.check());
        assert_eq!(supervisor.stream, Some("speakers"));
    }

    #[test]
    fn a_stream_is_kept_while_it_plays_and_given_up_when_it_stalls() {
        let mut supervisor = playing_on_speakers();
        supervisor.devices.opens = false;
        for _ in 0..100 {
            supervisor.link.has_played.store(true, Ordering::Relaxed);
            supervisor.check();
        }
        assert_eq!(supervisor.stream, Some("speakers"));
        (0..=STALL_CHECKS).for_each(|_| supervisor.check());
        assert_eq!(supervisor.stream, None);
    }
}
