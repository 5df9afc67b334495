//! The open pages of the menus, and going through them.

mod pages;
mod photo;

use egui::Context;

use self::pages::PageBuilder;
pub(super) use self::pages::PageName;
pub(super) use self::photo::Photo;
use super::request::Request;
use crate::app::settings::Settings;
use crate::app::storage::save_manager::{Save, SaveManager};
use crate::game::voyage::progress::VoyageProgress;
use crate::platform::window::Window;
use crate::ui::menu::{Page, Place, Step};

/// What the pages show besides the settings.
pub(super) struct MenuData<'a> {
    pub save: Option<&'a Save>,
    /// If it is what there is to continue.
    pub voyage: Option<&'a VoyageProgress>,
    pub monitors: Vec<String>,
}

impl<'a> MenuData<'a> {
    pub fn of(saves: &'a SaveManager, window: &mut Window) -> Self {
        Self {
            save: saves.save.as_ref(),
            voyage: saves.latest_voyage(),
            monitors: window.monitor_names(),
        }
    }
}

#[derive(Default)]
pub(super) struct Menus {
    /// The innermost last.
    stack: Vec<(PageName, Place)>,
    /// The command whose new key is being waited for.
    pub rebinding: Option<usize>,
    pub photo: Photo,
}

impl Menus {
    pub fn page(&self) -> Option<PageName> {
        self.stack.last().map(|(page, _)| *page)
    }

    /// The player's lens and light, while photo mode is open.
    pub fn open_photo(&self) -> Option<&Photo> {
        (self.page() == Some(PageName::Photo)).then_some(&self.photo)
    }

    pub fn open(&mut self, page: PageName) {
        self.stack.push((page, Place::default()));
    }

    /// Returns the page that it closed. The title screen stays.
    pub fn close(&mut self) -> Option<PageName> {
        self.stack.pop_if(|(page, _)| *page != PageName::Title).map(|(page, _)| page)
    }

    /// The rows of `page`. Makes the `turn`, in `settings` or in the photo.
    fn build(
        &mut self,
        page: PageName,
        settings: &mut Settings,
        data: &MenuData,
        turn: Option<(usize, isize)>,
    ) -> PageBuilder {
        let mut builder = PageBuilder::new(turn);
        match page {
            PageName::Title => builder.title(data.save.is_some(), data.voyage.is_some()),
            PageName::Pause => builder.pause(),
            PageName::Settings => builder.settings(),
            PageName::Graphics => builder.graphics(settings, &data.monitors),
            PageName::Sound => builder.sound(settings),
            PageName::Comfort => builder.comfort(settings),
            PageName::Controls => builder.controls(settings, self.rebinding),
            PageName::Photo => builder.photo(&mut self.photo),
        }
        if !matches!(page, PageName::Title | PageName::Pause) {
            builder.back();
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
        let note = match (page, data.save, data.voyage) {
            (PageName::Title, _, Some(voyage)) => {
                format!("Your voyage: {} of 4 lighthouses lit", voyage.count_lit())
            }
            (PageName::Title, Some(save), _) => {
                format!("Your story: {} of 3 riddles solved", save.progress.solved.len())
            }
            (PageName::Photo, ..) => "Drag to look; walk or use the wheel to move.".into(),
            (PageName::Controls, ..) => {
                "Esc is the menu. Ctrl+1 to 5 save a camera, and 1 to 5 recall it.".into()
            }
            _ => String::new(),
        };
        let rows = self.build(page, &mut settings.clone(), data, None).rows;
        Page { title: page.title(), rows, note }.show(context, &mut self.stack.last_mut()?.1)
    }

    /// Moves to another row, turns a value of `settings`, or returns what the step asks for.
    pub fn step(
        &mut self,
        step: Step,
        settings: &mut Settings,
        data: &MenuData,
    ) -> Option<Request> {
        let &(page, Place { row, .. }) = self.stack.last()?;
        // Any step calls off a wait for a key, or brings a hidden menu back.
        if self.rebinding.take().is_some() || std::mem::take(&mut self.photo.is_hidden) {
            return None;
        }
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
