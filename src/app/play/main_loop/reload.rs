//! Rebuilds what is made of the files that have been saved under `--assets`, while the game goes on.

use std::sync::Arc;
use std::time::Instant;

use anyhow::Result;

use super::App;
use crate::app::checkout::{self, Kind};
use crate::app::console;
use crate::assets::{obj_reader, picture};
use crate::boards;
use crate::game::far_sea::FarSea;
use crate::game::levels::{LazyFarSea, Levels};
use crate::game::world::World;
use crate::language::text;

impl App<'_> {
    pub(super) fn reload_edits(&mut self) {
        let Some(mut edits) = self.edits.take() else { return };
        for kind in edits.take_due() {
            let began = Instant::now();
            match edits.reload(kind, |names| self.rebuild(kind, names)) {
                // A mistake that has been undone leaves the files as they were.
                Ok(names) if names.is_empty() => self.toasts().clear(),
                Ok(names) => {
                    let (files, seconds) = (names.join(", "), began.elapsed().as_secs_f32());
                    console::note(&format!("reloaded {files} in {seconds:.2} s"));
                    self.toasts().clear();
                    self.toasts().tell(text!("loaded", name = files));
                }
                Err(cause) => self.toasts().warn(format!("{cause:#}")),
            }
        }
        self.edits = Some(edits);
    }

    /// Rebuilds what depends on the changed files `names`. If that fails, the game is left as it was.
    fn rebuild(&mut self, kind: Kind, names: &[String]) -> Result<()> {
        let levels = self.game().levels.clone();
        match kind {
            Kind::Words => checkout::reload_words(),
            Kind::Boards => boards::reload().map(|()| self.session.ticker.replace_levels(levels)),
            Kind::Shaders => self.display.renderer.reload_programs(),
            Kind::Art => {
                names.iter().try_for_each(|name| self.forget_art(name))?;
                let home = Arc::new(World::load()?);
                // The islands collide with the very models and trees that are drawn.
                let is_solid =
                    |name: &String| name.ends_with(".obj") || name.starts_with("resources/trees/");
                let far = match names.iter().any(is_solid) && self.game().voyage().is_some() {
                    true => LazyFarSea::of(Arc::new(FarSea::load()?)),
                    false => levels.far,
                };
                self.restage(Levels { home: home.clone(), far })?;
                self.aircraft.replace_world(home);
                Ok(())
            }
            Kind::Islands => {
                let is_unchanged =
                    |isle: &str| !names.contains(&format!("resources/far_sea/{isle}.toml"));
                let sea = levels.far.get().reloaded(is_unchanged)?;
                self.restage(Levels { far: LazyFarSea::of(Arc::new(sea)), ..levels })
            }
        }
    }

    /// Checks the changed model or texture `name`, and drops a texture from the cache. Fails if the file cannot be
    /// read, even if nothing that is shown uses it.
    fn forget_art(&mut self, name: &str) -> Result<()> {
        if let Some(file) = name.strip_prefix("texture/") {
            picture::shipped(file)?;
            self.display.renderer.cache.forget_texture(file);
        } else if let Some((model, _)) =
            name.strip_prefix("resources/models/").and_then(|file| file.rsplit_once('.'))
        {
            obj_reader::shipped(model)?;
        }
        Ok(())
    }

    /// Switches the running game to `levels`, unless they cannot be drawn.
    fn restage(&mut self, levels: Levels) -> Result<()> {
        let mut snapshot = self.snapshot();
        snapshot.replace_levels(&levels);
        self.display.renderer.restage(&snapshot)?;
        self.session.ticker.replace_levels(levels);
        Ok(())
    }
}
