//! Works out the home sea's islands on the other cores, while this thread makes all that needs GL.

use std::num::NonZero;
use std::panic::resume_unwind;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread::{self, JoinHandle};

use super::terrain_data::TerrainData;
use crate::game::world::World;
use crate::game::world::island::Island;

struct Queue {
    islands: Vec<Island>,
    detail: f32,
    next: AtomicUsize,
}

impl Queue {
    /// Works out islands until none is left, and returns each with its index in the list.
    fn work(&self) -> Vec<(usize, TerrainData)> {
        let take = || {
            let place = self.next.fetch_add(1, Ordering::Relaxed);
            Some((place, TerrainData::of(self.islands.get(place)?, self.detail)))
        };
        std::iter::from_fn(take).collect()
    }
}

pub(crate) struct TerrainJobs {
    queue: Arc<Queue>,
    workers: Vec<JoinHandle<Vec<(usize, TerrainData)>>>,
}

impl TerrainJobs {
    pub fn start(world: &World, detail: f32) -> Self {
        let islands = world.terrain.islands.clone();
        let other_cores = thread::available_parallelism().map_or(1, NonZero::get) - 1;
        let count = other_cores.min(islands.len());
        let queue = Arc::new(Queue { islands, detail, next: AtomicUsize::new(0) });
        let worker = |_: usize| {
            let queue = queue.clone();
            thread::spawn(move || queue.work())
        };
        Self { workers: (0..count).map(worker).collect(), queue }
    }

    /// Helps with the islands that are left, and returns all of them in the world's order.
    pub fn finish(self) -> Vec<TerrainData> {
        let mut done = self.queue.work();
        for worker in self.workers {
            done.extend(worker.join().unwrap_or_else(|cause| resume_unwind(cause)));
        }
        done.sort_by_key(|(place, _)| *place);
        done.into_iter().map(|(_, data)| data).collect()
    }
}
