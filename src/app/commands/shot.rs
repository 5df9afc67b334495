//! Draws one named view to a file.

use std::io::{Write, stdout};
use std::path::Path;

use anyhow::{Context, Result};

use super::plain_craft;
use crate::app::cli::Shot;
use crate::assets::{files, picture};
use crate::game::levels::{LazyFarSea, Levels};
use crate::game::views::{Overlay, VIEWS, ViewRunner};
use crate::gpu::Gpu;
use crate::language::Language;
use crate::platform::offscreen;
use crate::render::screenshot::PendingScreenshot;
use crate::ui::hangar::HangarPanel;
use crate::ui::menu::Place;
use crate::ui::title::TitleScreen;
use crate::ui::{Frame, Interface};

pub(crate) fn shot(options: &Shot, far: LazyFarSea) -> Result<()> {
    let (Some(view), Some(out), false) = (options.view, &options.out, options.list) else {
        return Ok(VIEWS.iter().try_for_each(|view| writeln!(stdout(), "{}", view.name))?);
    };
    options.language.unwrap_or_else(Language::of_system).make_current();
    let (gpu, levels) = (offscreen::context()?, Levels::load(far)?);
    let mut renderer = options.graphics.renderer(&gpu, &levels.home)?;
    let (mut craft, size) =
        (plain_craft(&levels.home, options.aircraft.as_deref())?, options.graphics.size());
    renderer.refit(&craft)?;
    let runner = ViewRunner::new(view, levels, options.seed, craft.airframe())?;
    let (snapshot, mut interface) = (runner.snapshot(), Interface::new(&gpu)?);
    renderer.draw(&snapshot, &runner.game.queue.effects, size)?;
    renderer.sharpen();
    if view.overlay == Overlay::None {
        return write(renderer.screenshot()?, &gpu, out);
    }
    let (mut panel, game) =
        (HangarPanel::default(), (view.overlay != Overlay::Title).then_some(&snapshot));
    panel.is_in_workshop = true;
    let mut draw = || {
        interface.draw(
            Frame { game, size, seconds: 1.0, events: Vec::new() },
            |context| match view.overlay {
                Overlay::Title => _ = TitleScreen::default().show(context, &mut Place::default()),
                Overlay::Workshop => _ = panel.show(context, &mut craft, false),
                Overlay::Game | Overlay::None => {}
            },
        );
    };
    // A panel needs a frame to learn its size, and another to fade in.
    (0..3).try_for_each(|_| renderer.screenshot_under(&mut draw).map(drop))?;
    write(renderer.screenshot_under(draw)?, &gpu, out)
}

fn write(pending: PendingScreenshot, gpu: &Gpu, out: &Path) -> Result<()> {
    let image = pending.take().into_image()?;
    gpu.check()?;
    let format = picture::format_of(out).context("the name must end in .png or .jpg")?;
    let bytes = picture::encode_marked(&image.into(), format)?;
    let context = || format!("cannot write {}", out.display());
    // Screenshots of the first release have no mark either, and scripts overwrite them. So an unmarked file is moved
    // aside, and the command does not refuse.
    if files::is_foreign(out, picture::SHOT_MARK) {
        let aside = files::move_aside(out).with_context(context)?;
        crate::app::console::warn(&[format!(
            "the file that had that name is now {}",
            aside.display()
        )]);
    }
    files::replace(out, &bytes).with_context(context)
}
