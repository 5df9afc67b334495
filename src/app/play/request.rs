//! What the player asks of the app, by a key, a menu or a panel.

use std::path::PathBuf;

use glfw::Key;

use super::menus::PageName;
use super::openable::Openable;
use crate::app::input::buttons::Button;
use crate::game::Mode;
use crate::game::input::Bookmark;
use crate::ui::hangar::HangarRequest;
use crate::ui::menu::Step;

/// What a row of the controls binds: a key, a gamepad's button, or either.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Control {
    /// The index of the row's command in `COMMANDS`.
    pub command: Option<usize>,
    /// The gamepad button that has the row's job by default.
    pub button: Option<Button>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Request {
    MenuStep(Step),
    Open(PageName),
    Back,
    Continue,
    Begin(Mode),
    /// Puts the saved voyage aside, and begins a new one.
    BeginAfresh,
    /// Goes on with the saves of this player, counted from 0.
    ChoosePlayer(usize),
    ToTitle,
    Quit,
    WaitFor(Control),
    /// Binds this key to the control that is waiting.
    BindKey(Key),
    /// Binds this button to the control that is waiting.
    BindButton(Button),
    DefaultKeys,
    HideMenu,
    /// Takes a screenshot in the format of the settings, unless it must be `lossless`.
    Screenshot {
        lossless: bool,
    },
    /// Saves a moving picture, from the viewer's moment on.
    SaveClip,
    /// Saves all that the viewer holds as a replay.
    SaveRun,
    ToggleStatistics,
    ToggleFullScreen,
    ToggleFirstPerson,
    NextDebugView,
    /// Puts the code of the board that is shown on the clipboard.
    CopyCode,
    /// Plays the board whose code is on the clipboard.
    PasteCode,
    /// Tells the player what a bookmark's key has done.
    Announce(Bookmark),
    Hangar(HangarRequest),
    /// Shows the system's dialog for these kinds of file.
    Browse(&'static [Openable]),
    /// Opens files that were dropped or chosen. It asks first if that would end the game in play.
    OpenFiles(Vec<PathBuf>),
    /// Opens the files that the player has been asked about.
    LeaveForFiles,
    /// Begins a time trial on the course of this name, or on the course or against the ghost of this file.
    Race(PathBuf),
    RaceAgain,
    LayCourse,
    /// Keeps the course that has been laid, and races it.
    KeepCourse,
    /// Saves the race that has just been flown as a replay.
    SaveRace,
    /// Saves the course and the player's best run on it, for a friend.
    SaveGhost,
}
