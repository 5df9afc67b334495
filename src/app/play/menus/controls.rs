//! The page of controls, by activity. A key that serves several activities is listed under each.

use super::builder::PageBuilder;
use crate::app::input::bindings::{Bindings, COMMANDS, shown_name};
use crate::app::input::buttons::{Button, ButtonMap};
use crate::app::play::request::{Control, Request};
use crate::app::settings::{MOUSE_SPEEDS, Settings};
use crate::language::text;
use crate::ui::key_name;
use crate::ui::menu::Value;

/// What a row of the page can bind.
#[derive(Clone, Copy)]
enum Binds {
    /// A command's key, and its usual gamepad button.
    Command(&'static str),
    /// A command's key, and the different gamepad button that gives the command on a board.
    OnBoard(&'static str, Button),
    /// An action of the mouse, and the gamepad button that stands in for it.
    Mouse(&'static str, Button),
}
use Binds::{Command, Mouse, OnBoard};

const GROUPS: [(&str, &[(&str, Binds)]); 6] = [
    (
        "group-walking",
        &[
            ("control-forward", Command("forward")),
            ("control-back", Command("back")),
            ("control-left", Command("left")),
            ("control-right", Command("right")),
            ("control-jump", Command("jump")),
            ("control-run", Command("freeze")),
            ("control-map", Command("map")),
        ],
    ),
    (
        "group-riddles",
        &[
            ("control-hint", Command("hint")),
            ("control-start", Command("start")),
            ("control-reset", Command("reset")),
            ("control-season", Command("season")),
            ("control-cursor", Command("cursor")),
            ("control-drag", Mouse("Mouse", Button::RightTrigger)),
            ("control-fireball", Command("fireball")),
            ("control-throw", Command("throw")),
            ("control-freeze", Command("freeze")),
        ],
    ),
    (
        "group-flying",
        &[
            ("control-faster", Command("forward")),
            ("control-slower", Command("back")),
            ("control-board", Command("start")),
            ("control-travel", Command("travel")),
            ("control-dive", Command("reset")),
            ("control-climb", Command("climb")),
        ],
    ),
    (
        "group-boards",
        &[
            ("control-undo", OnBoard("fit", Button::B)),
            ("control-redo", Command("travel")),
            ("control-restart", Command("start")),
            ("control-hint", Command("hint")),
            ("control-book", OnBoard("reset", Button::Back)),
            ("control-above", Command("view")),
            ("control-watch", OnBoard("fireball", Button::RightBumper)),
            ("control-edit", OnBoard("climb", Button::LeftBumper)),
        ],
    ),
    (
        "group-camera",
        &[
            ("control-roam", Command("roam")),
            ("control-zoom-in", Mouse("Wheel", Button::RightBumper)),
            ("control-zoom-out", Mouse("Wheel", Button::LeftBumper)),
            ("control-fit", Command("fit")),
            ("control-drift", Command("drift")),
            ("control-take-off", Command("take_off")),
            ("control-crash", Command("crash")),
            ("control-screenshot", Command("screenshot")),
            ("control-export", Command("export")),
            ("control-statistics", Command("statistics")),
            ("control-full-screen", Command("full_screen")),
        ],
    ),
    (
        "mode-voyage",
        &[
            ("control-loop", Command("climb")),
            ("control-roll", Command("reset")),
            ("control-smoke", Command("fireball")),
            ("control-view", Command("view")),
        ],
    ),
];

impl Binds {
    fn control(self) -> Control {
        let index = |name: &str| COMMANDS.iter().position(|command| command.name == name);
        match self {
            Command(name) => Control {
                command: index(name),
                button: index(name).and_then(|at| COMMANDS[at].button),
            },
            OnBoard(name, button) => Control { command: index(name), button: Some(button) },
            Mouse(_, button) => Control { command: None, button: Some(button) },
        }
    }
}

impl PageBuilder {
    /// Adds the rows of the controls page. `waiting` is the row that waits for its new key or button, and `first`
    /// is the heading of the group that comes before all else.
    pub fn controls(&mut self, settings: &mut Settings, waiting: Option<usize>, first: &str) {
        self.bindings(settings, waiting, |heading| heading == first);
        self.group("group-looking");
        self.per_cent("row-look-speed", &mut settings.mouse.speed, MOUSE_SPEEDS, 10);
        self.switch("row-invert", &mut settings.mouse.invert);
        self.switch("row-swap-sticks", &mut settings.assists.swap_sticks);
        self.bindings(settings, waiting, |heading| heading != first);
        self.switch("row-first-person", &mut settings.interface.first_person);
        self.button("row-restore-keys", Request::DefaultKeys);
    }

    fn bindings(
        &mut self,
        settings: &Settings,
        waiting: Option<usize>,
        is_listed: impl Fn(&str) -> bool,
    ) {
        let (keys, buttons) = (Bindings::new(&settings.keys), ButtonMap::new(&settings.buttons));
        for (heading, rows) in GROUPS.into_iter().filter(|(heading, _)| is_listed(heading)) {
            self.group(heading);
            for &(message, binds) in rows {
                let control = binds.control();
                let key = match binds {
                    Mouse(name, _) => Some(key_name(name)),
                    _ => control.command.map(|index| shown_name(keys.0[index])),
                };
                let button =
                    control.button.map(|button| buttons.in_place_of(button).shown_name().into());
                let value = match (waiting == Some(self.rows.len()), control.command) {
                    (true, Some(_)) => Value::Words(text!("press-a-key")),
                    (true, None) => Value::Words(text!("press-a-button")),
                    (false, _) => Value::Binding([key, button]),
                };
                self.add(message, value, Some(Request::WaitFor(control)));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::input::buttons::ROLES;

    #[test]
    fn every_command_and_every_button_has_a_row() {
        let rows = GROUPS.iter().flat_map(|(_, rows)| *rows);
        let controls: Vec<Control> = rows.map(|(_, binds)| binds.control()).collect();
        assert!(
            (0..COMMANDS.len()).all(|index| controls.iter().any(|row| row.command == Some(index)))
        );
        assert!(
            ROLES.iter().all(|(_, button)| controls.iter().any(|row| row.button == Some(*button)))
        );
    }
}
