//! What the keys do. GLFW names a key by its place on a US keyboard, so a binding holds on any layout.

use std::collections::BTreeMap;

use glfw::Key::{self, *};
use glfw::Modifiers;

use super::buttons::{Button, ButtonMap};
use crate::game::input::Action;
use crate::language::text;
use crate::ui;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Effect {
    Play(&'static [Action]),
    Screenshot,
    Export,
    Statistics,
    FullScreen,
    FirstPerson,
}

pub(crate) struct Command {
    /// The command's name in the settings file.
    pub name: &'static str,
    pub default: Key,
    /// The gamepad button that gives the command by default.
    pub button: Option<Button>,
    pub effect: Effect,
}

const fn command(
    name: &'static str,
    default: Key,
    button: Option<Button>,
    effect: Effect,
) -> Command {
    Command { name, default, button, effect }
}

#[rustfmt::skip]
pub(crate) const COMMANDS: &[Command] = &[
    command("forward", W, None, Effect::Play(&[Action::Forward])),
    command("back", S, None, Effect::Play(&[Action::Back])),
    command("left", A, None, Effect::Play(&[Action::Left])),
    command("right", D, None, Effect::Play(&[Action::Right])),
    command("jump", Space, Some(Button::A), Effect::Play(&[Action::Jump, Action::Skip])),
    command("hint", H, Some(Button::Y), Effect::Play(&[Action::Hint])),
    command("start", R, Some(Button::X), Effect::Play(&[Action::Start])),
    command("reset", Q, Some(Button::B), Effect::Play(&[Action::Reset, Action::Dive, Action::Book])),
    command("climb", E, Some(Button::A), Effect::Play(&[Action::Climb])),
    command("season", T, Some(Button::Up), Effect::Play(&[Action::TurnSeason])),
    command("cursor", G, Some(Button::Down), Effect::Play(&[Action::Cursor])),
    command("fireball", F, Some(Button::Right), Effect::Play(&[Action::Fireball])),
    command("throw", I, Some(Button::Left), Effect::Play(&[Action::Throw])),
    command("freeze", LeftShift, Some(Button::LeftTrigger), Effect::Play(&[Action::Freeze, Action::Run])),
    command("map", M, Some(Button::Down), Effect::Play(&[Action::Map])),
    command("fit", Z, Some(Button::RightThumb), Effect::Play(&[Action::ZoomToFit, Action::Undo])),
    command("roam", P, Some(Button::Back), Effect::Play(&[Action::Roam])),
    command("travel", Y, Some(Button::LeftThumb), Effect::Play(&[Action::SwitchTravel])),
    command("view", V, Some(Button::RightThumb), Effect::FirstPerson),
    command("drift", F3, None, Effect::Play(&[Action::DriftLight])),
    command("take_off", F5, None, Effect::Play(&[Action::PlayTakeOff])),
    command("crash", F6, None, Effect::Play(&[Action::PlayCrash])),
    command("screenshot", F1, None, Effect::Screenshot),
    command("export", F2, None, Effect::Export),
    command("statistics", F10, None, Effect::Statistics),
    command("full_screen", F11, None, Effect::FullScreen),
];

/// Keys that also work, unless they are bound to something else.
const SPARES: [(Key, &[Action]); 6] = [
    (Up, &[Action::Forward]),
    (Down, &[Action::Back]),
    (Left, &[Action::Left]),
    (Right, &[Action::Right]),
    (Enter, &[Action::Skip]),
    (Backspace, &[Action::Undo]),
];

/// The keys that may be bound. Esc (the menu), 1 to 5 (the bookmarks) and F7 (the debug view) are reserved.
#[rustfmt::skip]
const BINDABLE: &[Key] = &[
    A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z, Num6, Num7, Num8, Num9, Num0,
    Space, Apostrophe, Comma, Minus, Period, Slash, Semicolon, Equal, LeftBracket, Backslash, RightBracket,
    GraveAccent, World1, World2, Enter, Tab, Backspace, Insert, Delete, Right, Left, Down, Up, PageUp, PageDown,
    Home, End, CapsLock, ScrollLock, PrintScreen, Pause, F1, F2, F3, F4, F5, F6, F8, F9, F10, F11, F12,
    Kp0, Kp1, Kp2, Kp3, Kp4, Kp5, Kp6, Kp7, Kp8, Kp9, KpDecimal, KpDivide, KpMultiply, KpSubtract, KpAdd, KpEnter,
    LeftShift, LeftControl, LeftAlt, RightShift, RightControl, RightAlt,
];

pub(crate) fn name_of(key: Key) -> String {
    format!("{key:?}")
}

pub(crate) fn key_named(name: &str) -> Option<Key> {
    let name = name.replace([' ', '_', '-'], "");
    BINDABLE.iter().copied().find(|key| name_of(*key).eq_ignore_ascii_case(&name))
}

/// Returns what the player's layout prints on the key, if it is a character key.
fn printed_name(key: Key) -> Option<String> {
    let printed = glfw::get_key_name(Some(key), None).filter(|_| !name_of(key).starts_with("Kp"));
    printed.filter(|name| !name.trim().is_empty()).map(|name| name.to_uppercase())
}

/// Returns the key's name in the player's layout, or on a US keyboard if the font cannot show the former.
pub(crate) fn shown_name(key: Key) -> String {
    printed_name(key)
        .filter(|name| ui::has_glyphs(name))
        .unwrap_or_else(|| ui::key_name(&name_of(key)))
}

/// A letter that is pressed with Ctrl.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shortcut {
    Undo,
    Redo,
    Copy,
    Paste,
}

