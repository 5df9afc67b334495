//! The maze. The idea: a wall that is seen through glass of its own colour is not there. The pilot wears a bubble of glass,
//! and each room's font adds its colour to that or takes it out. The way leads through two rooms twice, in other colours.

use std::f32::consts::FRAC_PI_2;

use anyhow::{Context, Result, ensure};
use pathfinding::directed::bfs::{bfs, bfs_reach};
use serde::{Deserialize, Serialize};

use super::{Player, Site, Step, Thing, Tick};
use crate::assets::riddle_kit::ROOM_WIDTH;
use crate::assets::structures::Structure;
use crate::boards::Mix;
use crate::game::common::event::{BoardEffect, EffectKind, EventQueue};
use crate::game::common::guidance::Tip;
use crate::game::common::prompt::Keys;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{
    UP, Vec3, lerp, lift, move_toward, nearest_on_segment, smoothstep, vec2,
};
use crate::geometry::transform::Transform;

/// How long the maze takes to sink.
const SINKING_SECONDS: f32 = 5.0;
/// The bubble bursts this many metres from the nearest font.
const BURSTING_REACH: f32 = 11.0;
/// The height of a font's handle, in metres.
const FONT_HEIGHT: f32 = 1.3;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct MazeKeys {
    /// The plan from the north, with a room at each odd place of each odd row. A room is the small letter of its font, or `*`
    /// for the goal. A wall is a capital letter for its colour, `#` if it is never open, and a space if it is not there. A room
    /// may lie outside the walls.
    rows: Vec<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Wall {
    /// The pose of the middle of the wall's foot. The wall runs along x.
    pub pose: Transform,
    /// The wall's colour, or `None` if it is never open.
    pub colour: Option<Mix>,
}

#[derive(Clone, Debug)]
pub(crate) struct Maze {
    /// The middle of each room's floor, and the colour of its font. The goal has none, and the last room is the way in.
    pub rooms: Vec<(Vec3, Option<Mix>)>,
    pub walls: Vec<Wall>,
    /// Each position that can be reached from the way in.
    pub(super) positions: Vec<Position>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct MazeState {
    pub is_solved: bool,
    /// The colour of the pilot's bubble.
    pub worn: Mix,
    /// The feet of a pilot who has a bubble.
    pub feet: Option<Vec3>,
    /// How much of the sinking is still to come, from 1 to 0.
    sinking: f32,
}

/// A room's index and the colour that is worn, which together are all that matters of a player's position.
pub(super) type Position = (usize, Mix);

impl Maze {
    /// Returns the offset by which the maze has sunk, or `None` once it is gone.
    pub fn sunk(&self, state: &MazeState) -> Option<Vec3> {
        let share = if state.is_solved { smoothstep(1.0, 0.0, state.sinking) } else { 0.0 };
        (share < 1.0).then(|| UP * -4.5 * share)
    }

    fn room_at(&self, feet: Vec3) -> Option<usize> {
        self.rooms.iter().position(|(middle, _)| (middle - feet).amax() < ROOM_WIDTH / 2.0)
    }

    /// Returns the positions that one move leads to. Each move can be undone.
    fn moves(&self, (room, worn): Position) -> Vec<Position> {
        let (here, font) = self.rooms[room];
        let is_open = |other: &usize| {
            let between = lerp(here, self.rooms[*other].0, 0.5);
            let mut walls =
                self.walls.iter().filter(|wall| (wall.pose.position - between).norm() < 1.0);
            ((between - here).norm() - ROOM_WIDTH / 2.0).abs() < 0.1
                && walls.all(|wall| wall.colour == Some(worn))
        };
        let doors = (0..self.rooms.len()).filter(is_open).map(|other| (other, worn));
        doors.chain(font.map(|colour| (room, worn.toggled(colour)))).collect()
    }

    /// Returns the shortest way from `position` to the goal, with both ends.
    pub(super) fn plan(&self, position: Position) -> Option<Vec<Position>> {
        bfs(&position, |position| self.moves(*position), |(room, _)| self.rooms[*room].1.is_none())
    }
}

impl Thing for Maze {
    type Keys = MazeKeys;
    type State = MazeState;

    const IS_RIDDLE: bool = true;

    fn new(keys: &MazeKeys, site: &Site) -> Result<Self> {
        let mut maze = Self { rooms: Vec::new(), walls: Vec::new(), positions: Vec::new() };
        let middle = vec2(keys.rows.first().map_or(0, String::len), keys.rows.len())
            .cast::<f32>()
            .add_scalar(-1.0)
            / 2.0;
        for (z, row) in keys.rows.iter().enumerate() {
            for (x, mark) in row.chars().enumerate().filter(|(_, mark)| !" +".contains(*mark)) {
                let at =
                    site.pose.point(lift((vec2(x, z).cast() - middle) * ROOM_WIDTH / 2.0, 0.0));
                let colour =
                    (!"#*".contains(mark)).then(|| Mix::try_from(mark.to_ascii_uppercase()));
                let colour = colour.transpose().map_err(anyhow::Error::msg)?;
                match (x % 2, z % 2) {
                    (1, 1) => maze.rooms.push((at, colour)),
                    (_, across) => {
                        let pose = Transform::at(at).turned(FRAC_PI_2 * across as f32, 0.0, 0.0);
                        maze.walls.push(Wall { pose, colour })
                    }
                }
            }
        }
        let start = (maze.rooms.len().checked_sub(1).context("it has no room")?, Mix::default());
        ensure!(maze.plan(start).is_some(), "its goal cannot be reached");
        maze.positions = bfs_reach(start, |position| maze.moves(*position)).collect();
        Ok(maze)
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        Vec::new()
    }

    fn obstacles(&self, state: &MazeState) -> Vec<(Structure, Transform)> {
        let Some(sunk) = self.sunk(state).map(Transform::at) else { return Vec::new() };
        let walls = self.walls.iter().filter(|wall| wall.colour != Some(state.worn));
        let walls = walls.map(|wall| {
            (
                if wall.colour.is_some() { Structure::MazePane } else { Structure::MazeWall },
                wall.pose,
            )
        });
        // The roof is gone as soon as the maze sinks, or it would come down on the pilot.
        let roofed = self.rooms[..self.rooms.len() - 1].iter().filter(|_| !state.is_solved);
        let roofs = roofed.map(|(middle, _)| (Structure::MazeRoof, Transform::at(*middle)));
        walls.chain(roofs).map(|(model, pose)| (model, sunk.carry(&pose))).collect()
    }

    fn handles(&self, state: &MazeState) -> Vec<Vec3> {
        self.rooms
            .iter()
            .filter(|_| !state.is_solved)
            .map(|(middle, _)| middle + UP * FONT_HEIGHT)
            .collect()
    }

    fn use_keys(&self, handle: usize) -> Keys {
        if self.rooms[handle].1.is_some() {
            &[("R", "key-touch-glass")]
        } else {
            &[("R", "key-touch-stone")]
        }
    }

    fn tick(&self, state: &mut MazeState, tick: &mut Tick, queue: &mut EventQueue) {
        state.sinking = move_toward(state.sinking, 0.0, TICK_SECONDS / SINKING_SECONDS);
        let Some(position) = tick.player.map(Player::position) else { return };
        let room = self.room_at(position);
        // A font reaches no farther than its own room.
        match tick
            .used
            .filter(|used| room.is_none_or(|room| room == *used))
            .map(|used| self.rooms[used])
        {
            Some((middle, Some(colour))) => {
                state.worn = state.worn.toggled(colour);
                queue.push_effect(EffectKind::Board(BoardEffect::Clink), middle, Vec3::zeros());
            }
            Some((_, None)) if room.is_some() => (state.is_solved, state.sinking) = (true, 1.0),
            _ => {}
        }
        let is_away =
            self.rooms.iter().all(|(middle, _)| (middle - position).norm() > BURSTING_REACH);
        let is_inside = |room: &usize| room + 1 < self.rooms.len();
        state.worn = match room.filter(is_inside) {
            _ if is_away || state.is_solved => Mix::default(),
            // Someone who has come here by no door, as from an old save, gets a colour that leads out.
            Some(room) if !self.positions.contains(&(room, state.worn)) => self
                .positions
                .iter()
                .find(|(own, _)| *own == room)
                .map_or(state.worn, |(_, worn)| *worn),
            _ => state.worn,
        };
        state.feet = (state.worn != Mix::default()).then_some(position);
    }

    fn is_done(&self, state: &MazeState) -> bool {
        state.is_solved
    }

    fn lasting(state: &MazeState) -> MazeState {
        MazeState { feet: None, sinking: 0.0, ..*state }
    }

    fn tip(&self, state: &MazeState, player: Player) -> Option<Tip> {
        let is_near =
            self.rooms.iter().any(|(middle, _)| player.walks_near(*middle, BURSTING_REACH));
        let onward = self
            .room_at(player.position())
            .and_then(|room| self.plan((room, state.worn))?.get(1).copied());
        let goal = self.rooms[onward.map_or(self.rooms.len() - 1, |(room, _)| room)].0 + UP;
        (!state.is_solved && is_near)
            .then(|| Tip { goal: Some(goal), ..Tip::of_land_riddle("riddle-maze") })
    }

    fn next_step(&self, state: &MazeState, tick: &Tick) -> Option<Step> {
        let feet = tick.feet().filter(|_| !state.is_solved)?;
        let Some(room) = self.room_at(feet) else {
            return Some(Step::GoTo(self.rooms[self.rooms.len() - 1].0));
        };
        let here = self.rooms[room].0;
        let next =
            self.plan((room, state.worn))?.get(1).map_or(here, |(next, _)| self.rooms[*next].0);
        let is_in_line =
            (nearest_on_segment(here.xz(), next.xz(), feet.xz()) - feet.xz()).norm() < 1.2;
        Some(match (is_in_line, next == here) {
            (false, _) => Step::Walk(here),
            (true, true) => Step::Use(here + UP * FONT_HEIGHT),
            (true, false) => Step::Walk(next),
        })
    }
}
