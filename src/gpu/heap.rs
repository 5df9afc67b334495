//! A software driver keeps its textures on the heap, and glibc holds on to the gaps that they leave.

/// Gives those gaps back to the system, or resizes and changes of preset would bloat the process.
pub(crate) fn trim_heap() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    {
        // SAFETY: this is glibc's signature, and any thread may call it with any number.
        unsafe extern "C" {
            safe fn malloc_trim(spare_bytes: usize) -> std::ffi::c_int;
        }
        malloc_trim(0);
    }
}
