//! What must hold for any board, tried on seeded random ones.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::board;
use super::reference::Reference;
use crate::boards::solver::solve_within;
use crate::boards::{Answer, Board, Cell, Kind, Move, PieceKind, Season, solve};

fn random_board(kind: Kind, most_side: usize, random: &mut ChaCha8Rng) -> Reference {
    let symbols = [
        ["..............#_123", "......___"],
        ["......#~~~~p=uLL1234", "....~~~p=LL14"],
        [r"............#/\o*^>v<&", r"..........//\oo*>^&&"],
        ["....................##__rryybbRYBOGPK", "..........__rbRB"],
    ][kind as usize][random.random_range(0..2)];
    let [width, height] = [0; 2].map(|_| random.random_range(2..=most_side));
    let mut pick = |from: &str, count| -> Vec<char> {
        (0..count).map(|_| char::from(*from.as_bytes().choose(random).unwrap())).collect()
    };
    let lamps = if kind == Kind::Glass { "...................-RYBOGPK" } else { "." };
    let lamps = [pick(lamps, height), pick(lamps, width)];
    let (season, mut cells) = (pick("1234", 1)[0], pick(symbols, width * height));
    let start = random.random_range(0..cells.len());
    let goal = (start + random.random_range(1..cells.len())) % cells.len();
    (cells[start], cells[goal]) = ('@', 'X');
    let is_windy = kind == Kind::Sand && random.random_bool(0.7);
    let wind = is_windy.then(|| random.random_range(1..=cells.len() / 2));
    let rows = cells.chunks(width).map(<[char]>::to_vec).collect();
    Reference { kind: kind.name(), rows, wind, season, lamps }
}

fn read(reference: &Reference) -> Board {
    let [rows, columns] = reference.lamps.each_ref().map(String::from_iter);
    let season = Season::ALL[reference.season as usize - '1' as usize].name();
    let keys = match reference.kind {
        "glass" => format!("rows = '{rows}'\ncolumns = '{columns}'"),
        "seasons" => format!("season = '{season}'"),
        _ => reference.wind.map_or(String::new(), |wind| format!("wind = {wind}")),
    };
    let rows: Vec<String> = reference.rows.iter().map(String::from_iter).collect();
    board(reference.kind, &keys, &rows.join(" "))
}

pub(super) fn for_random_boards(
    count: usize,
    most_side: usize,
    mut check: impl FnMut(Reference, Board),
) {
    let mut random = ChaCha8Rng::seed_from_u64(most_side as u64);
    for kind in Kind::ALL {
        for _ in 0..count {
            let reference = random_board(kind, most_side, &mut random);
            let board = read(&reference);
            check(reference, board);
        }
    }
}

#[test]
fn random_play_agrees_with_the_reference_on_boards_of_every_size() {
    let mut random = ChaCha8Rng::seed_from_u64(0);
    let point = |cell: Cell| (cell.x() as i32, cell.y() as i32);
    for_random_boards(150, 12, |reference, board| {
        let mut history = vec![(board.start(), reference.start())];
        for _ in 0..400 {
            let (state, moment) = history.last().unwrap();
            assert_eq!(point(state.pilot()), moment.pilot, "{board:?}");
            assert!(state.trail().iter().copied().map(point).eq(moment.trail.iter().copied()));
            let loose = state.pieces().iter().filter(|piece| piece.kind != PieceKind::SettledLog);
            let mut cells: Vec<_> = loose.map(|piece| point(piece.cell)).collect();
            cells.sort();
            assert!(cells.iter().eq(moment.things.keys()), "{board:?}");
            assert!(
                board
                    .cells()
                    .filter(|cell| board.has_thicket(state, *cell))
                    .map(point)
                    .eq(moment.thickets.iter().copied())
            );
            assert_eq!(board.is_solved(state), reference.is_solved(moment), "{board:?}");
            let unused = &state.position.words[board.rules.words(&board.layout)..];
            assert!(unused.iter().all(|word| *word == 0), "{board:?}");

            let way = random.random_range(0..4);
            let (next, expected) = (board.step(state, Move::ALL[way]), reference.step(moment, way));
            assert_eq!(next.is_some(), expected.is_some(), "{board:?}");
            match next.zip(expected) {
                Some(both) => history.push(both),
                None if history.len() > 1 && random.random_bool(0.3) => drop(history.pop()),
                None => {}
            }
        }
    });
}

#[test]
fn a_solution_solves_and_is_as_short_as_the_reference_finds() {
    let mut solved = 0;
    for_random_boards(300, 5, |reference, board| {
        let search = solve_within(&board, 3000);
        if search.answer != Answer::GaveUp {
            assert_eq!(search.solution().map(<[Move]>::len), reference.fewest_moves(), "{board:?}");
        }
        if let Some(moves) = search.solution() {
            assert!(board.is_solved(board.replay(moves.to_vec()).unwrap().last().unwrap()));
            solved += 1;
        }
    });
    assert!(solved > 400, "{solved}");
}

#[test]
fn undoing_restores_the_state() {
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for_random_boards(20, 7, |_, board| {
        let (mut history, mut made) = (vec![board.start()], Vec::new());
        for _ in 0..60 {
            let towards = *Move::ALL.choose(&mut random).unwrap();
            if let Some(next) = board.step(history.last().unwrap(), towards) {
                history.push(next);
                made.push(towards);
            }
            if random.random_bool(0.3) && made.pop().is_some() {
                history.pop();
                assert_eq!(board.replay(made.clone()).unwrap(), history);
            }
        }
    });
}

#[test]
fn a_mirrored_board_has_the_mirrored_answer() {
    let swap = |symbol: char, pairs: &str| {
        pairs.find(symbol).map_or(symbol, |at| pairs.as_bytes()[at ^ 1].into())
    };
    for_random_boards(200, 4, |mut mirrored, board| {
        for row in &mut mirrored.rows {
            *row = row.iter().rev().map(|symbol| swap(*symbol, r"/\<>")).collect();
        }
        mirrored.lamps[1].reverse();
        let mirrored = read(&mirrored);
        let (search, twin) = (solve(&board), solve(&mirrored));
        assert_eq!(search.solution().map(<[Move]>::len), twin.solution().map(<[Move]>::len));
        let Some(moves) = search.solution() else { return assert_eq!(search, twin) };
        let moves = moves.iter().filter_map(|way| Move::from_letter(swap(way.letter(), "EW")));
        assert!(mirrored.is_solved(mirrored.replay(moves).unwrap().last().unwrap()), "{board:?}");
    });
}

#[test]
fn a_board_s_text_reads_as_the_same_board() {
    for_random_boards(30, 12, |_, board| assert_eq!(Board::parse(&board.text()).unwrap(), board));
}
