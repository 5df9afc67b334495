//! How animals answer the player: crabs run for the water, and fish gather round a swimmer.

use super::habitat::{Animal, Habitats};
use crate::geometry::math::{Vec3, lift};

/// The distances within which a crab takes fright and stays in hiding, in metres.
const FRIGHT: (f32, f32) = (4.5, 8.0);
/// A crab's speed to the water and back from it, in m/s.
const CRAB_SPEEDS: (f32, f32) = (3.2, 0.5);
/// The distance within which a fish follows a swimmer, and the farthest that it goes from its home, in metres.
const CURIOSITY: (f32, f32) = (22.0, 160.0);
const FOLLOWING_SPEED: f32 = 4.6;
/// Feet below this height are a swimmer's.
const SWIMMING_DEPTH: f32 = -0.6;

fn approach(animal: &mut Animal, goal: Vec3, metres: f32) {
    animal.home += (goal - animal.home).cap_magnitude(metres);
}

impl Habitats {
    /// Moves the homes of the animals that have noticed the player at `feet`, for `seconds`.
    pub(super) fn notice(&mut self, feet: Option<Vec3>, seconds: f32) {
        for crab in &mut self.crabs {
            let [beach, water] = crab.haunts;
            let range = if crab.home == beach { FRIGHT.0 } else { FRIGHT.1 };
            match feet.is_some_and(|feet| (feet - beach).norm() < range) {
                true => approach(crab, water, CRAB_SPEEDS.0 * seconds),
                false if (crab.home - beach).norm() < 0.01 => crab.home = beach,
                false => approach(crab, beach, CRAB_SPEEDS.1 * seconds),
            }
        }
        let swimmer = feet.filter(|feet| feet.y < SWIMMING_DEPTH);
        for fish in &mut self.fish {
            let own = fish.haunts[0];
            let is_near = |feet: &Vec3| {
                (feet - fish.home).norm() < CURIOSITY.0 && (feet - own).norm() < CURIOSITY.1
            };
            approach(
                fish,
                swimmer.filter(is_near).map_or(own, |feet| lift(feet.xz(), own.y)),
                FOLLOWING_SPEED * seconds,
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::tests::far_sea;

    #[test]
    fn a_crab_runs_into_the_water_and_fish_come_to_a_swimmer_and_both_go_back() {
        let mut habitats = Habitats::of_far_sea(far_sea());
        let (crab, fish) = (habitats.crabs[0].home, habitats.fish[0].home);
        let swimmer = lift(fish.xz().add_scalar(10.0), -1.0);
        let mut after = |feet: Option<Vec3>| {
            (0..200).for_each(|_| habitats.notice(feet, 0.1));
            (habitats.crabs[0].home, habitats.fish[0].home)
        };
        assert!(crab.y > 0.0 && after(Some(crab + Vec3::x() * 3.0)).0.y < 0.0);
        assert!((after(Some(swimmer)).1 - swimmer).xz().norm() < 0.01);
        let rested = after(None);
        assert!((rested.0 - crab).norm() < 0.01 && (rested.1 - fish).norm() < 0.01);
    }
}
