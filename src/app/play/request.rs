//! What the player asks of the app, by a key, a menu or a panel.

use std::path::PathBuf;

use glfw::Key;

use super::menus::PageName;
use crate::game::Mode;
use crate::game::input::Bookmark;
use crate::ui::hangar::HangarRequest;
use crate::ui::menu::Step;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Request {
    MenuStep(Step),
    Open(PageName),
    Back,
    Continue,
    Begin(Mode),
    ToTitle,
    Quit,
    /// For the command at this index of `COMMANDS`.
    WaitForKey(usize),
    /// The key that was waited for.
    BindKey(Key),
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
