//! The voyage's line of advice, and the keys that are shown with it.

use super::hiker::Gait;
use super::itinerary::Stop;
use super::lighthouse::FLAMES_NEEDED;
use super::surroundings::Contact;
use super::taxi::Taxi;
use super::things::riddle_title;
use super::{Activity, Voyage};

use crate::game::common::gift::Gift;
use crate::game::common::guidance::{Tip, counted};
use crate::game::common::prompt::{Keys, Prompt, SKIP};
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::far_sea::VoyageScript;
use crate::game::flying::flight::Flight;
use crate::game::world::level::Level;
use crate::language::text;

const HIKING: Keys = &[
    ("W A S D", "key-walk"),
    ("LeftShift", "key-run"),
    ("Space", "key-jump"),
    ("V", "key-view"),
    ("M", "key-map"),
    ("H", "key-way"),
    ("Y", "key-to-aeroplane"),
];
const SWIMMING: Keys = &[
    ("W A S D", "key-swim"),
    ("Space", "key-jump"),
    ("M", "key-map"),
    ("H", "key-way"),
    ("Y", "key-to-aeroplane"),
];
const BOARDING: Keys = &[("R", "key-fly")];
const BY_AEROPLANE: Keys = &[
    ("W A S D", "key-walk"),
    ("LeftShift", "key-run"),
    ("Space", "key-jump"),
    ("M", "key-map"),
    ("H", "key-way"),
    ("R", "key-fly"),
];
const FLYING: Keys = &[
    ("Mouse", "key-steer"),
    ("W S", "key-throttle"),
    ("E", "key-loop"),
    ("Q", "key-roll"),
    ("F", "key-smoke"),
    ("M", "key-map"),
    ("H", "key-way"),
];
const FLYING_WITH_KITE: Keys = &[
    ("Mouse", "key-steer"),
    ("W S", "key-throttle"),
    ("E", "key-loop"),
    ("Q", "key-roll"),
    ("F", "key-smoke"),
    ("R", "key-bail-out"),
    ("M", "key-map"),
];
/// The keys near a flown riddle, without and with an aeroplane that flies itself.
const PUZZLING: Keys = &[
    ("Mouse", "key-steer"),
    ("W S", "key-throttle"),
    ("F", "key-smoke"),
    ("M", "key-map"),
    ("H", "key-hint"),
];
const PICKING: Keys =
    &[("Space", "key-pick-flight"), ("F", "key-smoke"), ("M", "key-map"), ("H", "key-hint")];
const RACING: Keys = &[
    ("Mouse", "key-steer"),
    ("W S", "key-throttle"),
    ("R", "key-start-again"),
    ("Q", "key-fly-free"),
];
const LANDING: Keys = &[("Mouse", "key-steer"), ("S", "key-slow-down")];
const TAXIING: Keys =
    &[("W", "key-take-off"), ("A D", "key-turn"), ("S", "key-brake"), ("R", "key-climb-out")];
const GLIDING: Keys = &[
    ("Mouse", "key-steer"),
    ("LeftShift", "key-dive"),
    ("S", "key-hover"),
    ("Space", "key-let-go"),
];
const CLIMBING: Keys =
    &[("W A S D", "key-climb"), ("W Space", "key-lunge"), ("Space", "key-jump-off")];

impl Voyage {
    pub fn prompt(&self) -> Prompt {
        if let Some(draft) = &self.draft {
            return super::laying::prompt(draft);
        } else if self.map.is_some() || self.reveal.is_some() {
            return self.prompt_of_place();
        }
        self.company_prompt().unwrap_or_else(|| {
            let mut prompt = self.prompt_of_place();
            prompt.keys.extend(self.carrying_key().map(|key| ("F".into(), text!(key))));
            prompt
        })
    }

