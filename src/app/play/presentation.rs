//! The game's snapshot, as the player has chosen to see it.

use super::menus::Menus;
use crate::app::session::{Driver, Session};
use crate::app::settings::Settings;
use crate::game::board_mode::NARROWEST_ASPECT;
use crate::game::camera::FIELD_OF_VIEW;
use crate::game::input::Input;
use crate::game::snapshot::{ScreenEffects, Snapshot};
use crate::game::views::{TITLE_HOUR, title_camera};

/// The upper limit of the vertical field of view, in radians.
const WIDEST_VIEW: f32 = 2.2;

pub(super) fn snapshot(
    session: &Session,
    waiting: &Input,
    menus: &Menus,
    settings: &Settings,
    [width, height]: [u32; 2],
    is_upscaled: bool,
) -> Snapshot {
    let mut snapshot = session.snapshot(waiting);
    let is_calm = settings.interface.reduced_motion;
    let still_camera = snapshot.cinematic().map(|scene| scene.still_camera);
    let has_board = snapshot.board().is_some();
    let (camera, effects) = (&mut snapshot.camera, &mut snapshot.screen_effects);
    if matches!(session.driver, Driver::Nobody) {
        // A picture that is drawn smaller is sharp only while the camera is still.
        let swaying = if is_calm || is_upscaled { 0.0 } else { snapshot.seconds };
        (*camera, *effects) = (title_camera(swaying), ScreenEffects::default());
        snapshot.hour = TITLE_HOUR;
    }
    if is_calm {
        *camera = still_camera.unwrap_or(*camera);
        (camera.roll, snapshot.shake) = (0.0, Default::default());
    }
    effects.dazzle = effects.dazzle.max(session.depth_in_well().unwrap_or_default());
    // A fade or shut eyelids would stay black behind a menu, since no ticks run to lift them.
    if menus.page().is_some() {
        (effects.fade, effects.eyelids) = (0.0, 0.0);
    }
    let widening = match has_board {
        // A board fills the picture, and must stay whole.
        true => (NARROWEST_ASPECT * height as f32 / width as f32).max(1.0),
        false => (settings.graphics.field_of_view as f32).to_radians() / FIELD_OF_VIEW,
    };
    camera.field_of_view = (camera.field_of_view * widening).min(WIDEST_VIEW);
    if settings.interface.shake_and_flashes {
        camera.turn(snapshot.shake);
    } else {
        effects.fade = effects.fade.max(std::mem::take(&mut effects.dazzle));
        let cinematic = snapshot.home_mut().and_then(|home| home.cinematic.as_mut());
        cinematic.into_iter().for_each(|scene| scene.light = None);
    }
    menus.open_photo().inspect(|photo| photo.apply(&mut snapshot));
    snapshot
}
