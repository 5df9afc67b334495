use super::*;
use crate::game::common::input::{Action, Bookmark, Input};
use crate::game::common::puzzle::Puzzle;
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::on_foot::navigator::head_for;
use crate::game::on_foot::walker::Walker;
use crate::game::riddles::desert::Desert;
use crate::game::state::Game;
use crate::game::world::DOME_RADIUS;
use crate::geometry::math::{Vec2, on_circle, vec2};

/// Runs and jumps at `place` for some seconds, and calls `check` after every tick.
fn charge(game: &mut Game, place: Vec2, seconds: u32, mut check: impl FnMut(&Game)) {
    for tick in 0..seconds * TICKS_PER_SECOND {
        let input = head_for(&game.at_home().walker, place);
        game.tick(&if tick % 90 == 0 { input.pressing(Action::Jump) } else { input });
        check(game);
    }
}

#[test]
fn a_magic_wall_holds_until_its_riddle_starts() {
    let mut game = awake(1);
    for puzzle in PUZZLES.into_iter().rev() {
        let centre = site(puzzle).island.centre;
        game.at_home_mut().walker =
            Walker::standing(&game.levels.home, site(puzzle).viewpoint(), -site(puzzle).front);
        let gap = |game: &Game| {
            (game.at_home().walker.feet.xz() - centre).norm() - site(puzzle).wall.radius
        };
        charge(&mut game, centre, 5, |game| assert!(gap(game) > 0.0));
        assert!(gap(&game) < 0.6);
    }
    press(&mut game, Action::Start);
    charge(&mut game, site(Puzzle::Desert).island.centre, 3, |_| {});
    assert!((game.at_home().walker.feet.xz() - site(Puzzle::Desert).island.centre).norm() < 5.0);
}

#[test]
fn the_shore_and_the_dome_hold_in_every_direction() {
    for bearing in 0..24 {
        let mut game = awake(1);
        charge(&mut game, on_circle(bearing as f32 * 0.262) * 300.0, 25, |game| {
            assert!(
                game.at_home().walker.feet.y > -0.05,
                "in the sea at {:?}",
                game.at_home().walker.feet
            );
            assert!(
                (game.at_home().walker.feet.xz() - game.levels.home.landmarks.well).norm()
                    > DOME_RADIUS
            );
        });
    }
}

#[test]
fn a_crate_gives_way_and_a_pillar_does_not() {
    let mut game = awake(1);
    let place = |game: &Game| game.at_home().pushables.placements[2].transform.position.xz();
    let before = place(&game);
    game.at_home_mut().walker =
        Walker::standing(&game.levels.home, before + vec2(0.0, 2.0), vec2(0.0, -1.0));
    hold(&mut game, Input::default().holding(Action::Forward), 1.2);
    assert!(place(&game).y < before.y - 0.5);

    press(&mut game, Action::Hint);
    press(&mut game, Action::Start);
    let pillar = game.riddle::<Desert>().pillars[0].position.xz();
    charge(&mut game, pillar, 8, |game| {
        assert!((game.at_home().walker.feet.xz() - pillar).norm() > 0.9)
    });
    assert_eq!(game.riddle::<Desert>().touched(), 1);
}

#[test]
fn a_jump_rises_about_a_metre_and_lands() {
    let mut game = awake(1);
    let ground = game.at_home().walker.feet.y;
    press(&mut game, Action::Jump);
    let mut highest = ground;
    for _ in 0..TICKS_PER_SECOND {
        game.tick(&Input::default());
        highest = highest.max(game.at_home().walker.feet.y);
    }
    assert!((1.0..1.2).contains(&(highest - ground)) && game.at_home().walker.feet.y == ground);
}

#[test]
fn roaming_stops_the_world_and_bookmarks_lead_back() {
    let mut game = awake(1);
    let (feet, seconds, camera) =
        (game.at_home().walker.feet, game.queue.seconds, game.playing_camera());
    let bookmark = |bookmark| Input { bookmark: Some(bookmark), ..Input::default() };
    game.tick(&bookmark(Bookmark::Save(2)).pressing(Action::Roam));
    hold(&mut game, Input::default().holding(Action::Back), 5.0);
    assert!((game.snapshot().camera.position - camera.position).norm() > 40.0);
    assert_eq!((game.at_home().walker.feet, game.queue.seconds), (feet, seconds));
    press(&mut game, Action::Roam);
    assert!(!game.is_paused());
    game.tick(&bookmark(Bookmark::Recall(2)));
    assert!(game.is_paused() && game.snapshot().camera == camera);
}
