//! Where a riddle stands.

use std::collections::BTreeMap;

use super::file::RiddleEntry;
use super::island::Island;
use crate::game::common::puzzle::{Prize, Puzzle};
use crate::geometry::bounds::Circle;
use crate::geometry::math::{Vec2, Vec3};

/// The distance between the magic wall and the viewpoint, in metres.
const VIEWPOINT_GAP: f32 = 2.5;

#[derive(Clone, Debug)]
pub(crate) struct Site {
    pub puzzle: Puzzle,
    pub prize: Prize,
    pub island: Island,
    /// The direction from the island's centre toward home.
    pub front: Vec2,
    /// The magic wall, about the island's centre.
    pub wall: Circle,
    pub wall_colour: Vec3,
    /// Places on the map that the riddle asks for by name.
    pub places: BTreeMap<String, Vec2>,
}

impl Site {
    pub(super) fn new(entry: RiddleEntry, island: &Island) -> Self {
        Self {
            puzzle: entry.name,
            prize: entry.prize,
            island: island.clone(),
            front: island.front,
            wall: Circle { centre: island.centre, radius: entry.wall_radius },
            wall_colour: entry.wall_colour,
            places: entry.places,
        }
    }

    /// Returns the place just outside the magic wall from which the player looks in.
    pub fn viewpoint(&self) -> Vec2 {
        self.wall.centre + self.front * (self.wall.radius + VIEWPOINT_GAP)
    }
}
