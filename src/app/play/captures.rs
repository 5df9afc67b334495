//! Takes screenshots (F1) and writes exports (F2). The frame only starts them; a thread encodes and writes.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::{self, JoinHandle};

use anyhow::{Context, Result};
use image::{ImageFormat, RgbImage, imageops};

use super::display::Display;
use super::menus::Photo;
use crate::assets::export::{Earlier, FileKind, export};
use crate::assets::{files, picture};
use crate::game::airframe::AircraftPose;
use crate::game::craft::Craft;
use crate::game::event::Event;
use crate::game::snapshot::Snapshot;
use crate::geometry::math::Vec3;
use crate::language::{self, text};
use crate::platform::folders::{EXPORTS, SCREENSHOTS, timestamp};
use crate::render::screenshot::PendingScreenshot;

type Job = Box<dyn FnOnce() -> Result<Event> + Send>;

/// What is known of a screenshot besides its pixels.
struct Label {
    format: ImageFormat,
    stem: String,
    camera: Vec3,
}

pub(crate) struct Captures {
    output: PathBuf,
    /// Screenshots to take of the next frame.
    requested: Vec<ImageFormat>,
    /// The screenshots that the GPU is still copying.
    waiting: VecDeque<(PendingScreenshot, Label)>,
    jobs: Sender<Job>,
    outcomes: Receiver<Result<Event>>,
    worker: Option<JoinHandle<bool>>,
}

impl Captures {
    pub fn new(output: PathBuf) -> Self {
        let ((jobs, queue), (reports, outcomes)) = (channel::<Job>(), channel());
        // There is only one thread, so that two exports never write the same files at once.
        let worker = thread::spawn(move || {
            queue.into_iter().try_for_each(|job| reports.send(job())).is_ok()
        });
        Self {
            output,
            requested: Vec::new(),
            waiting: VecDeque::new(),
            jobs,
            outcomes,
            worker: Some(worker),
        }
    }

    pub fn request(&mut self, format: ImageFormat) {
        self.requested.push(format);
    }

    /// Starts the requested screenshots of the frame just drawn in a window of `size`. For a `photo`, and if the world was drawn
    /// smaller than the window, the frame is first drawn again.
    pub fn take_screenshots(
        &mut self,
        display: &mut Display,
        snapshot: &Snapshot,
        size: [u32; 2],
        photo: Option<&Photo>,
    ) -> Result<()> {
        let is_redrawn = photo.is_some() || display.renderer.drawn_size(size)[1] < size[1];
        for format in std::mem::take(&mut self.requested) {
            let label = Label {
                format,
                stem: format!("IMG_{}", timestamp()),
                camera: snapshot.camera.position,
            };
            if !is_redrawn {
                display.renderer.settle();
                self.waiting.push_back((display.renderer.screenshot()?, label));
                continue;
            }
            let whole =
                display.photograph(snapshot, size, photo.map_or(1, |photo| photo.enlargement))?;
            let whole_size = whole.dimensions().into();
            let kept @ [width, height] =
                photo.map_or(whole_size, |photo| photo.cropped(whole_size));
            let [left, top] = [0, 1].map(|axis| (whole_size[axis] - kept[axis]) / 2);
            self.write(label, move || {
                Ok(if kept == whole_size {
                    whole
                } else {
                    imageops::crop_imm(&whole, left, top, width, height).to_image()
                })
            });
        }
        Ok(())
    }

    /// Returns the folder of screenshots, in which clips and runs are saved too.
    pub fn folder(&self) -> PathBuf {
        self.output.join(SCREENSHOTS)
    }

    /// Writes `out.obj`, with the earlier one moved aside, or else a new file of its own.
    pub fn export(&self, craft: Craft, pose: AircraftPose, kind: FileKind) {
        let folder = self.output.join(EXPORTS);
        self.start(move || {
            let (model, mut path) = (craft.posed(&pose), folder.join("out.obj"));
            if let Some(file) = kind.single_file(&model) {
                path = files::create_numbered(
                    &folder,
                    &format!("out_{}", timestamp()),
                    kind.ending(),
                    &file?,
                )
                .with_context(|| {
                    text!("model-export-failed", path = folder.display().to_string())
                })?;
            } else {
                export(&model, &path, Earlier::MoveTo(&format!("out_before_{}", timestamp())))?;
            }
            Ok(Event::Exported {
                path: path.display().to_string(),
                position: pose.body().position.into(),
                rotation: pose.body().rotation.coords.into(),
            })
        });
    }

    fn fetch(&self, (pending, label): (PendingScreenshot, Label)) {
        let raw = pending.take();
        self.write(label, move || raw.into_image());
    }

    fn write(
        &self,
        Label { format, stem, camera }: Label,
        image: impl FnOnce() -> Result<RgbImage> + Send + 'static,
    ) {
        let folder = self.folder();
        self.start(move || {
            let bytes = picture::encode(&image()?.into(), format)?;
            let path = files::create_numbered(&folder, &stem, format.extensions_str()[0], &bytes)
                .with_context(|| {
                text!("screenshot-failed", folder = folder.display().to_string())
            })?;
            Ok(Event::Screenshot { path: path.display().to_string(), camera: camera.into() })
        });
    }

    fn start(&self, job: impl FnOnce() -> Result<Event> + Send + 'static) {
        // The thread outlives `jobs`, so this cannot fail.
        let _ = self.jobs.send(Box::new(language::with_current(job)));
    }

    /// Returns the outcome of each job that has ended since the last call. It never waits.
    pub fn poll(&mut self) -> Vec<Result<Event>> {
        while let Some(shot) = self.waiting.pop_front_if(|(pending, _)| pending.is_ready()) {
            self.fetch(shot);
        }
        self.outcomes.try_iter().collect()
    }

    /// Waits for every job that is under way, so that the next `poll` returns their outcomes.
    pub fn finish(&mut self) {
        std::mem::take(&mut self.waiting).into_iter().for_each(|shot| self.fetch(shot));
        // With its queue closed, the thread ends after the last job.
        self.jobs = channel().0;
        self.worker.take().map(JoinHandle::join);
    }
}
