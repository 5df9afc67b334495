//! The game in its window. Each file here owns one job, and `main_loop` joins them.

mod aircraft_editor;
mod calibration;
mod captures;
mod clip;
mod display;
mod input_router;
mod loading;
mod main_loop;
mod menus;
mod openable;
mod pacing;
mod preferences;
mod presentation;
mod request;

pub(super) use self::main_loop::play;
