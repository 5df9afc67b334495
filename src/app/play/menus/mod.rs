//! The stack of open menu pages, and the player's moves through them.

mod builder;
mod controls;
mod graphics;
#[cfg(test)]
mod layout_tests;
mod pages;
mod photo;
mod title;

use egui::Context;

use self::builder::{PageBuilder, note_of};
use self::graphics::Screen;
pub(super) use self::pages::PageName;
pub(super) use self::photo::Photo;
use super::display::Display;
use super::request::{Control, Request};
use crate::app::settings::Settings;
use crate::app::storage::players::{PLAYERS, Standing};
use crate::app::storage::save_manager::SaveManager;
use crate::language::text;
use crate::ui::menu::{Page, Place, Step};
use crate::ui::title::TitleScreen;

/// What the pages show besides the settings.
pub(super) struct MenuData {
    title: TitleScreen,
    screen: Screen,
    standings: [Standing; PLAYERS],
}

impl MenuData {
    pub fn of(saves: &SaveManager, display: &mut Display) -> Self {
        Self {
            title: title::screen(saves),
            screen: Screen::of(display),
            standings: saves.standings(),
        }
    }
}

#[derive(Default)]
pub(super) struct Menus {
    /// The open pages, with the innermost last.
    stack: Vec<(PageName, Place)>,
    /// The control that waits for its new key or button.
    pub rebinding: Option<Control>,
    pub photo: Photo,
    /// The heading of the controls that are listed first, since they are those of the game in play.
    pub activity: &'static str,
}

impl Menus {
    pub fn page(&self) -> Option<PageName> {
        self.stack.last().map(|(page, _)| *page)
    }

    /// Returns the player's lens and light, if photo mode is open.
    pub fn open_photo(&self) -> Option<&Photo> {
        (self.page() == Some(PageName::Photo)).then_some(&self.photo)
    }

    pub fn open(&mut self, page: PageName) {
        self.stack.push((page, Place::default()));
    }

    /// Closes the innermost page and returns it. The title screen is never closed.
    pub fn close(&mut self) -> Option<PageName> {
        self.stack.pop_if(|(page, _)| *page != PageName::Title).map(|(page, _)| page)
    }

    /// Builds the rows of `page`, and applies `turn` to `settings` or to the photo.
    fn build(
        &mut self,
        page: PageName,
        settings: &mut Settings,
        data: &MenuData,
        turn: Option<(usize, isize)>,
    ) -> PageBuilder {
        let mut builder = PageBuilder::new(turn);
        let waiting = self.rebinding.and(self.stack.last()).map(|(_, place)| place.row);
        match page {
            // The title screen lays itself out, and needs only its requests.
            PageName::Title => builder
                .requests
                .extend(data.title.choices().into_iter().map(title::request).map(Some)),
            PageName::Pause => builder.pause(),
            PageName::Players => builder.players(&data.standings),
            PageName::NewVoyage => builder.new_voyage(),
            PageName::Settings => builder.settings(settings),
            PageName::Graphics => builder.graphics(settings, &data.screen),
            PageName::Sound => builder.sound(settings),
            PageName::Accessibility => builder.accessibility(settings),
            PageName::Controls => builder.controls(settings, waiting, self.activity),
            PageName::Photo => builder.photo(&mut self.photo),
        }
        if !matches!(page, PageName::Title | PageName::Pause | PageName::NewVoyage) {
            builder.button("back", Request::Back);
        }
        builder
    }

    /// Draws the open page, and returns the step that the mouse makes on it.
    pub fn show(
        &mut self,
        context: &Context,
        settings: &Settings,
        data: &MenuData,
    ) -> Option<Step> {
        let page = self.page().filter(|page| *page != PageName::Photo || !self.photo.is_hidden)?;
        let rows = self.build(page, &mut settings.clone(), data, None).rows;
        let place = &mut self.stack.last_mut()?.1;
        match page {
            PageName::Title => data.title.show(context, place),
            _ => Page { title: text!(page.message()), rows, note: note_of(page.message()) }
                .show(context, place),
        }
    }

    /// Moves to another row, turns a value of `settings`, or returns what the step asks for.
    pub fn step(
        &mut self,
        step: Step,
        settings: &mut Settings,
        data: &MenuData,
    ) -> Option<Request> {
        let &(page, Place { row, .. }) = self.stack.last()?;
        // Any step cancels a wait for a key, or brings a hidden menu back.
        if self.rebinding.take().is_some() || std::mem::take(&mut self.photo.is_hidden) {
            return None;
        }
        // The title's pictures stand in a row.
        let step = match (page, step) {
            (PageName::Title, Step::Left) => Step::Up,
            (PageName::Title, Step::Right) => Step::Down,
            _ => step,
        };
        let by = match step {
            Step::Left => -1,
            Step::Right | Step::Accept => 1,
            _ => 0,
        };
        let requests = self.build(page, settings, data, Some((row, by))).requests;
        let place = &mut self.stack.last_mut()?.1;
        match step {
            Step::Up => place.row = (row + requests.len() - 1) % requests.len(),
            Step::Down => place.row = (row + 1) % requests.len(),
            Step::Accept => return requests.into_iter().nth(row)?,
            Step::Back => return Some(Request::Back),
            Step::Left | Step::Right => {}
        }
        None
    }
}
