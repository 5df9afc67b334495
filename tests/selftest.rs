//! Tests of drawing with no display, and of the game's check of its driver.

mod common;

use common::{fails, game, succeeds};

#[test]
fn with_no_display_a_sound_renderer_passes_and_a_lost_pass_is_named_and_shown() {
    let home = tempfile::tempdir().unwrap();
    let mut selftest = game(home.path());
    selftest.args("selftest --only cascades,shadows,desert --output .".split(' '));
    let table = succeeds(&mut selftest);
    assert!(
        table.contains("3 of 3 are ok") && !home.path().join("screenshots").exists(),
        "{table}"
    );

    let failed = selftest.args(["--skip", "shadows"]).output().unwrap();
    let table = String::from_utf8(failed.stdout).unwrap();
    assert!(failed.status.code() == Some(1) && table.matches("FAULT").count() == 3, "{table}");
    assert!(image::open(home.path().join("screenshots/selftest_desert.png")).is_ok());
}

#[test]
fn with_no_display_bench_says_what_size_it_drew() {
    let home = tempfile::tempdir().unwrap();
    let mut bench = game(home.path());
    bench.args("bench --view hall --frames 1 --size 200x100 --quality low".split(' '));
    assert!(succeeds(&mut bench).contains("drawn at 78x39"));
    assert!(succeeds(bench.args(["--resolution", "55%"])).contains("drawn at 110x55"));
}

#[test]
fn with_no_display_and_no_driver_the_cure_is_named() {
    let home = tempfile::tempdir().unwrap();
    let mut shot = game(home.path());
    shot.args("shot --view hall --out a.png".split(' '))
        .env("__EGL_VENDOR_LIBRARY_FILENAMES", "none");
    assert!(fails(&mut shot, 1).contains("Install EGL and a driver"));
}
