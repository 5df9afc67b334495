//! How much a model may hold. Each limit is checked before what it guards is built.

use anyhow::{Result, ensure};

use crate::language::text;

pub(crate) const MAX_FILE_BYTES: u64 = 1 << 30;
pub(super) const MAX_TRIANGLES: usize = 8_000_000;
/// The most positions in a model. Texture coordinates and normals each have the same limit.
pub(super) const MAX_VERTICES: usize = 24_000_000;
/// The most corners of one face.
pub(super) const MAX_CORNERS: usize = 20_000;
/// The most materials in use.
pub(super) const MAX_MATERIALS: usize = 4096;
pub(super) const MAX_LIBRARIES: usize = 256;
/// The most bytes of all the textures together, as they are kept in memory.
pub(super) const MAX_TEXTURE_BYTES: u64 = 2 << 30;

/// The most entries in a zip.
pub(super) const MAX_ZIP_ENTRIES: u64 = 20_000;
/// The deepest nesting of folders in a zip.
pub(super) const MAX_ZIP_FOLDER_DEPTH: usize = 64;
/// The most bytes of all the files in a zip together, at their unpacked size.
pub(super) const MAX_ZIP_BYTES: u64 = 2 << 30;
/// The most bytes that are actually unpacked from a zip.
pub(super) const MAX_UNPACKED_BYTES: u64 = 512 << 20;
/// The deepest nesting of zips. A zip within a zip is 2 deep.
pub(super) const MAX_ZIP_DEPTH: usize = 3;

/// The most bytes that are decoded from the compressed meshes of a glTF.
pub(super) const MAX_DECODED_BYTES: u64 = 512 << 20;
pub(super) const MAX_NODES: usize = 100_000;
pub(super) const MAX_NODE_DEPTH: usize = 256;
/// The most primitives, counted at each place where they are shown.
pub(super) const MAX_PARTS: usize = 200_000;
/// The most bytes of a glTF's JSON.
pub(super) const MAX_JSON_BYTES: u64 = 256 << 20;
pub(super) const MAX_JSON_OBJECTS: usize = 400_000;
pub(super) const MAX_JSON_VALUES: usize = 4_000_000;
pub(super) const MAX_JSON_DEPTH: usize = 64;

pub(super) fn check_triangles(count: usize) -> Result<()> {
    ensure!(count <= MAX_TRIANGLES, text!("model-many-triangles", most = MAX_TRIANGLES));
    Ok(())
}

pub(super) fn check_vertices(count: usize) -> Result<()> {
    ensure!(count <= MAX_VERTICES, text!("model-many-vertices", most = MAX_VERTICES));
    Ok(())
}

pub(super) fn check_materials(count: usize) -> Result<()> {
    ensure!(count <= MAX_MATERIALS, text!("model-many-materials", most = MAX_MATERIALS));
    Ok(())
}
