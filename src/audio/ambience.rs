//! The continuous sounds: sea, wind and engine.

use std::f32::consts::TAU;

use super::voice::LowPass;
use crate::game::snapshot::Snapshot;
use crate::geometry::math::{lerp, smoothstep};

/// The level of each continuous sound, from 0 to 1.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Ambience {
    pub sea: f32,
    pub wind: f32,
    /// The engine's power.
    pub engine: f32,
    /// How near the engine is to the listener.
    pub nearness: f32,
}

impl Ambience {
    pub fn of(snapshot: &Snapshot, is_live: bool) -> Self {
        let (eye, terrain) = (snapshot.camera.position, &snapshot.world.terrain);
        let outdoors = if snapshot.voyage().is_none()
            && terrain.hall().is_some_and(|hall| hall.contains(eye))
        {
            0.12
        } else {
            1.0
        };
        let by_water = lerp(0.3, 1.0, smoothstep(1.8, 0.0, snapshot.level().height(eye.xz())));
        let speed =
            snapshot.instruments.filter(|_| is_live).map_or(0.0, |instruments| instruments.speed);
        // A pilot who glides, falls or slides hears the air that lifts their scarf.
        let scarf =
            snapshot.pilot.filter(|_| is_live).map_or(0.0, |pilot| pilot.posture.air[0].norm());
        let speed = speed + 4.0 * (scarf - 9.0).max(0.0);
        Self {
            sea: outdoors * by_water * smoothstep(60.0, 3.0, eye.y),
            wind: outdoors
                * (0.2 * snapshot.weather.wind + 0.3 * snapshot.weather.rain + speed / 75.0),
            engine: snapshot.aircraft.engine,
            nearness: f32::from(is_live)
                * smoothstep(90.0, 8.0, (snapshot.aircraft.body().position - eye).norm()),
        }
    }

    pub fn toward(&mut self, wanted: &Self, share: f32) {
        for (own, goal) in [
            (&mut self.sea, wanted.sea),
            (&mut self.wind, wanted.wind),
            (&mut self.engine, wanted.engine),
            (&mut self.nearness, wanted.nearness),
        ] {
            *own = lerp(*own, goal, share);
        }
    }
}

/// Synthesises one channel of the ambience.
#[derive(Default)]
pub(super) struct Drone {
    surf: LowPass,
    air: LowPass,
    /// The phase of the slow cycle of waves and gusts, in turns.
    swell: f32,
    /// The phase of the engine, in turns.
    crank: f32,
}

/// The period after which the waves and the gusts repeat.
const ROUND_SECONDS: f32 = 42.0;
/// The engine's firing rate in hertz, at idle and at full power.
const FIRING: (f32, f32) = (22.0, 92.0);

impl Drone {
    pub fn next(&mut self, ambience: &Ambience, step: f32, white: f32) -> f32 {
        self.swell = (self.swell + step / ROUND_SECONDS).fract();
        self.crank = (self.crank + lerp(FIRING.0, FIRING.1, ambience.engine) * step).fract();
        let slow = |times: f32| 0.5 + 0.5 * (self.swell * times * TAU).sin();
        let (wave, gust) = (slow(6.0).powi(3) * (0.6 + 0.4 * slow(5.0)), slow(11.0) * slow(3.0));
        let surf = self.surf.next(white, (350.0 + 1100.0 * wave) * step)
            * (0.05 + 0.13 * wave)
            * ambience.sea;
        let air = self.air.next(-white, (140.0 + 500.0 * ambience.wind + 160.0 * gust) * step)
            * (0.1 + 0.06 * gust)
            * ambience.wind;
        let throb: f32 = [1.0, 2.0, 3.0, 4.0, 6.0]
            .iter()
            .map(|times| (self.crank * times * TAU).sin() / times)
            .sum();
        surf + air
            + throb * (1.0 + 0.08 * white) * 0.055 * ambience.engine.sqrt() * ambience.nearness
    }
}
