//! An OpenGL 4.5 context with no display and no window, from EGL.

use std::ffi::c_void;
use std::rc::Rc;

use anyhow::{Context, Result, anyhow};
use khronos_egl as egl;

use super::{Gpu, debug_output};

type Library = egl::DynamicInstance<egl::EGL1_5>;

/// The platform of `EGL_EXT_platform_device`.
const PLATFORM_DEVICE: egl::Enum = 0x313f;
/// The platform of `EGL_MESA_platform_surfaceless`.
const PLATFORM_SURFACELESS: egl::Enum = 0x31dd;
const MAX_DEVICES: usize = 16;

/// Owns a context, which is current on this thread until it is dropped.
struct EglContext {
    library: Rc<Library>,
    display: egl::Display,
    context: egl::Context,
}

impl Drop for EglContext {
    fn drop(&mut self) {
        // Nothing can be done about a context that will not end.
        let _ = self.library.make_current(self.display, None, None, None);
        let _ = self.library.destroy_context(self.display, self.context);
    }
}

/// Lists the GPUs that EGL's drivers offer, without Mesa's software device.
fn hardware_devices(library: &Library) -> Option<Vec<*mut c_void>> {
    type QueryDevices = unsafe extern "system" fn(i32, *mut *mut c_void, *mut i32) -> u32;
    type QueryDeviceString = unsafe extern "system" fn(*mut c_void, i32) -> *const std::ffi::c_char;
    let list = library.get_proc_address("eglQueryDevicesEXT")?;
    let describe = library.get_proc_address("eglQueryDeviceStringEXT")?;
    let (mut devices, mut count) = (vec![std::ptr::null_mut(); MAX_DEVICES], 0);
    // SAFETY: `EGL_EXT_device_base` gives the functions these signatures. The first writes no more
    // devices than there is room for, and the second returns null or a static string.
    unsafe {
        let list = std::mem::transmute::<extern "system" fn(), QueryDevices>(list);
        let describe = std::mem::transmute::<extern "system" fn(), QueryDeviceString>(describe);
        list(MAX_DEVICES as i32, devices.as_mut_ptr(), &mut count);
        devices.truncate(count.max(0) as usize);
        devices.retain(|device| {
            let extensions = describe(*device, egl::EXTENSIONS).as_ref();
            let extensions = extensions.map(|text| std::ffi::CStr::from_ptr(text));
            !extensions.is_some_and(|text| text.to_string_lossy().contains("device_software"))
        });
    }
    Some(devices)
}

impl EglContext {
    /// Opens a context on `device`, which is one of [`hardware_devices`], or null for the surfaceless platform.
    fn open(library: &Rc<Library>, device: *mut c_void) -> Result<Self> {
        let platform = if device.is_null() { PLATFORM_SURFACELESS } else { PLATFORM_DEVICE };
        // SAFETY: the device platform takes a device that EGL has listed, and the other takes null.
        let display =
            unsafe { library.get_platform_display(platform, device, &[egl::ATTRIB_NONE]) }
                .context("EGL has no driver")?;
        library.initialize(display).context("EGL's driver does not start")?;
        library.bind_api(egl::OPENGL_API)?;
        let wanted =
            [[egl::SURFACE_TYPE, egl::PBUFFER_BIT], [egl::RENDERABLE_TYPE, egl::OPENGL_BIT]];
        let config = library
            .choose_first_config(display, &[wanted.as_flattened(), &[egl::NONE]].concat())?
            .context("EGL's driver has no OpenGL")?;
        let attributes = [
            [egl::CONTEXT_MAJOR_VERSION, 4],
            [egl::CONTEXT_MINOR_VERSION, 5],
            [egl::CONTEXT_OPENGL_PROFILE_MASK, egl::CONTEXT_OPENGL_CORE_PROFILE_BIT],
            [egl::CONTEXT_OPENGL_DEBUG, debug_output::is_debugging().into()],
        ];
        let attributes = [attributes.as_flattened(), &[egl::NONE]].concat();
        let context = library
            .create_context(display, config, None, &attributes)
            .map_err(|_| anyhow!("EGL's driver has no OpenGL 4.5"))?;
        let opened = Self { library: library.clone(), display, context };
        library.make_current(display, None, None, Some(context))?;
        Ok(opened)
    }
}

impl Gpu {
    /// Opens the first GPU that has OpenGL 4.5, or else whatever Mesa draws with. The context has no
    /// default framebuffer.
    pub fn without_display() -> Result<Self> {
        // SAFETY: the system's libEGL is an implementation of EGL.
        let library = unsafe { Library::load_required() }.context("libEGL 1.5 cannot be loaded")?;
        let library = Rc::new(library);
        let devices = hardware_devices(&library).unwrap_or_default();
        let on_gpu = devices.into_iter().find_map(|gpu| EglContext::open(&library, gpu).ok());
        let context =
            on_gpu.map_or_else(|| EglContext::open(&library, std::ptr::null_mut()), Ok)?;
        Ok(Self::of_current_context(Rc::new(context), |name| {
            library.get_proc_address(name).map_or(std::ptr::null(), |function| function as _)
        }))
    }
}
