//! Bakes the game's art into `texture/` and `resources/models/`: `cargo run --example bake`.

use std::path::Path;

fn main() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    riddle_isle::bake(Path::new(env!("CARGO_MANIFEST_DIR")))
}
