//! What the riddles share: their states, their walls, and the keys H, R and Q.

use rand::SeedableRng;

use super::desert::{self, Desert};
use super::grove::{FRUIT_PLACE, Grove};
use super::hall::{Hall, Player};
use crate::assets::catalogue::ModelKind;
use crate::game::common::Random;
use crate::game::common::event::{Event, EventQueue};
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::common::time::TICK_SECONDS;
use crate::game::on_foot::colliders::Circle;
use crate::game::world::{Puzzle, World, above_land, hall};
use crate::geometry::math::{Vec2, move_toward, vec2};
use crate::geometry::transform::Transform;
use crate::physics::collision::OrientedBox;

/// For a magic wall to sink or rise.
const WALL_SECONDS: f32 = 1.4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RiddleState {
    Idle,
    Hint,
    Play,
    Success,
}

#[derive(Clone, Debug)]
pub(crate) struct Riddles {
    pub desert: Desert,
    pub grove: Grove,
    pub hall: Hall,
    /// How much of each magic wall stands, from 0 to 1.
    pub walls: [f32; 3],
    mode: Mode,
}

impl Riddles {
    pub fn new(mode: Mode, random: &mut Random) -> Self {
        let (desert, hall) = (Desert::new(random), Hall::new(Random::from_rng(random)));
        Self { desert, grove: Grove::default(), hall, walls: [1.0; 3], mode }
    }

    pub fn level(&self, puzzle: Puzzle) -> RiddleState {
        [self.desert.level, self.grove.level, self.hall.level][puzzle as usize]
    }

    pub fn enter(&mut self, puzzle: Puzzle, level: RiddleState) {
        match puzzle {
            Puzzle::Desert => self.desert.enter(level),
            Puzzle::Grove => self.grove.enter(level),
            Puzzle::Hall => self.hall.enter(level),
        }
    }

    /// Of this mode's riddles that are `wanted`, the one whose island's coast is nearest.
    pub fn nearest(&self, place: Vec2, wanted: impl Fn(RiddleState) -> bool) -> Option<Puzzle> {
        let gap =
            |puzzle: &Puzzle| (puzzle.island().centre - place).norm() - puzzle.island().radius;
        let puzzles =
            self.mode.puzzles().iter().copied().filter(|puzzle| wanted(self.level(*puzzle)));
        puzzles.min_by(|a, b| gap(a).total_cmp(&gap(b)))
    }

    /// Whether each island has given up its part. One with no riddle in this mode follows the desert.
    pub fn prizes_won(&self) -> [bool; 3] {
        let judge = |puzzle: Puzzle| {
            if self.mode.puzzles().contains(&puzzle) { puzzle } else { Puzzle::Desert }
        };
        Puzzle::ALL.map(|puzzle| self.level(judge(puzzle)) == RiddleState::Success)
    }

    /// Where the middle of each part is, until it is won.
    pub fn prize_seats(&self) -> [Transform; 3] {
        [
            Transform::at(above_land(Puzzle::Desert.island().centre, 2.0)),
            // Folded away within the fruit.
            Transform::at(above_land(FRUIT_PLACE, 0.5)).scaled(1e-3),
            Transform::at(hall::pose().point(self.hall.cage_centre())),
        ]
    }

    fn is_sealed(&self, puzzle: Puzzle) -> bool {
        // The hall can show its hint only from within.
        self.level(puzzle) == RiddleState::Idle
            || (self.level(puzzle) == RiddleState::Hint && puzzle != Puzzle::Hall)
    }

    pub fn circles(&self) -> impl Iterator<Item = Circle> {
        let sealed = Puzzle::ALL.into_iter().filter(|puzzle| self.is_sealed(*puzzle));
        let walls = sealed
            .map(|puzzle| Circle { centre: puzzle.island().centre, radius: puzzle.wall_radius() });
        walls.chain(self.grove.circles()).chain(self.hall.circles())
    }

    pub fn boxes(&self, world: &World) -> impl Iterator<Item = OrientedBox> {
        let pillars = self.desert.pillars.map(|pose| (ModelKind::Pillar, pose));
        let things = pillars.into_iter().chain([(ModelKind::Altar, desert::altar_pose())]);
        things.map(|(kind, pose)| OrientedBox::new(world.catalogue.solid_bounds(kind), &pose))
    }

    /// Carries out T, H, R or Q. Returns where the player must go, and which way to face, if anywhere.
    pub fn command(
        &mut self,
        input: &Input,
        player: Vec2,
        queue: &mut EventQueue,
    ) -> Option<(Vec2, Vec2)> {
        let puzzle = self.nearest(player, |_| true)?;
        if puzzle == Puzzle::Grove && input.pressed.has(Action::TurnSeason) {
            self.grove.turn_season(queue);
        }
        let unsolved = self.level(puzzle) != RiddleState::Success;
        let (level, event) = if input.pressed.has(Action::Reset) {
            (RiddleState::Idle, Event::PuzzleReset { puzzle })
        } else if unsolved && input.pressed.has(Action::Start) {
            (RiddleState::Play, Event::PuzzleStarted { puzzle })
        } else if unsolved && input.pressed.has(Action::Hint) {
            (RiddleState::Hint, Event::HintShown { puzzle })
        } else {
            return None;
        };
        self.enter(puzzle, level);
        queue.push_event(event);
        let walled_in = (player - puzzle.island().centre).norm() < puzzle.wall_radius();
        let place = match (level, puzzle) {
            (RiddleState::Hint, Puzzle::Hall) => hall::on_map(vec2(0.0, hall::HALF_WIDTH - 0.6)),
            _ => puzzle.viewpoint(),
        };
        (level == RiddleState::Hint || (level == RiddleState::Idle && walled_in))
            .then_some((place, -puzzle.front()))
    }

    pub fn tick(
        &mut self,
        input: &Input,
        player: Option<Player>,
        engine_is_leaving: bool,
        queue: &mut EventQueue,
    ) {
        let feet = player.map(|player| player.feet);
        self.desert.tick(feet.map(|feet| feet.xz()), queue);
        self.grove.tick(feet, queue);
        self.hall.tick(input, player, engine_is_leaving, queue);
        for puzzle in Puzzle::ALL {
            let wanted = f32::from(self.is_sealed(puzzle));
            let wall = &mut self.walls[puzzle as usize];
            *wall = move_toward(*wall, wanted, TICK_SECONDS / WALL_SECONDS);
        }
    }
}
