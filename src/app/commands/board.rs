//! `board`: lists, shows, solves and makes boards, and gives their codes. None of it needs a display.

use std::io::{Write, stdout};
use std::path::Path;

use anyhow::Result;
use serde::Serialize;

use crate::app::cli::BoardTask;
use crate::app::console::warn;
use crate::boards::{Answer, Board, MAX_STATES, Resolved, Search, make, resolve, shipped, solve};

#[derive(Serialize)]
struct Report {
    /// Whether the board has a solution. It is null if the solver gave up.
    solvable: Option<bool>,
    moves: Option<usize>,
    solution: Option<String>,
    states: usize,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    gave_up: bool,
}

impl Report {
    fn of(search: &Search) -> Self {
        let (solution, gave_up) = (search.solution(), search.answer == Answer::GaveUp);
        Self {
            solvable: (!gave_up).then_some(solution.is_some()),
            moves: solution.map(<[_]>::len),
            solution: solution.map(|moves| moves.iter().map(|towards| towards.letter()).collect()),
            states: search.states,
            gave_up,
        }
    }

    fn in_words(&self) -> String {
        match &self.solution {
            Some(moves) => {
                format!("Solvable in {} moves: {moves} ({} states)", moves.len(), self.states)
            }
            None if self.gave_up && self.states < MAX_STATES => {
                format!("The solver ran out of memory after {} states", self.states)
            }
            None if self.gave_up => {
                format!("The solver gave up at its limit of {MAX_STATES} states")
            }
            None => format!("There is no solution ({} states)", self.states),
        }
    }
}

/// Returns the board that `name` means, and its file.
fn open(name: &Path) -> Result<(Board, String)> {
    let board = match resolve(name)? {
        Resolved::Shipped(shipped) => return Ok((shipped.board.clone(), shipped.file.clone())),
        Resolved::File(board, warning) => {
            warn(warning.as_slice());
            board
        }
        Resolved::Code(board) => board,
        Resolved::Made(recipe) => recipe.make(),
    };
    Ok((board.clone(), board.text()))
}

pub(crate) fn run(task: &BoardTask) -> Result<()> {
    let text = match task {
        BoardTask::List => shipped().iter().map(|board| format!("{}\n", board.id)).collect(),
        BoardTask::Show { name } => open(name)?.1,
        BoardTask::Code { board } => open(board)?.0.code() + "\n",
        BoardTask::Solve { board, json } => {
            let report = Report::of(&solve(&open(board)?.0));
            (if *json { serde_json::to_string(&report)? } else { report.in_words() }) + "\n"
        }
        BoardTask::Make { kind, difficulty, seed } => make(*kind, *difficulty, *seed).text(),
    };
    Ok(stdout().write_all(text.as_bytes())?)
}
