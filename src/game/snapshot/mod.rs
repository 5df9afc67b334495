//! All that drawing and sound need to know of one tick: a part that every mode has, and the mode's own.

pub(crate) mod advice;
mod home;
pub(crate) mod lead;
pub(crate) mod recording;

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use self::advice::Advice;
pub(crate) use self::home::{HomeScene, SkyRunScene};
use crate::game::aircraft::airframe::AircraftPose;
use crate::game::board_mode::scene::BoardScene;
use crate::game::common::camera::Camera;
use crate::game::common::lens::Lens;
use crate::game::common::prompt::Prompt;
use crate::game::common::time::AFTERNOON;
use crate::game::common::weather::Weather;
use crate::game::cutscenes::cinematic::CinematicScene;
use crate::game::far_sea::FarSea;
use crate::game::far_sea::open_water::SEA_WIDTH;
use crate::game::flying::flight::Flight;
use crate::game::flying::sky_run::LAP;
use crate::game::flying::trial::Clock;
use crate::game::levels::Levels;
use crate::game::pilot::PilotScene;
use crate::game::riddles::riddle::RiddleScene;
use crate::game::voyage::scene::VoyageScene;
use crate::game::world::World;
use crate::game::world::level::Level;
use crate::geometry::math::{Vec2, Vec3, lerp, lift};
use crate::geometry::transform::Transform;

/// The readings of the flight instruments.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Instruments {
    /// The aircraft's speed, in m/s.
    pub speed: f32,
    pub height: f32,
    /// The throttle runs from 0 to 1.
    pub throttle: f32,
    pub aim: Option<Vec3>,
    pub is_stalling: bool,
}

impl Instruments {
    pub(super) fn of(flight: &Flight, height: f32) -> Self {
        Self {
            speed: flight.flyer.velocity.norm(),
            height,
            throttle: flight.flyer.throttle,
            aim: Some(flight.aim_point()),
            is_stalling: flight.flyer.stall() > 0.0 && flight.flyer.velocity.y != 0.0,
        }
    }
}

/// Effects over the whole picture, each from 0 to 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct ScreenEffects {
    pub eyelids: f32,
    pub dazzle: f32,
    pub fade: f32,
    /// The share of the light that is taken away. A negative share brightens the picture.
    pub dimming: f32,
}

/// The part of a snapshot that only some modes have.
#[derive(Clone, Debug)]
pub(crate) enum ModeScene {
    Home(Box<HomeScene>),
    /// The book of boards, which stands in the home sea.
    Book {
        home: Box<HomeScene>,
        board: Box<BoardScene>,
    },
    Voyage {
        sea: Arc<FarSea>,
        voyage: Box<VoyageScene>,
        board: Option<Box<BoardScene>>,
    },
}

#[derive(Clone, Debug)]
pub(crate) struct Snapshot {
    /// The home sea. The far sea borrows its models and trees.
    pub world: Arc<World>,
    /// The seconds for which the world has run. They stand still in a pause.
    pub seconds: f32,
    pub hour: f32,
    pub weather: Weather,
    pub camera: Camera,
    pub lens: Lens,
    pub screen_effects: ScreenEffects,
    /// The player's feet, while on foot.
    pub feet: Option<Vec3>,
    /// The pilot, wherever they are seen but on a board.
    pub pilot: Option<PilotScene>,
    pub aircraft: AircraftPose,
    pub clock: Option<Clock>,
    pub ghost: Option<Transform>,
    /// The yaw and pitch that the camera may be shaken by, in radians.
    pub shake: Vec2,
    pub advice: Advice,
    pub prompt: Prompt,
    /// The place that the marker points to.
    pub goal: Option<Vec3>,
    pub instruments: Option<Instruments>,
    /// The number of times that the camera has jumped.
    pub cuts: u32,
    pub mode: ModeScene,
}

impl Snapshot {
    /// Makes a snapshot in fair weather with nothing over the picture, for a mode to add to.
    pub(super) fn plain(
        world: &Arc<World>,
        camera: Camera,
        aircraft: AircraftPose,
        advice: Advice,
        mode: ModeScene,
    ) -> Self {
        Self {
            world: world.clone(),
            seconds: 0.0,
            hour: AFTERNOON,
            weather: Weather::FAIR,
            camera,
            lens: Lens::default(),
            screen_effects: ScreenEffects::default(),
            feet: None,
            pilot: None,
            aircraft,
            clock: None,
            ghost: None,
            shake: Vec2::zeros(),
            advice,
            prompt: Prompt::default(),
            goal: None,
            instruments: None,
            cuts: 0,
            mode,
        }
    }

