//! The solver's speed and memory, and the maker's time.

use std::fs;
use std::time::Instant;

use crate::boards::tests::{assert_is_hard, board};
use crate::boards::{Answer, Board, Difficulty, Kind, make, solve};

/// Runs `work`, and returns its result and this thread's CPU time, which other programs do not add to. Where the system
/// does not report that, the wall time is used.
fn cpu_seconds<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let nanoseconds = || -> Option<f64> {
        fs::read_to_string("/proc/thread-self/schedstat").ok()?.split(' ').next()?.parse().ok()
    };
    let (start, before) = (Instant::now(), nanoseconds());
    let result = work();
    let on_core = before.zip(nanoseconds()).map(|(before, after)| (after - before) / 1e9);
    (result, on_core.unwrap_or(start.elapsed().as_secs_f64()))
}

/// Makes an unsolvable board of twelve by twelve: `five_rows` twice, above a start and a goal that is walled in.
fn endless(kind: &str, keys: &str, five_rows: &str) -> Board {
    board(kind, keys, &format!("{five_rows} {five_rows} .....@.....# ..........#X"))
}

#[test]
#[ignore = "a benchmark"]
fn solver_at_its_limit() {
    let rows = |row: &str| format!("............ {row} ............ {row} ............");
    // Paving that touches all the sand makes for the longest positions that there are.
    let comb = "............ ____________ _........... _........... ____________ _........... \
                _........... ____________ _........... _........... ___________# @.........#X";
    for (what, board) in [
        ("sand", endless("sand", "", &rows("..3......4.."))),
        ("sand in the wind", endless("sand", "wind = 20", &rows("..3..__..4.."))),
        ("sand, the most memory", board("sand", "wind = 87", comb)),
        ("seasons", endless("seasons", "season = 'winter'", &rows(".L~pL14=~L2."))),
        ("fire", endless("fire", "", &rows(r">./..o*..\.."))),
        ("fire with thickets", endless("fire", "", &rows(r">./.&o*&.\.."))),
        ("glass with gates", endless("glass", "", &rows(".r.R._y.G.b."))),
        ("glass", endless("glass", "", &rows(".r..._y...b."))),
    ] {
        let mut run = None;
        let memory = allocation_counter::measure(|| run = Some(cpu_seconds(|| solve(&board))));
        let (search, seconds) = run.unwrap();
        assert_eq!(search.answer, Answer::GaveUp);
        println!(
            "{what}: {:.1} million states a second (at least 1), {} MB (at most 1000)",
            search.states as f64 / seconds / 1e6,
            memory.bytes_max / 1_000_000
        );
    }
}

#[test]
#[ignore = "a benchmark"]
fn maker_of_hard_boards() {
    const SEEDS: u64 = 60;
    for kind in Kind::ALL {
        let time = |seed| {
            let (board, seconds) = cpu_seconds(|| make(kind, Difficulty::Hard, seed));
            assert_is_hard(&board);
            seconds
        };
        let mut seconds: Vec<f64> = (0..SEEDS).map(time).collect();
        seconds.sort_by(f64::total_cmp);
        let (median, slowest) = (seconds[seconds.len() / 2], seconds[seconds.len() - 1]);
        println!("{}: {median:.2} s, and {slowest:.2} s at worst (at most 2)", kind.name());
    }
}
