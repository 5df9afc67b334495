//! Draws one view to a file.

use std::io::{Write, stdout};
use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::plain_craft;
use crate::app::cli::Shot;
use crate::assets::{files, picture};
use crate::game::Game;
use crate::game::aircraft::airframe::Airframe;
use crate::game::camera::Camera;
use crate::game::levels::{LazyFarSea, Levels};
use crate::game::snapshot::Snapshot;
use crate::game::views::vantage::{Forecast, Vantage};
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
    let (Some(out), false) = (&options.out, options.list) else {
        return Ok(VIEWS.iter().try_for_each(|view| writeln!(stdout(), "{}", view.name))?);
    };
    ensure!(
        options.at.is_none() || options.at != options.towards,
        "--at and --towards are the same point"
    );
    options.language.unwrap_or_else(Language::of_system).make_current();
    let (gpu, levels) = (offscreen::context()?, Levels::load(far)?);
    let mut renderer = options.graphics.renderer(&gpu, &levels.home)?;
    let (mut craft, size) =
        (plain_craft(&levels.home, options.aircraft.as_deref())?, options.graphics.size());
    renderer.refit(&craft)?;
    let (game, snapshot) = subject(options, levels, craft.airframe())?;
    let (overlay, mut interface) =
        (options.view.map_or(Overlay::None, |view| view.overlay), Interface::new(&gpu)?);
    renderer.draw(&snapshot, &game.queue.effects, size)?;
    renderer.sharpen();
    if overlay == Overlay::None || renderer.frame.switches.show.is_some() {
        return write(renderer.screenshot()?, &gpu, out);
    }
    let (mut panel, game) =
        (HangarPanel::default(), (overlay != Overlay::Title).then_some(&snapshot));
    panel.is_in_workshop = true;
    let mut draw = || {
        interface.draw(Frame { game, size, seconds: 1.0, events: Vec::new() }, |context| {
            match overlay {
                Overlay::Title => _ = TitleScreen::default().show(context, &mut Place::default()),
                Overlay::Workshop => _ = panel.show(context, &mut craft, false),
                Overlay::Game | Overlay::None => {}
            }
        });
    };
    // A panel needs a frame to learn its size, and another to fade in.
    (0..3).try_for_each(|_| renderer.screenshot_under(&mut draw).map(drop))?;
    write(renderer.screenshot_under(draw)?, &gpu, out)
}

/// Plays a game up to what is to be drawn.
fn subject(options: &Shot, levels: Levels, airframe: Airframe) -> Result<(Game, Snapshot)> {
    let (game, mut snapshot) = match (options.view, options.at.zip(options.towards)) {
        (Some(view), _) => {
            let runner = ViewRunner::new(view, levels, options.seed, airframe)?;
            let snapshot = runner.snapshot();
            (runner.game, snapshot)
        }
        (_, Some((eye, target))) => Vantage::Camera(
            options.sea.unwrap_or_default(),
            Camera::looking(eye, target),
        )
        .reach(levels, options.seed, airframe),
        _ => Vantage::Anywhere(options.anywhere.unwrap_or_default()).reach(
            levels,
            options.seed,
            airframe,
        ),
    };
    snapshot.hour = options.hour.unwrap_or(snapshot.hour);
    snapshot.weather = options.weather.map_or(snapshot.weather, Forecast::weather);
    Ok((game, snapshot))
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
