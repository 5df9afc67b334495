//! The editor, set up anywhere in the world. Its board is finished once its maker has tried it and solved it.

use super::commands;
use super::editor::{Editor, Wish};
use super::entry::Entry;
use super::framing::Framing;
use super::play::Play;
use super::progress::BoardProgress;
use super::scene::BoardScene;
use crate::boards::Board;
use crate::game::common::camera::Camera;
use crate::game::common::event::EventQueue;
use crate::game::common::input::{BoardCommand, Input};
use crate::geometry::math::Vec3;
use crate::language::text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Finished,
    PutDown,
}

#[derive(Debug)]
pub(crate) struct LoneEditor {
    pub editor: Editor,
    pub trial: Option<Play>,
    /// Whether the board's code has been asked for. The app clears this.
    pub wants_code: bool,
    origin: Vec3,
    framing: Framing,
    is_from_above: bool,
}

impl LoneEditor {
    pub fn new(board: Board, origin: Vec3) -> Self {
        let framing = Framing::beside_tools(&board, origin, false);
        Self {
            editor: Editor::new(Entry::own(board)),
            trial: None,
            wants_code: false,
            origin,
            framing,
            is_from_above: false,
        }
    }

    pub fn board(&self) -> &Board {
        self.editor.board()
    }

    /// Says whether the solved `trial` is of a board that takes more moves than a straight walk to its goal.
    fn is_riddle(&self, trial: &Play) -> bool {
        let (start, goal) = (self.board().start().pilot(), self.board().goal());
        self.editor.fewest_moves().unwrap_or(trial.moves().len())
            > start.x().abs_diff(goal.x()) + start.y().abs_diff(goal.y())
    }

    fn obey(&mut self, command: BoardCommand, queue: &mut EventQueue) -> Option<Verdict> {
        let no_progress = BoardProgress::default();
        match (command, self.trial.take()) {
            (BoardCommand::ToggleView, trial) => {
                (self.is_from_above, self.trial) = (!self.is_from_above, trial)
            }
            (BoardCommand::Accept | BoardCommand::ToggleBook, Some(trial)) if trial.is_solved() => {
                return self.is_riddle(&trial).then_some(Verdict::Finished);
            }
            (BoardCommand::ToggleBook | BoardCommand::Edit, Some(_)) => {}
            (_, Some(mut trial)) => {
                trial.command(command, &no_progress, queue);
                self.trial = Some(trial);
            }
            (_, None) => match self.editor.command(command, queue)? {
                Wish::Try => {
                    self.trial =
                        Some(Play::new(Entry::own(self.board().clone()), &no_progress, self.origin))
                }
                Wish::CopyCode => self.wants_code = true,
                Wish::Leave => return Some(Verdict::PutDown),
            },
        }
        None
    }

    /// Advances the editor by one tick. Returns how the player has left it, if they have.
    pub fn tick(&mut self, input: &Input, queue: &mut EventQueue) -> Option<Verdict> {
        let verdict = commands(input).find_map(|command| self.obey(command, queue));
        self.editor.tick();
        self.trial.iter_mut().for_each(|trial| trial.tick(queue));
        let framing = if self.trial.is_some() { Framing::for_play } else { Framing::beside_tools };
        self.framing.approach(&framing(self.editor.board(), self.origin, self.is_from_above));
        verdict
    }

    pub fn camera(&self) -> Camera {
        self.framing.camera()
    }

    pub fn scene(&self) -> BoardScene {
        let mut scene = match &self.trial {
            Some(trial) => trial.scene(&BoardProgress::default()),
            None => BoardScene { origin: self.origin, ..self.editor.scene() },
        };
        (scene.status.heading, scene.status.is_trial) =
            (text!("board-to-leave"), self.trial.is_some());
        if self.trial.as_ref().is_some_and(|trial| trial.is_solved() && !self.is_riddle(trial)) {
            scene.status.message = text!("board-too-plain");
        }
        scene
    }
}
