//! The sound of each event and effect.

use super::music::played;
use super::music::theme::THEME;
use super::voice::{Note, Timbre, pitch};
use crate::game::event::{BoardEffect, Effect, EffectKind, Event, Footing, Noise};
use crate::game::riddles::desert::PILLARS;
use crate::geometry::math::Vec3;

/// The chimes' scale, in semitones. It is pentatonic, so that the pillars make a tune in any order.
const SCALE: [i32; PILLARS] = [0, 2, 4, 7, 9];
/// The highest step of that scale that a bell sounds.
const HIGHEST_BELL: usize = 15;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cue {
    /// The click of a step in a menu.
    Tick,
    /// A bell at the given step of the scale.
    Chime(usize),
    Success,
    /// A phrase of the theme, played for a major achievement.
    Fanfare,
    Failure,
    /// The sound of magic, as when a wall sinks or a season turns.
    Shimmer,
    Footfall(Footing),
    /// An impact at the given speed, in m/s.
    Knock(f32),
    Flare,
    Splash,
    Explosion,
    /// The sound of a part being bolted on.
    Fitting,
    Cough,
    Scramble,
    /// The hiss of a slide at the given speed, in m/s.
    Skid(f32),
    Stroke,
    Leap,
    Tumble,
    /// The snap of the kite as it opens.
    Unfurl,
    Handhold,
    /// The rush of air as the aeroplane begins a figure.
    Swoop,
    Spout,
    /// The wings of gulls that fly up.
    Flush,
    Rustle,
    /// The grinding of land that moves.
    Rumble,
    Board(BoardEffect),
    /// A tumbler's voice, and the number of its syllables.
    Speech(u8, u8),
    Noise(Noise),
}

pub(super) fn degree(step: usize) -> f32 {
    pitch(SCALE[step % SCALE.len()] + 12 * (step / SCALE.len()) as i32)
}

/// A cue, where it comes from, and the metres over which it fades out.
pub(super) type Placed = (Cue, Vec3, f32);

pub(super) fn of_pillar(pillar: usize, place: Vec3) -> Placed {
    (Cue::Chime(pillar + SCALE.len()), place, 50.0)
}

pub(super) fn of_effect(effect: &Effect) -> Option<Placed> {
    let (cue, reach) = match effect.kind {
        EffectKind::Footfall(footing) => (Cue::Footfall(footing), 18.0),
        EffectKind::Touchdown(footing) => (Cue::Footfall(footing), 60.0),
        EffectKind::Leap => (Cue::Leap, 30.0),
        EffectKind::Tumble => (Cue::Tumble, 40.0),
        EffectKind::Unfurl => (Cue::Unfurl, 50.0),
        EffectKind::Handhold => (Cue::Handhold, 30.0),
        EffectKind::Swoop => (Cue::Swoop, 120.0),
        EffectKind::Spout => (Cue::Spout, 160.0),
        EffectKind::Wisp(step) => (Cue::Chime(usize::from(step).min(HIGHEST_BELL)), 90.0),
        EffectKind::Flourish => (Cue::Success, 200.0),
        EffectKind::Flush => (Cue::Flush, 70.0),
        EffectKind::Rustle => (Cue::Rustle, 25.0),
        EffectKind::Gust => (Cue::Swoop, 12.0 * effect.motion.norm()),
        EffectKind::Rumble => (Cue::Rumble, 500.0),
        EffectKind::Refusal => (Cue::Failure, 120.0),
        EffectKind::Kindle => (Cue::Flare, 50.0),
        EffectKind::Blaze => (Cue::Knock(1.5), 30.0),
        EffectKind::Knock => (Cue::Knock(effect.motion.norm()), 22.0),
        EffectKind::FireRing | EffectKind::Implosion => (Cue::Flare, 30.0),
        EffectKind::Fitted => (Cue::Fitting, 120.0),
        EffectKind::Cough => (Cue::Cough, 120.0),
        EffectKind::Toll(step) => (Cue::Chime(usize::from(step).min(HIGHEST_BELL)), 250.0),
        EffectKind::Scramble => (Cue::Scramble, 20.0),
        EffectKind::Skid => (Cue::Skid(effect.motion.norm()), 30.0),
        EffectKind::Stroke => (Cue::Stroke, 20.0),
        EffectKind::Plunge | EffectKind::Shards => (Cue::Splash, 60.0),
        EffectKind::Speech(voice) => {
            (Cue::Speech(voice, (effect.motion.norm() as u8).min(12)), 150.0)
        }
        EffectKind::Noise(noise) => (Cue::Noise(noise), 120.0),
        EffectKind::Board(BoardEffect::Ember) => return None,
        // These carry far, since the camera stands far back from a board.
        EffectKind::Board(effect) => (Cue::Board(effect), 400.0),
        _ => return None,
    };
    Some((cue, effect.position, reach))
}

