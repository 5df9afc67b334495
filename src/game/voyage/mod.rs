//! The mode `voyage`: flying between the islands of the far sea, and lighting their lighthouses.

mod aerobatics;
mod aloft;
mod animation;
pub(crate) mod ashore;
mod bail_out;
pub(crate) mod company;
mod discoveries;
mod easing;
pub(crate) mod follow_camera;
mod forecast;
pub(crate) mod guidance;
pub(crate) mod hiker;
pub(crate) mod itinerary;
mod keepers_boards;
mod landing;
mod laying;
mod lessons;
pub(crate) mod lighthouse;
pub(crate) mod map;
mod mishap;
mod playthings;
mod presentation;
pub(crate) mod progress;
mod prompts;
mod race;
pub(crate) mod scene;
mod shortcuts;
mod spectacle;
mod surroundings;
mod swing;
pub(crate) mod taxi;
pub(crate) mod things;
mod watching;
mod whereabouts;

use std::collections::BTreeMap;
use std::sync::Arc;

pub(crate) use self::aerobatics::Stunt;
use self::animation::Animator;
use self::company::Company;
use self::easing::Eased;
use self::follow_camera::{FollowCamera, Viewing};
use self::guidance::Reminder;
use self::hiker::Hiker;
use self::map::MapCursor;
use self::playthings::Pursuit;
use self::progress::VoyageProgress;
use self::spectacle::Reveal;
use self::surroundings::Surroundings;
use self::taxi::Taxi;
use self::things::{ThingInPlay, start_things};
use crate::assets::structures::Structure;
use crate::boards::Board;
use crate::game::aircraft::airframe::Airframe;
use crate::game::board_mode::lone_board::{DailyBoard, LoneBoard};
use crate::game::board_mode::lone_editor::LoneEditor;
use crate::game::common::event::{EventQueue, Season};
use crate::game::common::guidance::Hints;
use crate::game::common::input::{Action, Input};
use crate::game::common::notice::Notice;
use crate::game::common::time::{TICK_SECONDS, TICKS_PER_SECOND};
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::far_sea::VoyageScript;
use crate::game::far_sea::solids::Solid;
use crate::game::far_sea::{FarSea, Isle};
use crate::game::flying::draft::Draft;
use crate::game::flying::flight::Flight;
use crate::game::flying::race::Race;
use crate::game::flying::trial::Run;
use crate::game::world::course::Course;
use crate::geometry::math::{Vec2, Vec3};
use crate::physics::flight::Flyer;

/// How long the camera stays on a crash before the aeroplane respawns.
const CRASH_SECONDS: f32 = 1.1;
/// The hour of the day in a race that is not part of a voyage.
const RACING_HOUR: f32 = 16.2;

#[derive(Debug)]
pub(crate) enum Activity {
    Watching(Cutscene<VoyageScript>),
    Flying(Flight),
    Crashed(Flight),
    /// The aeroplane is on the ground or the water, with the pilot in it.
    Taxiing(Taxi),
    OnFoot,
    /// A board is in play. `flames` is the number of the island's boards that were solved when it was opened.
    AtBoard {
        board: Box<LoneBoard>,
        flames: usize,
    },
    /// A board is being made for the keepers.
    AtEditor(Box<LoneEditor>),
}

#[derive(Debug)]
pub(crate) struct Voyage {
    pub sea: Arc<FarSea>,
    pub progress: VoyageProgress,
    /// The best run on each course, by its id.
    pub records: BTreeMap<String, Run>,
    pub activity: Activity,
    pub hiker: Hiker,
    pub follow: FollowCamera,
    pub viewing: Viewing,
    pub airframe: Airframe,
    /// The aeroplane where the pilot last climbed out of it.
    pub parked: Flyer,
    /// The figure that is being flown.
    pub stunt: Option<Stunt>,
    pub race: Option<Race>,
    /// The course that is being laid.
    pub draft: Option<Draft>,
    /// The map's cursor while the map is open. The rest of the voyage waits meanwhile.
    pub map: Option<MapCursor>,
    pub hour: f32,
    /// Whether only one course is being flown or laid, which has no bearing on the saved voyage.
    pub is_race_only: bool,
    /// Whether the prompts tell the player how to do a step, and not only what to do. No rule reads this.
    pub wants_full_guidance: bool,
    /// Whether the aeroplane flies itself, so that the player picks each flight of a flown riddle.
    pub flies_itself: bool,
    pub trails_smoke: bool,
    pub company: Company,
    /// The board that has just been left for the keepers. The app takes it for the library.
    pub board_to_keep: Option<Board>,
    things: Vec<ThingInPlay>,
    /// The index of a flown riddle among the things, and of the flight that the player has picked for it.
    picked: Option<(usize, usize)>,
    /// The camera that shows a change of the land. The player waits meanwhile.
    reveal: Option<Cutscene<Reveal>>,
    /// The lectern from which a flame is flying up to the lighthouse, and how far it has come, from 0 to 1.
    rising_flame: Option<(Vec3, f32)>,
    hints: Hints,
    /// The index of the island that the player is on, or flies nearest to.
    isle_index: usize,
    animator: Animator,
    reminder: Reminder,
    /// The aeroplane that the pilot has just jumped out of.
    pilotless: Option<Flight>,
    pursuit: Option<Pursuit>,
    /// The index of each roost whose gulls are in the air, and the time played at which they flew up.
    flushed: Vec<(usize, f32)>,
    /// Whether the key of a figure is down, and went down in free flight.
    wants_stunt: bool,
    /// The number of times that the player has crossed the sea's edges, along x and z.
    crossings: Vec2,
    /// The name of the island that the player last took off from.
    last_left: Option<&'static str>,
    /// The name of the island that the marker leads the aeroplane to.
    bound_for: Option<&'static str>,
    /// The time played until which a finished trail lends the player its speed, in seconds.
    glowing_until: f32,
    activity_seconds: f32,
    ticks_of_second: u32,
    /// Whether the view has jumped in this tick.
    has_cut: bool,
    notice: Option<Notice>,
    ride: Option<swing::Ride>,
    eased: Eased,
    /// The date as YYYYMMDD.
    today: u32,
    daily: Option<DailyBoard>,
}