    fn prompt_of_place(&self) -> Prompt {
        let is_at_lectern = self.is_on_foot() && self.lectern_at_hand().is_some();
        match (self.tip(), self.keys_at_hand().filter(|_| !is_at_lectern)) {
            _ if self.map.is_some() => Prompt::default(),
            _ if self.reveal.is_some() => Prompt::new("", SKIP),
            _ if let Some(lamp) = self.lamp_at_hand() => lamp.map_or_else(
                |why| Prompt::new(why, &[]),
                |()| Prompt::new("", &[("R", "key-light-lamp")]),
            ),
            (_, Some(Err(refusal))) => Prompt::new(text!(refusal), &[]),
            (Some(tip), keys)
                if keys.is_some() || !(is_at_lectern || self.is_on_foot() && self.can_board()) =>
            {
                let aloft = self
                    .flight()
                    .map(|_| if self.flights_on_offer().is_empty() { PUZZLING } else { PICKING });
                let tip =
                    Tip { keys: keys.and_then(Result::ok).or(aloft).unwrap_or(tip.keys), ..tip };
                tip.prompt(self.wants_full_guidance, self.hints.line(&tip, String::new))
            }
            (_, Some(Ok(keys))) => Prompt::new("", keys),
            _ if let Some(count) = self.wisp_count().filter(|_| !is_at_lectern) => {
                Prompt { text: counted(text!("trail-chased"), count), ..self.prompt_of_activity() }
            }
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
            Activity::Taxiing(taxi) => Self::prompt_taxiing(taxi),
            Activity::OnFoot => self
                .keys_of_gift()
                .map_or_else(|| self.prompt_ashore(), |keys| Prompt::new("", keys)),
            _ => Prompt::default(),
        }
    }

    fn prompt_taxiing(taxi: &Taxi) -> Prompt {
        match taxi.is_standing() {
            _ if taxi.is_rolling_out() => Prompt::default(),
            true if taxi.has_landed => Prompt::new("", TAXIING),
            true => Prompt::new(text!("ready-for-take-off"), TAXIING),
            false => Prompt::new("", &TAXIING[..3]),
        }
    }

    fn prompt_aloft(&self, flight: &Flight) -> Prompt {
        let keys = if self.progress.gifts.has(Gift::Kite) { FLYING_WITH_KITE } else { FLYING };
        match (&self.race, self.destination(flight.flyer.position)) {
            (Some(race), _) => {
                let keys = &RACING[..RACING.len() - usize::from(self.is_race_only)];
                Prompt::new(counted(race.course().title(), race.count()), keys)
            }
            _ if self.is_on_approach(flight)
                && !self.is_last_flight()
                && self.gate_opened_by_air().is_none() =>
            {
                Prompt::new(text!("follow-approach"), LANDING)
            }
            _ if self.gate_opened_by_air().is_some() => Prompt::new(
                text!("follow-path.from-air"),
                &[("Y", "key-go-there"), ("M", "key-map")],
            ),
            _ if !self.is_advising() => Prompt::default(),
            _ if self.is_last_flight() => Prompt::new(text!("fly-to-beams"), keys),
            _ if let Some(name) = self.riddle_awaiting_flight() => {
                Prompt::new(riddle_title(name), keys)
            }
            (_, Some(isle)) => {
                let aim = if self.progress.lit.is_empty() {
                    "first-lighthouse"
                } else {
                    "next-lighthouse"
                };
                Prompt::new(text!(aim, isle = isle.title()), keys)
            }
            _ => Prompt::new("", keys),
        }
    }

