//! A gamepad's buttons, and which of them the player has given each job.

use std::collections::BTreeMap;

/// A gamepad's buttons: GLFW's in its own order, and then the two triggers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Button {
    A,
    B,
    X,
    Y,
    LeftBumper,
    RightBumper,
    Back,
    Start,
    #[expect(dead_code, reason = "it belongs to the system, but holds its place in the order")]
    Guide,
    LeftThumb,
    RightThumb,
    Up,
    Right,
    Down,
    Left,
    LeftTrigger,
    RightTrigger,
}

pub(super) const BUTTON_COUNT: usize = Button::RightTrigger as usize + 1;

/// Each job's name in the settings file, and its default button. Start always opens the menu.
pub(crate) const ROLES: [(&str, Button); 15] = [
    ("jump", Button::A),
    ("reset", Button::B),
    ("start", Button::X),
    ("hint", Button::Y),
    ("zoom_out", Button::LeftBumper),
    ("zoom_in", Button::RightBumper),
    ("roam", Button::Back),
    ("travel", Button::LeftThumb),
    ("fit", Button::RightThumb),
    ("season", Button::Up),
    ("fireball", Button::Right),
    ("cursor", Button::Down),
    ("throw", Button::Left),
    ("freeze", Button::LeftTrigger),
    ("drag", Button::RightTrigger),
];

impl Button {
    /// Returns the button's name as it is printed on most pads.
    pub fn name(self) -> &'static str {
        const NAMES: [&str; BUTTON_COUNT] = [
            "A", "B", "X", "Y", "LB", "RB", "Back", "Start", "Guide", "LS", "RS", "Up", "Right",
            "Down", "Left", "LT", "RT",
        ];
        NAMES[self as usize]
    }

    pub fn named(name: &str) -> Option<Self> {
        let mut buttons = ROLES.into_iter().map(|(_, button)| button);
        buttons.find(|button| button.name().eq_ignore_ascii_case(name.trim()))
    }

    /// Returns the name for the interface. The directional pad is shown as arrows, which need no translation.
    pub fn shown_name(self) -> &'static str {
        match self {
            Self::Up => "↑",
            Self::Right => "→",
            Self::Down => "↓",
            Self::Left => "←",
            _ => self.name(),
        }
    }
}

/// The button that the player uses in place of each default one.
#[derive(Clone, Debug, Default)]
pub(crate) struct ButtonMap(Vec<(Button, Button)>);

impl ButtonMap {
    pub fn new(buttons: &BTreeMap<String, String>) -> Self {
        let chosen =
            |(role, default): (&str, Button)| Some((default, Button::named(buttons.get(role)?)?));
        Self(ROLES.into_iter().filter_map(chosen).collect())
    }

    pub fn in_place_of(&self, default: Button) -> Button {
        self.0.iter().find(|(own, _)| *own == default).map_or(default, |(_, chosen)| *chosen)
    }
}

/// Gives `button` the job of `default`. Its own job goes to the button that is freed.
pub(crate) fn rebind(buttons: &mut BTreeMap<String, String>, default: Button, button: Button) {
    let freed = ButtonMap::new(buttons).in_place_of(default);
    for (role, own) in ROLES {
        let has_it = buttons.get(role).and_then(|name| Button::named(name)) == Some(button);
        if own == default || has_it {
            buttons.insert(role.into(), if own == default { button } else { freed }.name().into());
        }
    }
}
