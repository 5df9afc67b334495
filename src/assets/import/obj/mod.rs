//! OBJ and MTL. tobj parses them, after a survey and a clean-up.

mod assemble;
mod batch_reader;
pub(super) mod clean;
mod holes;
mod library;
mod material;
mod mtl;
mod reference;
mod survey;
mod triangulate;
mod words;

use std::path::Path;

use anyhow::{Context, Result};

use self::batch_reader::read_batches;
use self::clean::Cleaner;
use self::survey::Survey;
use super::census::read_text;
use super::reading::Reading;
use crate::assets::model::Model;
use crate::language::text;

/// The share of the progress bar that parsing takes.
const PARSING_SHARE: f32 = 0.9;

pub(super) fn read(reading: &mut Reading, path: &Path, progress: &dyn Fn(f32)) -> Result<Model> {
    let text = read_text(&mut reading.source, path)?;
    let survey = Survey::of(&text)?;
    // The materials are read before the faces, so that a texture past a limit is refused at once.
    let surfaces = library::surfaces(reading, path, &survey)?;
    if survey.has_curved_surfaces {
        reading.warn(text!("model-some-curved"));
    }

    let mut cleaner = Cleaner::new(&text, &survey);
    let options = tobj::LoadOptions { single_index: true, ..Default::default() };
    let parsed =
        read_batches(&mut cleaner, &|share| progress(PARSING_SHARE * share), |mut text| {
            tobj::load_obj_buf(&mut text, &options, |_| Err(tobj::LoadError::OpenFileFailed))
        });
    // The cleaner knows the line, so its error comes first.
    let outline = cleaner.finish()?;
    let (objects, _) = parsed.with_context(|| text!("model-cut-short"))?;
    Ok(Model { origin: survey.origin, ..assemble::model(&objects, &outline, surfaces)? })
}