    /// Returns the sea that is shown.
    pub fn level(&self) -> &dyn Level {
        match self.far_sea() {
            Some(sea) => &**sea,
            None => &*self.world,
        }
    }

    /// Shows the same moment in levels that have been read again.
    pub fn replace_levels(&mut self, levels: &Levels) {
        self.world = levels.home.clone();
        if let ModeScene::Voyage { sea, .. } = &mut self.mode {
            *sea = levels.far.get().clone();
        }
    }

    pub fn far_sea(&self) -> Option<&Arc<FarSea>> {
        if let ModeScene::Voyage { sea, .. } = &self.mode { Some(sea) } else { None }
    }

    pub fn home(&self) -> Option<&HomeScene> {
        match &self.mode {
            ModeScene::Home(home) | ModeScene::Book { home, .. } => Some(home),
            ModeScene::Voyage { .. } => None,
        }
    }

    pub fn home_mut(&mut self) -> Option<&mut HomeScene> {
        match &mut self.mode {
            ModeScene::Home(home) | ModeScene::Book { home, .. } => Some(home),
            ModeScene::Voyage { .. } => None,
        }
    }

    pub fn voyage(&self) -> Option<&VoyageScene> {
        if let ModeScene::Voyage { voyage, .. } = &self.mode { Some(voyage) } else { None }
    }

    pub fn board(&self) -> Option<&BoardScene> {
        match &self.mode {
            ModeScene::Home(_) => None,
            ModeScene::Book { board, .. } => Some(board),
            ModeScene::Voyage { board, .. } => board.as_deref(),
        }
    }

    fn board_mut(&mut self) -> Option<&mut BoardScene> {
        match &mut self.mode {
            ModeScene::Home(_) => None,
            ModeScene::Book { board, .. } => Some(board),
            ModeScene::Voyage { board, .. } => board.as_deref_mut(),
        }
    }

    pub fn riddle<T: RiddleScene>(&self) -> Option<&T> {
        self.home()?.riddles.get()
    }

    pub fn cinematic(&self) -> Option<&CinematicScene> {
        self.home()?.cinematic.as_ref()
    }

    pub fn sky_run(&self) -> Option<&SkyRunScene> {
        self.home()?.sky_run.as_ref()
    }

    /// Returns how far the player and all near them have been moved unseen: at the end of each lap of a sky run, and
    /// at each crossing of an edge of the far sea.
    pub fn displacement(&self) -> Vec3 {
        let laps = self.sky_run().map_or(0, |run| run.laps);
        let crossings = self.voyage().map_or(Vec2::zeros(), |voyage| voyage.crossings);
        Vec3::z() * LAP * laps as f32 - lift(crossings * SEA_WIDTH, 0.0)
    }

    /// Returns the snapshot at `t`, from 0 to 1, on the way from this tick to the `next`. What changes little in a
    /// tick, such as a glow, is taken from `next`.
    pub fn blend(&self, next: &Self, t: f32) -> Self {
        let mut blended = next.clone();
        if self.cuts != next.cuts || self.displacement() != next.displacement() {
            return blended;
        }
        blended.seconds = lerp(self.seconds, next.seconds, t);
        blended.camera = self.camera.blend(&next.camera, t);
        blended.aircraft = self.aircraft.blend(&next.aircraft, t);
        blended.feet = self.feet.zip(next.feet).map(|(from, to)| lerp(from, to, t));
        blended.pilot =
            self.pilot.zip(next.pilot).map(|(from, to)| from.blend(&to, t)).or(next.pilot);
        if let (ModeScene::Voyage { voyage, .. }, Some(before)) = (&mut blended.mode, self.voyage())
        {
            voyage.seconds = lerp(before.seconds, voyage.seconds, t);
            if let Some((company, before)) = voyage.company.as_mut().zip(before.company.as_ref()) {
                company.blend_from(before, t);
            }
        }
        blended.ghost = self.ghost.zip(next.ghost).map(|(from, to)| from.blend(&to, t));
        if let (Some(now), Some(before)) = (&mut blended.instruments, self.instruments) {
            now.aim = before.aim.zip(now.aim).map(|(from, to)| lerp(from, to, t)).or(now.aim);
        }
        if let Some((home, before)) = blended.home_mut().zip(self.home()) {
            home.blend_from(before, t);
        }
        if let Some((board, before)) = blended.board_mut().zip(self.board()) {
            board.diorama.blend_from(&before.diorama, t);
        }
        blended
    }
}
