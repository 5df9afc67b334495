//! The mode `voyage`: flying between the islands of the far sea, and lighting their lighthouses.

mod aloft;
pub(crate) mod ashore;
mod forecast;
pub(crate) mod guidance;
pub(crate) mod hiker;
mod landing;
pub(crate) mod map;
mod mishap;
mod presentation;
pub(crate) mod progress;
mod race;
pub(crate) mod scene;
pub(crate) mod things;
mod watching;

use std::collections::BTreeMap;
use std::sync::Arc;

use self::hiker::Hiker;
use self::landing::GroundRun;
use self::map::MapCursor;
use self::mishap::{Mishap, clear_of_land};
use self::presentation::Eased;
use self::progress::{VoyageProgress, Whereabouts};
use self::scene::Notice;
use self::things::{ThingInPlay, start_things};
use crate::game::aircraft::airframe::Airframe;
use crate::game::board_mode::lone_board::{DailyBoard, LoneBoard};
use crate::game::common::event::{EffectKind, Event, EventQueue};
use crate::game::common::guidance::Hints;
use crate::game::common::input::{Action, Input};
use crate::game::common::time::{TICK_SECONDS, TICKS_PER_SECOND};
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::far_sea::VoyageScript;
use crate::game::far_sea::{FarSea, Isle};
use crate::game::flying::flight::Flight;
use crate::game::flying::race::Race;
use crate::game::flying::trial::Run;
use crate::game::world::course::Course;
use crate::game::world::terrain::Heights;
use crate::geometry::math::{Vec2, Vec3, heading, lift};
use crate::language::text;

/// How long the camera stays on a crash before the aeroplane respawns.
const CRASH_SECONDS: f32 = 1.1;
/// A saved place is believed only within this many metres of the middle of the sea, which is hours of swimming.
const FARTHEST_SAVE: f32 = 100_000.0;
/// The hour of the day in a race that is not part of a voyage.
const RACING_HOUR: f32 = 16.2;

#[derive(Debug)]
pub(crate) enum Activity {
    Watching(Cutscene<VoyageScript>),
    Flying(Flight),
    Crashed {
        flight: Flight,
        mishap: Mishap,
    },
    Landing(GroundRun),
    TakingOff(GroundRun),
    OnFoot,
    /// A board is in play. `courts_passed` is the number of the island's courts that were passed when it was opened.
    AtBoard {
        board: Box<LoneBoard>,
        courts_passed: usize,
    },
}

#[derive(Debug)]
pub(crate) struct Voyage {
    pub sea: Arc<FarSea>,
    pub progress: VoyageProgress,
    /// The best run on each course, by its id.
    pub records: BTreeMap<String, Run>,
    pub activity: Activity,
    pub hiker: Hiker,
    pub airframe: Airframe,
    pub race: Option<Race>,
    /// The map's cursor while the map is open. The rest of the voyage waits meanwhile.
    pub map: Option<MapCursor>,
    pub hour: f32,
    /// Whether only one course from the command line is being flown, which has no bearing on the saved voyage.
    pub is_race_only: bool,
    /// Whether the prompts tell the player how to do a step, and not only what to do. No rule reads this.
    pub wants_full_guidance: bool,
    things: Vec<ThingInPlay>,
    hints: Hints,
    /// The index of the island that the player is on, or flies nearest to.
    isle_index: usize,
    /// The index of the island on whose apron the aeroplane was last parked. A swimmer may be far from it.
    parked_index: usize,
    /// The name of the island that the player last took off from.
    last_left: Option<&'static str>,
    activity_seconds: f32,
    ticks_of_second: u32,
    /// Whether the view has jumped in this tick.
    has_cut: bool,
    notice: Option<Notice>,
    eased: Eased,
    /// The date as YYYYMMDD.
    today: u32,
    daily: Option<DailyBoard>,
}

impl Voyage {
    pub fn new(sea: Arc<FarSea>, airframe: Airframe) -> Self {
        let mut voyage = Self {
            progress: VoyageProgress::default(),
            records: BTreeMap::new(),
            activity: Activity::Watching(Cutscene::new(VoyageScript::Arrival)),
            hiker: Hiker::new(sea.well(), Vec2::y()),
            airframe,
            race: None,
            map: None,
            hour: 0.0,
            is_race_only: false,
            wants_full_guidance: false,
            things: start_things(&sea, &BTreeMap::new()),
            hints: Hints::default(),
            isle_index: 0,
            parked_index: 0,
            last_left: None,
            activity_seconds: 0.0,
            ticks_of_second: 0,
            has_cut: false,
            notice: None,
            eased: Eased::default(),
            today: 0,
            daily: None,
            sea,
        };
        voyage.ease(f32::MAX);
        voyage
    }