    /// Returns the keys of the gift that is in use or is called for, until the player has found one of its secrets.
    fn keys_of_gift(&self) -> Option<Keys> {
        let (hiker, progress) = (&self.hiker, &self.progress);
        let is_new_to = |gift: Gift| {
            let mut own = self.sea.secrets().filter(|(_, secret)| secret.gift == gift);
            progress.gifts.has(gift)
                && !own.any(|(_, secret)| progress.secrets.contains(&secret.name))
        };
        let is_in_warm_air =
            self.isle().thermals.iter().any(|thermal| thermal.updraught(hiker.feet) > 2.0);
        let is_high =
            hiker.feet.y > self.sea.surface(hiker.feet.xz()) + 2.5 && !hiker.is_grounded();
        match hiker.gait {
            Gait::Gliding if is_new_to(Gift::Kite) => Some(GLIDING),
            Gait::Climbing(_) if is_new_to(Gift::Grips) => Some(CLIMBING),
            Gait::Walking if is_in_warm_air && progress.gifts.has(Gift::Kite) => {
                Some(&[("Space", "key-ride-air")])
            }
            Gait::Walking if is_high && progress.gifts.has(Gift::Kite) => {
                Some(&[("Space", "key-open-kite")])
            }
            _ => None,
        }
    }

    /// Says whether the pilot pushes in vain against rock that the grips would climb.
    fn is_at_bare_rock(&self) -> bool {
        let is_rock = |wall: Contact| wall.substance.is_rock();
        !self.progress.gifts.has(Gift::Grips)
            && self.hiker.is_baffled()
            && self.hiker.wall.is_some_and(is_rock)
    }

    fn prompt_ashore(&self) -> Prompt {
        let (isle, feet, progress) = (self.isle(), self.hiker.feet, &self.progress);

        let flames = (progress.count_flames(isle), FLAMES_NEEDED);
        let keys = match self.hiker.gait {
            _ if self.can_board() => BY_AEROPLANE,
            Gait::Swimming => SWIMMING,
            _ => HIKING,
        };
        let is_done = self.is_last_flight()
            || isle.has_lighthouse() && !progress.is_dark(isle) && progress.finished_in.is_none();
        let onward = || text!(if self.is_last_flight() { "fly-to-beams" } else { "fly-on" });
        match self.next_stop() {
            _ if self.lectern_at_hand().is_some() && is_done && self.is_advising() => {
                Prompt::new(onward(), &[("R", "key-play-board"), ("Y", "key-to-aeroplane")])
            }
            _ if let Some(first) = self.lectern_to_begin_with().and_then(|first| first.board) => {
                Prompt::new(
                    text!("lesson-first-board", board = first.title()),
                    &[("R", "key-play-board")],
                )
            }
            _ if self.lectern_at_hand().is_some() => Prompt::new("", &[("R", "key-play-board")]),
            Some(_) if isle.is_in_court(feet) && flames.0 < flames.1 => {
                Prompt::new(counted(text!("court-flames"), flames), &[])
            }
            _ if let Some(words) = self.words_at_door() => Prompt::new(words, &[]),
            _ if self.is_at_bare_rock() => Prompt::new(text!("rock-too-high"), &[]),
            _ if !self.is_advising() && self.can_board() => Prompt::new("", BOARDING),
            _ if !self.is_advising() => {
                self.lesson_of_move().unwrap_or_else(|| Prompt::new("", &[]))
            }
            Some(Stop::Board(..)) if progress.gates_open(isle) == isle.gates.len() => {
                Prompt::new(self.flames_line().unwrap_or_default(), keys)
            }
            Some(Stop::Board(..)) => Prompt::new(counted(text!("follow-path"), flames), keys),
            Some(Stop::Riddle(name)) if progress.seen.contains(name) => {
                Prompt::new(text!("follow-path.barred", riddle = riddle_title(name)), keys)
            }
            Some(Stop::Riddle(_)) => Prompt::new(text!("follow-path.to-riddle"), keys),
            Some(Stop::Lamp) => Prompt::new(text!("follow-path.to-lamp"), keys),
            _ if is_done => Prompt::new(onward(), keys),
            _ if !isle.has_lighthouse() && self.sea.isles().any(|isle| progress.is_dark(isle)) => {
                Prompt::new(text!("leave-harbour"), keys)
            }
            _ => Prompt::new(text!("look-round"), keys),
        }
    }
}