impl Cue {
    pub(super) fn of_event(event: &Event) -> Option<Self> {
        Some(match *event {
            Event::PillarTouched { pillar: step } | Event::TumblerPlaced { tumbler: step } => {
                Self::Chime(step - 1 + SCALE.len())
            }
            Event::RingPassed { ring } => Self::Chime(2 + (ring - 1) % 16 * 2 / 3),
            Event::Scored { score } => Self::Chime(5 + score as usize % 8),
            Event::Countdown { .. } => Self::Chime(3),
            Event::TrialStarted | Event::SeedTaken | Event::SeedPlanted | Event::TreeGrown => {
                Self::Chime(8)
            }
            Event::LighthouseLit { .. }
            | Event::LandRiddleSolved { .. }
            | Event::VoyageFinished { .. }
            | Event::KeepersLeft
            | Event::PuzzleSolved { .. } => Self::Fanfare,
            Event::LandmarkFound { .. }
            | Event::GiftTaken { .. }
            | Event::SecretFound { .. }
            | Event::ErrandDone { .. }
            | Event::FindReached { .. }
            | Event::AircraftRepaired
            | Event::TrialFinished { .. } => Self::Success,
            Event::PuzzleFailed { .. } | Event::PuzzleReset { .. } => Self::Failure,
            Event::PuzzleStarted { .. }
            | Event::SeasonTurned { .. }
            | Event::CageLowered
            | Event::CourtOpened { .. }
            | Event::WellEntered => Self::Shimmer,
            Event::FruitFell | Event::Landed { .. } => Self::Knock(9.0),
            Event::Recovered => Self::Splash,
            Event::Crashed | Event::RunEnded { .. } => Self::Explosion,
            Event::Screenshot { .. } | Event::Exported { .. } => Self::Tick,
            _ => return None,
        })
    }

