//! The saved games that the title screen offers to continue, and the request that each of its choices makes.

use super::PageName;
use crate::app::play::request::Request;
use crate::app::storage::players::Standing;
use crate::app::storage::save_manager::SaveManager;
use crate::game::Mode;
use crate::game::progress::Progress;
use crate::game::voyage::progress::{VoyageProgress, Whereabouts};
use crate::language::{Language, text};
use crate::ui::title::{TitleChoice, TitleScreen};

fn in_story(progress: &Progress) -> String {
    match progress.solved.len() {
        _ if progress.has_taken_off => text!("continue.in-flight"),
        0 if progress.has_come_round => text!("continue.at-well"),
        solved => text!("continue.story", solved = solved),
    }
}

fn on_voyage(progress: &VoyageProgress) -> String {
    let isle = match &progress.whereabouts {
        Some(Whereabouts::OnFoot { island, .. }) => {
            Language::current().lookup(&format!("isle-{island}"), None)
        }
        _ => None,
    };
    match isle {
        Some(isle) => text!("continue.on-isle", isle = isle, lit = progress.count_lit()),
        None => text!("continue.aloft", lit = progress.count_lit()),
    }
}

pub(super) fn screen(saves: &SaveManager) -> TitleScreen {
    let voyage =
        saves.latest_voyage().map(|voyage| (TitleChoice::ContinueVoyage, on_voyage(voyage)));
    // A story that has led to the voyage is over.
    let is_over =
        |story: &Progress| voyage.is_some() && story.has_come_round && story.solved.is_empty();
    let story = saves.save.as_ref().map(|save| &save.progress).filter(|story| !is_over(story));
    let story = story.map(|story| (TitleChoice::ContinueStory, in_story(story)));
    TitleScreen {
        saved: voyage.into_iter().chain(story).collect(),
        player: saves.player,
        has_voyage: matches!(saves.standings()[saves.player], Standing::OnVoyage { .. }),
        is_first_start: saves.is_first_start(),
    }
}

pub(super) fn request(choice: TitleChoice) -> Request {
    match choice {
        TitleChoice::ContinueVoyage => Request::Begin(Mode::Voyage),
        TitleChoice::ContinueStory => Request::Continue,
        TitleChoice::Begin(Mode::TimeTrial) => Request::Open(PageName::Courses),
        TitleChoice::Library => Request::Open(PageName::Library),
        TitleChoice::Begin(mode) => Request::Begin(mode),
        TitleChoice::NewVoyage => Request::Open(PageName::NewVoyage),
        TitleChoice::Players => Request::Open(PageName::Players),
        TitleChoice::Settings => Request::Open(PageName::Settings),
        TitleChoice::Quit => Request::Quit,
    }
}
