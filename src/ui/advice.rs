//! The line that says what to do next, and which keys do it.

use std::collections::BTreeMap;

use egui::{Align2, Painter, vec2};

use super::style::{INK, LARGE, MARGIN, SMALL, Span, plate};
use crate::game::Puzzle;
use crate::game::advice::Advice;
use crate::game::flying::rings::RINGS;
use crate::game::riddles::desert::PILLARS;
use crate::game::riddles::grove::Step;
use crate::game::world::hall::PLATES;

const FADE_SECONDS: f32 = 0.25;

/// Default keys, with spaces between them, and what they do.
type Keys = &'static [(&'static str, &'static str)];

const WALKING: Keys = &[("W A S D", "walk"), ("Mouse", "look"), ("Space", "jump")];
const FLYING: Keys = &[("Mouse", "steer"), ("W S", "throttle"), ("A D", "turn")];
const SKIP: Keys = &[("Space", "skip")];
const ROAMING: Keys =
    &[("Drag", "look"), ("W A S D", "move"), ("Wheel", "in, out"), ("P", "go on")];
const START: Keys = &[("R", "start")];
const SEASONS: Keys = &[("T", "turn the season"), ("H", "hint")];
const TOYS: Keys =
    &[("G", "cursor"), ("F", "fireball"), ("I", "throw the balls"), ("LeftShift", "freeze")];
const DRAGGING: Keys = &[("Drag", "the body to move it, the head to rock it"), ("G", "look about")];

fn grove_hint(step: Step) -> &'static str {
    match step {
        Step::Fetch => "Winter's ice leads to the seed",
        Step::Plant => "Spring roots it in the stone circle",
        Step::Grow => "Summer grows the tree",
        Step::Ripen | Step::Gather => "Autumn lets its fruit fall",
    }
}

fn grove_task(step: Step, in_season: bool) -> (&'static str, Keys) {
    match (step, in_season) {
        (Step::Fetch, false) => ("A seed lies out in the pond, but water bears no one", SEASONS),
        (Step::Fetch, true) => ("Cross the ice, and jump up to the seed", WALKING),
        (Step::Plant, false) => ("A seed takes root only when the blossom is out", SEASONS),
        (Step::Plant, true) => ("Carry the seed into the stone circle", WALKING),
        (Step::Grow, false) => ("The sapling longs for the warmest days", SEASONS),
        (Step::Grow, true) => ("Let it grow", WALKING),
        (Step::Ripen, false) => ("Fruit falls when the leaves do", SEASONS),
        (Step::Ripen, true) => ("The fruit is ripening", WALKING),
        (Step::Gather, _) => ("Walk up to the fruit", WALKING),
    }
}

