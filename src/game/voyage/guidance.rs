//! What the voyage tells the player: the line of text, the marker, and the rings down to a strip.

use super::aloft::WAY_HOME_RADIUS;
use super::ashore::DOME_RADIUS;
use super::scene::RingScene;
use super::{Activity, Voyage};
use crate::boards::Shipped;
use crate::game::common::guidance::{Tip, counted};
use crate::game::common::prompt::{Keys, Prompt, SKIP};
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::far_sea::VoyageScript;
use crate::game::far_sea::Isle;
use crate::game::far_sea::court::BOARDS_TO_PASS;
use crate::game::far_sea::strip::{AIMING_POINT, APPROACH_RINGS};
use crate::game::flying::flight::Flight;
use crate::geometry::math::{UP, Vec3, lift, smoothstep};
use crate::language::text;

const HIKING: Keys = &[
    ("W A S D", "key-walk"),
    ("LeftShift", "key-run"),
    ("M", "key-map"),
    ("Y", "key-to-aeroplane"),
];
const BY_AEROPLANE: Keys =
    &[("W A S D", "key-walk"), ("LeftShift", "key-run"), ("M", "key-map"), ("R", "key-fly")];
const FLYING: Keys =
    &[("Mouse", "key-steer"), ("W S", "key-throttle"), ("A D", "key-turn"), ("M", "key-map")];
const LANDING: Keys = &[("Mouse", "key-steer"), ("S", "key-slow-down")];
/// How long a line of advice stays on screen when the player no longer needs it.
const REMINDER_SECONDS: f32 = 9.0;
/// The radius of the rings of an approach, in metres.
const APPROACH_RING_RADIUS: f32 = 6.0;
/// The distance from the path beyond which the prompt says how to get back, in metres.
const STRAY_DISTANCE: f32 = 12.0;
/// The number of path points from one position of the marker to the next.
const WAYPOINT_SPACING: usize = 4;

impl Voyage {
    /// Returns the dark island whose approach is nearest. The island that the player has just left comes last.
    fn destination(&self, from: Vec3) -> Option<&Isle> {
        let dark = self.sea.isles().filter(|isle| self.progress.is_dark(isle));
        dark.min_by_key(|isle| {
            (self.last_left == Some(isle.name), (isle.strip.approach_start() - from).norm() as u32)
        })
    }

    /// Returns the island that the player is landing on, or else the one that the marker leads to.
    pub fn heading_for(&self, flight: &Flight) -> Option<&Isle> {
        let is_landing = self.is_on_approach(flight) && !self.is_last_flight();
        if is_landing { Some(self.isle()) } else { self.destination(flight.flyer.position) }
    }

    /// Returns the marker's next point on the path to the open court or, within that court, its first unsolved board.
    fn waypoint(&self) -> Option<Vec3> {
        let (isle, feet) = (self.isle(), self.hiker.walker.feet);
        let passed = self.progress.courts_passed(isle);
        let court = isle.courts.get(passed).filter(|_| isle.has_lighthouse)?;
        let line = isle.legs[..=passed].concat();
        let nearest =
            (0..line.len()).min_by_key(|index| ((line[*index] - feet).norm() * 10.0) as u32)?;
        let next = (nearest + WAYPOINT_SPACING - 1).next_multiple_of(WAYPOINT_SPACING);
        if (court.centre - feet).norm() > DOME_RADIUS {
            return Some(line.get(next).unwrap_or(&court.centre) + UP);
        }
        let is_solved = |board: &Shipped| self.progress.boards.best.contains_key(board.id);
        let lectern =
            court.lecterns.iter().find(|lectern| !lectern.board.is_some_and(is_solved))?;
        self.lectern_at_hand().is_none().then(|| lectern.pose.position + UP * 2.0)
    }

