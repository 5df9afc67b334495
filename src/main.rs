fn main() -> std::process::ExitCode {
    riddle_isle::run()
}
