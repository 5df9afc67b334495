//! What the riddles share: their states, their walls, and the keys H, R and Q.

use super::desert::{self, Desert};
use super::event::{Event, Outbox};
use super::input::{Action, Input};
use super::surroundings::Ward;
use super::world::{Puzzle, World};
use super::{Mode, Random, TICK_SECONDS};
use crate::assets::catalogue::ModelKind;
use crate::geometry::math::{Vec2, move_toward};
use crate::physics::collision::OrientedBox;

/// For a magic wall to sink or rise.
const WALL_SECONDS: f32 = 1.4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Idle,
    Hint,
    Play,
    Success,
}

#[derive(Clone, Debug)]
pub(crate) struct Riddles {
    pub desert: Desert,
    /// How much of each magic wall stands, from 0 to 1.
    pub walls: [f32; 3],
    mode: Mode,
}

impl Riddles {
    pub fn new(mode: Mode, random: &mut Random) -> Self {
        Self { desert: Desert::new(random), walls: [1.0; 3], mode }
    }

    pub fn level(&self, puzzle: Puzzle) -> Level {
        match puzzle {
            Puzzle::Desert => self.desert.level,
            Puzzle::Grove | Puzzle::Hall => Level::Idle,
        }
    }

    /// Of the riddles in this mode, the one whose island's coast is nearest.
    pub fn nearest(&self, place: Vec2) -> Puzzle {
        let gap =
            |puzzle: &Puzzle| (puzzle.island().centre - place).norm() - puzzle.island().radius;
        let puzzles = self.mode.puzzles().iter().copied();
        puzzles.min_by(|a, b| gap(a).total_cmp(&gap(b))).unwrap_or(Puzzle::Desert)
    }

    /// Whether each island has given up its part.
    pub fn prizes_won(&self) -> [bool; 3] {
        match self.mode {
            Mode::Classic => [self.desert.level == Level::Success; 3],
        }
    }

    fn is_sealed(&self, puzzle: Puzzle) -> bool {
        matches!(self.level(puzzle), Level::Idle | Level::Hint)
    }

    pub fn wards(&self) -> impl Iterator<Item = Ward> {
        let sealed = Puzzle::ALL.into_iter().filter(|puzzle| self.is_sealed(*puzzle));
        sealed.map(|puzzle| Ward { centre: puzzle.island().centre, radius: puzzle.wall_radius() })
    }

    pub fn boxes(&self, world: &World) -> impl Iterator<Item = OrientedBox> {
        let pillars = self.desert.pillars.map(|pose| (ModelKind::Pillar, pose));
        let things = pillars.into_iter().chain([(ModelKind::Altar, desert::altar_pose())]);
        things.map(|(kind, pose)| OrientedBox::new(world.catalogue.solid_bounds(kind), &pose))
    }

    /// Carries out H, R or Q. Returns the riddle whose viewpoint the player must go to, if any.
    pub fn command(&mut self, input: &Input, player: Vec2, outbox: &mut Outbox) -> Option<Puzzle> {
        let puzzle = self.nearest(player);
        let unsolved = self.level(puzzle) != Level::Success;
        let (level, event) = if input.pressed.has(Action::Reset) {
            (Level::Idle, Event::PuzzleReset { puzzle })
        } else if unsolved && input.pressed.has(Action::Start) {
            (Level::Play, Event::PuzzleStarted { puzzle })
        } else if unsolved && input.pressed.has(Action::Hint) {
            (Level::Hint, Event::HintShown { puzzle })
        } else {
            return None;
        };
        self.desert.enter(level);
        outbox.tell(event);
        let walled_in = (player - puzzle.island().centre).norm() < puzzle.wall_radius();
        (level == Level::Hint || (level == Level::Idle && walled_in)).then_some(puzzle)
    }

    pub fn tick(&mut self, player: Option<Vec2>, outbox: &mut Outbox) {
        self.desert.tick(player, outbox);
        for puzzle in Puzzle::ALL {
            let wanted = f32::from(self.is_sealed(puzzle));
            let wall = &mut self.walls[puzzle as usize];
            *wall = move_toward(*wall, wanted, TICK_SECONDS / WALL_SECONDS);
        }
    }
}
