use std::time::Duration;

use rand::{RngExt, SeedableRng};

use super::*;
use crate::boards::{Board, Move, shipped, solve};
use crate::game::board_mode::entry::Entry;
use crate::game::board_mode::scene::{BoardScene, Pose};
use crate::game::board_mode::site::place_of;
use crate::game::board_mode::{BoardMode, MOVE_ACTIONS, NARROWEST_ASPECT};
use crate::game::common::Random;
use crate::game::common::input::BoardCommand;
use crate::geometry::math::transform_point;

const CORNER: &str = "kind = 'sand'\nboard = '''\n@..\n.4.\n..X\n'''";
pub(super) const FIELD: &str =
    "kind = 'seasons'\nseason = 'spring'\nboard = '''\n@...\n....\n...X\n'''";

pub(super) fn own(text: &str) -> Entry {
    Entry {
        id: "own".into(),
        board: Board::parse(text).unwrap(),
        fewest_moves: None,
        ..Entry::shipped(&shipped()[0])
    }
}

pub(super) fn playing(entry: Entry) -> Game {
    let mut game = Game::new(levels(), Mode::Boards, 1);
    game.boards_mut().unwrap().open(entry);
    game.tick(&Input::default());
    game
}

pub(super) fn mode(game: &Game) -> &BoardMode {
    game.boards().unwrap()
}

pub(super) fn scene(game: &Game) -> BoardScene {
    game.snapshot().board().unwrap().clone()
}

/// Presses one key a tick: moves by their letters, and small letters and space as on the keyboard.
pub(super) fn type_keys(game: &mut Game, keys: &str) {
    for key in keys.chars() {
        let action = match key {
            'z' => Action::Undo,
            'y' => Action::SwitchTravel,
            'e' => Action::Climb,
            'f' => Action::Fireball,
            'r' => Action::Start,
            'h' => Action::Hint,
            'q' => Action::Book,
            ' ' => Action::Skip,
            _ => MOVE_ACTIONS.iter().find(|(_, towards)| towards.letter() == key).unwrap().0,
        };
        game.tick(&Input::default().pressing(action));
    }
}

pub(super) fn idle(game: &mut Game, ticks: u32) {
    (0..ticks).for_each(|_| game.tick(&Input::default()));
}

/// Ticks and sleeps until `done` holds, which gives another thread time to finish its work.
pub(super) fn wait_until(game: &mut Game, done: impl Fn(&Game) -> bool) {
    for _ in 0..60_000 {
        if done(game) {
            return;
        }
        game.tick(&Input::default());
        std::thread::sleep(Duration::from_millis(1));
    }
    panic!("it never happened");
}

#[test]
fn the_autopilot_solves_every_board_in_order_in_the_fewest_moves() {
    let mut game = Game::new(levels(), Mode::Boards, 1);
    autopilot_until(&mut game, Game::has_won);
    let solved = game.queue.events.iter().filter_map(|(_, event)| match event {
        Event::BoardSolved { board, moves, .. } => Some((board.as_str(), *moves)),
        _ => None,
    });
    assert!(solved.eq(shipped().iter().map(|board| (board.id, board.fewest_moves))));
    assert!(mode(&game).progress.best.values().all(|best| best.star));
}

#[test]
fn a_move_on_every_tick_is_never_dropped_and_the_picture_catches_up_within_a_second() {
    let mut game = playing(own(FIELD));
    let keys = "EW".repeat(100) + "SE";
    type_keys(&mut game, &keys);
    assert_eq!(mode(&game).play.moves(), keys);
    idle(&mut game, TICKS_PER_SECOND);
    let shown = scene(&game).diorama;
    assert_eq!((shown.pilot.place, shown.pilot.pose), (Vec2::repeat(1.0), Pose::Stand));
}

#[test]
fn undo_takes_back_moves_and_restarts_and_a_refused_move_is_not_counted() {
    let mut game = playing(own(FIELD));
    for (keys, moves) in
        [("NWEE", "EE"), ("rS", "S"), ("z", ""), ("z", "EE"), ("rrz", "EE"), ("zzzz", "")]
    {
        type_keys(&mut game, keys);
        assert_eq!(mode(&game).play.moves(), moves, "after {keys}");
    }
}

#[test]
fn hints_lead_from_anywhere_to_the_goal_by_a_shortest_way() {
    let mut game = playing(own(FIELD));
    type_keys(&mut game, "SEh");
    wait_until(&mut game, |game| scene(game).hint.is_some());
    assert_eq!(mode(&game).play.moves(), "SE");
    type_keys(&mut game, "hhh");
    wait_until(&mut game, |game| mode(game).play.is_solved());
    assert_eq!(mode(&game).play.moves().len(), 5);
}

#[test]
fn a_board_too_large_for_a_hint_says_so_and_the_book_calls_the_search_off() {
    let rows = ["._._._._._._", "_._._._._._."].repeat(5)[1..].join("\n");
    let text = format!(
        "kind = 'sand'\nwind = 87\nboard = '''\n@...........\n{rows}\n............\n8#.........X'''"
    );
    let mut game = playing(own(&text));
    type_keys(&mut game, "hq");
    assert_eq!((scene(&game).book.is_some(), scene(&game).status.message.as_str()), (true, ""));
    type_keys(&mut game, "qh");
    assert!(scene(&game).status.message.starts_with("Thinking"));
    wait_until(&mut game, |game| scene(game).status.message.contains("too large for a hint"));
}

