//! The views of the far sea. Each is a voyage that is resumed, as from a save.

use anyhow::Result;

use super::ViewRunner;
use crate::game::autopilot::voyage::follow;
use crate::game::board_mode::progress::Best;
use crate::game::common::camera::Camera;
use crate::game::common::event::Season;
use crate::game::common::input::Action;
use crate::game::far_sea::{FarSea, Isle};
use crate::game::on_foot::navigator::head_from;
use crate::game::state::Game;
use crate::game::voyage::Voyage;
use crate::game::voyage::progress::{VoyageProgress, Whereabouts};
use crate::game::world::level::Level;
use crate::geometry::math::{UP, Vec2, Vec3, heading, lift, vec2, vec3};
use crate::physics::flight::CRUISE_SPEED;

/// How long a view waits for smoke to rise and mist to spread.
const SETTLING_SECONDS: f32 = 14.0;
/// The camera's height over the ground, in metres.
const EYE_HEIGHT: f32 = 1.9;

/// Marks three boards of each of the island's courts as solved.
fn solve_boards(isle: &Isle, progress: &mut VoyageProgress) {
    let lecterns = isle.courts.iter().flat_map(|court| court.lecterns.iter().take(3));
    for board in lecterns.filter_map(|lectern| lectern.board) {
        progress.boards.add_best(board.id, Best { moves: board.fewest_moves, star: true });
    }
}

/// Makes up a save in which the lighthouses of the islands `lit` burn.
pub(super) fn voyage_with(sea: &FarSea, lit: &[usize], whereabouts: Whereabouts) -> VoyageProgress {
    let mut progress =
        VoyageProgress { whereabouts: Some(whereabouts), ..VoyageProgress::default() };
    for isle in lit.iter().map(|index| &sea.isles[*index]) {
        progress.lit.insert(isle.name.into());
        progress.landed.insert(isle.name.into());
        solve_boards(isle, &mut progress);
    }
    progress
}

/// Has the player run up the first `legs` legs of an island's path, and stand there.
pub(super) fn ashore(
    runner: &mut ViewRunner,
    index: usize,
    legs: usize,
    lit: &[usize],
) -> Result<()> {
    let sea = runner.game.levels.far.get().clone();
    let isle = &sea.isles[index];
    let feet = lift(isle.strip.apron, isle.strip.level);
    runner.game.resume_voyage(
        voyage_with(
            &sea,
            lit,
            Whereabouts::OnFoot { island: isle.name.into(), feet, yaw: 0.0, board: None },
        ),
        0,
    );
    let line = isle.legs[..legs].concat();
    let has_arrived = |game: &Game| {
        line.last()
            .zip(game.voyage())
            .is_none_or(|(end, voyage)| (end - voyage.hiker.feet).norm() < 6.0)
    };
    runner.steer_until(
        |_, game| game.voyage().map(|voyage| follow(&voyage.aim(), &line)).unwrap_or_default(),
        has_arrived,
    )?;
    runner.wait(SETTLING_SECONDS);
    Ok(())
}

/// Has the player fly straight and level until they come to `position`.
pub(super) fn aloft(
    runner: &mut ViewRunner,
    position: Vec3,
    yaw: f32,
    lit: &[usize],
) -> Result<()> {
    let position = position - heading(yaw, 0.0) * CRUISE_SPEED * SETTLING_SECONDS;
    let whereabouts = Whereabouts::InTheAir { position, yaw };
    runner.game.resume_voyage(voyage_with(runner.game.levels.far.get(), lit, whereabouts), 0);
    runner.wait(SETTLING_SECONDS);
    Ok(())
}

/// Returns a camera at head height over `[x, z]` that looks at `target`. Both are offsets from the island's centre.
pub(super) fn from_path(game: &Game, index: usize, [x, z]: [f32; 2], target: [f32; 3]) -> Camera {
    let sea = game.levels.far.get();
    let isle = &sea.isles[index];
    let place: Vec2 = isle.centre + vec2(x, z);
    Camera::looking(
        lift(place, sea.surface(place)) + UP * EYE_HEIGHT,
        lift(isle.centre, 0.0) + Vec3::from(target),
    )
}

/// Opens the map in the air, halfway through a voyage.
pub(super) fn open_map(runner: &mut ViewRunner) -> Result<()> {
    aloft(runner, vec3(-240.0, 90.0, 260.0), 0.4, &[1, 2])?;
    runner.press(Action::Map);
    Ok(())
}

