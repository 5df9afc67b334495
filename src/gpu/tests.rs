//! Rules for this layer's own source.

use std::fs;
use std::path::{Path, PathBuf};

/// Calls that work in the tests, and that some player's driver is known to get wrong. Each is paired with the only
/// file, if any, that may make it.
const UNSAFE_ON_SOME_DRIVER: [(&str, &str); 10] = [
    ("gl!(CreateBuffers", ""),
    ("NamedBuffer", ""),
    ("gl!(CreateVertexArrays", ""),
    ("gl!(VertexArray", ""),
    ("gl!(EnableVertexArrayAttrib", ""),
    ("gl!(ClearNamedFramebuffer", ""),
    ("gl!(CopyTextureSubImage", ""),
    ("gl!(CopyImageSubData", "texture.rs"),
    ("gl::DEBUG_OUTPUT_SYNCHRONOUS", "debug_output.rs"),
    ("gl!(MemoryBarrier", "barrier.rs"),
];

fn sources() -> impl Iterator<Item = (PathBuf, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/gpu");
    let entries = [folder.join("host"), folder.join("software"), folder]
        .into_iter()
        .flat_map(|at| fs::read_dir(at).unwrap());
    let paths = entries.map(|entry| entry.unwrap().path());
    paths
        .filter(|path| path.is_file() && !path.ends_with("tests.rs"))
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
}

#[test]
fn no_call_with_a_known_driver_fault_is_made() {
    for (path, text) in sources() {
        for (call, home) in UNSAFE_ON_SOME_DRIVER {
            assert_eq!(
                text.contains(call),
                path.file_name().unwrap() == home,
                "{call} in {path:?}"
            );
        }
    }
}

#[test]
fn every_call_is_counted() {
    for (path, text) in sources() {
        let is_bare_call = |rest: &str| {
            let name = rest.trim_start_matches(char::is_alphanumeric);
            rest.starts_with(char::is_uppercase) && name.starts_with('(')
        };
        assert!(!text.split("gl::").skip(1).any(is_bare_call), "{path:?} calls GL without gl!");
    }
}
