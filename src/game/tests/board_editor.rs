//! The editor, worked by keys alone.

use rand::{RngExt, SeedableRng};

use super::board_history::send;
use super::boards::{mode, scene, type_keys, wait_until};
use super::*;
use crate::boards::tests::board;
use crate::boards::{Board, Move};
use crate::game::board_mode::Errand;
use crate::game::board_mode::book::LIBRARY_PAGE;
use crate::game::common::Random;
use crate::game::common::input::BoardCommand::{self, *};

fn last_saved(game: &Game) -> Board {
    let mut saves = mode(game).errands.iter().rev();
    saves
        .find_map(
            |errand| {
                if let Errand::Save(draft) = errand { Some(draft.board.clone()) } else { None }
            },
        )
        .unwrap()
}

fn wait_for_verdict(game: &mut Game, lines: [&str; 2]) {
    wait_until(game, |game| scene(game).editor.unwrap().verdict == lines);
}

#[test]
fn a_board_is_painted_reviewed_mended_named_and_tried() {
    let mut game = Game::new(levels(), Mode::Boards, 1);
    // The keys lead to the library's card for a new glass board, whose first brush is the red block.
    type_keys(&mut game, "W ");
    type_keys(&mut game, " NNNEE SSSSSWff ");
    wait_for_verdict(&mut game, ["Solvable in 9 moves", "The marked piece makes no difference"]);
    assert_eq!(scene(&game).editor.unwrap().idle, [[3, 4]]);
    type_keys(&mut game, "z");
    wait_for_verdict(&mut game, ["Solvable in 9 moves", "Every piece matters"]);
    type_keys(&mut game, "hNNN ");
    "Plumz".chars().map(Type).chain([Undo, Accept]).for_each(|command| send(&mut game, command));
    assert_eq!(
        last_saved(&game),
        board("glass", "name = 'Plum'\ncolumns = '....R'", "....X ..... ..r.. ..... @....")
    );
    type_keys(&mut game, "rNNEENNEEE");
    assert!(scene(&game).status.is_trial && mode(&game).progress.best.is_empty());
    type_keys(&mut game, " ");
    assert!(scene(&game).editor.is_some());
}

#[test]
fn no_commands_at_all_panic_or_leave_a_change_unsaved() {
    let mut random = Random::seed_from_u64(30);
    let mut game = Game::new(levels(), Mode::Boards, 1);
    for _ in 0..6000 {
        let [x, y] = [0; 2].map(|_| random.random_range(-3..14));
        let (page, card) = (random.random_range(0..12), random.random_range(0..6));
        let commands: [BoardCommand; 18] = [
            Step(Move::ALL[card % 4]),
            Step(Move::South),
            WalkTo { x, y },
            Erase { x, y },
            PointAt { x, y },
            Undo,
            Redo,
            Restart,
            Hint,
            Accept,
            ToggleBook,
            ToggleView,
            Watch,
            Edit,
            Type('\u{202e}'),
            Type('名'),
            Open { page, card },
            TurnTo { page: LIBRARY_PAGE, card },
        ];
        let before = mode(&game).editor().map(|editor| editor.board().clone());
        send(&mut game, commands[random.random_range(0..commands.len())]);
        if let Some((before, editor)) = before.zip(mode(&game).editor()) {
            assert!(before == *editor.board() || last_saved(&game) == *editor.board());
        }
        assert_eq!(scene(&game).editor.is_some(), mode(&game).editor().is_some());
    }
    assert!(mode(&game).errands.len() > 100);
}
