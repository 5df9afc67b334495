//! Takes screenshots (F1) and writes exports (F2). The frame only starts them; a thread encodes and writes.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::thread::{self, JoinHandle};

use anyhow::{Context, Result};
use image::ImageFormat;

use super::display::Display;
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

struct Screenshot {
    pending: PendingScreenshot,
    format: ImageFormat,
    stem: String,
    camera: Vec3,
}

pub(crate) struct Captures {
    output: PathBuf,
    /// Screenshots to take of the next frame.
    requested: Vec<ImageFormat>,
    /// The screenshots that the GPU is still copying.
    waiting: VecDeque<Screenshot>,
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

    /// Starts the requested screenshots of the frame just drawn. If `enlarged` is given, the frame is first drawn again
    /// at that size.
    pub fn take_screenshots(
        &mut self,
        display: &mut Display,
        snapshot: &Snapshot,
        enlarged: Option<[u32; 2]>,
    ) -> Result<()> {
        let formats = std::mem::take(&mut self.requested);
        if let Some(size) = enlarged.filter(|_| !formats.is_empty()) {
            display.redraw_for_photo(snapshot, size)?;
        }
        for format in formats {
            display.renderer.settle();
            let (pending, stem) = (display.renderer.screenshot()?, format!("IMG_{}", timestamp()));
            self.waiting.push_back(Screenshot {
                pending,
                format,
                stem,
                camera: snapshot.camera.position,
            });
        }
        Ok(())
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

    fn write(&self, Screenshot { pending, format, stem, camera }: Screenshot) {
        let (raw, folder) = (pending.take(), self.output.join(SCREENSHOTS));
        self.start(move || {
            let bytes = picture::encode(&raw.into_image()?.into(), format)?;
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
        while let Some(shot) = self.waiting.pop_front_if(|shot| shot.pending.is_ready()) {
            self.write(shot);
        }
        self.outcomes.try_iter().collect()
    }

    /// Waits for every job that is under way, so that the next `poll` returns their outcomes.
    pub fn finish(&mut self) {
        std::mem::take(&mut self.waiting).into_iter().for_each(|shot| self.write(shot));
        // With its queue closed, the thread ends after the last job.
        self.jobs = channel().0;
        self.worker.take().map(JoinHandle::join);
    }
}
