//! Going through the menus, and doing what is chosen there.

use anyhow::Result;

use super::Sitting;
use super::pages::{Lister, PageName, Wish};
use super::photo::Photo;
use crate::app::replay::Beginning;
use crate::app::session::{Driver, Session};
use crate::app::settings::Settings;
use crate::audio::Cue;
use crate::game::event::Event;
use crate::game::input::{Action, Input};
use crate::game::{Mode, TICK};
use crate::ui::menu::{Page, Place, Step};

impl Sitting<'_> {
    pub(super) fn page(&self) -> Option<PageName> {
        self.menus.last().map(|(page, _)| *page)
    }

    pub(super) fn open(&mut self, page: PageName) {
        self.controls.release_all();
        if page == PageName::Photo {
            let began_roaming = !self.game().is_paused() && self.session.is_played();
            self.photo = Photo::of(&self.snapshot(), began_roaming);
            self.toggle_photo_roaming();
        }
        self.menus.push((page, Place::default()));
    }

    fn toggle_photo_roaming(&mut self) {
        if self.photo.began_roaming {
            let mut input = Some(Input::default().pressing(Action::Roam));
            self.session.advance(TICK, || input.take().unwrap_or_default());
        }
    }

    fn close(&mut self) {
        self.controls.release_all();
        if let Some((PageName::Photo, _)) = self.menus.pop_if(|(page, _)| *page != PageName::Title)
        {
            self.toggle_photo_roaming();
        }
    }

    /// The open page's rows. Makes the `turn`, in `settings` or in the photo.
    fn list(
        &mut self,
        page: PageName,
        settings: &mut Settings,
        turn: Option<(usize, isize)>,
    ) -> Lister {
        let mut lister = Lister::new(turn);
        match page {
            PageName::Title => lister.title(self.keeper.save.is_some()),
            PageName::Pause => lister.pause(),
            PageName::Settings => lister.settings(),
            PageName::Graphics => lister.graphics(settings, &self.window.monitor_names()),
            PageName::Sound => lister.sound(settings),
            PageName::Comfort => lister.comfort(settings),
            PageName::Controls => lister.controls(settings, self.rebinding),
            PageName::Photo => lister.photo(&mut self.photo),
        }
        if !matches!(page, PageName::Title | PageName::Pause) {
            lister.back();
        }
        lister
    }

    pub(super) fn shown_page(&mut self) -> Option<Page<'static>> {
        let page = self.page().filter(|page| *page != PageName::Photo || !self.photo.is_hidden)?;
        let note = match (page, &self.keeper.save) {
            (PageName::Title, Some(save)) => {
                format!("Your story: {} of 3 riddles solved", save.progress.solved.len())
            }
            (PageName::Photo, _) => "Drag to look; walk or use the wheel to move.".into(),
            (PageName::Controls, _) => {
                "Esc is the menu. Ctrl+1 to 5 save a camera, and 1 to 5 recall it.".into()
            }
            _ => String::new(),
        };
        Some(Page {
            title: page.title(),
            rows: self.list(page, &mut self.settings.clone(), None).rows,
            note,
        })
    }

    pub(super) fn step(&mut self, step: Step) -> Result<()> {
        let Some(&(page, Place { row, .. })) = self.menus.last() else { return Ok(()) };
        // Any step calls off a wait for a key, or brings a hidden menu back.
        if self.rebinding.take().is_some() || std::mem::take(&mut self.photo.is_hidden) {
            return Ok(());
        }
        self.speaker.play(Cue::Tick);
        let (mut settings, by) = (
            self.settings.clone(),
            match step {
                Step::Left => -1,
                Step::Right | Step::Accept => 1,
                _ => 0,
            },
        );
        let wishes = self.list(page, &mut settings, Some((row, by))).wishes;
        self.change_settings(settings)?;
        match (step, self.menus.last_mut()) {
            (Step::Up, Some((_, place))) => place.row = (row + wishes.len() - 1) % wishes.len(),
            (Step::Down, Some((_, place))) => place.row = (row + 1) % wishes.len(),
            (Step::Accept, _) => {
                return wishes.get(row).copied().flatten().map_or(Ok(()), |wish| self.fulfil(wish));
            }
            (Step::Back, _) => self.close(),
            _ => {}
        }
        Ok(())
    }

    fn fulfil(&mut self, wish: Wish) -> Result<()> {
        match wish {
            Wish::Open(page) => self.open(page),
            Wish::Back => self.close(),
            Wish::Continue => {
                let save = self.keeper.save.clone().unwrap_or_default();
                self.begin(
                    Beginning {
                        progress: save.progress,
                        ..Beginning::fresh(Mode::Story, save.seed)
                    },
                    Driver::Player,
                )?;
            }
            Wish::Begin(mode) => {
                self.begin(Beginning::fresh(mode, self.options.seed()), Driver::Player)?
            }
            Wish::ToTitle => self.begin(Beginning::fresh(Mode::Story, 0), Driver::Nobody)?,
            Wish::Quit => self.window.close(),
            Wish::Rebind(command) => self.rebinding = Some(command),
            Wish::DefaultKeys => self.change_settings(Settings {
                keys: Settings::default().keys,
                ..self.settings.clone()
            })?,
            Wish::HideInterface => self.photo.is_hidden = true,
            Wish::TakePhoto => self.wanted.push(self.screenshot_format()),
        }
        Ok(())
    }

    /// Ends the game in hand, and begins another.
    fn begin(&mut self, beginning: Beginning, driver: Driver) -> Result<()> {
        self.report()?;
        let (mode, is_title) = (beginning.mode, matches!(driver, Driver::Nobody));
        let record = self.record.take_if(|_| !is_title);
        let session = Session::new(self.game().world.clone(), beginning, driver, record)?;
        let ended = std::mem::replace(&mut self.session, session).finish();
        ended.unwrap_or_else(|cause| self.interface.toasts.warn(format!("{cause:#}")));
        self.welcome();
        if !is_title {
            self.session.ticker.game.queue.push_event(Event::GameStarted { mode });
        }
        Ok(())
    }

    /// Readies everything for the game that has just begun.
    pub(super) fn welcome(&mut self) {
        self.menus.clear();
        if matches!(self.session.driver, Driver::Nobody) {
            self.open(PageName::Title);
        }
        self.controls.release_all();
        self.keeper.welcome(&mut self.session.ticker.game);
        self.studio.stage.clear();
        self.workbench.is_changed = true;
    }
}
