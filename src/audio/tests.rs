use std::f32::consts::TAU;

use super::*;
use crate::game::autopilot::Autopilot;
use crate::game::event::Footing;
use crate::game::tests::world;
use crate::game::{Game, Mode, Puzzle};

const RATE: f32 = 24_000.0;
const EFFECTS: Volumes = Volumes { effects: 1.0, music: 0.0 };

fn rig() -> (Speaker, Mixer) {
    let (messages, queue) = sync_channel(QUEUE);
    (Speaker { messages, flashing: Default::default(), _output: None }, Mixer::new(RATE, queue))
}

fn mix(mixer: &mut Mixer, seconds: f32) -> Vec<f32> {
    mixer.take_messages();
    (0..(seconds * RATE) as usize).map(|_| mixer.next_frame()[0]).collect()
}

fn heard(ambience: Ambience, volumes: Volumes, make: impl Fn(&Speaker)) -> Vec<f32> {
    let (speaker, mut mixer) = rig();
    speaker.send(Message::Mood(ambience, volumes));
    mix(&mut mixer, 2.0);
    make(&speaker);
    mix(&mut mixer, 1.0)
}

fn peak(samples: &[f32]) -> f32 {
    samples.iter().fold(0.0, |peak, sample| sample.abs().max(peak))
}

/// The strongest whole frequency, by a plain Fourier transform.
fn strongest(samples: &[f32], among: std::ops::Range<u32>) -> u32 {
    let power = |hertz: &u32| {
        let terms = samples
            .iter()
            .enumerate()
            .step_by(4)
            .map(|(at, sample)| (sample, (at as f32 / RATE * *hertz as f32 * TAU).sin_cos()));
        let (a, b) = terms.fold((0.0, 0.0), |(a, b), (sample, (sine, cosine))| {
            (a + sample * sine, b + sample * cosine)
        });
        f32::hypot(a, b).to_bits()
    };
    among.max_by_key(power).unwrap()
}

#[test]
fn events_are_audible_and_volume_zero_is_silence() {
    let puzzle = Puzzle::Hall;
    for event in [
        Event::RingPassed { ring: 16 },
        Event::PuzzleSolved { puzzle },
        Event::PuzzleFailed { puzzle },
        Event::PuzzleStarted { puzzle },
        Event::Scored { score: 1 },
        Event::Recovered,
        Event::Crashed,
    ] {
        assert!(
            peak(&heard(Ambience::default(), EFFECTS, |speaker| speaker.hear_event(&event))) > 0.08,
            "{event:?}"
        );
        assert_eq!(
            peak(&heard(
                Ambience { sea: 1.0, ..Ambience::default() },
                Volumes::default(),
                |speaker| speaker.hear_event(&event)
            )),
            0.0
        );
    }
    assert!(
        (0.005..0.12).contains(&peak(&heard(
            Ambience::default(),
            Volumes { effects: 0.0, music: 1.0 },
            |_| {}
        ))),
        "music is there, and quiet"
    );
}

#[test]
fn the_pillars_are_c_d_e_g_and_a() {
    let note = |pillar| {
        strongest(
            &heard(Ambience::default(), EFFECTS, |speaker| {
                speaker.hear_event(&Event::PillarTouched { pillar })
            }),
            400..1000,
        )
    };
    assert_eq!([1, 2, 3, 4, 5].map(note), [523, 587, 659, 784, 880]);
}

#[test]
fn the_engine_rises_with_the_throttle_and_each_ground_has_its_own_step() {
    let hum = |engine| {
        strongest(
            &heard(Ambience { engine, nearness: 1.0, ..Ambience::default() }, EFFECTS, |_| {}),
            10..300,
        )
    };
    assert!(hum(1.0) > hum(0.55) + 20);
    let steps = [Footing::Grass, Footing::Sand, Footing::Snow, Footing::Wood, Footing::Stone].map(
        |footing| {
            heard(Ambience::default(), EFFECTS, |speaker| speaker.play(Cue::Footfall(footing)))
        },
    );
    assert!(
        steps.iter().enumerate().all(|(at, step)| peak(step) > 0.03 && !steps[..at].contains(step))
    );
}

#[test]
fn a_whole_story_is_never_silent_and_nothing_clips() {
    let (mut speaker, mut mixer) = rig();
    let (mut game, mut autopilot) = (Game::new(world(), Mode::Story, 2), Autopilot::new(2));
    while !game.has_won() {
        (0..30).for_each(|_| game.tick(&autopilot.input(&game)));
        game.queue.events.drain(..).for_each(|(_, event)| speaker.hear_event(&event));
        speaker.hear(
            &game.snapshot(),
            &std::mem::take(&mut game.queue.effects),
            true,
            Volumes { effects: 1.0, music: 1.0 },
        );
        let loudest = peak(&mix(&mut mixer, 0.25));
        assert!((0.002..0.9).contains(&loudest), "{loudest} at tick {}", game.queue.tick);
    }
    (0..100).for_each(|_| speaker.play(Cue::Explosion));
    assert!(peak(&mix(&mut mixer, 1.0)) < 1.0);
}

#[test]
fn each_kind_of_move_on_a_board_has_a_sound_of_its_own() {
    use crate::game::event::BoardEffect::*;
    let effects = [
        Step(Footing::Sand),
        Slide,
        Push,
        Kick,
        Bump,
        Undo,
        Splash,
        Turn,
        Clink,
        Season,
        Right(1),
        Launch,
        Ignite,
        Solved,
    ];
    let sounds = effects.map(|effect| {
        heard(Ambience::default(), EFFECTS, |speaker| speaker.play(Cue::Board(effect)))
    });
    for (at, sound) in sounds.iter().enumerate() {
        assert!(
            (0.02..1.0).contains(&peak(sound)) && !sounds[..at].contains(sound),
            "{:?}",
            effects[at]
        );
    }
}
