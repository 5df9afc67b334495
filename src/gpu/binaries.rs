//! Linked programs as the driver hands them out, so that a later start need not compile them.

use std::collections::BTreeMap;

use gl::types::GLenum;

use super::linker::is_linked;
use super::object::Object;

/// Program binaries by key. Each is the driver's format, in four bytes, and then the data.
pub(crate) type Binaries = BTreeMap<String, Vec<u8>>;

/// The program binaries in use. Only a `Gpu` holds a store, so in its methods the context holds.
pub(super) struct BinaryStore {
    pub binaries: Binaries,
    pub has_grown: bool,
    /// The binary formats that the driver accepts.
    formats: Vec<GLenum>,
}

impl BinaryStore {
    /// Makes a store of `binaries`, or returns `None` if the driver has no format for binaries.
    pub fn new(binaries: Binaries) -> Option<Self> {
        let mut count = 0;
        // SAFETY: only a `Gpu` calls this, so the context holds. The answer is one number.
        unsafe { gl!(GetIntegerv(gl::NUM_PROGRAM_BINARY_FORMATS, &mut count)) };
        let mut formats: Vec<GLenum> = vec![0; usize::try_from(count).ok().filter(|n| *n > 0)?];
        // SAFETY: the context holds, and GL writes as many numbers as it has just said.
        unsafe { gl!(GetIntegerv(gl::PROGRAM_BINARY_FORMATS, formats.as_mut_ptr().cast())) };
        Some(Self { binaries, has_grown: false, formats })
    }

    /// Loads the stored binary into `program`, and says whether that is now linked. A driver may refuse any binary,
    /// even its own.
    pub fn load(&self, key: &str, program: &Object) -> bool {
        let stored = self.binaries.get(key).and_then(|binary| binary.split_first_chunk());
        let Some((format, data)) = stored else { return false };
        let format = GLenum::from_le_bytes(*format);
        if !self.formats.contains(&format) {
            return false;
        }
        // SAFETY: the context holds, and GL reads exactly the bytes of `data`.
        unsafe {
            gl!(ProgramBinary(program.name, format, data.as_ptr().cast(), data.len() as i32))
        };
        is_linked(program)
    }

    pub fn store(&mut self, key: &str, program: &Object) {
        let (mut room, mut length, mut format) = (0, 0, 0);
        // SAFETY: the context holds, and the answer is one number.
        unsafe { gl!(GetProgramiv(program.name, gl::PROGRAM_BINARY_LENGTH, &mut room)) };
        let mut data = vec![0u8; room.max(0) as usize];
        if data.is_empty() {
            return;
        }
        // SAFETY: the context holds, and GL writes no more than it is told there is room for.
        unsafe {
            gl!(GetProgramBinary(
                program.name,
                room,
                &mut length,
                &mut format,
                data.as_mut_ptr().cast()
            ))
        };
        data.truncate(length.max(0) as usize);
        self.binaries.insert(key.to_owned(), [&format.to_le_bytes()[..], &data].concat());
        self.has_grown = true;
    }
}
