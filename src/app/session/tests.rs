//! A steady hand turns the view steadily, at any frame rate.

use std::time::Duration;

use super::replay::{Beginning, Replay};
use super::{Driver, Session};
use crate::app::input::controls::Controls;
use crate::game::Mode;
use crate::game::input::{Action, Input};
use crate::game::tests::levels;
use crate::geometry::math::{vec2, wrap_angle};

const RATES: [u32; 12] = [30, 50, 60, 75, 90, 100, 120, 144, 165, 240, 280, 360];
/// How fast the hand turns the view, in radians a second.
const SPEED: f32 = 0.4;

/// Returns a player's game in which `taps` have been pressed, and whose opening is over.
fn after(mode: Mode, taps: &[Action], record: Option<&std::path::Path>) -> Session {
    let mut session =
        Session::new(levels(), Beginning::fresh(mode, 1), Driver::Player, record).unwrap();
    for action in taps {
        let mut input = Some(Input::default().pressing(*action));
        (0..3).for_each(|_| {
            session.advance(Duration::from_millis(400), || input.take().unwrap_or_default())
        });
    }
    session
}

/// Turns for `seconds` by the stick, and returns the speed that each frame shows.
fn speeds(session: &mut Session, rate: u32, drags: bool, seconds: u32) -> Vec<f32> {
    let mut controls = Controls::default();
    let mut yaw = session.snapshot(&Input::default()).camera.yaw;
    let frame = |_| {
        let pad = Input { look: vec2(SPEED / rate as f32, 0.0), ..Input::default() };
        controls.add_pad(if drags { pad.holding(Action::Grab) } else { pad }, drags);
        session.advance(Duration::from_secs(1) / rate, || controls.take());
        let now = session.snapshot(&controls.waiting_turn()).camera.yaw;
        wrap_angle(now - std::mem::replace(&mut yaw, now)) * rate as f32
    };
    (0..rate * seconds).map(frame).collect()
}

#[test]
fn every_frame_turns_by_its_own_movement_from_the_very_first() {
    for (mode, taps, drags, gain) in [
        (Mode::Classic, &[Action::Skip][..], false, 1.0),
        (Mode::Classic, &[Action::Skip, Action::Roam], true, 1.0),
        (Mode::Classic, &[Action::Skip, Action::SwitchTravel], true, 1.0),
        (Mode::Hangar, &[Action::Skip], true, 2.0),
    ] {
        for rate in RATES {
            for speed in speeds(&mut after(mode, taps, None), rate, drags, 1) {
                let share = speed / (SPEED * gain);
                assert!((share - 1.0).abs() < 0.02, "{share} at {rate} Hz, after {taps:?}");
            }
        }
    }
}

#[test]
fn the_mouse_is_as_even_as_the_stick() {
    for rate in RATES {
        let (mut session, mut controls) =
            (after(Mode::Classic, &[Action::Skip], None), Controls::default());
        let frame = |_| {
            controls.move_mouse(-3.0, 0.0);
            session.advance(Duration::from_secs(1) / rate, || controls.take());
            session.snapshot(&controls.waiting_turn()).camera.yaw
        };
        let yaws: Vec<f32> = (0..rate).map(frame).collect();
        let mut counts = yaws.windows(2).map(|pair| wrap_angle(pair[1] - pair[0]) / 0.0022);
        assert!(counts.all(|counts| (counts / 3.0 - 1.0).abs() < 0.02), "at {rate} Hz");
    }
}

#[test]
fn the_camera_that_follows_a_steered_aeroplane_turns_evenly() {
    for rate in RATES {
        let mut session = after(Mode::Classic, &[Action::Skip, Action::SwitchTravel], None);
        // The aeroplane takes some seconds to settle into its turn.
        let speeds = speeds(&mut session, rate, false, 4);
        for pair in speeds[3 * rate as usize..].windows(2) {
            assert!((pair[1] / pair[0] - 1.0).abs() < 0.02, "{pair:?} at {rate} Hz");
        }
    }
}

#[test]
fn the_replay_of_such_a_turn_ends_on_the_very_same_view() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let mut session = after(Mode::Classic, &[Action::Skip], Some(file.path()));
    speeds(&mut session, 144, false, 2);
    let camera = session.ticker.game.playing_camera();
    session.finish().unwrap();

    let mut replay = Replay::open(file.path()).unwrap();
    let mut game = replay.beginning.game(levels());
    while let Some(step) = replay.step(&mut game) {
        step.apply(&mut game);
    }
    assert_eq!(game.playing_camera(), camera);
}
