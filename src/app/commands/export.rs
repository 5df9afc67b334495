//! Writes an aircraft, or the scenery of a view.

use std::path::Path;

use anyhow::{Result, ensure};

use crate::app::console::warn;
use crate::assets::catalogue::ModelKind;
use crate::assets::export::{Earlier, FileKind, export_file};
use crate::assets::import::import;
use crate::assets::obj_reader;
use crate::game::levels::{LazyFarSea, Levels};
use crate::game::views::{NamedView, ViewRunner};
use crate::platform::offscreen;
use crate::render::game_renderer::GameRenderer;
use crate::view::quality::{Preset, Quality};
use crate::view::scenery::Purpose;

/// The size at which a view is drawn, which brings its scene into being. Its camera has this shape.
const VIEW_SIZE: [u32; 2] = [80, 48];

pub(crate) fn view(view: &NamedView, out: &Path, far: LazyFarSea) -> Result<()> {
    ensure!(
        FileKind::of(out) == Some(FileKind::Glb),
        "a view is a GLB file, so the name must end in .glb"
    );
    let (gpu, levels) = (offscreen::context()?, Levels::load(far)?);
    let quality = Quality { has_probes: false, ..Preset::High.quality() };
    let mut renderer = GameRenderer::new(&gpu, quality, &levels.home, None, &mut |_| {})?;
    renderer.cache.scenery_purpose = Purpose::Export;
    renderer.stage.invalidate();
    let runner = ViewRunner::new(view, levels, 1, Default::default())?;
    renderer.draw(&runner.snapshot(), &[], VIEW_SIZE)?;
    export_file(out, &renderer.export_view(VIEW_SIZE[0] as f32 / VIEW_SIZE[1] as f32)?, &[])
}

pub(crate) fn aircraft(aircraft: Option<&Path>, out: &Path) -> Result<()> {
    let (model, sources) = match aircraft {
        None => (obj_reader::shipped(ModelKind::Aeroplane.file())?, Vec::new()),
        Some(source) => {
            let imported = import(source, &|_| {})?;
            warn(&imported.warnings);
            (imported.model, imported.files)
        }
    };
    if let Some(file) = FileKind::of(out).and_then(|kind| kind.single_file(&model)) {
        return export_file(out, &file?, &sources);
    }
    let earlier = Earlier::Replace { sources: &sources };
    if let Some(aside) = crate::assets::export::export(&model, out, earlier)? {
        warn(&[format!("the earlier export is now in {}", aside.display())]);
    }
    Ok(())
}
