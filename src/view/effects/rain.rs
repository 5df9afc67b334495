//! Falling rain. Its shader places every drop, so only how far they have all travelled is kept.

use crate::geometry::math::{Vec3, lift};
use crate::gpu::interface::RainBlock;
use crate::gpu::{DrawList, Pipeline, Primitive, State, VertexArray, shaders};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::{Pool, WIND};
use crate::view::resource_cache::ResourceCache;

/// The number of drops round the eye in the heaviest rain, at detail 1.
const DROPS: f32 = 9000.0;
/// Higher detail multiplies `DROPS` by at most this.
const MOST_DROPS: f32 = 1.5;
/// The size of the box round the eye that the drops fill, in metres.
const BOX: Vec3 = Vec3::new(22.0, 14.0, 22.0);
/// The speed at which drops fall, in m/s.
const FALL_SPEED: f32 = 9.0;
/// The speed at which drops drift in the usual breeze, in m/s.
const DRIFT_SPEED: f32 = 1.3;

fn velocity(wind: f32) -> Vec3 {
    lift(WIND * (DRIFT_SPEED * wind), -FALL_SPEED)
}

/// Adds `seconds` of this `wind` to `travel`, which is a share of the box. Only a sum of such steps keeps
/// the drops' speed right while the wind changes.
fn travelled(travel: Vec3, wind: f32, seconds: f32) -> Vec3 {
    (travel + velocity(wind).component_div(&BOX) * seconds).map(|share| share.rem_euclid(1.0))
}

pub(crate) struct Rain {
    node: Node,
    travel: Vec3,
    streak: VertexArray,
    pipeline: Pipeline,
}

impl Rain {
    pub fn new(cache: &mut ResourceCache) -> Self {
        let stages = [shaders::VIEW_RAINDROP_VERT, shaders::VIEW_RAINDROP_FRAG];
        Self {
            node: Node::default(),
            travel: Vec3::zeros(),
            streak: VertexArray::new(&cache.gpu, Primitive::Strip, &[], None),
            pipeline: cache.pipeline(&stages, &[], State::TRANSLUCENT.two_sided()),
        }
    }
}

impl ViewObject for Rain {
    node_in_field!();

    fn update(&mut self, Pool { params, history, .. }: &Pool) {
        let before = if history.age == 0 { Vec3::zeros() } else { self.travel };
        self.travel = travelled(before, params.weather.wind, params.seconds - history.seconds);
    }

    fn oit_buffer(&self, pool: &Pool, draws: &mut DrawList) {
        let drops =
            DROPS * pool.params.weather.rain * pool.quality.detail.powf(1.5).min(MOST_DROPS);
        if drops > 0.0 && pool.eye().y > 0.0 {
            let velocity = velocity(pool.params.weather.wind);
            let block = RainBlock { velocity, width: BOX.x, travel: self.travel, height: BOX.y };
            draws.add(&self.pipeline, &[&block], &self.streak, 0..4, 0..drops as u32);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn drops_drift_with_the_wind_of_the_moment_however_long_it_has_rained() {
        let (mut travel, step) = (Vec3::zeros(), 0.05);
        // For an hour, the wind rises and falls.
        for frame in 0..72_000 {
            let wind = 1.5 + 0.5 * (frame as f32 * step * 0.1).sin();
            let next = travelled(travel, wind, step);
            let speed = (next.x - travel.x).rem_euclid(1.0) * BOX.x / step;
            assert!((speed - 0.8 * 1.3 * wind).abs() < 0.01, "{speed} in frame {frame}");
            travel = next;
        }
    }
}
