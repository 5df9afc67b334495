//! What the game tells the outside: events for scripts, and effects for the renderer.

use serde::{Deserialize, Serialize};

use super::gift::Gift;
use super::mode::Mode;
use super::puzzle::Puzzle;
use crate::geometry::math::Vec3;
use crate::geometry::noise::hash;
use crate::language::text;

/// Something that happened in the game. Scripts read these names and fields through `--events`: add to them,
/// but never change them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "event", rename_all = "snake_case")]
pub(crate) enum Event {
    Ready,
    /// An aircraft was loaded. `path` is `None` for the game's own.
    AircraftLoaded {
        path: Option<String>,
    },
    HintShown {
        puzzle: Puzzle,
    },
    PuzzleStarted {
        puzzle: Puzzle,
    },
    /// A pillar was touched. Pillars are numbered from 1, from the left as seen from the viewpoint.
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
    /// A tumbler reached its plate. Tumblers are numbered from 1, by their signs: sun, mountain, wave, moon, star.
    TumblerPlaced {
        tumbler: usize,
    },
    CageLowered,
    AircraftRepaired,
    Takeoff,
    /// The aeroplane flew through a ring. Rings are numbered from 1.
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
    /// The time trial starts in `left` seconds.
    Countdown {
        left: u32,
    },
    TrialStarted,
    TrialFinished {
        seconds: f32,
        medal: Option<Medal>,
    },
    /// A board was opened. `board` is a shipped board's name, a made one's kind, difficulty and seed, or a file's path.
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
        /// Whether the landing was on a strip. It is written only when it was not.
        #[serde(default = "yes", skip_serializing_if = "is_yes")]
        strip: bool,
    },
    /// A court was opened. Courts are numbered from 1, up the path.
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
    /// The player worked a placed thing, such as a bell.
    ThingUsed {
        thing: String,
        island: String,
    },
    /// The player made a move for the first time in this voyage.
    MoveLearnt {
        #[serde(rename = "move")]
        kind: MoveKind,
    },
    GiftTaken {
        gift: Gift,
    },
    SecretFound {
        secret: String,
        island: String,
    },
    /// The player came to one of the finds of the open water.
    FindReached {
        find: String,
    },
    LandRiddleSolved {
        riddle: String,
        island: String,
    },
    VoyageFinished {
        seconds: u32,
    },
    /// The player spoke with an islander for the first time.
    IslanderMet {
        islander: String,
    },
    ErrandDone {
        errand: String,
    },
    /// The player went home, and left a keeper at every lighthouse. This is the second ending.
    KeepersLeft,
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
    /// The aircraft was exported. `rotation` is a quaternion: x, y, z, w.
    Exported {
        path: String,
        position: [f32; 3],
        rotation: [f32; 4],
    },
}

fn yes() -> bool {
    true
}

