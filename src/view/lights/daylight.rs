//! The sun, the moon and the light that they give, at an hour of the day.

use std::f32::consts::PI;

use crate::game::weather::Weather;
use crate::geometry::math::{Vec3, Vec4, lerp, smoothstep, vec3};
use crate::gpu::interface::{AIR_BLUE, AIR_GREEN, AIR_RED};

/// The sun's brightness above the atmosphere, in units in which the sky's horizon is about 1.
const SUN_STRENGTH: f32 = 3.7;
const MOONLIGHT: Vec3 = Vec3::new(0.065, 0.1, 0.19);
/// The sine of the sun's height where its light is gone, and the moon's begins.
const DUSK: f32 = -0.03;
/// The light never comes from lower than this, or shadows would have no end.
const LOWEST_LIGHT: f32 = 0.07;
const DAY_EXPOSURE: f32 = 0.82;
const DUSK_EXPOSURE: f32 = 1.35;
const NIGHT_EXPOSURE: f32 = 4.2;

/// The albedo of the land, which is between that of sand and of grass.
const GROUND: Vec3 = Vec3::new(0.32, 0.3, 0.16);
/// The albedo of snow.
const SNOW: Vec3 = Vec3::new(0.7, 0.72, 0.76);
const RAIN_TINT: Vec3 = Vec3::new(0.6, 0.76, 0.94);

/// A season's tint of the light, its tint of the sky, and how overcast it is.
type Climate = (Vec3, Vec3, f32);

const CLIMATES: [Climate; 4] = [
    (Vec3::new(0.95, 0.97, 1.05), Vec3::new(1.05, 1.15, 1.1), 0.12),
    (Vec3::new(1.0, 1.0, 1.0), Vec3::new(1.0, 1.0, 1.0), 0.0),
    (Vec3::new(1.05, 0.82, 0.58), Vec3::new(1.5, 1.25, 0.95), 0.22),
    (Vec3::new(0.5, 0.52, 0.62), Vec3::new(1.05, 1.25, 1.5), 0.6),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Daylight {
    pub sun: Vec3,
    pub moon: Vec3,
    /// The direction toward the sun or the moon, whichever casts the shadows.
    pub direction: Vec3,
    pub colour: Vec3,
    /// How far night has fallen, from 0 by day to 1.
    pub night: f32,
    pub exposure: f32,
    /// The angle by which the stars have turned, in radians.
    pub star_turn: f32,
    pub sky_tint: Vec3,
    /// How overcast the sky is, from 0 (clear) to 1 (evenly grey).
    pub overcast: f32,
    /// The share of light that the land throws back up.
    pub ground: Vec3,
}

impl Daylight {
    /// Returns the light at `hour`. The sun rises in +x at 6, passes on the side of +z, and sets at 18.
    pub fn at(hour: f32) -> Self {
        let turn = (hour - 6.0) / 12.0 * PI;
        let sun = vec3(turn.cos(), 0.87 * turn.sin(), 0.493 * turn.sin());
        let moon = vec3(-0.75 * turn.cos(), 0.12 - 0.17 * turn.sin(), -0.8).normalize();

        let air_mass = 1.0 / (sun.y.max(0.0) + 0.075);
        let sunlight = vec3(AIR_RED, AIR_GREEN, AIR_BLUE)
            .map(|air| (-(0.62 + 0.045 * air_mass) * air * air_mass).exp());
        let (source, colour) = if sun.y > DUSK {
            (sun, sunlight * SUN_STRENGTH * smoothstep(DUSK, 0.04, sun.y))
        } else {
            (moon, MOONLIGHT * smoothstep(DUSK, -0.2, sun.y))
        };
        let night = smoothstep(0.0, -0.22, sun.y);
        let by_day = lerp(DUSK_EXPOSURE, DAY_EXPOSURE, smoothstep(0.0, 0.5, sun.y));
        Self {
            sun,
            moon,
            direction: vec3(source.x, source.y.max(LOWEST_LIGHT), source.z).normalize(),
            colour,
            night,
            exposure: by_day * (NIGHT_EXPOSURE / DUSK_EXPOSURE).powf(night),
            star_turn: turn,
            sky_tint: Vec3::repeat(1.0),
            overcast: 0.0,
            ground: GROUND,
        }
    }

    /// Tints the light by `seasons`, the weights of spring, summer, autumn and winter.
    pub fn in_season(self, seasons: Vec4) -> Self {
        let blend = |pick: fn(&Climate) -> Vec3| {
            CLIMATES
                .iter()
                .zip(&seasons)
                .map(|(climate, share)| pick(climate) * *share)
                .sum::<Vec3>()
        };
        Self {
            colour: self.colour.component_mul(&blend(|climate| climate.0)),
            sky_tint: blend(|climate| climate.1),
            overcast: CLIMATES.iter().zip(&seasons).map(|(climate, share)| climate.2 * share).sum(),
            ground: lerp(GROUND, SNOW, seasons.w),
            ..self
        }
    }

    pub fn in_weather(self, Weather { mist, rain, .. }: Weather) -> Self {
        // Some moonlight comes through rain, or a wet night would have no shapes in it.
        let dimming = lerp(0.9, 0.45, self.night);
        Self {
            colour: self.colour * (1.0 - dimming * rain) * (1.0 - 0.35 * mist),
            sky_tint: lerp(self.sky_tint, RAIN_TINT, rain),
            overcast: self.overcast.max(0.95 * rain).max(0.7 * mist),
            ..self
        }
    }

    /// Returns the lanterns' brightness, from 0 to 1. They come on as the sun gets low.
    pub fn lamplight(&self) -> f32 {
        smoothstep(0.2, 0.03, self.sun.y)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_light_never_jumps_in_a_whole_day() {
        for minute in 0..24 * 60 {
            let [now, next] = [minute, minute + 1].map(|at| Daylight::at(at as f32 / 60.0));
            let shown = |light: &Daylight| light.direction * light.colour.sum() * light.exposure;
            assert!((shown(&now) - shown(&next)).norm() < 0.4, "at minute {minute}");
        }
    }

    #[test]
    fn a_low_sun_is_redder_than_a_high_one() {
        let warmth = |hour| Daylight::at(hour).colour.x / Daylight::at(hour).colour.z;
        assert!(warmth(17.7) > 3.0 * warmth(12.0));
    }
}
