//! Loads the mappings of known gamepads, and notices when the player uses an unknown one.

use std::collections::BTreeMap;

use glfw::{Glfw, JoystickId};

/// SDL's community database of gamepads, which has about twice as many as the copy that GLFW carries.
const DATABASE: &str = include_str!("../../../resources/gamepads/gamecontrollerdb.txt");
/// Steam and SDL's tools describe further gamepads in this variable, one to a line.
const VARIABLE: &str = "SDL_GAMECONTROLLERCONFIG";

/// Teaches GLFW the database, and then the player's own mappings, which take the place of any before them.
pub(crate) fn load(glfw: &Glfw) {
    glfw.update_gamepad_mappings(DATABASE);
    if let Some(own) = std::env::var_os(VARIABLE) {
        glfw.update_gamepad_mappings(own.to_string_lossy().trim());
    }
}

pub(super) fn joysticks(glfw: &Glfw) -> impl Iterator<Item = glfw::Joystick> {
    (0..16).filter_map(JoystickId::from_i32).map(|id| glfw.get_joystick(id))
}

/// Watches the joysticks that have no mapping. Some mice and keyboards call themselves joysticks, so a device counts
/// only once one of its buttons is pressed.
#[derive(Default)]
pub(crate) struct UnknownPads {
    /// The state of each joystick's buttons when it was first seen, by name. It is `None` once the joystick has been
    /// reported.
    first_states: BTreeMap<String, Option<Vec<i32>>>,
}

impl UnknownPads {
    /// Returns the name of an unknown gamepad that the player has just tried to use for the first time.
    pub fn poll(&mut self, glfw: &Glfw) -> Option<String> {
        let unknown = joysticks(glfw).filter(|stick| stick.is_present() && !stick.is_gamepad());
        let mut states = unknown.filter_map(|stick| Some((stick.get_name()?, stick.get_buttons())));
        states.find(|(name, buttons)| self.is_first_use(name, buttons)).map(|(name, _)| name)
    }

    fn is_first_use(&mut self, name: &str, buttons: &[i32]) -> bool {
        let first = self.first_states.entry(name.into()).or_insert_with(|| Some(buttons.into()));
        first.take_if(|first| first != buttons).is_some()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_database_knows_the_steam_deck_and_newer_xbox_pads_on_linux() {
        // These are the USB ids of each maker and product, as a GUID holds them.
        for ids in ["de2800000512", "5e040000120b", "5e040000130b"] {
            let mut lines = DATABASE.lines().filter(|line| line.contains("platform:Linux"));
            assert!(lines.any(|line| line[8..].starts_with(ids)), "{ids}");
        }
        assert!(!DATABASE.contains('\0'));
    }

    #[test]
    fn an_unknown_pad_is_reported_once_and_only_when_it_is_used() {
        let mut pads = UnknownPads::default();
        let frames = [[0, 1], [0, 1], [1, 1], [0, 1], [1, 1]];
        let reports = frames.map(|buttons| pads.is_first_use("Odd pad", &buttons));
        assert_eq!(reports, [false, false, true, false, false]);
    }
}