impl Shortcut {
    /// A shortcut goes by the letter on its key. In a layout of a non-Latin script it goes by the key's position.
    pub fn of(key: Key, modifiers: Modifiers) -> Option<Self> {
        if !modifiers.contains(Modifiers::Control) {
            return None;
        }
        match printed_name(key)
            .filter(|name| name.is_ascii())
            .unwrap_or_else(|| name_of(key))
            .as_str()
        {
            "Z" if modifiers.contains(Modifiers::Shift) => Some(Self::Redo),
            "Z" => Some(Self::Undo),
            "Y" => Some(Self::Redo),
            "C" => Some(Self::Copy),
            "V" => Some(Self::Paste),
            _ => None,
        }
    }
}

/// Binds `key` to `command`. A command that already had that key gets `command`'s old key in exchange.
pub(crate) fn rebind(keys: &mut BTreeMap<String, String>, command: &str, key: Key) {
    if BINDABLE.contains(&key)
        && let Some(old) = keys.get(command).cloned()
    {
        keys.values_mut()
            .filter(|name| **name == name_of(key))
            .for_each(|name| name.clone_from(&old));
        keys.insert(command.to_owned(), name_of(key));
    }
}

/// A key for each of [`COMMANDS`].
pub(crate) struct Bindings(pub Vec<Key>);

impl Bindings {
    pub fn new(keys: &BTreeMap<String, String>) -> Self {
        Self(
            COMMANDS
                .iter()
                .map(|command| {
                    keys.get(command.name)
                        .and_then(|name| key_named(name))
                        .unwrap_or(command.default)
                })
                .collect(),
        )
    }

    pub fn effects(&self, key: Key) -> impl Iterator<Item = Effect> {
        let bound = COMMANDS
            .iter()
            .zip(&self.0)
            .filter(move |(_, own)| **own == key)
            .map(|(command, _)| command.effect);
        // A settings file from before there was a key for the view may have given its default to another command.
        let is_shared = self.0.iter().filter(|own| **own == key).count() > 1;
        let bound = bound.filter(move |effect| !is_shared || *effect != Effect::FirstPerson);
        let spare = SPARES.into_iter().find(|(spare, _)| *spare == key && !self.0.contains(&key));
        bound.chain(spare.map(|(_, actions)| Effect::Play(actions)))
    }

    pub fn actions(&self, key: Key) -> impl Iterator<Item = Action> {
        self.effects(key)
            .flat_map(|effect| if let Effect::Play(actions) = effect { actions } else { &[] })
            .copied()
    }

    /// Maps each default key's name to the name to show for it: the bound key's, or a button's if `pad` is given.
    pub fn legend(&self, pad: Option<&ButtonMap>) -> BTreeMap<String, String> {
        let Some(pad) = pad else {
            let keys = COMMANDS.iter().zip(&self.0);
            return keys
                .map(|(command, key)| (name_of(command.default), shown_name(*key)))
                .collect();
        };
        let name = |default: Button| pad.in_place_of(default).shown_name();
        let commands = COMMANDS.iter().map(|command| {
            let shown =
                command.button.map_or_else(|| text!("pad-walk"), |button| name(button).into());
            (name_of(command.default), shown)
        });
        let mouse = [
            ("Mouse", text!("pad-look")),
            ("Drag", format!("{} + {}", name(Button::RightTrigger), text!("pad-look"))),
            ("Wheel", format!("{}, {}", name(Button::LeftBumper), name(Button::RightBumper))),
        ];
        commands.chain(mouse.map(|(key, shown)| (key.into(), shown))).collect()
    }
}
