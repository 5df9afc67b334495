//! Writes an aircraft as OBJ.

use std::path::Path;

use anyhow::Result;

use crate::app::console::warn;
use crate::assets::catalogue::ModelKind;
use crate::assets::export::Earlier;
use crate::assets::import::import;
use crate::assets::obj_reader;

pub(crate) fn export(aircraft: Option<&Path>, out: &Path) -> Result<()> {
    let (model, sources) = match aircraft {
        None => (obj_reader::shipped(ModelKind::Aeroplane.file())?, Vec::new()),
        Some(source) => {
            let imported = import(source, &|_| {})?;
            warn(&imported.warnings);
            (imported.model, imported.files)
        }
    };
    let earlier = Earlier::Replace { sources: &sources };
    if let Some(aside) = crate::assets::export::export(&model, out, earlier)? {
        warn(&[format!("the earlier export is now in {}", aside.display())]);
    }
    Ok(())
}