    /// Turns a voyage that has just begun into a single race on `course`.
    pub fn race_only(&mut self, course: Course) {
        (self.is_race_only, self.hour) = (true, RACING_HOUR);
        self.begin_race(&course);
    }

    /// Adopts the stored records. A race that is under way gets its ghost from them.
    pub fn take_records(&mut self, records: BTreeMap<String, Run>) {
        self.race
            .iter_mut()
            .for_each(|race| race.set_best(records.get(&race.course().id).cloned()));
        self.records = records;
    }

    /// Puts the player back where `progress` has them, and on top of any land that has risen there since.
    pub fn resume(&mut self, progress: VoyageProgress, today: u32, queue: &mut EventQueue) {
        (self.progress, self.today) = (progress, today);
        self.restart_things();
        self.ease(f32::MAX);
        match self.progress.whereabouts.clone() {
            Some(Whereabouts::InTheAir { position, yaw })
                if position.norm().is_finite() && yaw.is_finite() =>
            {
                self.isle_index = self.sea.nearest(position.xz());
                self.begin(Activity::Flying(Flight::new(clear_of_land(&*self.sea, position, yaw))));
            }
            Some(Whereabouts::OnFoot { island, feet, yaw, board }) => {
                let index = self.sea.isles().position(|isle| isle.name == island);
                self.stand_on_apron(index.unwrap_or_default());
                if feet.norm() < FARTHEST_SAVE && yaw.is_finite() {
                    let (place, height) = (feet.xz(), feet.y.max(self.sea.height(feet.xz())));
                    self.hiker = Hiker::new(lift(place, height), heading(yaw, 0.0).xz());
                    self.isle_index = self.sea.nearest(place);
                    board.and_then(|_| self.open_board(queue));
                }
            }
            _ => {}
        }
    }

    fn restart_things(&mut self) {
        self.things = start_things(&self.sea, &self.progress.things);
        self.change_land();
    }

    pub fn isle(&self) -> &Arc<Isle> {
        &self.sea.isles[self.isle_index]
    }

    /// Switches to another version of the sea. A player on foot stays in their place, on top of the new ground.
    pub fn replace_sea(&mut self, sea: Arc<FarSea>, queue: &mut EventQueue) {
        self.sea = sea;
        self.restart_things();
        self.ease(f32::MAX);
        self.map = self.map.map(|cursor| MapCursor { row: 0, ..cursor });
        let ground = self.isle().heights.at(self.hiker.walker.feet.xz());
        self.hiker.walker.feet.y = self.hiker.walker.feet.y.max(ground);
        if self.board().is_some() && self.open_board(queue).is_none() {
            self.cut_to(Activity::OnFoot);
        }
    }

    /// Says whether all the lighthouses burn, and the way home has yet to be flown.
    pub fn is_last_flight(&self) -> bool {
        self.progress.finished_in.is_none()
            && !self.sea.isles().any(|isle| self.progress.is_dark(isle))
    }

    pub fn board(&self) -> Option<&LoneBoard> {
        if let Activity::AtBoard { board, .. } = &self.activity { Some(board) } else { None }
    }

    pub fn is_on_foot(&self) -> bool {
        matches!(self.activity, Activity::OnFoot)
    }

    /// Says whether the keys make single steps and the mouse is a pointer, as on a board or on the map.
    pub fn takes_commands(&self) -> bool {
        self.map.is_some() || self.board().is_some()
    }

    /// Says whether the race is finished or the voyage's ending has played, either of which ends a demo.
    pub fn is_finished(&self) -> bool {
        match self.is_race_only {
            true => self.race.as_ref().is_some_and(Race::is_finished),
            false => self.progress.finished_in.is_some() && self.seconds_into_ending().is_none(),
        }
    }

    fn begin(&mut self, activity: Activity) {
        (self.activity, self.activity_seconds) = (activity, 0.0);
    }

    fn cut_to(&mut self, activity: Activity) {
        self.begin(activity);
        self.has_cut = true;
    }

