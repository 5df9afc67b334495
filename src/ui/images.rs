//! The embedded pictures that the interface shows.

use egui::{ColorImage, Context, Id, TextureHandle, TextureOptions};

use crate::assets::embedded;

/// Returns the texture of an embedded picture, which is read only once. `path` is from the project's root.
pub(super) fn image(context: &Context, path: &str) -> Option<TextureHandle> {
    let id = Id::unique(path);
    if let Some(texture) = context.data(|data| data.get_temp(id)) {
        return texture;
    }
    let picture = embedded::file(path).ok().and_then(|bytes| image::load_from_memory(&bytes).ok());
    let texture = picture.map(|picture| upload(context, path, &picture.into_rgba8()));
    context.data_mut(|data| data.insert_temp(id, texture.clone()));
    texture
}

pub(super) fn upload(context: &Context, name: &str, picture: &image::RgbaImage) -> TextureHandle {
    let size = [picture.width(), picture.height()].map(|side| side as usize);
    context.load_texture(
        name,
        ColorImage::from_rgba_unmultiplied(size, picture),
        TextureOptions::LINEAR,
    )
}
