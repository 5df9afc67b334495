//! The hall's visible state. Poses are in world space.

use std::any::Any;
use std::rc::Rc;

use super::Hall;
use super::balls::BallLook;
pub(crate) use super::balls::IMPLOSION_SECONDS;
use super::company::Company;
use crate::game::common::speech::Bubble;
use crate::game::riddles::riddle::{RiddleScene, RiddleState};
use crate::game::world::hall::PLATES;
use crate::geometry::math::{UP, Vec3, lerp, lift, smoothstep, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::physics::room::ball::Ball;
use crate::physics::room::tumbler::BASE_RADIUS;

/// How much larger a tumbler is while it is held.
const SWELL: f32 = 0.08;

#[derive(Clone, Copy, Debug)]
pub(crate) struct BallScene {
    pub position: Vec3,
    /// The ball's sRGB colour, as `0xRRGGBB`.
    pub colour: u32,
    /// How hot the ball is, from 0 when the fireball catches it to 1 when it bursts.
    pub heat: f32,
}

#[derive(Clone, Debug)]
pub(crate) struct HallScene {
    /// The hall's own time, which stands still while it is frozen.
    pub seconds: f32,
    /// How far the door is open, from 0 to 1.
    pub door: f32,
    pub tumblers: [Transform; PLATES],
    /// The plate that shows each tumbler's sign, if any does.
    pub plates: [Option<usize>; PLATES],
    pub bubble: Option<Bubble>,
    /// Each wish that the player has heard, and whether it is met.
    pub wishes: Vec<(String, bool)>,
    pub shield: Option<Transform>,
    /// How brightly each tumbler and its plate glow.
    pub glows: [f32; PLATES],
    pub balls: Vec<BallScene>,
    pub fireball: Option<Vec3>,
    pub cage: Option<Vec3>,
}

impl Hall {
    pub fn scene(&self) -> HallScene {
        let world = self.space.pose;
        let tumbler = |index: usize| {
            let (pose, swell) =
                (self.room.tumblers[index].pose(), SWELL * self.picker.swells[index]);
            world.carry(
                &Transform { position: pose.position + UP * (BASE_RADIUS * swell), ..pose }
                    .scaled(1.0 + swell),
            )
        };
        let ball = |(ball, look): (&Ball, &BallLook)| BallScene {
            position: world.point(ball.position),
            colour: look.colour,
            heat: look
                .caught
                .map_or(0.0, |caught| ((self.seconds - caught) / IMPLOSION_SECONDS).min(1.0)),
        };
        HallScene {
            seconds: self.seconds,
            door: smoothstep(0.0, 1.0, self.door),
            tumblers: std::array::from_fn(tumbler),
            plates: std::array::from_fn(|at| match &self.company {
                Some(company) => company.seats[at].filter(|_| company.is_pleased(at)),
                None => Some(self.plates[at]),
            }),
            bubble: self.bubble(),
            wishes: self
                .company
                .as_ref()
                .filter(|_| self.cage == 0.0 && self.is_visited)
                .map(Company::heard)
                .unwrap_or_default(),
            shield: self.company.as_ref().filter(|_| self.state != RiddleState::Success).map(
                |company| {
                    let facing = yaw_and_pitch(lift(company.shield, 0.0)).0;
                    world.carry(&Transform::at(self.cage_centre()).turned(facing, 0.0, 0.0))
                },
            ),
            glows: self.glows,
            balls: self.room.balls.iter().zip(&self.looks).map(ball).collect(),
            fireball: self.room.fireball.map(|fireball| world.point(fireball.position)),
            cage: (self.state != RiddleState::Success).then(|| world.point(self.cage_centre())),
        }
    }
}

impl RiddleScene for HallScene {
    fn blend_from(&self, before: &dyn Any, t: f32) -> Option<Rc<dyn RiddleScene>> {
        let (before, mut now) = (before.downcast_ref::<Self>()?, self.clone());
        now.seconds = lerp(before.seconds, self.seconds, t);
        now.tumblers =
            std::array::from_fn(|index| before.tumblers[index].blend(&self.tumblers[index], t));
        for (ball, before) in now.balls.iter_mut().zip(&before.balls) {
            ball.position = lerp(before.position, ball.position, t);
        }
        now.fireball = self.fireball.map(|at| lerp(before.fireball.unwrap_or(at), at, t));
        Some(Rc::new(now))
    }
}