    /// Advances the voyage by one tick. Says whether the view has jumped.
    pub fn tick(&mut self, input: &Input, queue: &mut EventQueue) -> bool {
        self.has_cut = false;
        let may_open_map = !self.is_race_only && (self.is_on_foot() || self.flight().is_some());
        match self.map {
            Some(cursor) => self.use_map(cursor, input, queue),
            None if may_open_map && input.pressed.has(Action::Map) => {
                self.map = Some(MapCursor { page: 0, row: self.isle_index })
            }
            None => self.advance(input, queue),
        }
        self.ease(TICK_SECONDS);
        self.emit_effects(queue);
        self.ticks_of_second = (self.ticks_of_second + 1) % TICKS_PER_SECOND;
        self.progress.seconds =
            self.progress.seconds.saturating_add(u32::from(self.ticks_of_second == 0));
        self.note_whereabouts();
        self.has_cut
    }

    fn advance(&mut self, input: &Input, queue: &mut EventQueue) {
        self.notice.iter_mut().for_each(|notice| notice.seconds_left -= TICK_SECONDS);
        self.notice.take_if(|notice| notice.seconds_left <= 0.0);
        self.activity_seconds += TICK_SECONDS;
        let (isle, seconds) = (self.isle().clone(), self.activity_seconds);
        let (strip, was_on_foot) = (&isle.strip, self.is_on_foot());
        match &mut self.activity {
            Activity::Watching(_) => self.watch(input.pressed.has(Action::Skip), queue),
            Activity::Flying(flight) => {
                let flight = flight.clone();
                self.fly(flight, input, queue);
            }
            Activity::Crashed { flight, mishap } if seconds > CRASH_SECONDS => {
                let (flight, mishap) = (flight.clone(), *mishap);
                self.recover(&flight, mishap);
            }
            Activity::Landing(run) => {
                let is_at_rest = run.brake(input, strip, &self.airframe, queue);
                if is_at_rest {
                    self.stand_on_apron(self.isle_index);
                }
            }
            Activity::TakingOff(run) if run.is_standing() && input.pressed.has(Action::Start) => {
                self.stand_on_apron(self.isle_index)
            }
            Activity::TakingOff(run) => {
                if let Some(flight) = run.accelerate(input, strip, &self.airframe, queue) {
                    queue.push_event(Event::Takeoff);
                    self.begin(Activity::Flying(flight));
                }
            }
            Activity::OnFoot => self.walk(input, queue),
            Activity::AtBoard { board, courts_passed } => {
                let passed_before = *courts_passed;
                if board.tick(input, &mut self.progress.boards, queue) {
                    self.leave_board(passed_before, queue);
                }
            }
            _ => {}
        }
        self.tick_things(input, was_on_foot, queue);
        self.find_landmarks(queue);
    }

    fn find_landmarks(&mut self, queue: &mut EventQueue) {
        let position = match &self.activity {
            _ if self.is_race_only => return,
            Activity::OnFoot => self.hiker.walker.feet + Vec3::y(),
            Activity::Flying(flight) => flight.flyer.position,
            _ => return,
        };
        let isle = self.isle().clone();
        for landmark in isle
            .landmarks
            .iter()
            .filter(|landmark| (isle.point_of(landmark) - position).norm() < landmark.reach())
        {
            if !self.progress.landmarks.contains(&landmark.name) {
                self.progress.landmarks.insert(landmark.name.clone());
                queue.push_event(Event::LandmarkFound { landmark: landmark.name.clone() });
                queue.push_effect(EffectKind::Sparkle, isle.point_of(landmark), Vec3::zeros());
                let gift = landmark.livery_title().map(|name| text!("paint-found", livery = name));
                let lines: Vec<String> = landmark.lines().into_iter().chain(gift).collect();
                let title = text!("page-found", landmark = landmark.title(), day = landmark.day);
                self.notice = Some(Notice::new(title, lines));
            }
        }
    }

    fn note_whereabouts(&mut self) {
        let ashore = |island: usize, feet: Vec3, yaw: f32| Whereabouts::OnFoot {
            island: self.sea.isles[island].name.into(),
            feet,
            yaw,
            board: self
                .board()
                .filter(|board| !board.play.is_solved())
                .map(|board| board.play.entry.id.clone()),
        };
        let (strip, walker) = (self.isle().strip, &self.hiker.walker);
        self.progress.whereabouts = match &self.activity {
            Activity::Watching(Cutscene {
                script: VoyageScript::Arrival | VoyageScript::Ending(_),
                ..
            })
            | Activity::Crashed { .. } => return,
            Activity::Flying(flight) => Some(Whereabouts::InTheAir {
                position: flight.flyer.position,
                yaw: flight.flyer.yaw,
            }),
            Activity::Landing(_) | Activity::TakingOff(_) => {
                Some(ashore(self.isle_index, lift(strip.apron, strip.level), strip.yaw()))
            }
            _ => Some(ashore(self.parked_index, walker.feet, walker.yaw())),
        };
    }
}
