//! What the game tells the outside: events for scripts, and effects for the renderer.

use serde::{Deserialize, Serialize};

use super::mode::Mode;
use super::puzzle::Puzzle;
use crate::geometry::math::Vec3;
use crate::geometry::noise::hash;
use crate::language::text;

/// Scripts read these names and fields through `--events`: add to them, but never change them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "event", rename_all = "snake_case")]
pub(crate) enum Event {
    Ready,
    /// `path` is missing for the game's own.
    AircraftLoaded {
        path: Option<String>,
    },
    HintShown {
        puzzle: Puzzle,
    },
    PuzzleStarted {
        puzzle: Puzzle,
    },
    /// Pillars are numbered from 1, from the left as seen from the viewpoint.
    PillarTouched {
        pillar: usize,
    },
    PuzzleFailed {
        puzzle: Puzzle,
    },
    PuzzleSolved {
        puzzle: Puzzle,
    },
    PuzzleReset {
        puzzle: Puzzle,
    },
    SeasonTurned {
        season: Season,
    },
    SeedTaken,
    SeedPlanted,
    TreeGrown,
    FruitFell,
    /// Tumblers are numbered from 1, by their signs: sun, mountain, wave, moon, star.
    TumblerPlaced {
        tumbler: usize,
    },
    CageLowered,
    AircraftRepaired,
    Takeoff,
    /// Rings are numbered from 1.
    RingPassed {
        ring: usize,
    },
    /// The aeroplane hit something or strayed, and is back on the course.
    Recovered,
    WellEntered,
    Crashed,
    Restarted,
    Scored {
        score: u32,
    },
    RunEnded {
        score: u32,
        metres: u32,
    },
    /// `left` is in seconds.
    Countdown {
        left: u32,
    },
    TrialStarted,
    TrialFinished {
        seconds: f32,
        medal: Option<Medal>,
    },
    /// `board` is a shipped board's name, a made one's kind, difficulty and seed, or a file's path.
    BoardEntered {
        board: String,
    },
    BoardSolved {
        board: String,
        kind: String,
        moves: usize,
    },
    Landed {
        island: String,
        grade: LandingGrade,
    },
    /// Courts are numbered from 1, up the path.
    CourtOpened {
        island: String,
        court: usize,
    },
    LighthouseLit {
        island: String,
    },
    LandmarkFound {
        landmark: String,
    },
    VoyageFinished {
        seconds: u32,
    },
    /// A game was chosen on the title screen.
    GameStarted {
        mode: Mode,
    },
    /// The story was saved.
    Saved,
    Screenshot {
        path: String,
        camera: [f32; 3],
    },
    /// `rotation` is a quaternion: x, y, z, w.
    Exported {
        path: String,
        position: [f32; 3],
        rotation: [f32; 4],
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Season {
    Spring,
    Summer,
    Autumn,
    Winter,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Medal {
    Gold,
    Silver,
    Bronze,
}

impl Medal {
    pub fn title(self) -> String {
        text!(["medal-gold", "medal-silver", "medal-bronze"][self as usize])
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum LandingGrade {
    Perfect,
    Good,
    Rough,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Footing {
    Grass,
    Sand,
    Snow,
    Wood,
    Stone,
}

/// Replays store these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum EffectKind {
    /// A foot has moved by `motion` over soft ground.
    Trail,
    Spray,
    Vapour,
    /// `motion` is the ring's axis, as long as its radius.
    RingBurst,
    Smoke,
    Sparkle,
    /// Specks ahead of an aircraft, whose velocity is `motion`.
    Air,
    ScoreBurst,
    Blast,
    BlastSmoke,
    Footfall(Footing),
    /// Round about the player.
    Snowfall,
    Board(BoardEffect),
    /// Raised by wheels, or by a crash on land.
    Dust,
    Splash,
    /// Over a volcano.
    Plume,
    /// At the foot of a waterfall.
    Mist,
    /// At a landmark that is not yet found. `motion` is as long as it is wide.
    Glint,
    /// Where a riddle is solved, or a part waits: a fountain of light, as high as `motion`.
    Fountain,
    /// A part has taken its place on the aeroplane.
    Fitted,
    /// The engine fires once.
    Cough,
    // The rest happen in the hall, by its own time.
    /// `motion` is as long as the speed of the blow.
    Knock,
    FireTrail,
    /// `motion` is the wall's normal.
    FireRing,
    Implosion,
    Shards,
}

/// Replays store these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum BoardEffect {
    /// Another card of the book.
    Select,
    Step(Footing),
    Slide,
    Push,
    Kick,
    Bump,
    Undo,
    /// A log settles.
    Splash,
    /// A turntable turns a mirror.
    Turn,
    /// A block of glass stops.
    Clink,
    /// The wind fills a cell of trail.
    Drift,
    Season,
    /// One more pillar or lamp is right, which makes this many.
    Right(u8),
    Launch,
    /// Behind a fireball.
    Ember,
    Ignite,
    Solved,
}

/// Something to show that has no bearing on the rules.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Effect {
    pub kind: EffectKind,
    pub position: Vec3,
    pub motion: Vec3,
    /// The game's time when it happened.
    pub seconds: f32,
}

impl Effect {
    /// From 0 to 1, and seeded by the effect, so that a view is the same each time that it is drawn.
    pub fn chance(&self, index: i32, salt: i32) -> f32 {
        hash(index * 8 + salt, (self.seconds.to_bits() ^ self.position.y.to_bits()) as i32)
    }
}

/// The events and effects of the ticks so far, until the app drains them.
#[derive(Debug, Default)]
pub(crate) struct EventQueue {
    /// Counts every tick, paused or not.
    pub tick: u64,
    /// The world's time, which stands still in a pause.
    pub seconds: f32,
    pub events: Vec<(u64, Event)>,
    pub effects: Vec<Effect>,
}

impl EventQueue {
    pub fn push_event(&mut self, event: Event) {
        self.events.push((self.tick, event));
    }

    pub fn push_effect(&mut self, kind: EffectKind, position: Vec3, motion: Vec3) {
        self.push_effect_at(self.seconds, kind, position, motion);
    }

    pub fn push_effect_at(&mut self, seconds: f32, kind: EffectKind, position: Vec3, motion: Vec3) {
        self.effects.push(Effect { kind, position, motion, seconds });
    }

    /// True on one tick in every `ticks`, for effects that come in a stream.
    pub fn every(&self, ticks: u64) -> bool {
        self.tick.is_multiple_of(ticks)
    }
}
