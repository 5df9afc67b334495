//! What the player asks of the app, by a key, a menu or a panel.

use std::path::PathBuf;

use glfw::Key;

use super::menus::PageName;
use crate::app::input::buttons::Button;
use crate::game::Mode;
use crate::game::input::Bookmark;
use crate::ui::hangar::HangarRequest;
use crate::ui::menu::Step;

/// What a row of the controls binds: a key, a gamepad's button, or either.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Control {
    /// An index of `COMMANDS`.
    pub command: Option<usize>,
    /// The one that has the job by default.
    pub button: Option<Button>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Request {
    MenuStep(Step),
    Open(PageName),
    Back,
    Continue,
    Begin(Mode),
    ToTitle,
    Quit,
    WaitFor(Control),
    /// These two are what was waited for.
    BindKey(Key),
    BindButton(Button),
    DefaultKeys,
    HideMenu,
    /// In the format of the settings, unless it must be `lossless`.
    Screenshot {
        lossless: bool,
    },
    ToggleStatistics,
    ToggleFullScreen,
    NextDebugView,
    /// Say what a bookmark's key has done.
    Announce(Bookmark),
    Hangar(HangarRequest),
    /// Files were dropped on the window.
    OpenFiles(Vec<PathBuf>),
}
