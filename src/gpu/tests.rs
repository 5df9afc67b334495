//! Calls that work here, and that a player's driver is known to get wrong.

use std::fs;
use std::path::Path;

/// Each call, and the only file that may make it.
const UNSAFE_ON_SOME_DRIVER: [(&str, &str); 5] = [
    ("gl!(ClearNamedFramebuffer", ""),
    ("gl!(CopyTextureSubImage", ""),
    ("gl!(CopyImageSubData", "texture.rs"),
    ("gl::DEBUG_OUTPUT_SYNCHRONOUS", "debug_output.rs"),
    ("gl!(MemoryBarrier", "barrier.rs"),
];

#[test]
fn no_call_with_a_known_driver_fault_is_made() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src/gpu");
    let files = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    for path in files.filter(|path| path.is_file() && !path.ends_with("tests.rs")) {
        let text = fs::read_to_string(&path).unwrap();
        for (call, home) in UNSAFE_ON_SOME_DRIVER {
            assert_eq!(
                text.contains(call),
                path.file_name().unwrap() == home,
                "{call} in {path:?}"
            );
        }
    }
}
