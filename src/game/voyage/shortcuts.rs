//! Ways to skip a path that has been walked once: back to a land riddle, from the map or from the air.

use super::Voyage;
use super::landing::parked;
use super::scene::Standing;
use crate::game::far_sea::Isle;
use crate::game::far_sea::main_path::Gate;
use crate::game::world::level::Level;
use crate::geometry::math::{Vec3, yaw_and_pitch};

/// The number of path points by which the player is set down short of a gate.
const STANDOFF: usize = 3;

impl Voyage {
    /// Says whether the player has stood before the gate `index` of `isle`, and the way to it is open.
    pub(super) fn may_return_to(&self, isle: &Isle, index: usize) -> bool {
        index <= self.progress.gates_open(isle)
            && self.standing_of(&isle.gates[index].thing) != Standing::Unseen
    }

    /// Returns the index of the last gate of the nearest island, if a pilot in the air has opened it and the lamp is dark.
    pub fn gate_opened_by_air(&self) -> Option<usize> {
        let isle = self.isle();
        let is_due = self.flight().is_some() && self.race.is_none() && self.progress.is_dark(isle);
        isle.gates
            .len()
            .checked_sub(1)
            .filter(|last| is_due && *last < self.progress.gates_open(isle))
    }

    /// Parks the aeroplane on the apron of the island `isle_index`, and puts the player on the path before its gate `index`.
    pub(super) fn return_to(&mut self, isle_index: usize, index: usize) -> Option<()> {
        let isle = self.sea.isles[isle_index].clone();
        let (Gate { thing, gap }, line) = (&isle.gates[index], isle.legs.concat());
        let gate = gap.map(|[near, _]| near).or_else(|| self.sea.place_of(thing))?;
        let distance = |point: Vec3| (point - gate).norm() as u32;
        let feet =
            line[(0..line.len()).min_by_key(|at| distance(line[*at]))?.saturating_sub(STANDOFF)];
        self.parked = parked(&isle.strip, &self.airframe);
        self.stand(feet, yaw_and_pitch(gap.map_or(isle.summit, |[_, far]| far) - feet).0);
        Some(())
    }
}
