//! The line that says what to do next, and which keys do it.

use egui::{Align2, Painter, vec2};

use super::style::{INK, LARGE, MARGIN, SMALL, Span, plate};
use crate::game::advice::Advice;
use crate::game::course::RINGS;
use crate::game::desert::PILLARS;
use crate::game::world::Puzzle;

const FADE_SECONDS: f32 = 0.25;

/// Keys, with spaces between them, and what they do.
type Keys = &'static [(&'static str, &'static str)];

const WALKING: Keys = &[("W A S D", "walk"), ("Mouse", "look"), ("Space", "jump")];
const FLYING: Keys = &[("Mouse", "steer"), ("W S", "throttle"), ("A D", "turn")];
const SKIP: Keys = &[("Space", "skip")];
const ROAMING: Keys =
    &[("Drag", "look"), ("W A S D", "move"), ("Wheel", "in, out"), ("P", "go on")];

fn words(advice: Advice) -> (String, Keys) {
    let (line, keys): (&str, Keys) = match advice {
        Advice::GoTo(Puzzle::Desert) => ("Your aeroplane is wrecked. Cross to the desert", WALKING),
        Advice::GoTo(Puzzle::Grove) => ("The grove keeps the wing", WALKING),
        Advice::GoTo(Puzzle::Hall) => ("The hall keeps the engine", WALKING),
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
        Advice::FollowParts => ("Solved! Follow the parts back to the wreck", WALKING),
        Advice::Board => ("The aeroplane is whole. Walk up to it", WALKING),
        Advice::TakingOff => ("Taking off", SKIP),
        Advice::FlyRings { passed } => {
            return (format!("Fly through the rings: {passed} of {RINGS}"), FLYING);
        }
        Advice::DrawnIn => ("The well draws you in", SKIP),
        Advice::Falling => ("Hold on", SKIP),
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
    pub fn draw(&mut self, canvas: &Painter, advice: Advice, seconds: f32) {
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
            legend.extend(names.split(' ').map(|name| Span::key(&canvas, name)));
            legend.push(Span::words(&canvas, &format!(" {effect}{gap}"), SMALL, INK));
        }
        let rows = [vec![Span::words(&canvas, &line, LARGE, INK)], legend];
        let foot = canvas.clip_rect().center_bottom() - vec2(0.0, MARGIN);
        plate(&canvas, Align2::CENTER_BOTTOM, foot, &rows);
    }
}