impl Voyage {
    pub fn new(sea: Arc<FarSea>, airframe: Airframe) -> Self {
        let (hiker, viewing) = (Hiker::new(sea.well(), 0.0), Viewing::default());
        let around =
            Surroundings { sea: &sea, isle: &sea.isles[0], loose: Vec::new(), is_winter: false };
        let mut voyage = Self {
            progress: VoyageProgress {
                season: Some(Season::default()),
                ..VoyageProgress::default()
            },
            records: BTreeMap::new(),
            activity: Activity::Watching(Cutscene::new(VoyageScript::Arrival)),
            follow: FollowCamera::behind(&hiker, viewing, &around),
            animator: Animator::new(&hiker),
            hiker,
            viewing,
            parked: landing::parked(&sea.isles[0].strip, &airframe),
            airframe,
            stunt: None,
            race: None,
            draft: None,
            map: None,
            hour: 0.0,
            is_race_only: false,
            wants_full_guidance: false,
            things: start_things(&sea, &BTreeMap::new()),
            company: Company::new(&sea),
            board_to_keep: None,
            flies_itself: false,
            picked: None,
            reveal: None,
            rising_flame: None,
            hints: Hints::default(),
            isle_index: 0,
            reminder: Reminder::default(),
            pilotless: None,
            pursuit: None,
            flushed: Vec::new(),
            wants_stunt: false,
            trails_smoke: false,
            crossings: Vec2::zeros(),
            last_left: None,
            bound_for: None,
            glowing_until: 0.0,
            activity_seconds: 0.0,
            ticks_of_second: 0,
            has_cut: false,
            notice: None,
            ride: None,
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

    /// Follows the date, which is given as YYYYMMDD.
    pub fn set_today(&mut self, today: u32) {
        if std::mem::replace(&mut self.today, today) != today {
            self.daily = None;
        }
    }

    fn restart_things(&mut self) {
        self.things = start_things(&self.sea, &self.progress.things);
        self.change_land();
    }

    pub fn isle(&self) -> &Arc<Isle> {
        &self.sea.isles[self.isle_index]
    }

    /// Returns the time played, in seconds. The weather and the whale follow it.
    pub fn seconds(&self) -> f32 {
        self.progress.seconds as f32 + self.ticks_of_second as f32 * TICK_SECONDS
    }

    /// Gathers all that can be touched in this tick.
    fn surroundings(&self) -> Surroundings<'_> {
        let (isle, shapes, seconds) = (self.isle(), &self.sea.shapes, self.seconds());
        let other = (self.airframe != Airframe::default()).then(|| self.airframe.solid());
        let aeroplane = self.is_on_foot().then(|| shapes.aircraft(&self.parked.pose(), other));
        let great_tree = isle
            .great_tree
            .and_then(|_| shapes.tree(&isle.great_tree_at(self.progress.share_solved(isle))?));
        let whales = self.sea.open_water.whales(seconds).filter_map(|(find, [body, _])| {
            // The velocity is measured over a whole second, since a tick is too short for the clock's precision.
            let velocity = find.position(seconds + 0.5) - find.position(seconds - 0.5);
            Some(Solid { velocity, ..shapes.structure(Structure::Whale, &body)? })
        });
        Surroundings {
            sea: &self.sea,
            isle,
            loose: self
                .obstacles()
                .chain(self.lighthouse_solids())
                .chain(self.islander_solids())
                .chain(aeroplane)
                .chain(great_tree)
                .chain(whales)
                .collect(),
            is_winter: isle.climate.has_seasons && self.eased.seasons.w > 0.5,
        }
    }

    /// Switches to another version of the sea. A player on foot stays in their place, on top of the new ground.
    pub fn replace_sea(&mut self, sea: Arc<FarSea>, queue: &mut EventQueue) {
        self.sea = sea;
        self.restart_things();
        self.ease(f32::MAX);
        self.map = self.map.map(|cursor| MapCursor { row: 0, ..cursor });
        self.hiker.feet =
            hiker::collision::nearest_open_place(&self.surroundings(), self.hiker.feet);
        if self.board().is_some() && self.open_board(queue).is_none() {
            self.cut_to(Activity::OnFoot);
        }
    }

    /// Says whether all the lighthouses burn, and the way home has yet to be flown, or to be flown again with keepers behind.
    pub fn is_last_flight(&self) -> bool {
        let society = &self.progress.society;
        (self.progress.finished_in.is_none() || society.keeps_lights() && !society.has_left_keepers)
            && !self.sea.isles().any(|isle| self.progress.is_dark(isle))
    }

    pub fn board(&self) -> Option<&LoneBoard> {
        if let Activity::AtBoard { board, .. } = &self.activity { Some(board) } else { None }
    }

    pub fn editor(&self) -> Option<&LoneEditor> {
        if let Activity::AtEditor(editor) = &self.activity { Some(editor) } else { None }
    }

    pub fn is_on_foot(&self) -> bool {
        matches!(self.activity, Activity::OnFoot)
    }

    /// Says whether the keys make single steps and the mouse is a pointer, as on a board or on the map.
    pub fn takes_commands(&self) -> bool {
        self.map.is_some() || self.board().is_some() || self.editor().is_some()
    }

    /// Says whether the race is finished or the voyage's ending has played, either of which ends a demo.
    pub fn is_finished(&self) -> bool {
        match self.is_race_only {
            true => self.race.as_ref().is_some_and(Race::is_finished),
            false => self.progress.finished_in.is_some() && self.seconds_into_ending().is_none(),
        }
    }

    fn begin(&mut self, activity: Activity) {
        (self.activity, self.activity_seconds, self.stunt) = (activity, 0.0, None);
        self.pilotless = None;
    }

    fn cut_to(&mut self, activity: Activity) {
        self.begin(activity);
        self.has_cut = true;
    }

    /// Advances the voyage by one tick. Says whether the view has jumped.
    pub fn tick(&mut self, input: &Input, queue: &mut EventQueue) -> bool {
        self.has_cut = false;
        let may_open_map = !self.is_race_only
            && self.reveal.is_none()
            && (self.is_on_foot() || self.flight().is_some());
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
        Notice::age(&mut self.notice);
        let input = &self.attend(input, queue);
        self.activity_seconds += TICK_SECONDS;
        let (seconds, was_on_foot) =
            (self.activity_seconds, self.is_on_foot() && self.reveal.is_none());
        let shortcut =
            self.gate_opened_by_air().filter(|_| input.pressed.has(Action::SwitchTravel));
        match &mut self.activity {
            _ if self.reveal.is_some() => self.watch_reveal(input.pressed.has(Action::Skip)),
            Activity::Watching(_) => self.watch(input.pressed.has(Action::Skip), queue),
            Activity::Flying(_) if let Some(gate) = shortcut => {
                _ = self.return_to(self.isle_index, gate)
            }
            Activity::Flying(flight) => {
                let flight = flight.clone();
                match input.pressed.has(Action::Start) && self.may_bail_out(&flight) {
                    true => self.bail_out(flight, queue),
                    false => self.fly(flight, input, queue),
                }
            }
            Activity::Crashed(flight) if seconds > CRASH_SECONDS => {
                let flight = flight.clone();
                self.recover(&flight);
            }
            Activity::Taxiing(taxi) => {
                let taxi = taxi.clone();
                self.taxi(taxi, input, queue);
            }
            Activity::OnFoot => self.walk(input, queue),
            Activity::AtEditor(_) => self.use_editor(input, queue),
            Activity::AtBoard { board, flames } => {
                let flames_before = *flames;
                if board.tick(input, &mut self.progress.boards, queue) {
                    self.leave_board(flames_before);
                }
            }
            _ => {}
        }
        self.tick_draft(input, queue);
        self.tick_ride(input);
        self.tick_things(input, was_on_foot, queue);
        self.tick_company(input, queue);
        self.show_changes(queue);
        self.raise_flame(queue);
        self.fly_pilotless();
        self.stir(queue);
        self.discover(queue);
        self.join_edges();
        self.remind(input);
    }
}
