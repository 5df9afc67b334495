//! The grove's visible state.

use std::any::Any;
use std::rc::Rc;

use super::log::Log;
use super::{FRUIT_HEIGHT, Grove, HANGING, Step};
use crate::game::riddles::riddle::{RiddleScene, RiddleState};
use crate::geometry::math::{UP, Vec3, Vec4, lerp, ramp};
use crate::geometry::transform::Transform;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct GroveScene {
    /// The weight of each season. The weights add up to 1.
    pub seasons: Vec4,
    /// How far the tree has grown, from 0 to 1.
    pub growth: f32,
    /// The foot of the tree.
    pub circle: Vec3,
    pub seed: Option<Transform>,
    is_seed_carried: bool,
    pub fruit: Option<Transform>,
    pub log: Option<Transform>,
    /// The pose of the ice that holds the seed, while there is any.
    pub ice: Option<Transform>,
}

impl RiddleScene for GroveScene {
    fn blend_from(&self, before: &dyn Any, t: f32) -> Option<Rc<dyn RiddleScene>> {
        let seed = before.downcast_ref::<Self>()?.seed?.blend(&self.seed?, t);
        Some(Rc::new(Self { seed: Some(seed), ..*self }))
    }

    fn follow_view(&self, from: &Transform, to: &Transform) -> Option<Rc<dyn RiddleScene>> {
        let seed = self.seed.filter(|_| self.is_seed_carried)?;
        let position = to.point(from.inverse().point(seed.position));
        Some(Rc::new(Self { seed: Some(Transform { position, ..seed }), ..*self }))
    }

    fn seasons(&self) -> Option<Vec4> {
        Some(self.seasons)
    }
}

impl Grove {
    /// Returns the grove's visible state. `hand` is where the player carries things, if on foot.
    pub(super) fn scene(&self, hand: Option<Transform>, seconds: f32) -> GroveScene {
        let lying = Transform::at(self.ledge + UP * (0.45 + 0.06 * (seconds * 2.0).sin()));
        let seed = match self.step {
            Step::Fetch => Some(lying),
            Step::Plant => hand.map(|hand| hand.scaled(0.25)),
            _ => None,
        };
        let height = lerp(FRUIT_HEIGHT, 0.5, ramp(HANGING, 1.0, self.ripeness).powi(2));
        let fruit = Transform::at(self.fruit + UP * height)
            .scaled(ramp(0.0, HANGING, self.ripeness).sqrt());
        GroveScene {
            seasons: self.seasons,
            growth: self.growth,
            circle: self.circle,
            seed: seed.map(|seed| seed.turned(seconds, 0.3, 0.0)),
            is_seed_carried: self.step == Step::Plant,
            log: self.log.as_ref().map(Log::pose),
            ice: (self.log.is_some() && self.step == Step::Fetch && self.seasons.w > 0.05)
                .then(|| Transform::at(self.ledge).scaled(self.seasons.w)),
            fruit: (self.ripeness > 0.0 && self.state != RiddleState::Success).then_some(fruit),
        }
    }
}
