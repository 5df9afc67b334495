//! The stack of open menu pages, and the player's moves through them.

mod builder;
mod controls;
mod graphics;
#[cfg(test)]
mod layout_tests;
mod library;
mod pages;
mod photo;
mod renderer;
mod title;
mod viewer;

use egui::Context;

use self::builder::{PageBuilder, note_of};
use self::graphics::Screen;
pub(super) use self::library::Shelves;
pub(super) use self::pages::PageName;
pub(super) use self::photo::Photo;
pub(super) use self::viewer::Viewer;
use super::display::Display;
use super::request::{Control, Request};
use crate::app::settings::Settings;
use crate::app::storage::players::{PLAYERS, Standing};
use crate::app::storage::save_manager::SaveManager;
use crate::game::trial::Clock;
use crate::language::text;
use crate::render::switches::{Layer, Switches};
use crate::ui::menu::{Page, Place, Step};
use crate::ui::title::TitleScreen;
use crate::ui::{Statistics, lens};

/// What the pages show besides the settings.
pub(super) struct MenuData {
    title: TitleScreen,
    screen: Screen,
    standings: [Standing; PLAYERS],
    times: Statistics,
}

impl MenuData {
    pub fn of(saves: &SaveManager, display: &mut Display) -> Self {
        Self {
            title: title::screen(saves),
            screen: Screen::of(display),
            standings: saves.standings(),
            times: display.times.clone(),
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
    pub viewer: Viewer,
    /// A copy of the renderer's switches, for its page to change.
    pub switches: Switches,
    /// The translucent layers under the pointer.
    pub layers: Vec<Layer>,
    /// Whether a page with a camera has been put out of the way.
    pub is_hidden: bool,
    /// Whether it was such a page that stopped the world, and so must start it again.
    pub began_roaming: bool,
    /// The heading of the controls that are listed first, since they are those of the game in play.
    pub activity: &'static str,
    pub shelves: Shelves,
    /// The clock of the race that is being flown.
    pub clock: Option<Clock>,
    /// Whether there is a ghost or a player's own course to send to a friend.
    pub can_send: bool,
    /// The name of the course that is being laid.
    pub course_name: String,
    /// The name that the player signs a course or a ghost with.
    pub signature: String,
}

impl Menus {
    pub fn signing_as(signature: String) -> Self {
        Self { signature, ..Self::default() }
    }

    pub fn page(&self) -> Option<PageName> {
        self.stack.last().map(|(page, _)| *page)
    }

    /// Returns the player's lens and light, if photo mode is open.
    pub fn open_photo(&self) -> Option<&Photo> {
        (self.page() == Some(PageName::Photo)).then_some(&self.photo)
    }

    pub fn shown_viewer(&self) -> Option<&Viewer> {
        (self.page() == Some(PageName::Viewer)).then_some(&self.viewer)
    }

    pub fn open(&mut self, page: PageName) {
        self.stack.push((page, Place::default()));
    }

    /// Closes every page but the title screen.
    pub fn close_all(&mut self) {
        while self.close().is_some() {}
    }

    /// Closes the innermost page and returns it. The title screen is never closed.
    pub fn close(&mut self) -> Option<PageName> {
        self.stack.pop_if(|(page, _)| *page != PageName::Title).map(|(page, _)| page)
    }

    /// Builds the rows of `page`, and applies `step` to the value of its row.
    fn build(
        &mut self,
        page: PageName,
        settings: &mut Settings,
        data: &MenuData,
        step: Option<(usize, Step)>,
    ) -> PageBuilder {
        let by = |step: Step| match step {
            Step::Left => -1,
            Step::Right | Step::Accept => 1,
            _ => 0,
        };
        let mut builder = PageBuilder::new(step.map(|(row, step)| (row, by(step))));
        builder.note = note_of(page.message());
        if let Some((_, Step::Slide(share))) = step {
            builder.slide = Some(f32::from(share) / f32::from(u16::MAX));
        }
        builder.typing = step.map(|(_, step)| step);
        let waiting = self.rebinding.and(self.stack.last()).map(|(_, place)| place.row);
        match page {
            // The title screen lays itself out, and needs only its requests.
            PageName::Title => builder
                .requests
                .extend(data.title.choices().into_iter().map(title::request).map(Some)),
            PageName::Pause => builder.pause(self.can_send),
            PageName::Library => builder.library(&self.shelves),
            PageName::Courses => builder.courses(&self.shelves),
            PageName::NameCourse => builder.name_course(&mut self.course_name, &mut self.signature),
            PageName::Finish => builder.note = builder.finish(self.clock),
            PageName::SendGhost => builder.send_ghost(&mut self.signature),
            PageName::Leave => builder.leave(),
            PageName::Players => builder.players(&data.standings),
            PageName::NewVoyage => builder.new_voyage(),
            PageName::Settings => builder.settings(settings),
            PageName::Graphics => builder.graphics(settings, &data.screen),
            PageName::Sound => builder.sound(settings),
            PageName::Accessibility => builder.accessibility(settings),
            PageName::Controls => builder.controls(settings, waiting, self.activity),
            PageName::Photo => builder.photo(&mut self.photo),
            PageName::Viewer => builder.viewer(&mut self.viewer),
            PageName::Renderer => builder.note = builder.renderer(&mut self.switches, &data.times),
        }
        if page.ends_in_back() {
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
        if let Some(photo) = self.open_photo() {
            let size =
                <[f32; 2]>::from(context.content_rect().size()).map(|side| (side as u32).max(1));
            lens::show_frame(
                context,
                [0, 1].map(|axis| photo.cropped(size)[axis] as f32 / size[axis] as f32),
                photo.has_grid,
            );
        }
        let page = self.page().filter(|_| !self.is_hidden)?;
        if page == PageName::Renderer {
            lens::show_layers(
                context,
                self.layers.iter().map(|layer| (layer.colour, layer.metres)),
            );
        }
        let PageBuilder { rows, note, .. } = self.build(page, &mut settings.clone(), data, None);
        let place = &mut self.stack.last_mut()?.1;
        match page {
            PageName::Title => data.title.show(context, place),
            _ => Page { title: text!(page.message()), rows, note, is_compact: page.has_camera() }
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
        if self.rebinding.take().is_some() || std::mem::take(&mut self.is_hidden) {
            return None;
        }
        // The title's pictures stand in a row.
        let step = match (page, step) {
            (PageName::Title, Step::Left) => Step::Up,
            (PageName::Title, Step::Right) => Step::Down,
            _ => step,
        };
        let requests = self.build(page, settings, data, Some((row, step))).requests;
        let place = &mut self.stack.last_mut()?.1;
        match step {
            Step::Up => place.row = (row + requests.len() - 1) % requests.len(),
            Step::Down => place.row = (row + 1) % requests.len(),
            Step::Accept if page.takes_letters() && requests[row].is_none() => place.row += 1,
            Step::Accept => return requests.into_iter().nth(row)?,
            Step::Back => return Some(Request::Back),
            Step::Left | Step::Right | Step::Slide(_) | Step::Type(_) | Step::Erase => {}
        }
        None
    }
}