    pub(super) fn notes(self, mut play: impl FnMut(Note)) {
        use Timbre::{Bell, Rush, Thump};
        let note = Note::new;
        let mut both = |first: Note, second: Note| [first, second].into_iter().for_each(&mut play);
        match self {
            Self::Board(effect) => super::board_cues::notes(effect, &mut play),
            Self::Speech(voice, syllables) => super::life_cues::speech(voice, syllables, &mut play),
            Self::Noise(noise) => super::life_cues::noise(noise, &mut play),
            Self::Tick => play(note(Bell, degree(9), 0.08, 0.025)),
            Self::Chime(step) => play(note(Bell, degree(step), 0.24, 0.5)),
            Self::Success => (0..6).for_each(|step| {
                play(Note {
                    delay: 0.25 + step as f32 * 0.1,
                    ..note(Bell, degree([5, 7, 8, 10, 12, 13][step]), 0.13, 0.6)
                })
            }),
            Self::Fanfare => fanfare(&mut play),
            Self::Fitting => {
                both(note(Thump, 120.0, 0.3, 0.09), note(Bell, degree(12), 0.14, 0.6).after(0.02));
                for click in [0.3, 0.39, 0.48, 0.57] {
                    play(note(Thump, 1100.0, 0.08, 0.012).after(click));
                }
            }
            Self::Scramble => {
                both(
                    note(Thump, 130.0, 0.12, 0.04),
                    note(Rush, 1100.0, 0.13, 0.09).swelling(0.05).after(0.1),
                );
            }
            Self::Skid(speed) => {
                play(note(Rush, 600.0 + 70.0 * speed.min(30.0), 0.08, 0.1).swelling(0.07))
            }
            Self::Stroke => both(
                note(Rush, 1500.0, 0.11, 0.16).swelling(0.12),
                note(Thump, 240.0, 0.04, 0.05).after(0.2),
            ),
            Self::Leap => {
                both(note(Rush, 1400.0, 0.07, 0.06).swelling(0.03), note(Thump, 190.0, 0.07, 0.03))
            }
            Self::Tumble => {
                both(note(Thump, 85.0, 0.24, 0.08), note(Rush, 700.0, 0.16, 0.16).swelling(0.08))
            }
            Self::Unfurl => both(
                note(Rush, 1900.0, 0.14, 0.07).swelling(0.07),
                note(Thump, 140.0, 0.22, 0.04).after(0.1),
            ),
            Self::Handhold => both(note(Thump, 950.0, 0.05, 0.01), note(Rush, 3600.0, 0.07, 0.03)),
            Self::Swoop => play(note(Rush, 850.0, 0.2, 0.6).swelling(0.4)),
            Self::Rumble => both(
                note(Rush, 140.0, 0.4, 0.4).swelling(0.2),
                note(Thump, 48.0, 0.22, 0.3).swelling(0.1),
            ),
            Self::Spout => play(note(Rush, 1200.0, 0.1, 0.25).swelling(0.1)),
            Self::Flush => (0..9u8).map(f32::from).for_each(|beat| {
                play(note(Rush, 900.0 + 70.0 * beat, 0.12 - 0.01 * beat, 0.03).after(0.085 * beat))
            }),
            Self::Rustle => play(note(Rush, 3100.0, 0.12, 0.08).swelling(0.04)),
            Self::Cough => both(note(Thump, 70.0, 0.3, 0.07), note(Rush, 520.0, 0.36, 0.09)),
            Self::Failure => both(
                Note { delay: 0.25, ..note(Bell, pitch(-6), 0.2, 0.3) },
                Note { delay: 0.5, ..note(Bell, pitch(-11), 0.2, 0.5) },
            ),
            Self::Shimmer => both(
                Note { attack: 0.45, ..note(Rush, 2400.0, 0.12, 0.4) },
                Note { attack: 0.4, ..note(Bell, degree(10), 0.06, 0.6) },
            ),
            Self::Footfall(Footing::Grass) => both(
                Note { attack: 0.02, ..note(Rush, 1900.0, 0.09, 0.04) },
                note(Thump, 70.0, 0.07, 0.03),
            ),
            Self::Footfall(Footing::Sand) => {
                play(Note { attack: 0.04, ..note(Rush, 800.0, 0.14, 0.07) })
            }
            Self::Footfall(Footing::Snow) => both(
                note(Rush, 3400.0, 0.1, 0.02),
                Note { delay: 0.045, ..note(Rush, 1300.0, 0.14, 0.05) },
            ),
            Self::Footfall(Footing::Wood) => {
                both(note(Thump, 150.0, 0.16, 0.045), note(Rush, 900.0, 0.1, 0.012))
            }
            Self::Footfall(Footing::Stone) => {
                both(note(Thump, 290.0, 0.07, 0.015), note(Rush, 4200.0, 0.13, 0.01))
            }
            Self::Knock(speed) => {
                play(note(Thump, 330.0 + 25.0 * speed, (0.022 * speed).min(0.2), 0.022))
            }
            Self::Flare => both(
                Note { attack: 0.02, ..note(Rush, 700.0, 0.26, 0.16) },
                note(Thump, 95.0, 0.2, 0.09),
            ),
            Self::Splash => both(note(Rush, 3800.0, 0.22, 0.3), note(Thump, 80.0, 0.25, 0.12)),
            Self::Explosion => both(note(Rush, 330.0, 0.7, 0.6), note(Thump, 55.0, 0.5, 0.3)),
        }
    }
}

/// Plays a sweep of the harp, and then the theme's second phrase, which ends high.
fn fanfare(play: &mut dyn FnMut(Note)) {
    const BEAT_SECONDS: f32 = 0.3;
    const LEAD_IN_SECONDS: f32 = 0.45;
    for (index, degree) in [-7, -3, 0, 2, 4, 7].into_iter().enumerate() {
        play(played(Timbre::Harp, degree, 0.06, 2.0).after(index as f32 * 0.06));
    }
    let phrase = THEME[4].notes().chain([(7, 3.0, 5.0)]);
    for (degree, beat, length) in phrase {
        let (delay, seconds) = (LEAD_IN_SECONDS + beat * BEAT_SECONDS, length * BEAT_SECONDS);
        play(played(Timbre::Bell, degree + 7, 0.08, seconds).after(delay));
        play(played(Timbre::Reed, degree, 0.07, seconds).after(delay));
    }
    for degree in [-7, -3, 2] {
        play(
            played(Timbre::Strings, degree, 0.035, 1.6).after(LEAD_IN_SECONDS + 3.0 * BEAT_SECONDS),
        );
    }
}
