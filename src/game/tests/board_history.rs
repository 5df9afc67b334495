//! What is kept of a board: its history, its hints, its record and its best solution.

use super::boards::{FIELD, idle, mode, own, playing, scene, type_keys, wait_until};
use super::*;
use crate::boards::{Move, find, solve};
use crate::game::board_mode::book::LIBRARY_PAGE;
use crate::game::board_mode::entry::Entry;
use crate::game::board_mode::progress::{Best, BoardProgress};
use crate::game::common::input::BoardCommand;

pub(super) fn send(game: &mut Game, command: BoardCommand) {
    game.tick(&Input { board_command: Some(command), ..Input::default() });
}

fn begun_with(progress: &BoardProgress, entry: Entry) -> Game {
    let mut game = Game::new(levels(), Mode::Boards, 1);
    let stored = serde_json::from_str(&serde_json::to_string(progress).unwrap()).unwrap();
    game.boards_mut().unwrap().resume(stored, 0);
    game.boards_mut().unwrap().open(entry);
    idle(&mut game, 1);
    game
}

fn solution(game: &Game) -> String {
    solve(mode(game).play.board()).solution().unwrap().iter().copied().map(Move::letter).collect()
}

#[test]
fn undo_and_redo_cross_restarts_even_after_the_game_has_been_left() {
    let mut game = playing(own(FIELD));
    for (keys, moves) in [
        ("EEWzz", "E"),
        ("y", "EE"),
        ("yyr", ""),
        ("z", "EEW"),
        ("ySzz", "EEW"),
        ("yy", "S"),
        ("zEy", "E"),
    ] {
        type_keys(&mut game, keys);
        game = begun_with(&mode(&game).progress, own(FIELD));
        assert_eq!(mode(&game).play.moves(), moves, "after {keys}");
    }
}

#[test]
fn a_held_undo_stops_at_a_restart_and_a_fresh_press_crosses_it() {
    let mut game = playing(own(FIELD));
    type_keys(&mut game, "EEWrSE");
    (0..9).for_each(|_| send(&mut game, BoardCommand::KeepUndoing));
    assert_eq!(mode(&game).play.moves(), "");
    type_keys(&mut game, "z");
    assert_eq!(mode(&game).play.moves(), "EEW");
}

#[test]
fn the_first_hint_is_a_ghost_on_a_shortest_solution_and_costs_that_try_its_star() {
    let entry = || Entry::shipped(find("sand-neighbours").unwrap());
    let mut game = playing(entry());
    type_keys(&mut game, "h");
    wait_until(&mut game, |game| scene(game).ghost.is_some());
    let (moves, ghost) = (solution(&game), scene(&game).ghost.unwrap());
    assert!(
        moves.starts_with(&ghost.moves)
            && (4..14).contains(&ghost.moves.len())
            && scene(&game).hint.is_none()
    );
    type_keys(&mut game, "h");
    wait_until(&mut game, |game| scene(game).hint.is_some());

    let mut game = begun_with(&mode(&game).progress, entry());
    for (keys, star) in [("", false), ("r", true)] {
        type_keys(&mut game, &format!("{keys}{moves}"));
        assert_eq!(mode(&game).progress.best["sand-neighbours"], Best { moves: 16, star });
    }
}

#[test]
fn the_best_solution_can_be_watched_and_leaves_the_try_as_it_was() {
    let mut game = playing(own(FIELD));
    type_keys(&mut game, "EWSSEEErEEESSrSSEWEEE");
    let mut game = begun_with(&mode(&game).progress, own(FIELD));
    type_keys(&mut game, "Sf");
    wait_until(&mut game, |game| scene(game).diorama.moment.moves == "EEESS");
    idle(&mut game, 4 * TICKS_PER_SECOND);
    assert_eq!((scene(&game).diorama.moment.moves.as_str(), mode(&game).play.moves()), ("S", "S"));
}

#[test]
fn a_changed_board_gets_a_new_record_whether_or_not_the_old_one_has_a_solution() {
    let mut game = playing(own("kind = 'sand'\nboard = '@X'"));
    type_keys(&mut game, "E");
    let mut old = BoardProgress::default();
    old.add_best("own", Best { moves: 1, star: true });
    for before in [mode(&game).progress.clone(), old] {
        let mut game = begun_with(&before, own(FIELD));
        type_keys(&mut game, "EWEEESS");
        wait_until(&mut game, |game| mode(game).play.entry.fewest_moves.is_some());
        let mut stored = before.clone();
        stored.merge(&before, &mode(&game).progress);
        assert_eq!(stored.best["own"], Best { moves: 7, star: false });
    }
}

#[test]
fn an_unfinished_board_of_another_day_is_in_the_library() {
    let mut game = Game::new(levels(), Mode::Boards, 1);
    game.boards_mut().unwrap().resume(Default::default(), 20_310_517);
    type_keys(&mut game, "N ");
    wait_until(&mut game, |game| mode(game).play.entry.is_made);
    let first = solution(&game)[..1].to_owned();
    type_keys(&mut game, &format!("{first}q"));
    game.boards_mut().unwrap().set_today(20_310_518);
    assert_eq!(scene(&game).book.unwrap().cards[12].note, "2031-05-18");
    type_keys(&mut game, "NN");
    send(&mut game, BoardCommand::Open { page: LIBRARY_PAGE, card: 5 });
    assert_eq!(
        (mode(&game).play.entry.id.as_str(), mode(&game).play.moves()),
        ("sand-hard-20310517", &*first)
    );
}

#[test]
fn a_keepers_board_is_played_from_the_map_once_it_has_been_found() {
    let dunes = &far_sea().isles[1];
    let first_kite =
        far_sea().secrets().find(|(_, secret)| Some(secret.gift) == dunes.gift).unwrap().1;
    for (card, is_found) in [(0, true), (1, true), (2, true), (3, false), (6, false)] {
        let mut progress = super::land_riddles::save(dunes, dunes.legs[0][0], 3, 6);
        (progress.lit, progress.secrets) =
            ([dunes.name.into()].into(), [first_kite.name.clone()].into());
        let mut game = super::voyage::resumed(progress);
        press(&mut game, Action::Map);
        send(&mut game, BoardCommand::TurnTo { page: 6, card });
        assert_eq!(game.voyage().unwrap().scene().map.unwrap().rows.len(), 24);
        send(&mut game, BoardCommand::Accept);
        let id = game.voyage().unwrap().board().map(|board| board.play.entry.id.as_str());
        assert_eq!(id, is_found.then(|| crate::boards::shipped()[48 + card].id));
    }
}