fn words(advice: Advice) -> (String, Keys) {
    let (line, keys): (&str, Keys) = match advice {
        Advice::GoTo(Puzzle::Desert) => {
            ("Your aeroplane needs its propeller. Cross to the desert", WALKING)
        }
        Advice::GoTo(Puzzle::Grove) => {
            ("Your aeroplane needs its wing. Cross to the grove", WALKING)
        }
        Advice::GoTo(Puzzle::Hall) => {
            ("Your aeroplane needs its engine. Cross to the hall", WALKING)
        }
        Advice::Sealed => ("This island stays sealed. The desert has all you need", WALKING),
        Advice::WatchPillars => (
            "Learn the order in which the pillars flash",
            &[("H", "show it from the first"), ("R", "drop the wall and start")],
        ),
        Advice::TouchPillars { touched } => {
            let line = format!("Walk up to the pillars in that order: {touched} of {PILLARS}");
            return (line, &[("H", "see the order again"), ("R", "start over")]);
        }
        Advice::WrongOrder => {
            ("That was not the order", &[("H", "see it again"), ("R", "try again")])
        }
        Advice::GroveSealed => (
            "The four seasons keep the wing",
            &[("T", "turn the season"), ("H", "hint"), ("R", "drop the wall and start")],
        ),
        Advice::GroveHint(step) => (grove_hint(step), START),
        Advice::Grove { step, in_season } => grove_task(step, in_season),
        Advice::HallSealed => {
            ("Five tumblers keep the engine", &[("H", "hint"), ("R", "drop the wall and start")])
        }
        Advice::HallHint => ("Each tumbler belongs on the plate with its sign", START),
        Advice::EnterHall => ("Go into the hall", WALKING),
        Advice::PlaceTumblers { placed, has_cursor } => {
            let line =
                format!("Stand each tumbler on the plate with its sign: {placed} of {PLATES}");
            return (line, if has_cursor { DRAGGING } else { TOYS });
        }
        Advice::BreakCage => {
            ("Crystal yields to fire", &[("F", "launch the fireball, or put it out")])
        }
        Advice::Won(Puzzle::Desert) => ("The propeller is flying home", WALKING),
        Advice::Won(Puzzle::Grove) => ("The wing is flying home", WALKING),
        Advice::Won(Puzzle::Hall) => ("The engine is flying home", WALKING),
        Advice::FollowParts => ("Solved! Follow the parts back to the wreck", WALKING),
        Advice::Board => ("The aeroplane is whole. Walk up to it", WALKING),
        Advice::TakingOff => ("Taking off", SKIP),
        Advice::FlyRings { passed } => {
            return (format!("Fly through the rings: {passed} of {RINGS}"), FLYING);
        }
        Advice::DrawnIn => ("The well draws you in", SKIP),
        Advice::Falling => ("Hold on", SKIP),
        Advice::Hangar => (
            "Drop an OBJ file or a picture on the window",
            &[("Drag", "orbit"), ("Z", "fit"), ("Y", "fly, and come back")],
        ),
        Advice::SkyRun => (
            "Gather the golden spheres. Shun the spiked ones",
            &[("A D", "bank"), ("Q E", "dive, climb"), ("W S", "speed"), ("Drag", "orbit")],
        ),
        Advice::Race { passed } => {
            return (
                format!("Take the rings in order: {passed} of {RINGS}"),
                &[("Mouse", "steer"), ("W S", "throttle"), ("R", "start again")],
            );
        }
        Advice::GoAgain => ("Once more?", &[("R", "go again")]),
        Advice::Roaming => ("Paused", ROAMING),
    };
    (line.to_owned(), keys)
}

#[derive(Default)]
pub(super) struct AdviceLine {
    shown: Option<Advice>,
    opacity: f32,
}

impl AdviceLine {
    pub fn draw(
        &mut self,
        canvas: &Painter,
        advice: Advice,
        key_names: &BTreeMap<String, String>,
        seconds: f32,
    ) {
        // A count that goes up is the same advice, and should not blink.
        let same = self.shown.is_some_and(|shown| {
            words(shown).1 == words(advice).1
                && std::mem::discriminant(&shown) == std::mem::discriminant(&advice)
        });
        self.opacity =
            (self.opacity + if same { seconds } else { -seconds } / FADE_SECONDS).min(1.0);
        if same || self.opacity <= 0.0 {
            (self.shown, self.opacity) = (Some(advice), self.opacity.abs().min(1.0));
        }
        let (line, keys) = words(self.shown.unwrap_or(advice));
        let mut canvas = canvas.clone();
        canvas.multiply_opacity(self.opacity);

        let mut legend = Vec::new();
        for (index, (names, effect)) in keys.iter().enumerate() {
            let gap = if index + 1 < keys.len() { "      " } else { "" };
            let mut shown: Vec<&str> = names
                .split(' ')
                .map(|name| key_names.get(name).map_or(name, String::as_str))
                .collect();
            shown.dedup();
            legend.extend(shown.into_iter().map(|name| Span::key(&canvas, name)));
            legend.push(Span::words(&canvas, &format!(" {effect}{gap}"), SMALL, INK));
        }
        let rows = [vec![Span::words(&canvas, &line, LARGE, INK)], legend];
        let foot = canvas.clip_rect().center_bottom() - vec2(0.0, MARGIN);
        plate(&canvas, Align2::CENTER_BOTTOM, foot, &rows);
    }
}
