//! The named views. Each is a state of a game, and a camera on it. The autopilot plays up to those of the home
//! sea and the boards; those of the far sea begin from a made-up save.

mod far_sea;
mod runner;
mod scripts;
pub(crate) mod vantage;

use anyhow::Result;

use self::far_sea::{
    aloft, ashore, at_riddle, behind_pilot, call_on_postmaster, from_path, has_changed,
    in_post_office, mid_stride, open_map, over_isle, watch_sign,
};
pub(crate) use self::runner::ViewRunner;
use self::scripts::{desert_centre, hall_space, tend_grove, *};
use crate::boards::Kind;
use crate::game::common::camera::Camera;
use crate::game::common::mode::Mode;
use crate::game::common::puzzle::Puzzle;
use crate::game::common::time::AFTERNOON;
use crate::game::riddles::grove::Step;
use crate::game::riddles::hall::Hall;
use crate::game::state::Game;
use crate::geometry::math::{Vec3, Vec4, lerp, vec2, vec3};

pub(crate) const TITLE_HOUR: f32 = 17.0;

/// What a view shows of the interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Overlay {
    None,
    Title,
    Workshop,
    /// The game's own interface, as the view's snapshot asks for it.
    Game,
}

/// Returns the title screen's camera, which sways slowly over the home island's south shore, with the wreck to the
/// right of the logo.
pub(crate) fn title_camera(seconds: f32) -> Camera {
    let sway = (seconds * 0.07).sin();
    Camera::looking(vec3(4.5 + 1.2 * sway, 3.9, 14.5), vec3(-12.0, 2.6, 1.0))
}

pub(crate) struct NamedView {
    pub name: &'static str,
    mode: Mode,
    pub overlay: Overlay,
    /// The riddle that the autopilot takes first.
    first: Puzzle,
    hour: f32,
    script: fn(&mut ViewRunner) -> Result<()>,
    camera: fn(&Game) -> Camera,
}

const fn view(
    name: &'static str,
    hour: f32,
    script: fn(&mut ViewRunner) -> Result<()>,
    camera: fn(&Game) -> Camera,
) -> NamedView {
    NamedView {
        name,
        mode: Mode::Classic,
        overlay: Overlay::None,
        first: Puzzle::Desert,
        hour,
        script,
        camera,
    }
}

const fn in_grove(name: &'static str, script: fn(&mut ViewRunner) -> Result<()>) -> NamedView {
    let camera = |game: &Game| {
        Camera::looking(
            game.levels.home.terrain.above(vec2(-69.0, -51.0), 2.5),
            game.levels.home.terrain.above(vec2(-83.0, -56.5), 2.9),
        )
    };
    NamedView { mode: Mode::Story, first: Puzzle::Grove, ..view(name, 14.3, script, camera) }
}

const fn in_hall(
    name: &'static str,
    script: fn(&mut ViewRunner) -> Result<()>,
    camera: fn(&Game) -> Camera,
) -> NamedView {
    NamedView { mode: Mode::Story, first: Puzzle::Hall, ..view(name, AFTERNOON, script, camera) }
}

const fn on_board(name: &'static str, script: fn(&mut ViewRunner) -> Result<()>) -> NamedView {
    NamedView { mode: Mode::Boards, ..view(name, AFTERNOON, script, Game::playing_camera) }
}

/// Makes a view of the far sea. The voyage's progress sets its hour.
const fn in_far_sea(
    name: &'static str,
    script: fn(&mut ViewRunner) -> Result<()>,
    camera: fn(&Game) -> Camera,
) -> NamedView {
    NamedView { mode: Mode::Voyage, ..view(name, AFTERNOON, script, camera) }
}

