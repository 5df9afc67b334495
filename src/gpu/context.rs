//! The OpenGL context, and the state that belongs to no object.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::ffi::{CStr, c_char, c_void};
use std::rc::Rc;

use gl::types::GLenum;

use super::debug_output;
use super::software::Software;

#[derive(Clone)]
pub(crate) struct Gpu(Rc<Context>);

struct Context {
    software: Option<Software>,
    is_warming_up: Cell<bool>,
    draw_calls: Cell<u32>,
    _owner: Rc<dyn Any>,
}

impl Gpu {
    /// Takes over the OpenGL 4.5 context of `window`, and keeps the window alive. A thread may
    /// have one at a time.
    pub fn new(window: Rc<RefCell<glfw::PWindow>>) -> Self {
        glfw::Context::make_current(&mut **window.borrow_mut());
        gl::load_with(|name| {
            let function = window.borrow_mut().get_proc_address(name);
            function.map_or(std::ptr::null(), |function| function as *const c_void)
        });
        let context = Rc::new(Context {
            software: Software::detect(&renderer()),
            is_warming_up: Cell::new(false),
            draw_calls: Cell::new(0),
            _owner: window,
        });
        debug_output::start();
        // SAFETY: the context was just made current and loaded.
        unsafe {
            // Depth runs from 1 at the near plane to 0 at infinity, where floats are finest.
            gl::ClipControl(gl::LOWER_LEFT, gl::ZERO_TO_ONE);
            gl::Enable(gl::TEXTURE_CUBE_MAP_SEAMLESS);
            gl::Disable(gl::DITHER);
            gl::PixelStorei(gl::UNPACK_ALIGNMENT, 1);
            gl::PixelStorei(gl::PACK_ALIGNMENT, 1);
            gl::PatchParameteri(gl::PATCH_VERTICES, 4);
        }
        Self(context)
    }

    pub fn renderer(&self) -> String {
        renderer()
    }

    pub fn is_software(&self) -> bool {
        self.0.software.is_some()
    }

    pub(super) fn software(&self) -> Option<&Software> {
        self.0.software.as_ref()
    }

    /// Call it once large textures have been dropped.
    pub fn release_memory(&self) {
        self.software().inspect(|software| software.trim_heap());
    }

    fn limit(&self, name: GLenum) -> u64 {
        let mut value = 0;
        // SAFETY: the context holds, and every limit asked for here is a single number.
        unsafe { gl::GetInteger64v(name, &mut value) };
        value.max(0) as u64
    }

    /// The most items of 16 bytes that a shader can both store and fetch in one buffer.
    pub fn max_buffer_texels(&self) -> u64 {
        (self.limit(gl::MAX_SHADER_STORAGE_BLOCK_SIZE) / 16)
            .min(self.limit(gl::MAX_TEXTURE_BUFFER_SIZE))
    }

    pub fn max_texture_size(&self) -> u32 {
        self.limit(gl::MAX_TEXTURE_SIZE) as u32
    }

    /// Whether the driver has been reset, which takes every object with it.
    pub fn is_lost(&self) -> bool {
        // SAFETY: the context holds; this call is allowed on a lost one too.
        unsafe { gl::GetGraphicsResetStatus() != gl::NO_ERROR }
    }

    /// Makes the window the target, and fills it.
    pub fn clear_window(&self, size: [u32; 2], colour: [f32; 4]) {
        super::framebuffer::bind(0, size);
        super::framebuffer::clear_bound(0, colour);
    }

    /// For colour, integer and depth textures alike.
    pub fn max_samples(&self) -> u32 {
        [gl::MAX_COLOR_TEXTURE_SAMPLES, gl::MAX_INTEGER_SAMPLES, gl::MAX_DEPTH_TEXTURE_SAMPLES]
            .into_iter()
            .fold(u32::MAX, |most, limit| most.min(self.limit(limit) as u32))
    }

    /// Waits until all that has been asked for is drawn.
    pub fn finish(&self) {
        // SAFETY: the context holds.
        unsafe { gl::Finish() };
    }

    /// Confines drawing to x, y, width and height, or frees it.
    pub fn scissor(&self, area: Option<[i32; 4]>) {
        // SAFETY: the context holds.
        unsafe {
            match area {
                Some([x, y, width, height]) => {
                    gl::Enable(gl::SCISSOR_TEST);
                    gl::Scissor(x, y, width.max(0), height.max(0));
                }
                None => gl::Disable(gl::SCISSOR_TEST),
            }
        }
    }

    /// Drivers finish compiling a shader only when it first draws. Within `frames` every draw call
    /// is made, even an empty one, but with a single primitive and with no pixel to land on.
    pub fn warm_up(&self, frames: impl FnOnce()) {
        let draw_calls = self.take_draw_calls();
        self.scissor(Some([0; 4]));
        self.0.is_warming_up.set(true);
        frames();
        self.0.is_warming_up.set(false);
        self.scissor(None);
        self.0.draw_calls.set(draw_calls);
    }

    pub(super) fn is_warming_up(&self) -> bool {
        self.0.is_warming_up.get()
    }

    /// The errors that the driver has reported since this was last called.
    pub fn take_errors(&self) -> Vec<String> {
        debug_output::take_errors()
    }

    pub fn take_draw_calls(&self) -> u32 {
        self.0.draw_calls.take()
    }

    /// How many GL objects and passes hold the context. Each object does, until it is deleted.
    #[cfg(test)]
    pub fn holders(&self) -> usize {
        Rc::strong_count(&self.0)
    }

    pub(super) fn count_draw_call(&self, vertices: u64) {
        self.0.draw_calls.set(self.0.draw_calls.get().saturating_add(1));
        self.software().inspect(|software| software.after_draw(vertices));
    }
}

fn renderer() -> String {
    // SAFETY: only a `Gpu` calls this, so the context holds. GL returns null or a static string.
    let name = unsafe {
        gl::GetString(gl::RENDERER).cast::<c_char>().as_ref().map(|text| CStr::from_ptr(text))
    };
    name.map_or("unknown".into(), |name| name.to_string_lossy().into_owned())
}
