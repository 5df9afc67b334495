//! A player's own sky: six pictures in a folder.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use image::{ImageFormat, ImageReader, RgbaImage, imageops};

/// The names of the six pictures, in the order of a cube map's faces.
const FACES: [&str; 6] = ["right", "left", "top", "bottom", "front", "back"];
/// Larger faces are scaled down to this many pixels a side.
const MAX_SIDE: u32 = 2048;

#[derive(Debug)]
pub(crate) struct Skybox {
    pub side: u32,
    /// The texels as sRGB and alpha, face after face, each face from its top row down.
    pub texels: Vec<u8>,
}

impl Skybox {
    pub fn load(folder: &Path) -> Result<Self> {
        let entries = fs::read_dir(folder)
            .with_context(|| format!("cannot open the skybox folder {}", folder.display()))?;
        let mut files: Vec<PathBuf> = entries.flatten().map(|entry| entry.path()).collect();
        files.sort();
        let (mut first_side, mut texels) = (None, Vec::new());
        for face in FACES {
            let path = files.iter().find(|path| is_picture_of(path, face)).with_context(|| {
                format!(
                    "the skybox has no {face} face: put {face}.png, .jpg, .tga or .bmp in {}",
                    folder.display()
                )
            })?;
            let mut picture = decode(path)
                .with_context(|| format!("cannot read the {face} face, {}", path.display()))?;
            let (width, height) = picture.dimensions();
            let side = *first_side.get_or_insert(width);
            ensure!(
                (width, height) == (side, side),
                "the {face} face, {}, is {width}×{height}; all six must be squares of one size, here {side}×{side}",
                path.display()
            );
            if side > MAX_SIDE {
                picture = imageops::thumbnail(&picture, MAX_SIDE, MAX_SIDE);
            }
            texels.extend_from_slice(&picture);
        }
        Ok(Self { side: first_side.unwrap_or(1).min(MAX_SIDE), texels })
    }
}

fn is_picture_of(path: &Path, face: &str) -> bool {
    path.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case(face))
        && ImageFormat::from_path(path).is_ok_and(|format| format.reading_enabled())
}

fn decode(path: &Path) -> Result<RgbaImage> {
    Ok(ImageReader::open(path)?.with_guessed_format()?.decode()?.into_rgba8())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn folder_with(faces: &[(&str, u32)]) -> tempfile::TempDir {
        let folder = tempfile::tempdir().unwrap();
        for (shade, (name, side)) in (1..).zip(faces) {
            image::GrayImage::from_pixel(*side, *side, [shade].into())
                .save(folder.path().join(name))
                .unwrap();
        }
        folder
    }

    const WHOLE: [(&str, u32); 6] = [
        ("Right.PNG", 2),
        ("left.bmp", 2),
        ("top.tga", 2),
        ("bottom.png", 2),
        ("front.png", 2),
        ("back.png", 2),
    ];

    #[test]
    fn faces_come_in_order_whatever_their_case_and_format() {
        let skybox = Skybox::load(folder_with(&WHOLE).path()).unwrap();
        let firsts: Vec<u8> = skybox.texels.iter().step_by(16).copied().collect();
        assert_eq!((skybox.side, firsts), (2, vec![1, 2, 3, 4, 5, 6]));
    }

    #[test]
    fn a_missing_or_unequal_face_is_named() {
        let last_error =
            |faces: &[_]| format!("{:#}", Skybox::load(folder_with(faces).path()).unwrap_err());
        assert!(last_error(&WHOLE[..5]).contains("no back face"));
        let mut uneven = WHOLE;
        uneven[2].1 = 4;
        assert!(
            last_error(&uneven).contains("the top face") && last_error(&uneven).contains("4×4")
        );
    }
}