pub(crate) const VIEWS: &[NamedView] = &[
    view("spawn", AFTERNOON, wake, Game::playing_camera),
    view("desert", 16.7, wander_among_pillars, |game| {
        Camera::looking(in_desert(game, 4.5, 12.0, 5.6), in_desert(game, 0.9, -1.5, 1.4))
    }),
    view("trail", 16.7, wander_among_pillars, |game| {
        Camera::looking(in_desert(game, 4.1, 7.6, 0.7), in_desert(game, -0.5, -1.0, 0.0))
    }),
    view("dome", AFTERNOON, wake, |game| {
        let eye =
            game.levels.home.terrain.above(game.levels.home.landmarks.well + vec2(0.2, 8.6), 1.7);
        Camera::looking(
            eye,
            game.levels.home.terrain.above(game.levels.home.landmarks.well + vec2(-0.6, 0.0), 2.6),
        )
    }),
    view("shore", AFTERNOON, wake, |_| {
        Camera::looking(vec3(-24.0, 2.6, 36.0), vec3(2.0, 0.3, 20.0))
    }),
    view("aircraft", AFTERNOON, repair, |game| {
        let eye =
            game.levels.home.terrain.above(game.levels.home.landmarks.wreck + vec2(6.6, 6.0), 2.3);
        Camera::looking(
            eye,
            game.levels.home.terrain.above(game.levels.home.landmarks.wreck + vec2(-0.3, 0.7), 1.1),
        )
        .with_field_of_view(0.56)
    }),
    view("flight", 9.0, fly_through_ring, |game| {
        let camera = game.playing_camera();
        let eye =
            camera.position - camera.forward() * 13.0 + camera.right() * 5.0 + vec3(0.0, 3.0, 0.0);
        Camera {
            position: eye,
            yaw: camera.yaw + 0.44,
            pitch: camera.pitch - 0.14,
            field_of_view: 0.85,
            ..camera
        }
    }),
    view("clouds", 15.0, wake, |_| {
        Camera::looking(vec3(330.0, 270.0, 330.0), vec3(60.0, 180.0, -60.0))
    }),
    view("sunset", 17.62, wake, |_| Camera::looking(vec3(41.0, 5.5, 17.0), vec3(-10.0, 5.0, 10.0))),
    view("night", 22.0, wake, |_| Camera::looking(vec3(-0.5, 3.9, 17.0), vec3(2.0, 4.2, -6.0))),
    view("crash", AFTERNOON, fall, Game::playing_camera),
    in_grove("grove-spring", |runner| tend_grove(runner, Step::Grow, 5.0)),
    in_grove("grove-summer", |runner| tend_grove(runner, Step::Ripen, 0.0)),
    in_grove("grove-autumn", ripen_fruit),
    in_grove("grove-winter", wander_in_snow),
    in_hall("hall", sort_tumblers, |game| {
        hall_camera(game, vec3(3.4, 2.9, 5.9), vec3(-0.6, 1.3, -1.0))
    }),
    NamedView {
        mode: Mode::Hangar,
        overlay: Overlay::Workshop,
        ..view("hangar", AFTERNOON, wake, Game::playing_camera)
    },
    NamedView {
        mode: Mode::SkyRun,
        ..view("sky-run", AFTERNOON, score_points, Game::playing_camera)
    },
    in_hall("fireball", play_with_fire, |game| {
        let fireball =
            game.riddle::<Hall>().room.fireball.map_or(Vec3::zeros(), |fireball| fireball.position);
        hall_camera(game, vec3(-1.6, 1.7, 1.6), lerp(fireball, vec3(-6.0, 1.0, -2.0), 0.5))
    }),
    on_board("board-sand", |runner| play_board(runner, Kind::Sand, 0.7, 0.5)),
    on_board("board-seasons", |runner| play_board(runner, Kind::Seasons, 0.6, 1.0)),
    on_board("board-fire", |runner| play_board(runner, Kind::Fire, 1.0, 1.55)),
    on_board("board-glass", |runner| play_board(runner, Kind::Glass, 0.8, 0.5)),
    NamedView { overlay: Overlay::Title, ..view("title", TITLE_HOUR, wake, |_| title_camera(0.0)) },
    in_far_sea(
        "far-sea",
        |runner| aloft(runner, vec3(932.0, 138.0, 353.0), 0.64, &[1, 2]),
        |_| Camera::looking(vec3(950.0, 145.0, 355.0), vec3(0.0, -20.0, -120.0)),
    ),
    in_far_sea(
        "harbour",
        |runner| ashore(runner, 0, 0, &[]),
        |game| from_path(game, 0, [6.0, 16.0], [30.0, 10.0, -90.0]),
    ),
    in_far_sea(
        "dunes",
        |runner| ashore(runner, 1, 1, &[2, 3]),
        |game| from_path(game, 1, [14.0, 87.0], [-50.0, 26.0, -10.0]),
    ),
    in_far_sea(
        "terraces",
        |runner| ashore(runner, 2, 0, &[2]),
        |game| from_path(game, 2, [7.0, 37.5], [-54.0, 46.0, -46.0]),
    ),
    in_far_sea(
        "ember",
        |runner| ashore(runner, 3, 0, &[1, 2, 3]),
        |game| from_path(game, 3, [1.0, 16.0], [-25.0, 59.0, -28.0]),
    ),
    in_far_sea(
        "reef",
        |runner| ashore(runner, 4, 0, &[1, 4]),
        |game| from_path(game, 4, [44.0, 96.0], [0.0, 20.0, -40.0]),
    ),
    in_far_sea(
        "rain",
        |runner| ashore(runner, 4, 0, &[1]),
        |game| from_path(game, 4, [-10.0, 68.0], [-8.0, 1.0, 30.0]),
    ),
    in_far_sea(
        "beacons",
        |runner| aloft(runner, vec3(10.0, 62.0, 250.0), 3.3, &[1, 2, 3, 4]),
        |_| Camera::looking(vec3(-6.0, 52.0, 215.0), vec3(36.0, 56.0, 450.0)),
    ),
    in_far_sea(
        "buried-stair",
        |runner| at_riddle(runner, [1, 0], &[], |voyage| has_changed(voyage, 0.7)),
        |game| over_isle(game, 1, [14.0, 9.5, 88.0], [-22.0, 10.0, 66.0]),
    ),
    in_far_sea(
        "frozen-fall",
        |runner| {
            at_riddle(runner, [2, 1], &[1], |voyage| {
                voyage.scene().seasons == Some(Vec4::w()) && voyage.hiker.feet.y > 28.0
            })
        },
        |game| over_isle(game, 2, [-9.0, 27.0, 23.0], [-28.0, 31.0, 2.0]),
    ),
    in_far_sea(
        "thorn-gate",
        |runner| at_riddle(runner, [3, 0], &[1, 2], |voyage| has_changed(voyage, 0.25)),
        |game| over_isle(game, 3, [-15.0, 7.4, 127.0], [-9.0, 13.0, 104.0]),
    ),
    in_far_sea(
        "standpoint",
        |runner| {
            at_riddle(runner, [4, 0], &[1], |voyage| {
                voyage
                    .scene()
                    .things
                    .get("standpoint")
                    .and_then(|own| own.state.as_ref()?["held"].as_f64())
                    > Some(0.8)
            })
        },
        |game| over_isle(game, 4, [31.5, 5.8, 125.0], [43.0, 6.5, 96.0]),
    ),
    in_far_sea("cave", watch_sign, |game| {
        over_isle(game, 3, [77.0, 26.2, 48.0], [86.0, 27.6, 63.0])
    }),
    in_far_sea(
        "lamp-room",
        |runner| {
            at_riddle(runner, [4, 3], &[1, 2], |voyage| {
                voyage.progress.count_lit() > 2 && voyage.is_on_foot()
            })?;
            runner.wait(0.6);
            Ok(())
        },
        |game| over_isle(game, 4, [51.5, 68.0, -103.1], [58.0, 68.1, -101.9]),
    ),
    NamedView {
        overlay: Overlay::Game,
        ..in_far_sea("post-office", call_on_postmaster, in_post_office)
    },
    in_far_sea("pilot", mid_stride, behind_pilot),
    NamedView { overlay: Overlay::Game, ..in_far_sea("map", open_map, Game::playing_camera) },
];

fn in_desert(game: &Game, x: f32, z: f32, height: f32) -> Vec3 {
    game.levels.home.terrain.above(desert_centre(game) + vec2(x, z), height)
}

fn hall_camera(game: &Game, eye: Vec3, target: Vec3) -> Camera {
    Camera::looking(hall_space(game).pose.point(eye), hall_space(game).pose.point(target))
}
