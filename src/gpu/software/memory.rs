//! Gives the memory of dropped textures and buffers back to the system. Without this, each change of
//! size, preset or sea would bloat the process.

use super::Software;
use crate::gpu::{Filter, Format, Framebuffer, Gpu, Texture};

/// The number of batches that are queued to overwrite llvmpipe's queue. It is one and a half times the queue's slots,
/// since the first batches are done before the last are queued.
const BATCHES: u32 = 96;
/// The size of the scratch target, which takes longer to clear than the next clear takes to queue.
const SCRATCH_SIZE: [u32; 2] = [1024; 2];

impl Software {
    pub fn release_memory(&self, gpu: &Gpu) {
        overwrite_queue(gpu);
        trim_heap();
    }
}

/// Takes every slot of llvmpipe's queue. llvmpipe keeps all that a batch of draws has used until the batch's slot is
/// taken again, and it takes the first free slot. So a late slot can hold a whole set of old targets for minutes.
fn overwrite_queue(gpu: &Gpu) {
    let scratch = Texture::flat(gpu, SCRATCH_SIZE, Format::Rgba8, Filter::Nearest);
    let Ok(target) = Framebuffer::new(gpu, &[&scratch]) else { return };
    gpu.finish();
    for _ in 0..BATCHES {
        target.clear_colour([0.0; 4]);
        // SAFETY: the context holds.
        unsafe { gl!(Flush()) };
    }
}

/// Has glibc release the gaps that dropped textures leave, since their memory is on the heap.
fn trim_heap() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        // SAFETY: this is glibc's signature, and any thread may call it with any number.
        unsafe extern "C" {
            safe fn malloc_trim(spare_bytes: usize) -> std::ffi::c_int;
        }
        malloc_trim(0);
    }
}

/// Has glibc give each large block pages of its own, which go back to the system when it is freed. Left to itself, glibc
/// raises that size with each large block that it frees, and the driver's textures then leave gaps in the heap.
pub(super) fn keep_large_blocks_apart() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        use std::ffi::c_int;
        const M_MMAP_THRESHOLD: c_int = -3;
        const LARGE_BYTES: c_int = 256 << 10;
        // SAFETY: this is glibc's signature, and it ignores a value that it cannot take.
        unsafe extern "C" {
            safe fn mallopt(parameter: c_int, value: c_int) -> c_int;
        }
        mallopt(M_MMAP_THRESHOLD, LARGE_BYTES);
    }
}
