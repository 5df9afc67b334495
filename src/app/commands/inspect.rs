//! Says what the game makes of a model.

use std::io::{Write, stdout};
use std::path::Path;

use anyhow::Result;
use serde::Serialize;

use crate::assets::import::import;
use crate::geometry::axis::Axis;
use crate::geometry::facing::Facing;

/// The output of `inspect`. Scripts read it, so the names of its fields must not change.
#[derive(Serialize)]
struct Report {
    triangles: usize,
    forward: Axis,
    up: Axis,
    materials: usize,
    textures: usize,
    warnings: Vec<String>,
}

pub(crate) fn inspect(path: &Path, as_json: bool) -> Result<()> {
    let mut imported = import(path, &|_| {})?;
    // The model is scaled as it is in the hangar, so that both make the same guess at its facing.
    let Facing { forward, up } = imported.fit_within(crate::game::airframe::HALF_SPAN);
    let report = Report {
        triangles: imported.model.triangles().count(),
        forward,
        up,
        materials: imported.model.materials.len(),
        textures: imported.textures,
        warnings: imported.warnings,
    };
    let mut out = stdout().lock();
    if as_json {
        return Ok(writeln!(out, "{}", serde_json::to_string(&report)?)?);
    }
    let Report { triangles, materials, textures, warnings, .. } = report;
    let [forward, up] = [forward, up].map(|axis| axis.name().replace('−', "-"));
    writeln!(out, "triangles: {triangles}\nforward: {forward}\nup: {up}")?;
    writeln!(out, "materials: {materials}\ntextures: {textures}")?;
    Ok(warnings.iter().try_for_each(|warning| writeln!(out, "warning: {warning}"))?)
}