#[test]
fn from_a_lost_state_the_hint_counts_down_the_moves_to_undo() {
    let mut game = playing(own("kind = 'sand'\nboard = 'X@..'"));
    type_keys(&mut game, "EEh");
    wait_until(&mut game, |game| scene(game).status.message.ends_with("Undo 2 moves"));
    type_keys(&mut game, "z");
    assert!(scene(&game).status.message.ends_with("Undo 1 move"));
    type_keys(&mut game, "z");
    assert_eq!(scene(&game).status.message, "");
}

#[test]
fn only_the_fewest_moves_earn_the_star_and_a_worse_try_keeps_it() {
    let mut game = playing(own(FIELD));
    let best =
        |game: &Game| (mode(game).progress.best["own"].moves, mode(game).progress.best["own"].star);
    type_keys(&mut game, "EWEEESS");
    wait_until(&mut game, |game| mode(game).play.entry.fewest_moves.is_some());
    assert_eq!(best(&game), (7, false));
    type_keys(&mut game, "rEEESSrEWEEESS");
    assert_eq!(best(&game), (5, true));
}

#[test]
fn a_click_on_a_cell_walks_there() {
    let mut game = playing(own(FIELD));
    idle(&mut game, 300);
    let (site, eye) = (mode(&game).scene().site(), game.playing_camera().position);
    let [x, y] = site.cell_under(eye, site.point(Vec2::new(2.4, 0.6), 0.0) - eye).unwrap();
    game.tick(&Input { board_command: Some(BoardCommand::WalkTo { x, y }), ..Input::default() });
    assert_eq!(
        (place_of(mode(&game).play.state().pilot()), mode(&game).play.moves().len()),
        (Vec2::new(2.0, 1.0), 3)
    );
}

#[test]
fn an_unfinished_board_goes_on_where_it_was_left_unless_it_was_edited() {
    let mut game = playing(own(CORNER));
    type_keys(&mut game, "EE");
    for (text, moves) in [(CORNER.into(), "EE"), (CORNER.replace('4', "3"), "")] {
        let mut later = Game::new(levels(), Mode::Boards, 1);
        later.boards_mut().unwrap().resume(mode(&game).progress.clone(), 0);
        later.boards_mut().unwrap().open(own(&text));
        idle(&mut later, 1);
        assert_eq!(mode(&later).play.moves(), moves);
    }
}

#[test]
fn the_book_offers_a_board_of_the_day_and_endless_ones() {
    let mut game = Game::new(levels(), Mode::Boards, 1);
    game.boards_mut().unwrap().resume(Default::default(), 20_310_517);
    for (keys, id) in [("N ", "sand-hard-20310517"), ("qE ", "sand-easy-1"), (" ", "sand-easy-2")] {
        type_keys(&mut game, keys);
        wait_until(&mut game, |game| mode(game).play.entry.id == id);
        let solution = solve(mode(&game).play.board());
        type_keys(
            &mut game,
            &solution.solution().unwrap().iter().copied().map(Move::letter).collect::<String>(),
        );
        assert!(mode(&game).progress.best[id].star);
    }
}

#[test]
fn the_camera_shows_all_of_a_board_of_any_shape() {
    for (width, height) in [(2, 1), (12, 1), (1, 12), (12, 12), (5, 7)] {
        let cells: Vec<char> = format!("@{}X", ".".repeat(width * height - 2)).chars().collect();
        let rows: Vec<String> = cells.chunks(width).map(String::from_iter).collect();
        let entry = own(&format!("kind = 'glass'\nboard = '''\n{}\n'''", rows.join("\n")));
        let mut game = playing(entry.clone());
        idle(&mut game, 400);
        let (camera, site) = (game.playing_camera(), mode(&game).scene().site());
        for cell in entry.board.cells() {
            let seen = transform_point(&camera.view_from_world(), site.point(place_of(cell), 0.0));
            let across = seen.xy() / -seen.z / (camera.field_of_view / 2.0).tan();
            assert!(
                across.x.abs() < 0.85 * NARROWEST_ASPECT && across.y.abs() < 0.85,
                "{width}×{height}"
            );
        }
    }
}

#[test]
fn under_random_keys_the_picture_ends_on_the_true_state() {
    let mut random = Random::seed_from_u64(3);
    for board in shipped() {
        let mut game = playing(Entry::shipped(board));
        for _ in 0..60 {
            type_keys(
                &mut game,
                ["N", "E", "S", "W", "N", "E", "S", "W", "z", "r"][random.random_range(0..10)],
            );
            idle(&mut game, random.random_range(0..12));
        }
        idle(&mut game, 2 * TICKS_PER_SECOND);
        let (shown, state) = (scene(&game).diorama, mode(&game).play.state());
        assert!(
            shown.moment.state == *state
                && (shown.pilot.place - place_of(state.pilot())).norm() < 1e-4
        );
        assert!(
            shown
                .pieces
                .iter()
                .zip(state.pieces())
                .all(|(pose, piece)| (pose.place - place_of(piece.cell)).norm() < 1e-4)
        );
    }
}
