//! Bakes the game's art into `texture/` and `resources/models/`: `cargo run --release --example bake`. With the names of
//! models as arguments, it bakes only those.

use std::path::Path;

fn main() -> Result<(), Box<dyn std::error::Error + Send + Sync>> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let names: Vec<String> = std::env::args().skip(1).collect();
    if names.is_empty() {
        return riddle_isle::bake(root);
    }
    names.iter().try_for_each(|name| riddle_isle::bake_model(root, name))
}