/// Has the pilot run up Harbour's path toward the well, until a foot is about to come down.
pub(super) fn mid_stride(runner: &mut ViewRunner) -> Result<()> {
    ashore(runner, 0, 1, &[1])?;
    let line = runner.game.levels.far.get().isles[0].legs[1].clone();
    let is_striding = |game: &Game| {
        game.snapshot().pilot.is_some_and(|pilot| {
            (pilot.root.position - line[0]).norm() > 16.0
                && pilot.posture.ankles[0].z - pilot.posture.ankles[1].z > 0.62
        })
    };
    runner.steer_until(
        |_, game| game.voyage().map(|voyage| follow(&voyage.aim(), &line)).unwrap_or_default(),
        is_striding,
    )
}

/// Returns a camera that is close behind the pilot, and a little to one side.
pub(super) fn behind_pilot(game: &Game) -> Camera {
    let root = game.snapshot().pilot.unwrap_or_default().root;
    Camera::looking(root.point(vec3(1.5, 1.35, 2.7)), root.point(vec3(0.25, 1.15, -0.4)))
        .with_field_of_view(0.85)
}

/// Has the autopilot play the riddle of the gate `gate` on the island `index`, from the court before it, until `is_due`.
pub(super) fn at_riddle(
    runner: &mut ViewRunner,
    [index, gate]: [usize; 2],
    lit: &[usize],
    is_due: fn(&Voyage) -> bool,
) -> Result<()> {
    let sea = runner.game.levels.far.get().clone();
    let isle = &sea.isles[index];
    let feet = isle.courts[gate.min(isle.courts.len() - 1)].centre;
    let mut progress = voyage_with(
        &sea,
        lit,
        Whereabouts::OnFoot { island: isle.name.into(), feet, yaw: 0.0, board: None },
    );
    progress.season = Some(Season::default());
    isle.gates.iter().take(gate).for_each(|gate| progress.grant(&gate.thing));
    solve_boards(isle, &mut progress);
    runner.game.resume_voyage(progress, 0);
    runner.play_until(|game| game.voyage().is_some_and(is_due))
}

/// Says whether a change of the land is past this share of its way.
pub(super) fn has_changed(voyage: &Voyage, share: f32) -> bool {
    voyage.isle().shares.iter().any(|own| (share..1.0).contains(own))
}

/// Returns a camera from `eye` to `target`, which are offsets from the centre of the island `index`.
pub(super) fn over_isle(game: &Game, index: usize, eye: [f32; 3], target: [f32; 3]) -> Camera {
    let centre = lift(game.levels.far.get().isles[index].centre, 0.0);
    Camera::looking(centre + Vec3::from(eye), centre + Vec3::from(target))
}

/// Has the pilot walk into the cave, and wait until the fireball is over the fallen bowl.
pub(super) fn watch_sign(runner: &mut ViewRunner) -> Result<()> {
    at_riddle(runner, [3, 1], &[1, 2], |voyage| {
        voyage.hiker.feet.x > voyage.isle().centre.x + 77.0
    })?;
    let place = runner.game.levels.far.get().isles[3].centre + vec2(85.0, 57.0);
    let walk = |voyage: &Voyage| {
        ((voyage.hiker.feet.xz() - place).norm() > 0.5).then(|| head_from(&voyage.aim(), place))
    };
    let flown = |voyage: &Voyage| {
        voyage.scene().things.get("under-the-mountain")?.state.as_ref()?["flown"].as_f64()
    };
    let is_due = |voyage: &Voyage| {
        walk(voyage).is_none() && flown(voyage).is_some_and(|metres| (18.1..18.2).contains(&metres))
    };
    runner.steer_until(
        |_, game| game.voyage().and_then(walk).unwrap_or_default(),
        |game| game.voyage().is_some_and(is_due),
    )
}

/// Has the pilot walk in at the post office's door, and speak to the postmaster.
pub(super) fn call_on_postmaster(runner: &mut ViewRunner) -> Result<()> {
    let sea = runner.game.levels.far.get().clone();
    let [feet, counter] = [vec3(0.0, 0.0, -7.0), vec3(0.9, 0.0, -0.5)]
        .map(|point| sea.spot("post-office").point(point));
    let whereabouts =
        Whereabouts::OnFoot { island: sea.isles[0].name.into(), feet, yaw: 0.0, board: None };
    runner.game.resume_voyage(voyage_with(&sea, &[], whereabouts), 0);
    runner.steer_until(
        |_, game| {
            game.voyage().map(|voyage| head_from(&voyage.aim(), counter.xz())).unwrap_or_default()
        },
        |game| game.voyage().is_some_and(|voyage| (voyage.hiker.feet - counter).xz().norm() < 0.5),
    )?;
    runner.wait(SETTLING_SECONDS);
    runner.press(Action::Start);
    runner.wait(0.9);
    Ok(())
}

pub(super) fn in_post_office(game: &Game) -> Camera {
    let room = game.levels.far.get().spot("post-office");
    Camera::looking(room.point(vec3(-1.3, 1.7, -3.1)), room.point(vec3(0.2, 1.5, 1.0)))
}
