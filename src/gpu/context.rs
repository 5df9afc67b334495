//! The OpenGL context, and the state that belongs to no object.

use std::any::Any;
use std::cell::{Cell, RefCell, RefMut};
use std::ffi::{CStr, c_char, c_void};
use std::ops::Range;
use std::rc::Rc;

use anyhow::{Result, bail};
use bytemuck::Pod;
use gl::types::{GLenum, GLuint};

use super::binaries::{Binaries, BinaryStore};
use super::draw_list::Recording;
use super::heartbeat::Heartbeat;
use super::object::Kind;
use super::ring::Ring;
use super::software::Software;
use super::state_cache::StateCache;
use super::{Binder, Block, CallCounts, calls, debug_output, linker, shaders};

#[derive(Clone)]
pub(crate) struct Gpu(Rc<Context>);

struct Context {
    software: Option<Software>,
    max_texture_size: u32,
    has_anisotropy: Cell<bool>,
    state: StateCache,
    ring: RefCell<Ring>,
    recording: Cell<Recording>,
    binaries: RefCell<Option<BinaryStore>>,
    is_warming_up: Cell<bool>,
    compiles_in_parallel: bool,
    heartbeat: Heartbeat,
    /// Keeps the context alive. It is the last field, so that the context outlives the others.
    _owner: Rc<dyn Any>,
}

impl Gpu {
    /// Takes over the OpenGL 4.5 context of `window`, and keeps the window alive. A thread may have only one context at
    /// a time.
    pub fn of_window(window: Rc<RefCell<glfw::PWindow>>) -> Self {
        glfw::Context::make_current(&mut **window.borrow_mut());
        Self::of_current_context(window.clone(), |name| {
            let function = window.borrow_mut().get_proc_address(name);
            function.map_or(std::ptr::null(), |function| function as _)
        })
    }

    /// Takes over the thread's current context. `owner` keeps that alive, and `load` finds its functions by name.
    pub(super) fn of_current_context(
        owner: Rc<dyn Any>,
        load: impl Fn(&str) -> *const c_void,
    ) -> Self {
        gl::load_with(&load);
        let software = Software::detect(&driver_text(gl::RENDERER));
        let context = Rc::new(Context {
            has_anisotropy: Cell::new(
                software.is_none() && linker::has_extension("GL_EXT_texture_filter_anisotropic"),
            ),
            software,
            is_warming_up: Cell::new(false),
            compiles_in_parallel: linker::allow_parallel_compiles(load),
            heartbeat: Heartbeat::default(),
            max_texture_size: limit(gl::MAX_TEXTURE_SIZE) as u32,
            state: StateCache::new(),
            ring: RefCell::new(Ring::new()),
            recording: Cell::new(Recording::new()),
            binaries: RefCell::default(),
            _owner: owner,
        });
        debug_output::start();
        // SAFETY: the context was just made current and loaded.
        unsafe {
            // Depth runs from 1 at the near plane to 0 at infinity, where floats are finest.
            gl!(ClipControl(gl::LOWER_LEFT, gl::ZERO_TO_ONE));
            gl!(Enable(gl::TEXTURE_CUBE_MAP_SEAMLESS));
            gl!(Disable(gl::DITHER));
            gl!(PixelStorei(gl::UNPACK_ALIGNMENT, 1));
            gl!(PixelStorei(gl::PACK_ALIGNMENT, 1));
            gl!(PatchParameteri(gl::PATCH_VERTICES, 4));
        }
        Self(context)
    }

    pub fn renderer(&self) -> String {
        driver_text(gl::RENDERER)
    }

    /// Returns OpenGL's version, followed by the driver's own.
    pub fn version(&self) -> String {
        driver_text(gl::VERSION)
    }

    pub fn is_software(&self) -> bool {
        self.0.software.is_some()
    }

    pub(super) fn has_anisotropy(&self) -> bool {
        self.0.has_anisotropy.get()
    }

    /// Has later textures filtered without anisotropy. Each driver has its own way of doing that, so pictures with it cannot be compared.
    pub fn forgo_anisotropy(&self) {
        self.0.has_anisotropy.set(false);
    }

    pub(super) fn software(&self) -> Option<&Software> {
        self.0.software.as_ref()
    }

    pub(super) fn state(&self) -> &StateCache {
        &self.0.state
    }

    pub(super) fn compiles_in_parallel(&self) -> bool {
        self.0.compiles_in_parallel
    }

    /// Has `answer` called about ten times a second during long work, such as compiling shaders. It
    /// must not use this context.
    pub fn set_heartbeat(&self, answer: impl FnMut() + 'static) {
        self.0.heartbeat.set(Box::new(answer));
    }

    pub(super) fn beat(&self) {
        self.0.heartbeat.beat();
    }

    /// Notes that the caller has just done the heartbeat's job itself.
    pub fn postpone_heartbeat(&self) {
        self.0.heartbeat.postpone();
    }

    /// Makes a program current. A driver may compile a program when it next draws, so the heartbeat gets a turn first.
    pub(super) fn use_program(&self, name: GLuint) {
        self.beat();
        self.state().use_program(name);
    }

