//! Plays boards by the keys, with the solver's answers.

use crate::boards::{Board, Move, solve};
use crate::game::board_mode::MOVE_ACTIONS;
use crate::game::board_mode::play::Play;
use crate::game::common::event::EventQueue;
use crate::game::common::input::{Action, Input};
use crate::game::on_foot::navigator::now_and_then;

/// The number of ticks that the autopilot waits on a new board, while the camera rises.
const LOOKING_TICKS: u64 = 110;

#[derive(Default)]
pub(super) struct Plan {
    board: Option<Board>,
    solution: Vec<Move>,
    first_tick: u64,
}

impl Plan {
    pub fn input(&mut self, play: &Play, queue: &EventQueue) -> Input {
        if play.has_cheered() {
            return now_and_then(queue, Action::Skip);
        }
        if self.board.as_ref() != Some(play.board()) {
            let solution = solve(play.board()).solution().unwrap_or_default().to_vec();
            *self = Self {
                board: Some(play.board().clone()),
                solution,
                first_tick: queue.tick + LOOKING_TICKS,
            };
        }
        let is_ready = play.is_at_rest() && queue.tick >= self.first_tick;
        let next = self.solution.get(play.moves().len()).filter(|_| is_ready);
        let key = MOVE_ACTIONS.into_iter().find(|(_, towards)| Some(towards) == next);
        key.map_or(Input::default(), |(action, _)| Input::default().pressing(action))
    }
}