fn is_yes(value: &bool) -> bool {
    *value
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Season {
    Spring,
    #[default]
    Summer,
    Autumn,
    Winter,
}

impl Season {
    pub const ALL: [Self; 4] = [Self::Spring, Self::Summer, Self::Autumn, Self::Winter];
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

/// A way of moving about the far sea. Events and saves have these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum MoveKind {
    Scramble,
    Slide,
    Swim,
    Glide,
    Climb,
    Loop,
    Roll,
    WaterLanding,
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

/// The kind of an [`Effect`]. Replays store these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum EffectKind {
    /// A foot has moved by `motion` over soft ground.
    Trail,
    Spray,
    Vapour,
    /// A burst from a ring that was passed. `motion` is the ring's axis, scaled to its radius.
    RingBurst,
    Smoke,
    Sparkle,
    /// Specks ahead of an aircraft, whose velocity is `motion`.
    Air,
    ScoreBurst,
    Blast,
    BlastSmoke,
    Footfall(Footing),
    /// Snow that falls round the player.
    Snowfall,
    Board(BoardEffect),
    /// Dust raised by wheels, or by a crash on land.
    Dust,
    Splash,
    /// Smoke over a volcano.
    Plume,
    /// Mist at the foot of a waterfall.
    Mist,
    /// A glint that marks something yet to be found. The length of `motion` is its width.
    Glint,
    /// A fountain of light, as high as `motion`. It shows where a riddle is solved, a part waits or a pillar flashes.
    Fountain,
    /// A part has taken its place on the aeroplane.
    Fitted,
    /// The engine fires once.
    Cough,
    /// A bell sounds this step of the chimes' scale.
    Toll(u8),
    /// The player begins to scramble up to this point.
    Scramble,
    /// Sand that a slide throws up. `motion` is the slide's velocity.
    Skid,
    /// The player falls into water, at the velocity `motion`.
    Plunge,
    /// A swimmer's stroke.
    Stroke,
    /// A swimmer passes this point, which the wake then follows.
    Wake,
    /// A ring that spreads on the water. The length of `motion` is the radius that it grows to.
    Ripple,
    /// The player leaves the ground.
    Leap,
    /// The player comes down on this footing, at the velocity `motion`.
    Touchdown(Footing),
    /// The player rolls out of a fall.
    Tumble,
    /// The kite opens.
    Unfurl,
    /// A climber's hand takes hold.
    Handhold,
    /// Leaves and streaks that rise in warm air, from here to `motion.y` above it. They are seen from `motion.x` away.
    Updraught,
    /// A flame is lit.
    Kindle,
    /// Fire in a thicket, or under a foot.
    Blaze,
    /// The aeroplane's display smoke.
    SmokeTrail,
    /// The aeroplane begins a loop or a roll, or stalls.
    Swoop,
    /// A whale blows.
    Spout,
    /// A wisp is caught, and sounds this step of the chimes' scale. `motion` is the player's velocity.
    Wisp(u8),
    /// The last wisp of a trail is caught.
    Flourish,
    /// Gulls fly up.
    Flush,
    /// The player pushes through a bush, at the velocity `motion`.
    Rustle,
    /// A gust fills the trail within the length of `motion` from here.
    Gust,
    /// Sand pours off something that moves. The length of `motion` is the width of the stream.
    Sandfall,
    /// Water pours off something that moves, as sand does in a `Sandfall`.
    Downpour,
    /// Leaves are shaken off something that moves, as sand is in a `Sandfall`.
    Leaffall,
    /// Flames that make no sound. The length of `motion` is their width.
    Flames,
    /// The land is moving.
    Rumble,
    /// A try at a land riddle has gone wrong.
    Refusal,
    /// A tumbler speaks in this voice. The length of `motion` is the number of syllables.
    Speech(u8),
    /// Something that has been worked makes its noise.
    Noise(Noise),
    /// A puff of steam, whose velocity is `motion`.
    Steam,
    /// A rocket bursts.
    Firework,
    // The following effects happen in the hall, and are timed by its own clock.
    /// An impact. The length of `motion` is the closing speed.
    Knock,
    FireTrail,
    /// A ring of fire where the fireball hits a side of the room. `motion` is that side's normal.
    FireRing,
    Implosion,
    Shards,
}

/// The noise of a curio. Replays store these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Noise {
    Knock,
    Creak,
    Gong,
    Drum,
    Horn,
    Whistle,
    Tinkle,
    Clang,
    Whirr,
    Gush,
    Bang,
    Sweep,
}

/// Something to see or hear on a board. Replays store these names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum BoardEffect {
    /// Another card of the book is selected.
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
    /// One more pillar or lamp is right. The number says how many now are.
    Right(u8),
    Launch,
    /// An ember trails behind a fireball.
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
    /// The game's time when the effect happened.
    pub seconds: f32,
}

impl Effect {
    /// Returns a random number from 0 to 1. The effect seeds it, so that a view is the same each time it is drawn.
    pub fn chance(&self, index: i32, salt: i32) -> f32 {
        hash(index * 8 + salt, (self.seconds.to_bits() ^ self.position.y.to_bits()) as i32)
    }
}

/// The events and effects of the ticks so far, until the app drains them.
#[derive(Debug, Default)]
pub(crate) struct EventQueue {
    /// The number of ticks so far, including paused ones.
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

    /// Returns true on one tick in every `ticks`, for effects that come in a stream.
    pub fn every(&self, ticks: u64) -> bool {
        self.tick.is_multiple_of(ticks)
    }
}