    /// Says whether the aeroplane is flying in toward the nearest strip.
    fn is_on_approach(&self, flight: &Flight) -> bool {
        let (strip, flyer) = (self.isle().strip, &flight.flyer);
        let place = strip.local(flyer.position.xz());
        (-320.0..strip.length()).contains(&place.x)
            && place.y.abs() < 25.0 + 0.3 * place.x.abs()
            && flyer.position.y < strip.glide_path(place.x).y + 40.0
            && flyer.velocity.xz().angle(&strip.direction()) < 0.9
    }

    pub fn goal(&self) -> Option<Vec3> {
        match (&self.activity, &self.race) {
            _ if self.map.is_some() => None,
            _ if let Some(tip) = self.tip() => {
                tip.goal.filter(|_| self.wants_full_guidance || self.hints.has_given_answer())
            }
            (Activity::Flying(_), Some(race)) => race.next_ring(),
            (Activity::Flying(_), _) if self.is_last_flight() => Some(self.sea.meeting_of_beams()),
            (Activity::Flying(flight), _) if self.is_on_approach(flight) => {
                Some(self.isle().strip.glide_path(AIMING_POINT))
            }
            (Activity::Flying(flight), _) => {
                self.destination(flight.flyer.position).map(|isle| isle.strip.approach_start())
            }
            (Activity::OnFoot, _) => self.waypoint(),
            _ => None,
        }
    }

    pub fn prompt(&self) -> Prompt {
        let has_other_use = || self.can_board() || self.lectern_at_hand().is_some();
        match (self.tip(), self.keys_at_hand().filter(|_| !has_other_use())) {
            _ if self.map.is_some() => Prompt::default(),
            (Some(tip), keys) if !(self.is_on_foot() && has_other_use()) => {
                let tip = Tip { keys: keys.unwrap_or(tip.keys), ..tip };
                tip.prompt(self.wants_full_guidance, self.hints.line(&tip, String::new))
            }
            (_, Some(keys)) => Prompt::new("", keys),
            _ => self.prompt_of_activity(),
        }
    }

    fn prompt_of_activity(&self) -> Prompt {
        match &self.activity {
            Activity::Watching(Cutscene { script: VoyageScript::Ending(_), .. }) => {
                Prompt::default()
            }
            Activity::Watching(_) => Prompt::new("", SKIP),
            Activity::Flying(flight) => self.prompt_aloft(flight),
            Activity::TakingOff(run) if run.is_standing() => Prompt::new(
                text!("ready-for-take-off"),
                &[("W", "key-take-off"), ("R", "key-climb-out")],
            ),
            Activity::OnFoot => self.prompt_ashore(),
            _ => Prompt::default(),
        }
    }

    fn prompt_aloft(&self, flight: &Flight) -> Prompt {
        let is_new = self.progress.landed.len() < 2 || self.activity_seconds < REMINDER_SECONDS;
        match (&self.race, self.destination(flight.flyer.position)) {
            (Some(race), _) => {
                let keys: Keys = &[
                    ("Mouse", "key-steer"),
                    ("W S", "key-throttle"),
                    ("R", "key-start-again"),
                    ("Q", "key-fly-free"),
                ];
                Prompt::new(
                    counted(race.course().title(), race.count()),
                    &keys[..keys.len() - usize::from(self.is_race_only)],
                )
            }
            _ if self.is_last_flight() => Prompt::new(text!("fly-to-beams"), FLYING),
            _ if self.is_on_approach(flight) => Prompt::new(text!("follow-approach"), LANDING),
            (_, Some(isle)) if is_new => {
                let aim = match self.progress.lit.is_empty() {
                    true => "first-lighthouse",
                    false => "next-lighthouse",
                };
                Prompt::new(text!(aim, isle = isle.title()), FLYING)
            }
            _ => Prompt::default(),
        }
    }

