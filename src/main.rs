// Without this, Windows opens a console beside the game's window.
#![windows_subsystem = "windows"]

fn main() -> std::process::ExitCode {
    riddle_isle::run()
}
