//! Turns keys, the mouse and a gamepad into the game's actions and the interface's events.

pub(crate) mod bindings;
pub(crate) mod buttons;
pub(crate) mod controls;
pub(crate) mod gamepad;
pub(crate) mod pad_database;
pub(crate) mod widgets;
