//! Draws one named view to a file.

use std::io::{Write, stdout};
use std::sync::Arc;

use anyhow::{Context, Result};

use super::cli::Shot;
use super::window::Window;
use crate::assets::{files, picture};
use crate::game::views::{Director, VIEWS};
use crate::game::world::World;

pub(super) fn shot(options: &Shot) -> Result<()> {
    let (Some(view), Some(out), false) = (options.view, &options.out, options.list) else {
        return Ok(VIEWS.iter().try_for_each(|view| writeln!(stdout(), "{}", view.name))?);
    };
    let (window, world) = (Window::hidden()?, Arc::new(World::load()?));
    let mut studio = options.graphics.studio(&window.gpu, &world)?;
    let director = Director::stage(view, world, options.seed)?;
    studio.draw(&director.snapshot(), &director.game.outbox.effects, options.graphics.size)?;
    let image = studio.expose()?.take().develop()?;
    window.check()?;
    let format = picture::format_of(out).context("the name must end in .png or .jpg")?;
    files::replace(out, &picture::encode(&image.into(), format)?)
        .with_context(|| format!("cannot write {}", out.display()))
}
