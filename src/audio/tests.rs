use std::f32::consts::TAU;

use super::music::mood::{Energy, Place};
use super::*;
use crate::game::autopilot::Autopilot;
use crate::game::event::{Footing, Season};
use crate::game::tests::levels;
use crate::game::{Game, Mode, Puzzle};

const RATE: f32 = 24_000.0;
const EFFECTS: Volumes = Volumes { effects: 1.0, music: 0.0 };

fn rig() -> (Speaker, Mixer) {
    let (messages, queue) = sync_channel(QUEUE);
    (
        Speaker { captions: Vec::new(), messages, flashing: Default::default(), _output: None },
        Mixer::new(RATE, queue),
    )
}

fn mix(mixer: &mut Mixer, seconds: f32) -> Vec<f32> {
    mixer.take_messages();
    (0..(seconds * RATE) as usize).map(|_| mixer.next_frame()[0]).collect()
}

fn heard(ambience: Ambience, volumes: Volumes, make: impl Fn(&mut Speaker)) -> Vec<f32> {
    let (mut speaker, mut mixer) = rig();
    speaker.send(Message::Backdrop(ambience, Mood::default(), volumes));
    mix(&mut mixer, 2.0);
    make(&mut speaker);
    mix(&mut mixer, 1.0)
}

fn peak(samples: &[f32]) -> f32 {
    samples.iter().fold(0.0, |peak, sample| sample.abs().max(peak))
}

/// Returns the strongest whole frequency in `among`, by a plain Fourier transform.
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
    let (mut game, mut autopilot) = (Game::new(levels(), Mode::Story, 2), Autopilot::new(2));
    let mut moods = Vec::new();
    while !game.has_won() {
        (0..30).for_each(|_| game.tick(&autopilot.input(&game)));
        game.queue.events.drain(..).for_each(|(_, event)| speaker.hear_event(&event));
        speaker.hear(
            &game.snapshot(),
            &std::mem::take(&mut game.queue.effects),
            true,
            Mood::of(&game.snapshot()),
            Volumes { effects: 1.0, music: 1.0 },
        );
        let loudest = peak(&mix(&mut mixer, 0.25));
        assert!((0.002..0.9).contains(&loudest), "{loudest} at tick {}", game.queue.tick);
        moods.push(Mood::of(&game.snapshot()));
    }
    for (place, energy) in [
        (Place::Home, Energy::Hushed),
        (Place::Home, Energy::Walking),
        (Place::Desert, Energy::Thinking),
        (Place::Grove(Season::Winter), Energy::Thinking),
        (Place::Hall, Energy::Thinking),
        (Place::Home, Energy::Flying),
    ] {
        assert!(moods.contains(&Mood { place, energy }), "{place:?} {energy:?}");
    }
    for caption in ["Pillar 3 chimes", "The engine coughs", "Winter wind", "A fanfare"] {
        assert!(speaker.captions.iter().any(|heard| heard.contains(caption)), "{caption}");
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

fn music(place: Place, energy: Energy, seconds: f32) -> Vec<f32> {
    let (speaker, mut mixer) = rig();
    let volumes = Volumes { effects: 0.0, music: 1.0 };
    speaker.send(Message::Backdrop(Ambience::default(), Mood { place, energy }, volumes));
    (0..(seconds * 4.0) as u32).flat_map(|_| mix(&mut mixer, 0.25)).collect()
}

fn decibels(samples: &[f32]) -> f32 {
    10.0 * (samples.iter().map(|sample| sample * sample).sum::<f32>() / samples.len() as f32)
        .log10()
}

#[test]
fn the_title_plays_c_d_e_a_g() {
    let (samples, beat) = (music(Place::Home, Energy::Walking, 5.0), 60.0 / 92.0);
    let pitches = [0.0, 1.5, 2.0, 3.0, 5.0].map(|on: f32| {
        let start = ((0.18 + on * beat) * RATE) as usize;
        let hertz = strongest(&samples[start..start + RATE as usize / 5], 480..1000);
        (12.0 * (hertz as f32 / 440.0).log2()).round() as i32
    });
    assert_eq!(pitches, [3, 5, 7, 12, 10], "semitones above A");
}

#[test]
fn every_place_has_its_own_music_as_loud_as_the_others() {
    use Place::*;
    let groves = [Season::Spring, Season::Summer, Season::Autumn, Season::Winter].map(Grove);
    let places =
        [Home, Desert, Hall, Harbour, Dunes, Terraces, Ember, Reef].into_iter().chain(groves);
    let mut heard = Vec::new();
    for place in places {
        let samples = music(place, Energy::Walking, 10.0);
        assert!(!heard.contains(&samples), "{place:?}");
        heard.push(samples);
    }
    let levels: Vec<f32> = heard.iter().map(|samples| decibels(samples)).collect();
    let mean = levels.iter().sum::<f32>() / levels.len() as f32;
    assert!(levels.iter().all(|level| (level - mean).abs() < 2.0), "{levels:?}");
}

#[test]
fn the_music_thins_for_thought_and_rises_for_flight() {
    let [thinking, walking, flying] = [Energy::Thinking, Energy::Walking, Energy::Flying]
        .map(|energy| decibels(&music(Place::Home, energy, 16.0)));
    assert!(thinking < walking - 4.0 && flying > walking + 1.5, "{thinking} {walking} {flying}");
}

/// A click shows at full size in the wave's third difference, while at this sample rate the highest tone hardly does.
#[test]
fn no_note_begins_or_ends_with_a_click() {
    const FINE_RATE: f32 = 96_000.0;
    for place in [Place::Home, Place::Hall, Place::Harbour] {
        let ((speaker, mut mixer), energy) = (rig(), Energy::Walking);
        mixer.restart(FINE_RATE);
        let volumes = Volumes { effects: 1.0, music: 1.0 };
        speaker.send(Message::Backdrop(Ambience::default(), Mood { place, energy }, volumes));
        speaker.play(Cue::Fanfare);
        let samples: Vec<f32> = (0..100).flat_map(|_| mix(&mut mixer, 0.25)).collect();
        let corners = samples.windows(4).map(|at| at[3] - 3.0 * at[2] + 3.0 * at[1] - at[0]);
        let sharpest = peak(&corners.collect::<Vec<_>>());
        assert!(sharpest < 0.005 && peak(&samples) > 0.1, "{place:?}: {sharpest}");
    }
}
