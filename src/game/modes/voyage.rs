//! The mode `voyage`, as a game runs it. Its rules are in `crate::game::voyage`.

use std::sync::Arc;

use super::{GameMode, InputStyle, Shared};
use crate::game::aircraft::airframe::{Airframe, PARKED_HEIGHT};
use crate::game::aircraft::repair::Propeller;
use crate::game::common::camera::Camera;
use crate::game::common::input::Input;
use crate::game::flying::flight::Flight;
use crate::game::flying::race::Race;
use crate::game::flying::shot::CameraShot;
use crate::game::levels::Levels;
use crate::game::snapshot::advice::Advice;
use crate::game::snapshot::lead::Lead;
use crate::game::snapshot::recording::Keyframe;
use crate::game::snapshot::{Instruments, ModeScene, ScreenEffects, Snapshot};
use crate::game::voyage::{Activity, Stunt, Voyage};
use crate::game::world::World;
use crate::game::world::level::Level;

pub(crate) struct VoyageMode {
    pub voyage: Voyage,
    /// The home sea, some of whose models the far sea is drawn with.
    world: Arc<World>,
    propeller: Propeller,
    /// The voyage's hour when the game last took it. Until that changes, the player may let the light drift.
    given_hour: Option<f32>,
}

impl VoyageMode {
    pub(super) fn new(levels: &Levels) -> Self {
        Self {
            voyage: Voyage::new(levels.far.get().clone(), Airframe::default()),
            world: levels.home.clone(),
            propeller: Propeller::default(),
            given_hour: None,
        }
    }

    /// Returns the instruments. They show the height of the wheels, since that is what matters in a landing.
    fn instruments(&self, flight: &Flight) -> Instruments {
        let at = flight.flyer.position;
        let usual = Instruments::of(
            flight,
            (at.y - self.voyage.sea.surface(at.xz()) - PARKED_HEIGHT).max(0.0),
        );
        let is_flying = matches!(self.voyage.activity, Activity::Flying(_));
        let is_stalling = is_flying && usual.is_stalling || self.voyage.stunt == Some(Stunt::Stall);
        Instruments { is_stalling, aim: usual.aim.filter(|_| flight.standoff < 0.1), ..usual }
    }
}

impl GameMode for VoyageMode {
    fn tick(&mut self, input: &Input, shared: &mut Shared) {
        if self.voyage.tick(input, shared.queue) {
            shared.cuts.fade_in();
        }
        if self.given_hour.replace(self.voyage.hour) != self.given_hour {
            *shared.hour = self.voyage.hour;
        }
        self.propeller.tick(self.voyage.shot().flown.engine);
    }

    fn camera(&self, _: f32) -> Camera {
        self.voyage.shot().camera
    }

    fn snapshot(&self, _: f32) -> Snapshot {
        let voyage = &self.voyage;
        let CameraShot { flown, camera, shake, eyelids, dazzle } = voyage.shot();
        let mode = ModeScene::Voyage {
            sea: voyage.sea.clone(),
            voyage: Box::new(voyage.scene()),
            board: voyage.board_scene().map(Box::new),
        };
        let (advice, prompt, goal) = match voyage.takes_commands() {
            true => (Advice::Boards, Default::default(), None),
            false => (Advice::Voyage, voyage.prompt(), voyage.goal()),
        };
        let race = voyage.race.as_ref();
        let flight = voyage.flight().filter(|_| voyage.map.is_none() && !voyage.is_revealing());
        Snapshot {
            weather: voyage.weather(),
            screen_effects: ScreenEffects { eyelids, dazzle, ..ScreenEffects::default() },
            feet: voyage.is_on_foot().then_some(voyage.hiker.feet),
            pilot: voyage.pilot(),
            clock: race.and_then(Race::clock),
            ghost: race.and_then(Race::ghost),
            instruments: flight.map(|flight| self.instruments(flight)),
            shake,
            prompt,
            goal,
            ..Snapshot::plain(&self.world, camera, flown.pose(self.propeller), advice, mode)
        }
    }

    fn input_style(&self) -> InputStyle {
        match &self.voyage {
            voyage if voyage.takes_commands() => InputStyle::Stepping,
            voyage if voyage.is_on_foot() => InputStyle::Walking,
            _ => InputStyle::Steering,
        }
    }

    fn has_won(&self) -> bool {
        self.voyage.is_finished()
    }

    fn refit(&mut self, airframe: Airframe) {
        self.voyage.airframe = airframe;
    }

    fn replace_levels(&mut self, levels: &Levels, shared: &mut Shared) {
        self.world = levels.home.clone();
        self.voyage.replace_sea(levels.far.get().clone(), shared.queue);
    }

    fn follow_recording(&mut self, keyframe: &Keyframe) {
        let share_of = |name: &str| keyframe.voyage.as_ref().map_or(0.0, |own| own.change_of(name));
        if let Some(sea) = self.voyage.sea.changed(share_of) {
            self.voyage.sea = Arc::new(sea);
        }
    }

    fn lead(&self, input: &Input) -> Lead {
        let voyage = &self.voyage;
        match voyage.flight() {
            _ if voyage.map.is_some() || voyage.is_revealing() => Lead::default(),
            Some(flight) => Lead::in_flight(flight, input, |own| own.camera(&*voyage.sea)),
            None if voyage.is_on_foot() => {
                Lead::between(voyage.follow.camera(), voyage.camera_turned_by(input.look))
            }
            None => Lead::default(),
        }
    }
}
