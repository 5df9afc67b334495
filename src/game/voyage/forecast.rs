//! The weather of the far sea, which follows from the time and the place.

use crate::game::common::weather::Weather;
use crate::game::far_sea::open_water::depth_in_mist;
use crate::game::far_sea::{FarSea, Isle};
use crate::geometry::math::{Vec2, lerp, smoothstep};

/// The period with which the weather repeats, in seconds.
const CYCLE: f32 = 780.0;
/// The middle of the misty spell within the cycle, and half its length, in seconds.
const MIST: (f32, f32) = (300.0, 80.0);
/// The middle of the gale within the cycle, and half its length, in seconds.
const GALE: (f32, f32) = (560.0, 130.0);
/// The middle of the shower within the cycle, and half its length, in seconds.
const SHOWER: (f32, f32) = (610.0, 70.0);
/// The distances from a rainy island's centre at which its rain begins and reaches full strength, in metres.
const RAIN_RANGE: (f32, f32) = (400.0, 220.0);
/// The distances from a lighthouse within which a shower has cleared, and beyond which it has not, in metres.
const CLEAR_RANGE: (f32, f32) = (15.0, 70.0);
/// The mist at the edges of the sea, which hides every island.
const EDGE_MIST: f32 = 0.8;

pub(super) fn forecast(sea: &FarSea, seconds: f32, place: Vec2) -> Weather {
    let spell = |(middle, half): (f32, f32)| {
        smoothstep(half, 0.45 * half, (seconds % CYCLE - middle).abs())
    };
    let local = sea.isles().map(|isle| {
        isle.rain() * smoothstep(RAIN_RANGE.0, RAIN_RANGE.1, (isle.centre - place).norm())
    });
    let shelter = |isle: &Isle| {
        let from_desert =
            if isle.climate.grass == 0.0 { (isle.centre - place).norm() } else { f32::MAX };
        let from_tower = isle.tower.map_or(f32::MAX, |_| (isle.summit.xz() - place).norm());
        smoothstep(RAIN_RANGE.1, RAIN_RANGE.0, from_desert)
            * smoothstep(CLEAR_RANGE.0, CLEAR_RANGE.1, from_tower)
    };
    // A shower passes by the islands on which nothing grows, and clears as the player comes to a lighthouse.
    let rain =
        local.fold(0.7 * spell(SHOWER) * sea.isles().map(shelter).product::<f32>(), f32::max);
    Weather {
        wind: lerp(1.0 - 0.6 * spell(MIST), 2.0, spell(GALE)).max(Weather::RAINY.wind * rain),
        mist: (0.36 * spell(MIST))
            .max(Weather::RAINY.mist * rain)
            .max(EDGE_MIST * depth_in_mist(place)),
        rain,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::game::tests::far_sea;

    #[test]
    fn rain_mist_and_wind_come_and_go_without_a_jump() {
        let spells: Vec<Weather> =
            (0..2000).map(|second| forecast(far_sea(), second as f32, Vec2::zeros())).collect();
        for (pick, strong) in [(|at| at.rain, 0.6), (|at| at.mist, 0.3), (|at| at.wind, 1.9)]
            as [(fn(&Weather) -> f32, f32); 3]
        {
            assert!(spells.iter().any(|spell| pick(spell) > strong));
            assert!(spells.windows(2).all(|pair| (pick(&pair[0]) - pick(&pair[1])).abs() < 0.05));
        }
        assert!(spells.iter().filter(|spell| **spell == Weather::FAIR).count() > 800);
    }
}
