//! What each page of the menus holds.

use super::builder::{PageBuilder, choices};
use crate::app::play::request::Request;
use crate::app::settings::{
    FIELDS_OF_VIEW, GAME_SPEEDS, Settings, TEXT_BACKINGS, TEXT_SIZES, VOLUMES,
};
use crate::app::storage::players::Standing;
use crate::language::text;
use crate::ui::menu::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum PageName {
    Title,
    Pause,
    Settings,
    Graphics,
    Sound,
    Accessibility,
    Controls,
    Photo,
    /// The viewer of the last two minutes.
    Viewer,
    Renderer,
    Players,
    /// The question that is asked before a voyage is put aside.
    NewVoyage,
    Library,
    /// Every course of a time trial.
    Courses,
    /// The name and the author of a course that has been laid.
    NameCourse,
    /// What can be done with a race that has been flown.
    Finish,
    SendGhost,
    /// The question that is asked before a file ends the game in play.
    Leave,
}

impl PageName {
    /// Says whether the page is a small one, beside a picture whose camera the player moves.
    pub fn has_camera(self) -> bool {
        matches!(self, Self::Photo | Self::Viewer | Self::Renderer)
    }

    /// Says whether the page has words to type.
    pub fn takes_letters(self) -> bool {
        matches!(self, Self::NameCourse | Self::SendGhost)
    }

    /// Says whether the page ends in a row that closes it. The others begin with one, or cannot be closed.
    pub(super) fn ends_in_back(self) -> bool {
        !matches!(self, Self::Title | Self::Pause | Self::NewVoyage | Self::Finish | Self::Leave)
    }

    /// Returns the message that holds the page's title.
    pub fn message(self) -> &'static str {
        match self {
            Self::Title => "title-screen",
            Self::Pause => "page-pause",
            Self::Settings => "page-settings",
            Self::Graphics => "page-graphics",
            Self::Sound => "page-sound",
            Self::Accessibility => "page-accessibility",
            Self::Controls => "page-controls",
            Self::Photo => "page-photo",
            Self::Viewer => "page-viewer",
            Self::Renderer => "page-renderer",
            Self::Players => "page-players",
            Self::NewVoyage => "page-new-voyage",
            Self::Library => "page-files",
            Self::Courses => "page-courses",
            Self::NameCourse => "page-name-course",
            Self::Finish => "page-finish",
            Self::SendGhost => "page-send-ghost",
            Self::Leave => "page-leave",
        }
    }
}

impl PageBuilder {
    pub(super) fn links(&mut self, pages: &[PageName]) {
        pages.iter().for_each(|page| self.button(page.message(), Request::Open(*page)));
    }

    pub fn pause(&mut self, can_send: bool) {
        self.button("go-on", Request::Back);
        self.links(&[PageName::Photo, PageName::Controls, PageName::Settings]);
        self.links(&[PageName::Viewer, PageName::Renderer, PageName::Library]);
        if can_send {
            self.links(&[PageName::SendGhost]);
        }
        self.button("title-screen", Request::ToTitle);
        self.button("quit", Request::Quit);
    }

    pub fn players(&mut self, standings: &[Standing]) {
        for (player, standing) in standings.iter().enumerate() {
            let words = match *standing {
                Standing::New => text!("player-new"),
                Standing::InStory { solved } => text!("player-in-story", solved = solved),
                Standing::OnVoyage { lit } => text!("player-on-voyage", lit = lit),
            };
            self.add(
                &format!("player-{}", player + 1),
                Value::Words(words),
                Some(Request::ChoosePlayer(player)),
            );
        }
    }

    /// The answer that changes nothing comes first, so that a key which is pressed twice does no harm.
    pub fn new_voyage(&mut self) {
        self.button("keep-voyage", Request::Back);
        self.button("begin-afresh", Request::BeginAfresh);
    }

    pub fn settings(&mut self, settings: &mut Settings) {
        self.links(&[
            PageName::Graphics,
            PageName::Sound,
            PageName::Controls,
            PageName::Accessibility,
        ]);
        self.pick("row-language", &mut settings.interface.language, &choices());
        self.switch("row-centre-exports", &mut settings.interface.centre_exports);
    }

    pub fn sound(&mut self, Settings { volume, interface, .. }: &mut Settings) {
        self.per_cent("row-master", &mut volume.master, VOLUMES, 10);
        self.per_cent("row-effects", &mut volume.effects, VOLUMES, 10);
        self.per_cent("row-music", &mut volume.music, VOLUMES, 10);
        self.switch("row-captions", &mut interface.captions);
    }

    pub fn accessibility(&mut self, Settings { interface, graphics, assists, .. }: &mut Settings) {
        self.group("group-seeing");
        self.per_cent("row-text-size", &mut interface.text_size, TEXT_SIZES, 15);
        self.switch("row-colour-blind", &mut interface.colour_blind);
        self.switch("row-flashes", &mut interface.shake_and_flashes);
        self.switch("row-reduced-motion", &mut interface.reduced_motion);
        self.per_cent("row-text-backing", &mut interface.text_backing, TEXT_BACKINGS, 5);
        self.number("row-field-of-view", &mut graphics.field_of_view, FIELDS_OF_VIEW, 5, "degrees");
        self.group("group-hearing");
        self.switch("row-captions", &mut interface.captions);
        self.group("group-hands");
        self.per_cent("row-game-speed", &mut assists.game_speed, GAME_SPEEDS, 10);
        self.switch("row-auto-fly", &mut assists.auto_fly);
        let ways = [(false, text!("choice-hold")), (true, text!("choice-toggle"))];
        self.pick("row-toggle-run", &mut assists.toggle_run, &ways);
        self.pick("row-toggle-drag", &mut assists.toggle_drag, &ways);
        self.group("group-thinking");
        self.switch("row-full-guidance", &mut assists.full_guidance);
    }
}