    fn prompt_ashore(&self) -> Prompt {
        let (isle, feet, progress) = (self.isle(), self.hiker.walker.feet, &self.progress);
        let passed = progress.courts_passed(isle);
        let here =
            isle.courts.iter().position(|court| (court.centre - feet).norm() < DOME_RADIUS + 3.0);
        let keys = if self.can_board() { BY_AEROPLANE } else { HIKING };
        let is_done =
            isle.has_lighthouse && !progress.is_dark(isle) && progress.finished_in.is_none();
        let onward = || text!(if self.is_last_flight() { "fly-to-beams" } else { "fly-on" });
        let is_off_path =
            isle.legs.iter().flatten().all(|point| (point - feet).norm() > STRAY_DISTANCE);
        match here {
            _ if is_done && self.lectern_at_hand().is_some() => {
                Prompt::new(onward(), &[("R", "key-play-board"), ("Y", "key-to-aeroplane")])
            }
            Some(_) if is_done => Prompt::new(onward(), keys),
            _ if self.lectern_at_hand().is_some() => Prompt::new("", &[("R", "key-play-board")]),
            Some(court) if court > passed => Prompt::new(text!("court-shut"), &[]),
            Some(court) if court == passed && isle.has_lighthouse => {
                let is_last = court + 1 == isle.courts.len();
                let aim = text!(if is_last { "court-to-lighthouse" } else { "court-to-court" });
                let solved = progress.count_solved(&isle.courts[court]);
                Prompt::new(counted(aim, (solved, BOARDS_TO_PASS)), &[])
            }
            _ if self.hiker.is_astray() => {
                Prompt::new("", &[("M", "key-map"), ("Y", "key-to-aeroplane")])
            }
            _ if is_off_path && progress.is_dark(isle) => Prompt::new(text!("follow-path"), keys),
            _ if !self.can_board() && self.activity_seconds > REMINDER_SECONDS => Prompt::default(),
            _ if progress.is_dark(isle) => Prompt::new(text!("follow-path"), keys),
            _ if self.can_board() && !isle.has_lighthouse => {
                Prompt::new(text!("leave-harbour"), keys)
            }
            _ if self.can_board() => Prompt::new(text!("aeroplane-ready"), keys),
            _ => Prompt::new(text!("look-round"), &[("M", "key-map"), ("Y", "key-to-aeroplane")]),
        }
    }

    pub(super) fn rings(&self) -> Vec<RingScene> {
        let (Activity::Flying(flight) | Activity::Crashed { flight, .. }) = &self.activity else {
            return Vec::new();
        };
        if let Some(race) =
            self.race.as_ref().filter(|race| !race.is_finished() || self.is_race_only)
        {
            return super::race::shown_rings(race);
        }
        let position = flight.flyer.position;
        if self.is_last_flight() {
            let (centre, toward) =
                (self.sea.meeting_of_beams(), self.sea.meeting_of_beams() - position);
            let axis = toward.try_normalize(1.0).unwrap_or(UP) * WAY_HOME_RADIUS * 0.8;
            return vec![RingScene { centre, axis, presence: 1.0, passed: None }];
        }
        let approaches = self.sea.isles().flat_map(|isle| {
            let strip = isle.strip;
            // Approach rings fade out in front of a player who is leaving, and for strips that are far away.
            let is_leaving =
                smoothstep(0.0, -8.0, flight.flyer.velocity.xz().dot(&strip.direction()))
                    * smoothstep(-260.0, -200.0, strip.local(position.xz()).x)
                    * smoothstep(60.0, 30.0, strip.local(position.xz()).y.abs());
            let presence = smoothstep(620.0, 480.0, (strip.glide_path(-140.0) - position).norm())
                * (1.0 - is_leaving);
            APPROACH_RINGS.map(|before| {
                let axis = lift(strip.direction(), 0.0) * APPROACH_RING_RADIUS;
                RingScene { centre: strip.glide_path(-before) + UP, axis, presence, passed: None }
            })
        });
        approaches.filter(|ring| ring.presence > 0.0).collect()
    }
}
