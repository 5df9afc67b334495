//! The aircraft in use: loading another off the main thread, and remembering and undoing its edits.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};
use std::thread::{self, JoinHandle};

use anyhow::{Result, anyhow, ensure};
use egui::Context;

use super::display::Display;
use crate::app::session::{Driver, Session};
use crate::app::storage::fleet::{Entry, Fleet};
use crate::app::storage::store::Store;
use crate::app::storage::write_queue::Attempt;
use crate::assets::text::shown;
use crate::assets::texture::Map;
use crate::game::craft::design::{Design, Paintwork, Skin};
use crate::game::craft::{Craft, Hull};
use crate::game::event::Event;
use crate::game::world::World;
use crate::language::{self, text};
use crate::ui::hangar::{HangarPanel, HangarRequest};
use crate::ui::toasts::Toasts;

const MAX_UNDO: usize = 200;

/// A loaded craft, and the warnings to show the player.
type Built = Result<(Craft, Vec<String>)>;

struct Loading {
    name: String,
    /// The share of the load that is done, from 0 to 1, as the bits of an `f32`.
    progress: Arc<AtomicU32>,
    thread: JoinHandle<Built>,
    becomes_choice: bool,
}

pub(crate) struct AircraftEditor {
    pub craft: Craft,
    /// Whether `craft` has changed since this was last cleared.
    pub is_changed: bool,
    panel: HangarPanel,
    /// Whether an edit is under way, in this frame.
    is_dragging: bool,
    world: Arc<World>,
    store: Store<Fleet>,
    loading: Option<Loading>,
    /// The thread that divides the model into sections anew, after a part has been given another role.
    rigging: Option<JoinHandle<Hull>>,
    /// Whether this aircraft is the one that later games start with. One that `--aircraft` names is for this run only.
    is_choice: bool,
    /// The design as it was last stored.
    settled: Design,
    /// The designs before `settled`, oldest first, for undoing.
    history: Vec<Design>,
}

fn build(world: &World, path: Option<&Path>, fleet: Fleet, progress: &dyn Fn(f32)) -> Built {
    let (hull, mut warnings) = path
        .map_or_else(|| Ok((Hull::stock(world), Vec::new())), |path| Hull::load(path, progress))?;
    let unstorable = hull.path.as_deref().filter(|path| path.to_str().is_none());
    warnings.extend(unstorable.map(|path| text!("name-not-unicode", path = shown(path))));
    let mut craft = Craft::new(hull);
    craft.design = fleet.design_of(craft.hull.path.as_deref()).unwrap_or(craft.design);
    for paintwork in craft.design.paintwork.values() {
        if let Skin::File(path) = &paintwork.skin {
            craft.skins.extend(
                Map::open(path)
                    .map(|map| (path.clone(), map))
                    .map_err(|cause| warnings.push(format!("{cause:#}"))),
            );
        }
    }
    Ok((craft, warnings))
}

impl AircraftEditor {
    /// Starts with the game's own aeroplane, and begins to load `wanted` or the remembered choice.
    pub fn new(
        world: Arc<World>,
        data: &Path,
        wanted: Option<&Path>,
        toasts: &mut Toasts,
    ) -> Result<Self> {
        let store = Store::<Fleet>::new(data);
        let (fleet, notice) = store.load();
        let fleet = fleet.unwrap_or_default();
        let first = wanted.map(Path::to_owned).or(fleet.chosen.clone());
        let known = fleet.aircraft.iter().filter_map(|entry| entry.path.clone()).collect();
        let (craft, warnings) = build(&world, None, fleet, &|_| {})?;
        notice.into_iter().chain(warnings).for_each(|warning| toasts.warn(warning));
        let settled = craft.design.clone();
        let mut editor = Self {
            craft,
            is_changed: true,
            panel: HangarPanel::knowing(known),
            is_dragging: false,
            world,
            store,
            loading: None,
            rigging: None,
            is_choice: wanted.is_none(),
            settled,
            history: Vec::new(),
        };
        if first.is_some() {
            editor.load(first, false);
        }
        Ok(editor)
    }

    /// Takes the game's own aeroplane from `world` from now on.
    pub fn replace_world(&mut self, world: Arc<World>) {
        if self.craft.hull.path.is_none() {
            self.craft.hull = Craft::new(Hull::stock(&world)).hull;
            self.is_changed = true;
        }
        self.world = world;
    }

    /// Loads the aircraft at `index` in the panel's list, or the game's own if `index` is `None`.
    pub fn choose(&mut self, index: Option<usize>) {
        self.load(index.and_then(|index| self.panel.known.get(index).cloned()), true);
    }

    /// Starts to load an aircraft on another thread. A load that is still under way is abandoned.
    pub fn load(&mut self, path: Option<PathBuf>, becomes_choice: bool) {
        let name = path
            .as_deref()
            .and_then(Path::file_name)
            .map_or(text!("the-aeroplane"), |name| name.to_string_lossy().into());
        let (progress, world, fleet) = (
            Arc::<AtomicU32>::default(),
            self.world.clone(),
            self.store.load().0.unwrap_or_default(),
        );
        let shared = progress.clone();
        let work = move || {
            build(&world, path.as_deref(), fleet, &|share| {
                shared.store(share.to_bits(), Ordering::Relaxed)
            })
        };
        self.loading = Some(Loading {
            name,
            progress,
            thread: thread::spawn(language::with_current(work)),
            becomes_choice,
        });
    }

