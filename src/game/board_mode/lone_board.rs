//! One board, set up anywhere in the world and played without the book.

use super::book::Series;
use super::commands;
use super::entry::Entry;
use super::framing::Framing;
use super::job::Job;
use super::play::Play;
use super::progress::BoardProgress;
use super::scene::BoardScene;
use crate::boards::Kind;
use crate::game::common::camera::Camera;
use crate::game::common::event::{Event, EventQueue};
use crate::game::common::input::{BoardCommand, Input};
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{Vec3, smoothstep};

/// How long the camera takes to rise from the player's eyes to its place over the board.
const RISING_SECONDS: f32 = 1.1;

#[derive(Debug)]
pub(crate) struct LoneBoard {
    pub play: Play,
    eyes: Camera,
    framing: Framing,
    is_from_above: bool,
    seconds: f32,
}

impl LoneBoard {
    /// Sets up the board at `origin`, with any unfinished moves that `progress` holds for it.
    pub fn new(
        entry: Entry,
        origin: Vec3,
        eyes: Camera,
        progress: &BoardProgress,
        queue: &mut EventQueue,
    ) -> Self {
        queue.push_event(Event::BoardEntered { board: entry.id.clone() });
        let framing = Framing::for_play(&entry.board, origin, false);
        Self {
            play: Play::new(entry, progress, origin),
            eyes,
            framing,
            is_from_above: false,
            seconds: 0.0,
        }
    }

    /// Advances the board by one tick. Says whether the player has left it.
    pub fn tick(
        &mut self,
        input: &Input,
        progress: &mut BoardProgress,
        queue: &mut EventQueue,
    ) -> bool {
        self.seconds += TICK_SECONDS;
        let mut has_left = false;
        for command in commands(input) {
            has_left |= command == BoardCommand::ToggleBook
                || command == BoardCommand::Accept && self.play.is_solved();
            match command {
                BoardCommand::ToggleView => self.is_from_above ^= true,
                _ => self.play.command(command, progress, queue),
            }
        }
        self.framing.approach(&Framing::for_play(
            self.play.board(),
            self.play.origin,
            self.is_from_above,
        ));
        self.play.tick(queue);
        progress.note(&self.play);
        has_left
    }

    pub fn camera(&self) -> Camera {
        self.eyes.blend(&self.framing.camera(), smoothstep(0.0, RISING_SECONDS, self.seconds))
    }

    pub fn scene(&self, progress: &BoardProgress) -> BoardScene {
        self.play.scene(progress)
    }
}

/// The board of the day, which is made on a thread of its own. Its kind changes from day to day.
#[derive(Debug)]
pub(crate) struct DailyBoard {
    pub id: String,
    making: Option<Job<Entry>>,
    entry: Option<Entry>,
}

impl DailyBoard {
    /// Starts making the board for the date `today`, which is given as YYYYMMDD.
    pub fn new(today: u32, progress: &BoardProgress) -> Self {
        let recipe =
            Series::Daily.recipe(Kind::ALL[today as usize % Kind::ALL.len()], progress, today);
        let (id, stored) = (recipe.id(), progress.unfinished_board(&recipe.id()));
        Self { id, making: Some(Job::spawn(move |_| Entry::made(recipe, stored))), entry: None }
    }

    /// Returns the board's entry, or `None` while the board is still being made.
    pub fn entry(&mut self) -> Option<&Entry> {
        self.entry = self.entry.take().or_else(|| Job::take(&mut self.making));
        self.entry.as_ref()
    }
}
