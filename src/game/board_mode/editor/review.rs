//! What the solver says of the board in the editor. It searches on a thread of its own, anew after each change.

use crate::boards::{Answer, Board, Line, Part, idle_parts, solve_from};
use crate::game::board_mode::job::Job;
use crate::language::text;

#[derive(Debug)]
pub(super) struct Review {
    board: Board,
    answer: Option<Answer>,
    idle: Option<Vec<Part>>,
    solving: Option<Job<Answer>>,
    weighing: Option<Job<Option<Vec<Part>>>>,
}

impl Review {
    pub fn of(board: &Board) -> Self {
        let own = board.clone();
        let solving = Job::spawn(move |cancel| solve_from(&own, &own.start(), cancel).answer);
        Self {
            board: board.clone(),
            answer: None,
            idle: None,
            solving: Some(solving),
            weighing: None,
        }
    }

    /// Takes in the answers that have come, and begins again if `board` is another puzzle.
    pub fn follow(&mut self, board: &Board) {
        if !board.is_same_puzzle(&self.board) {
            *self = Self::of(board);
        }
        if let Some(answer) = Job::take(&mut self.solving) {
            let board = board.clone();
            self.weighing = matches!(answer, Answer::Solution(_))
                .then(|| Job::spawn(move |cancel| idle_parts(&board, cancel)));
            self.answer = Some(answer);
        }
        self.idle = Job::take(&mut self.weighing).unwrap_or(self.idle.take());
    }

    /// Returns the length of the shortest solution, once the solver has found it.
    pub fn fewest_moves(&self) -> Option<usize> {
        if let Some(Answer::Solution(moves)) = &self.answer { Some(moves.len()) } else { None }
    }

    pub fn verdict(&self) -> Vec<String> {
        let solvable = match &self.answer {
            None => text!("thinking"),
            Some(Answer::Solution(moves)) => text!("review-solvable", moves = moves.len()),
            Some(Answer::Unsolvable) => text!("unsolvable"),
            Some(Answer::GaveUp) => text!("review-too-large"),
        };
        let (pieces, idle) = (self.idle_places().len(), self.idle.as_deref());
        let of_pieces = idle
            .filter(|parts| pieces > 0 || parts.is_empty())
            .map(|_| text!("review-idle", count = pieces));
        let of_wind =
            idle.filter(|parts| parts.contains(&Part::Wind)).map(|_| text!("review-idle-wind"));
        [solvable].into_iter().chain(of_pieces).chain(of_wind).collect()
    }

    pub fn idle_places(&self) -> Vec<[i32; 2]> {
        let place = |part: &Part| match *part {
            Part::Cell(cell) => Some([cell.x() as i32, cell.y() as i32]),
            Part::Lamp(Line::Row(y)) => Some([-1, y as i32]),
            Part::Lamp(Line::Column(x)) => Some([x as i32, -1]),
            Part::Wind => None,
        };
        self.idle.iter().flatten().filter_map(place).collect()
    }
}