    /// Returns the pictures that the workshop offers.
    pub fn pictures(&mut self) -> &mut Vec<PathBuf> {
        &mut self.panel.workshop.pictures
    }

    /// Hands a new or changed aircraft to the game and the renderer.
    pub fn update(&mut self, session: &mut Session, display: &mut Display) -> Result<()> {
        let game = &mut session.ticker.game;
        if self.poll(&mut display.interface.toasts) {
            let path = self.craft.hull.path.as_ref().map(|path| path.display().to_string());
            game.queue.push_event(Event::AircraftLoaded { path });
        }
        self.follow_roles();
        display.interface.loading = self.progress();
        if std::mem::take(&mut self.is_changed) {
            display.renderer.refit(&self.craft)?;
            // A replay brings the airframe of the aircraft that it was flown in.
            if !matches!(session.driver, Driver::Replay(_)) {
                game.refit(self.craft.airframe());
            }
        }
        Ok(())
    }

    /// Brings the hull's sections up to the design's roles, on another thread.
    fn follow_roles(&mut self) {
        let rigged = self
            .rigging
            .take_if(|thread| thread.is_finished())
            .and_then(|thread| thread.join().ok());
        if let Some(hull) = rigged {
            (self.craft.hull, self.is_changed) = (Arc::new(hull), true);
        }
        if self.rigging.is_none() && !self.craft.hull.suits(&self.craft.design) {
            let (hull, design) = (self.craft.hull.clone(), self.craft.design.clone());
            self.rigging = Some(thread::spawn(move || hull.rigged_for(&design)));
        }
    }

    pub fn show_panel(&mut self, context: &Context) -> Option<HangarRequest> {
        let before = self.craft.design.clone();
        let request = self.panel.show(context, &mut self.craft, !self.history.is_empty());
        self.is_changed |= self.craft.design != before;
        self.is_dragging = context.egui_is_using_pointer();
        request
    }

    /// Returns the name of the aircraft that is loading, and the share of the load that is done.
    fn progress(&self) -> Option<(String, f32)> {
        self.loading.as_ref().map(|loading| {
            (loading.name.clone(), f32::from_bits(loading.progress.load(Ordering::Relaxed)))
        })
    }

    /// Takes in a load that has ended, and says whether it brought a new aircraft.
    fn poll(&mut self, toasts: &mut Toasts) -> bool {
        let Some(loading) = self.loading.take_if(|loading| loading.thread.is_finished()) else {
            return false;
        };
        let outcome = loading
            .thread
            .join()
            .unwrap_or_else(|_| Err(anyhow!(text!("load-failed", name = &loading.name))));
        let Ok((craft, warnings)) = outcome.map_err(|cause| toasts.warn(format!("{cause:#}")))
        else {
            return false;
        };
        (self.settled, self.history) = (craft.design.clone(), Vec::new());
        (self.craft, self.is_changed, self.rigging) = (craft, true, None);
        let unknown = self.craft.hull.path.clone().filter(|path| !self.panel.known.contains(path));
        self.panel.known.extend(unknown);
        toasts.tell(text!("loaded", name = loading.name));
        warnings.into_iter().for_each(|warning| toasts.warn(warning));
        if loading.becomes_choice {
            self.is_choice = true;
            self.remember();
        }
        true
    }

    /// Puts a picture on the material that the panel shows.
    pub fn skin(&mut self, path: &Path) -> Result<()> {
        let (map, path) = (Map::open(path)?, crate::assets::files::canonical(path)?);
        ensure!(path.to_str().is_some(), text!("name-not-unicode", path = shown(&path)));
        self.panel.is_in_workshop = true;
        let bare = self
            .craft
            .bare_materials()
            .find(|bare| [&bare.name, ""].contains(&self.panel.workshop.material.as_str()))
            .ok_or(anyhow!(text!("choose-material")))?;
        let paintwork =
            self.craft.design.paintwork.entry(bare.name.clone()).or_insert(Paintwork::of(&bare));
        // Any colour but white would tint the picture.
        (paintwork.skin, paintwork.colour) = (Skin::File(path.clone()), [1.0; 3]);
        self.craft.skins.insert(path, map);
        self.is_changed = true;
        Ok(())
    }

    /// Makes a finished edit one step that can be undone, and stores it.
    pub fn end_frame(&mut self) {
        if !std::mem::take(&mut self.is_dragging) && self.settled != self.craft.design {
            self.history.push(std::mem::replace(&mut self.settled, self.craft.design.clone()));
            self.history.drain(..self.history.len().saturating_sub(MAX_UNDO));
            self.remember();
        }
    }

    pub fn undo(&mut self) {
        if let Some(design) = self.history.pop() {
            (self.craft.design, self.settled, self.is_changed) = (design.clone(), design, true);
            self.remember();
        }
    }

    /// Stores this aircraft as it is now. Later games start with it, unless it is for this run only.
    pub fn remember(&mut self) {
        let (path, design) = (self.craft.hull.path.clone(), self.craft.design.clone());
        // JSON cannot hold a path that is not Unicode, and trying would hold up every later change.
        if serde_json::to_value((&path, &design)).is_err() {
            return;
        }
        let is_choice = self.is_choice;
        self.store.change(move |fleet| {
            fleet.aircraft.retain(|entry| entry.path != path);
            fleet.aircraft.push(Entry { path: path.clone(), design: design.clone() });
            if is_choice {
                fleet.chosen.clone_from(&path);
            }
        });
    }

    pub fn flush(&mut self, attempt: Attempt) -> Result<()> {
        self.store.flush(attempt).map(drop)
    }
}
