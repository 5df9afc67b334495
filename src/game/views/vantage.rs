//! Views that nobody has composed: any camera, or the player's own from a random place.

use clap::ValueEnum;
use rand::{RngExt, SeedableRng};

use super::far_sea::voyage_with;
use crate::game::aircraft::airframe::Airframe;
use crate::game::common::Random;
use crate::game::common::camera::Camera;
use crate::game::common::input::{Action, Input};
use crate::game::common::mode::Mode;
use crate::game::common::weather::Weather;
use crate::game::levels::Levels;
use crate::game::snapshot::Snapshot;
use crate::game::state::Game;
use crate::game::voyage::progress::Whereabouts;
use crate::geometry::math::{Vec2, Vec3, lift};

/// The ticks for which a game runs before its picture, so that smoke has risen and the camera has settled.
const SETTLING_TICKS: u32 = 600;
/// A place is no steeper than this, as rise over run, or the pilot would slide off it.
const STEEPEST: f32 = 0.6;
/// The hours between which a random view is taken.
const HOURS: std::ops::Range<f32> = 6.0..21.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, ValueEnum)]
pub(crate) enum Sea {
    Home,
    #[default]
    Far,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub(crate) enum Forecast {
    Fair,
    Mist,
    Rain,
}

impl Forecast {
    pub fn weather(self) -> Weather {
        [Weather::FAIR, Weather { wind: 0.5, mist: 0.5, rain: 0.0 }, Weather::RAINY][self as usize]
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Vantage {
    /// The player's view from the place with this number, in an endless list of places on the islands of the far sea.
    Anywhere(u64),
    Camera(Sea, Camera),
}

/// Resumes a voyage on the island `index`, whose riddles are solved if it `is_open`.
fn stand(game: &mut Game, index: usize, is_open: bool, feet: Option<Vec3>, yaw: f32) {
    let sea = game.levels.far.get().clone();
    let isle = &sea.isles[index];
    let feet = feet.unwrap_or(lift(isle.strip.apron, isle.strip.level));
    let lit: Vec<usize> = (is_open && isle.has_lighthouse()).then_some(index).into_iter().collect();
    let whereabouts = Whereabouts::OnFoot { island: isle.name.into(), feet, yaw, board: None };
    game.resume_voyage(voyage_with(&sea, &lit, whereabouts), 0);
}

/// Stands the pilot on dry ground that can be walked to, on a random island.
fn stand_anywhere(game: &mut Game, random: &mut Random) {
    let index = random.random_range(0..game.levels.far.get().isles.len());
    stand(game, index, true, None, 0.0);
    let Some(isle) = game.voyage().map(|voyage| voyage.isle().clone()) else { return };
    let places = std::iter::repeat_with(|| {
        isle.centre + Vec2::from_fn(|_, _| random.random_range(-190.0..190.0))
    });
    let is_open = |place: &Vec2| {
        isle.connected()[isle.heights.nearest(*place)]
            && isle.heights.at(*place) > isle.water_level(*place) + 0.3
            && isle.heights.gradient(*place).norm() < STEEPEST
    };
    let feet = places.take(100_000).find(is_open).map(|place| lift(place, isle.heights.at(place)));
    stand(game, index, true, feet, random.random_range(0.0..std::f32::consts::TAU));
}

impl Vantage {
    /// Returns a game that has been brought to this vantage, and its snapshot from there.
    pub fn reach(self, levels: Levels, seed: u64, airframe: Airframe) -> (Game, Snapshot) {
        let is_home = matches!(self, Self::Camera(Sea::Home, _));
        let mut game = Game::new(levels, if is_home { Mode::Story } else { Mode::Voyage }, seed);
        game.refit(airframe);
        let mut random =
            Random::seed_from_u64(if let Self::Anywhere(number) = self { number } else { seed });
        match self {
            Self::Anywhere(_) => stand_anywhere(&mut game, &mut random),
            Self::Camera(Sea::Far, camera) => {
                let index = game.levels.far.get().nearest(camera.position.xz());
                stand(&mut game, index, false, None, 0.0);
            }
            Self::Camera(Sea::Home, _) => game.tick(&Input::default().pressing(Action::Skip)),
        }
        (0..SETTLING_TICKS).for_each(|_| game.tick(&Input::default()));
        let mut snapshot = game.snapshot();
        match self {
            Self::Anywhere(_) => {
                use Forecast::*;
                snapshot.hour = random.random_range(HOURS);
                snapshot.weather =
                    [Fair, Fair, Fair, Mist, Rain][random.random_range(0..5)].weather();
            }
            Self::Camera(_, camera) => snapshot.camera = camera,
        }
        (game, snapshot)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::game::tests::levels;

    #[test]
    fn each_number_is_one_place_on_dry_ground_and_all_islands_come_up() {
        let airframe = Game::new(levels(), Mode::Hangar, 1).airframe();
        let reach = |number| Vantage::Anywhere(number).reach(levels(), 1, airframe);
        let mut islands = BTreeSet::new();
        for (game, snapshot) in (0..16).map(reach) {
            let (isle, feet) = (game.voyage().unwrap().isle(), snapshot.feet.unwrap());
            assert!(feet.y > isle.water_level(feet.xz()) - 0.1, "{feet}");
            islands.insert(isle.name);
        }

        assert_eq!(islands.len(), 5);
        assert_eq!(reach(3).1.camera, reach(3).1.camera);
    }
}
