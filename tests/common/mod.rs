//! Running the real binary.
#![allow(dead_code, reason = "each test binary uses a part")]

pub mod desktop;

use std::path::Path;
use std::process::{Command, Output};

use nalgebra_glm::{Vec3, vec3};

/// Returns a command that runs the game with no display, and with `home` for all the user's folders.
pub fn game(home: &Path) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_riddle-isle"));
    command.current_dir(home).env_remove("DISPLAY").env_remove("WAYLAND_DISPLAY");
    command.env("XDG_DATA_HOME", home.join("data")).env("XDG_CONFIG_HOME", home.join("config"));
    // Mesa keeps its own cache, or every test would compile every shader.
    command
        .env("XDG_CACHE_HOME", home.join("cache"))
        .envs(dirs::cache_dir().map(|cache| ("MESA_SHADER_CACHE_DIR", cache)));
    command.env("RIDDLE_ISLE_GL_DEBUG", "1");
    command
}

#[track_caller]
pub fn succeeds(command: &mut Command) -> String {
    let Output { status, stdout, stderr } = command.output().unwrap();
    assert!(status.success(), "{command:?}: {}", String::from_utf8_lossy(&stderr));
    String::from_utf8_lossy(&stdout).into_owned()
}

/// Checks that `command` exits with `code`, and returns what it says on standard error.
#[track_caller]
pub fn fails(command: &mut Command, code: i32) -> String {
    let Output { status, stderr, .. } = command.output().unwrap();
    let said = String::from_utf8_lossy(&stderr).into_owned();
    assert_eq!(status.code(), Some(code), "{command:?}: {said}");
    said
}

fn point(words: &str) -> Vec3 {
    let axes: Vec<f32> = words.split_whitespace().map(|word| word.parse().unwrap()).collect();
    vec3(axes[0], axes[1], axes[2])
}

/// Returns the corners of every triangle, as assimp reads them.
pub fn corners_by_assimp(obj: &Path) -> Vec<Vec3> {
    let folder = tempfile::tempdir().unwrap();
    let stl = folder.path().join("read.stl");
    succeeds(Command::new("assimp").arg("export").arg(obj).arg(&stl));
    let text = std::fs::read_to_string(stl).unwrap();
    text.lines().filter_map(|line| line.trim().strip_prefix("vertex ")).map(point).collect()
}

/// Returns the vertices that an OBJ which the game wrote lists under `group`.
pub fn vertices_of_group(obj: &Path, group: &str) -> Vec<Vec3> {
    let text = std::fs::read_to_string(obj).unwrap();
    let pieces = text.split("\ng ").filter(|piece| piece.lines().next() == Some(group));
    pieces.flat_map(str::lines).filter_map(|line| line.strip_prefix("v ")).map(point).collect()
}
