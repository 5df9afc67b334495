//! Writes a moving picture: as video where ffmpeg is installed, and else as a GIF.

use std::fs::{self, File};
use std::io::{BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};

use anyhow::{Context, Result, ensure};
use image::codecs::gif::{GifEncoder, Repeat};
use image::{Delay, DynamicImage, Frame, RgbImage};

use crate::assets::files;
use crate::assets::staging::StagingFolder;
use crate::language::text;
use crate::platform::folders::timestamp;

/// The greatest height in pixels, and the frames in a second, of a video and of a GIF.
const VIDEO: (u32, u32) = (1080, 30);
const GIF: (u32, u32) = (360, 20);
/// How hastily a GIF's colours are chosen, from 1 to 30.
const GIF_HASTE: i32 = 20;

enum Encoder {
    Video(Child),
    Gif(GifEncoder<BufWriter<File>>),
}

/// A clip that is being written. If it is dropped unfinished, it leaves nothing.
pub(super) struct Clip {
    pub size: [u32; 2],
    pub rate: u32,
    encoder: Encoder,
    unfinished: PathBuf,
    _staging: StagingFolder,
}

/// Returns a size of the shape of `window`, with even sides, as video needs.
fn fitted(window: [u32; 2], most_height: u32) -> [u32; 2] {
    window.map(|side| (side * most_height.min(window[1]) / window[1] / 2 * 2).max(2))
}

impl Clip {
    pub fn begin(folder: &Path, window: [u32; 2], ffmpeg: &str) -> Result<Self> {
        let (staging, size @ [width, height]) =
            (StagingFolder::new(folder)?, fitted(window, VIDEO.0));
        let [video, gif] = ["clip.mp4", "clip.gif"].map(|name| staging.path().join(name));
        let options = format!(
            "-loglevel error -f rawvideo -pix_fmt rgb24 -s {width}x{height} -r {} -i - -pix_fmt yuv420p",
            VIDEO.1
        );
        let started = Command::new(ffmpeg)
            .args(options.split(' '))
            .arg(std::path::absolute(&video)?)
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .spawn();
        let (size, rate, encoder, unfinished) = match started {
            Err(cause) if cause.kind() == ErrorKind::NotFound => {
                let mut encoder =
                    GifEncoder::new_with_speed(BufWriter::new(File::create(&gif)?), GIF_HASTE);
                encoder.set_repeat(Repeat::Infinite)?;
                (fitted(window, GIF.0), GIF.1, Encoder::Gif(encoder), gif)
            }
            started => (size, VIDEO.1, Encoder::Video(started?), video),
        };
        Ok(Self { size, rate, encoder, unfinished, _staging: staging })
    }

    pub fn add(&mut self, picture: RgbImage) -> Result<()> {
        match &mut self.encoder {
            Encoder::Video(ffmpeg) => ffmpeg
                .stdin
                .iter_mut()
                .try_for_each(|pipe| pipe.write_all(&picture))
                .with_context(|| text!("ffmpeg-failed")),
            Encoder::Gif(encoder) => {
                let delay = Delay::from_numer_denom_ms(1000, self.rate);
                Ok(encoder.encode_frame(Frame::from_parts(
                    DynamicImage::from(picture).into_rgba8(),
                    0,
                    0,
                    delay,
                ))?)
            }
        }
    }

    /// Ends the clip, and gives it a name of its own in `folder`.
    pub fn finish(self, folder: &Path) -> Result<PathBuf> {
        let ending = match self.encoder {
            Encoder::Video(mut ffmpeg) => {
                ensure!(ffmpeg.wait()?.success(), text!("ffmpeg-failed"));
                "mp4"
            }
            Encoder::Gif(encoder) => {
                drop(encoder);
                "gif"
            }
        };
        Ok(files::create_numbered(
            folder,
            &format!("CLIP_{}", timestamp()),
            ending,
            &fs::read(&self.unfinished)?,
        )?)
    }
}

#[cfg(test)]
mod tests {
    use image::AnimationDecoder;

    use super::*;

    #[test]
    fn without_ffmpeg_a_clip_is_a_gif_of_every_frame_and_nothing_else_is_left() {
        let folder = tempfile::tempdir().unwrap();
        let mut clip = Clip::begin(folder.path(), [33, 21], "no-such-program").unwrap();
        assert_eq!(clip.size, [32, 20]);
        for red in [0, 120, 250] {
            clip.add(RgbImage::from_pixel(32, 20, image::Rgb([red, 9, 9]))).unwrap();
        }
        let file = fs::read(clip.finish(folder.path()).unwrap()).unwrap();
        let frames =
            image::codecs::gif::GifDecoder::new(std::io::Cursor::new(file)).unwrap().into_frames();
        assert_eq!(
            frames.map(|frame| frame.unwrap().buffer()[(5, 5)][0]).collect::<Vec<_>>(),
            [0, 120, 250]
        );
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
