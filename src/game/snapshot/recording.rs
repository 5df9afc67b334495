//! What a replay holds of a mode that records what was shown, and how that is shown again. No rule
//! runs in such a playback, so the rules are free to change.

use std::collections::BTreeMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Instruments, ModeScene, ScreenEffects, Snapshot};
use crate::game::aircraft::airframe::{AircraftPose, Part};
use crate::game::board_mode::scene::BoardScene;
use crate::game::common::camera::Camera;
use crate::game::common::prompt::Prompt;
use crate::game::common::weather::Weather;
use crate::game::flying::trial::Clock;
use crate::game::pilot::PilotScene;
use crate::game::voyage::scene::VoyageScene;
use crate::geometry::math::{Vec2, Vec3};
use crate::geometry::transform::Transform;

/// The stored form of a [`Snapshot`]. Its keys must not change, and a new one needs a default.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Keyframe {
    seconds: f32,
    hour: f32,
    #[serde(default)]
    weather: Weather,
    round: u32,
    /// The number of cuts so far. Keyframes with different counts are not interpolated.
    pub cuts: u32,
    camera: Camera,
    shake: Vec2,
    screen_effects: ScreenEffects,
    feet: Option<Vec3>,
    #[serde(default)]
    pilot: Option<PilotScene>,
    aircraft: StoredAircraft,
    dome: f32,
    rings: Vec<f32>,
    clock: Option<Clock>,
    ghost: Option<Transform>,
    prompt: Prompt,
    goal: Option<Vec3>,
    instruments: Option<Instruments>,
    board: Option<BoardScene>,
    #[serde(default)]
    pub voyage: Option<VoyageScene>,
}

impl Keyframe {
    pub fn of(snapshot: Snapshot) -> Self {
        // With no `..`, a new field of the snapshot does not compile until it is recorded or left out.
        let Snapshot {
            seconds,
            hour,
            weather,
            cuts,
            camera,
            shake,
            screen_effects,
            feet,
            pilot,
            aircraft,
            clock,
            ghost,
            prompt,
            goal,
            instruments,
            mode,
            // These are left out: the mode fixes the world, the prompt stands in for the advice, and the lens is the watcher's.
            lens: _,
            world: _,
            advice: _,
        } = snapshot;
        let (home, board, voyage) = match mode {
            ModeScene::Home(home) => (Some(home), None, None),
            ModeScene::Book { home, board } => (Some(home), Some(*board), None),
            ModeScene::Voyage { sea: _, voyage, board } => {
                (None, board.map(|board| *board), Some(*voyage))
            }
        };
        // The rest of the home sea changes only in the modes that record input.
        let (round, dome, rings) =
            home.map(|home| (home.round, home.dome, home.rings)).unwrap_or_default();
        let aircraft = StoredAircraft::of(&aircraft);
        Self {
            seconds,
            hour,
            weather,
            round,
            cuts,
            camera,
            shake,
            screen_effects,
            feet,
            pilot,
            aircraft,
            dome,
            rings,
            clock,
            ghost,
            prompt,
            goal,
            instruments,
            board,
            voyage,
        }
    }

    /// Turns the keyframe into a snapshot again. `base` gives what is not recorded.
    fn to_snapshot(&self, mut base: Snapshot) -> Snapshot {
        let Self {
            seconds,
            hour,
            weather,
            round,
            cuts,
            camera,
            shake,
            screen_effects,
            feet,
            pilot,
            aircraft,
            dome,
            rings,
            clock,
            ghost,
            prompt,
            goal,
            instruments,
            board,
            voyage,
        } = self.clone();
        if let Some(home) = base.home_mut() {
            (home.round, home.dome, home.rings) = (round, dome, rings);
        }
        let mode = match (base.mode, board.map(Box::new), voyage) {
            (ModeScene::Book { home, .. }, Some(board), _) => ModeScene::Book { home, board },
            (ModeScene::Voyage { sea, .. }, board, Some(voyage)) => {
                ModeScene::Voyage { sea, voyage: Box::new(voyage), board }
            }
            (mode, ..) => mode,
        };
        let aircraft = aircraft.pose();
        Snapshot {
            seconds,
            hour,
            weather,
            cuts,
            camera,
            shake,
            screen_effects,
            feet,
            pilot,
            aircraft,
            clock,
            ghost,
            prompt,
            goal,
            instruments,
            mode,
            ..base
        }
    }
}

/// The stored form of an [`AircraftPose`]. Parts are keyed by name, and those that only follow the body are left out.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct StoredAircraft {
    body: Transform,
    parts: BTreeMap<String, Transform>,
    joints: BTreeMap<String, Transform>,
    aboard: [bool; 3],
    paint: f32,
    engine: f32,
}

impl StoredAircraft {
    fn of(pose: &AircraftPose) -> Self {
        let unlike = |poses: [Transform; 8], usual: Transform| {
            let named = Part::ALL.into_iter().zip(poses).filter(|(_, pose)| *pose != usual);
            named.map(|(part, pose)| (part.group().to_owned(), pose)).collect()
        };
        let (body, AircraftPose { parts, joints, aboard, paint, engine }) = (*pose.body(), *pose);
        Self {
            body,
            parts: unlike(parts, body),
            joints: unlike(joints, Transform::default()),
            aboard,
            paint,
            engine,
        }
    }

    fn pose(&self) -> AircraftPose {
        let Self { body, aboard, paint, engine, .. } = *self;
        AircraftPose {
            parts: Part::ALL.map(|part| self.parts.get(part.group()).copied().unwrap_or(body)),
            joints: Part::ALL
                .map(|part| self.joints.get(part.group()).copied().unwrap_or_default()),
            aboard,
            paint,
            engine,
        }
    }
}

/// One tick of a recording: `share` of the way between two keyframes.
#[derive(Clone, Debug)]
pub(crate) struct Playback {
    pub from: Rc<Keyframe>,
    pub to: Rc<Keyframe>,
    pub share: f32,
}

impl Playback {
    pub fn to_snapshot(&self, base: Snapshot) -> Snapshot {
        let from = self.from.to_snapshot(base.clone());
        // What cannot be interpolated must not change before its keyframe's tick.
        if self.share == 1.0 {
            self.to.to_snapshot(base)
        } else if self.from.cuts != self.to.cuts {
            from
        } else {
            self.to.to_snapshot(base).blend(&from, 1.0 - self.share)
        }
    }
}