    pub(super) fn ring(&self) -> RefMut<'_, Ring> {
        self.0.ring.borrow_mut()
    }

    pub(super) fn recording(&self) -> &Cell<Recording> {
        &self.0.recording
    }

    pub(super) fn binaries(&self) -> RefMut<'_, Option<BinaryStore>> {
        self.0.binaries.borrow_mut()
    }

    /// Returns a text that names the driver and the shaders. Stored binaries are of use only while it stays the same.
    pub fn binary_compatibility(&self) -> String {
        let game = env!("CARGO_PKG_VERSION");
        format!("{game} {:016x} {} {}", shaders::DIGEST, self.renderer(), self.version())
    }

    /// Makes later programs load from `binaries` where they can. The others are compiled and added to them.
    pub fn use_binaries(&self, binaries: Binaries) {
        *self.binaries() = BinaryStore::new(binaries);
    }

    /// Returns all the binaries, if any has been added since this was last called.
    pub fn take_new_binaries(&self) -> Option<Binaries> {
        let mut store = self.binaries();
        let store = store.as_mut()?;
        std::mem::take(&mut store.has_grown).then(|| store.binaries.clone())
    }

    /// Moves the ring on to a new frame, and must be called before each one. Data streamed before the call may not be
    /// drawn after it.
    pub fn begin_frame(&self) {
        self.ring().next_frame(|name| self.state().forget(Kind::Buffer, name));
    }

    /// Writes vertices, instances or texels for the current frame to the ring, and returns their indices.
    pub fn stream<T: Pod>(&self, items: impl ExactSizeIterator<Item = T>) -> Range<u32> {
        let range = self.ring().push(items, size_of::<T>());
        let number = |offset: usize| (offset / size_of::<T>()) as u32;
        number(range.offset)..number(range.offset + range.size)
    }

    /// Binds a block that every draw of the frame reads, and no draw replaces.
    pub fn bind_for_frame<T: Block>(&self, block: &T) {
        Binder::bind_now(self, &[block], Default::default());
    }

    /// Has a software driver give freed memory back. Call it once large textures have been dropped.
    pub fn release_memory(&self) {
        self.software().inspect(|software| software.release_memory(self));
    }

    /// Returns the most items of 16 bytes that a shader can both store and fetch in one buffer.
    pub fn max_buffer_texels(&self) -> u64 {
        (limit(gl::MAX_SHADER_STORAGE_BLOCK_SIZE) / 16).min(limit(gl::MAX_TEXTURE_BUFFER_SIZE))
    }

    pub fn max_texture_size(&self) -> u32 {
        self.0.max_texture_size
    }

    /// Says whether the driver has been reset, which destroys every object.
    pub fn is_lost(&self) -> bool {
        // SAFETY: the context holds; this call is allowed on a lost one too.
        unsafe { gl!(GetGraphicsResetStatus()) != gl::NO_ERROR }
    }

    /// Makes the window the target, and fills it with `colour`.
    pub fn clear_window(&self, size: [u32; 2], colour: [f32; 4]) {
        self.state().bind_framebuffer(0, size);
        super::framebuffer::clear_bound(0, colour);
    }

    /// Returns the most samples that colour, integer and depth textures all support.
    pub fn max_samples(&self) -> u32 {
        [gl::MAX_COLOR_TEXTURE_SAMPLES, gl::MAX_INTEGER_SAMPLES, gl::MAX_DEPTH_TEXTURE_SAMPLES]
            .into_iter()
            .fold(u32::MAX, |most, name| most.min(limit(name) as u32))
    }

    /// Waits until all that has been asked for is drawn.
    pub fn finish(&self) {
        // SAFETY: the context holds.
        unsafe { gl!(Finish(), waits) };
    }

    /// Confines drawing to the rectangle x, y, width and height. `None` lifts the limit.
    pub fn scissor(&self, area: Option<[i32; 4]>) {
        self.state().scissor(area);
    }

    /// Runs `frames` so as to compile their shaders, which drivers finish only at the first draw. Every draw call is
    /// made, even an empty one, but with a single primitive and with no pixel to land on.
    pub fn warm_up(&self, frames: impl FnOnce()) {
        self.scissor(Some([0; 4]));
        self.0.is_warming_up.set(true);
        frames();
        self.0.is_warming_up.set(false);
        self.scissor(None);
    }

    pub fn is_warming_up(&self) -> bool {
        self.0.is_warming_up.get()
    }

    /// Fails if the driver has reported an error since this was last called.
    pub fn check(&self) -> Result<()> {
        match debug_output::take_errors().as_slice() {
            [] => Ok(()),
            errors => bail!(
                "OpenGL reported: {}. Try a smaller --size or a lower --quality",
                errors.join("; ")
            ),
        }
    }

    /// Returns the numbers of calls that have been made since this was last called.
    pub fn take_calls(&self) -> CallCounts {
        calls::take()
    }

    /// Returns how many GL objects and passes hold the context. Each object does, until it is deleted.
    #[cfg(test)]
    pub fn holders(&self) -> usize {
        Rc::strong_count(&self.0)
    }
}

/// Queries one of the driver's limits. A threaded driver answers only once its thread has caught up, so no frame should
/// ask.
fn limit(name: GLenum) -> u64 {
    let mut value = 0;
    // SAFETY: only a `Gpu` calls this, so the context holds. Every limit asked for is a single number.
    unsafe { gl!(GetInteger64v(name, &mut value), waits) };
    value.max(0) as u64
}

fn driver_text(which: GLenum) -> String {
    // SAFETY: only a `Gpu` calls this, so the context holds. GL returns null or a static string.
    let name =
        unsafe { gl!(GetString(which)).cast::<c_char>().as_ref().map(|text| CStr::from_ptr(text)) };
    name.map_or("unknown".into(), |name| name.to_string_lossy().into_owned())
}
