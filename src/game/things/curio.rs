//! Something small that answers when it is used, touched or flown past. It is done once it has answered.

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::{Answer, Player, Site, Step, Thing, Tick};
use crate::assets::curios::Toy;
use crate::assets::structures::Structure;
use crate::game::common::camera::{Camera, FIELD_OF_VIEW};
use crate::game::common::event::{EffectKind, EventQueue, Noise};
use crate::game::common::prompt::Keys;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{FORWARD, UP, Vec3, vec3};
use crate::geometry::transform::Transform;

/// The distances within which a walker touches a curio, and the aeroplane's wind reaches one, in metres.
const REACHES: (f32, f32) = (1.3, 30.0);
/// A rocket bursts so many seconds after it is lit, and so many metres up.
pub(crate) const ROCKET_FLIGHT: (f32, f32) = (1.6, 34.0);
/// The field of view of a telescope, in radians.
const TELESCOPE_VIEW: f32 = 0.13;

/// Returns how far a rocket has risen, so many seconds after it was lit.
pub(crate) fn rocket_rise(seconds: f32) -> Vec3 {
    UP * ROCKET_FLIGHT.1 * (seconds / ROCKET_FLIGHT.0).powi(2)
}

pub(crate) const SWING_SECONDS: f32 = 9.0;

/// Returns the angle of a swing, so many seconds after it was set off.
pub(crate) fn swing_angle(seconds: f32) -> f32 {
    1.2 * (1.0 - seconds / SWING_SECONDS) * (seconds * 1.9).sin()
}

#[derive(Clone, Copy)]
enum Trigger {
    /// The player works it with these keys.
    Used(Keys),
    Brushed,
    /// The player steps on it, and is thrown so many metres up.
    Trodden(f32),
}

/// Returns a toy's title, what sets it off, its noise, and the seconds for which it then moves.
#[rustfmt::skip]
fn nature(toy: Toy) -> (&'static str, Trigger, Noise, f32) {
    use Trigger::*;
    match toy {
        Toy::Door => ("toy-door", Used(&[("R", "key-knock")]), Noise::Knock, 0.9),
        Toy::Telescope => ("toy-telescope", Used(&[("R", "key-peer")]), Noise::Creak, 1.0),
        Toy::Seat => ("toy-seat", Used(&[("R", "key-sit")]), Noise::Creak, 1.0),
        Toy::Swing => ("toy-swing", Used(&[("R", "key-swing")]), Noise::Creak, SWING_SECONDS),
        Toy::Gong => ("toy-gong", Used(&[("R", "key-strike")]), Noise::Gong, 4.0),
        Toy::Drum => ("toy-drum", Trodden(4.5), Noise::Drum, 0.6),
        Toy::Geyser => ("toy-geyser", Trodden(11.0), Noise::Gush, 3.5),
        Toy::Windmill => ("toy-windmill", Used(&[("R", "key-spin")]), Noise::Whirr, 6.0),
        Toy::WindChime => ("toy-wind-chime", Brushed, Noise::Tinkle, 3.0),
        Toy::Pump => ("toy-pump", Used(&[("R", "key-pump")]), Noise::Gush, 2.0),
        Toy::Chest => ("toy-chest", Used(&[("R", "key-open")]), Noise::Creak, 6.0),
        Toy::Rocket => ("toy-rocket", Used(&[("R", "key-let-off")]), Noise::Whirr, 4.0),
        Toy::Clam => ("toy-clam", Brushed, Noise::Tinkle, 4.0),
        Toy::Horn => ("toy-horn", Used(&[("R", "key-blow")]), Noise::Horn, 1.8),
        Toy::Kettle => ("toy-kettle", Used(&[("R", "key-boil")]), Noise::Whistle, 3.0),
        Toy::Anvil => ("toy-anvil", Used(&[("R", "key-strike")]), Noise::Clang, 0.6),
        Toy::Broom => ("toy-broom", Used(&[("R", "key-sweep")]), Noise::Sweep, 2.0),
        Toy::Flagpole => ("toy-flagpole", Used(&[("R", "key-hoist")]), Noise::Whirr, 1.5),
        Toy::Scarecrow => ("toy-scarecrow", Brushed, Noise::Creak, 2.5),
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct CurioKeys {
    toy: Toy,
    /// The point of the sea that a telescope or a seat looks at.
    sight: Option<Vec3>,
}

#[derive(Clone, Debug)]
pub(crate) struct Curio {
    pub toy: Toy,
    pub pose: Transform,
    sight: Option<Vec3>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct CurioState {
    pub has_answered: bool,
    /// How much is left of its movement, from 1 to 0.
    pub moving: f32,
    /// Whether the player has set it off, and has not gone away since.
    is_attended: bool,
}

impl Curio {
    pub fn seconds(&self) -> f32 {
        nature(self.toy).3
    }

    fn pivot(&self) -> Vec3 {
        self.pose.point(self.toy.models().2)
    }

    /// Returns what the autopilot does to set it off.
    pub fn step(&self) -> Step {
        match nature(self.toy).1 {
            Trigger::Used(_) => Step::Use(self.pose.position + UP * 1.1),
            _ => Step::GoTo(self.pose.position),
        }
    }

    fn is_set_off(&self, state: &CurioState, tick: &Tick) -> bool {
        let feels_wind = matches!(self.toy, Toy::Windmill | Toy::WindChime | Toy::Scarecrow);
        let is_idle = state.moving == 0.0;
        match (tick.player, nature(self.toy).1) {
            _ if tick.used.is_some() => is_idle || self.toy != Toy::Rocket,
            (Some(Player::Flying(at)), _) => {
                is_idle && feels_wind && (at - self.pivot()).norm() < REACHES.1
            }
            (Some(player), Trigger::Brushed) => {
                let reach = REACHES.0 + 0.5;
                is_idle
                    && player.walks_near(self.pose.position, reach)
                    && (!state.is_attended || tick.velocity.norm() > 1.0)
            }
            (Some(Player::Walking(feet)), Trigger::Trodden(_)) => {
                let offset = feet - self.pivot();
                is_idle
                    && offset.xz().norm() < REACHES.0
                    && offset.y.abs() < 0.3
                    && tick.velocity.y < 1.0
            }
            _ => false,
        }
    }

    fn view(&self) -> Option<Camera> {
        let (sight, is_seat) = (self.sight?, self.toy == Toy::Seat);
        let eye = self.pose.position
            + UP * 1.5
            + (sight - self.pose.position).normalize() * if is_seat { 0.4 } else { 2.4 };
        Some(Camera::looking(eye, sight).with_field_of_view(if is_seat {
            FIELD_OF_VIEW
        } else {
            TELESCOPE_VIEW
        }))
    }

    /// Emits what comes off the curio in the tick that has ended `since` seconds after it was set off.
    fn emit(&self, since: f32, queue: &mut EventQueue) {
        let has_reached = |seconds: f32| (since - TICK_SECONDS..since).contains(&seconds);
        let (kind, point, motion) = match self.toy {
            Toy::Rocket if has_reached(ROCKET_FLIGHT.0) => {
                let top = self.pivot() + UP * ROCKET_FLIGHT.1;
                queue.push_effect(EffectKind::Noise(Noise::Bang), top, Vec3::zeros());
                (EffectKind::Firework, top, Vec3::zeros())
            }
            Toy::Anvil if has_reached(0.2) => (EffectKind::Sparkle, self.pose.point(UP), UP),
            _ if !queue.every(8) => return,
            Toy::Rocket if since < ROCKET_FLIGHT.0 => {
                (EffectKind::Sparkle, self.pivot() + rocket_rise(since), -UP)
            }
            Toy::Geyser if since < 1.2 => {
                (EffectKind::Spout, self.pivot() + UP * 6.0 * since, Vec3::zeros())
            }
            Toy::Pump => (EffectKind::Downpour, self.pose.point(vec3(0.0, 0.9, -0.55)), UP * 0.3),
            Toy::Kettle => (EffectKind::Steam, self.pose.point(vec3(0.4, 1.3, 0.0)), UP),
            Toy::Horn => (
                EffectKind::Steam,
                self.pose.point(vec3(0.0, 1.9, -1.0)),
                self.pose.direction(FORWARD) * 4.0,
            ),
            Toy::Broom if queue.every(32) => {
                (EffectKind::Dust, self.pose.point(UP * 0.2), Vec3::zeros())
            }
            Toy::Clam | Toy::Chest if queue.every(40) => {
                (EffectKind::Glint, self.pose.point(UP * 0.7), UP * 0.3)
            }
            _ => return,
        };
        queue.push_effect(kind, point, motion);
    }
}

impl Thing for Curio {
    type Keys = CurioKeys;
    type State = CurioState;

    const IS_RIDDLE: bool = false;

    fn new(keys: &CurioKeys, site: &Site) -> Result<Self> {
        Ok(Self { toy: keys.toy, pose: site.pose, sight: keys.sight })
    }

    fn fixtures(&self) -> Vec<(Structure, Transform)> {
        vec![(self.toy.models().0, self.pose)]
    }

    fn handles(&self, _: &CurioState) -> Vec<Vec3> {
        if let Step::Use(handle) = self.step() { vec![handle] } else { Vec::new() }
    }

    fn use_keys(&self, _: usize) -> Keys {
        if let Trigger::Used(keys) = nature(self.toy).1 { keys } else { &[] }
    }

    fn tick(&self, state: &mut CurioState, tick: &mut Tick, queue: &mut EventQueue) {
        let (title, trigger, noise, seconds) = nature(self.toy);
        if state.moving > 0.0 {
            state.moving = (state.moving - TICK_SECONDS / seconds).max(0.0);
            self.emit((1.0 - state.moving) * seconds, queue);
        }
        if self.toy == Toy::Geyser
            && queue.every(50)
            && tick.player.is_some_and(|player| player.walks_near(self.pivot(), 2.0 * REACHES.1))
        {
            queue.push_effect(EffectKind::Steam, self.pivot(), UP);
        }
        state.is_attended &= tick
            .player
            .is_none_or(|player| (player.position() - self.pose.position).xz().norm() < 6.0);
        if self.is_set_off(state, tick) {
            queue.push_effect(EffectKind::Noise(noise), self.pivot(), Vec3::zeros());
            let is_news = tick.used.is_some() || !state.is_attended && tick.feet().is_some();
            let toss = if let Trigger::Trodden(height) = trigger { Some(height) } else { None };
            tick.answer = Some(Answer {
                toss,
                ride: (self.toy == Toy::Swing)
                    .then(|| self.pose.carry(&Transform::at(self.toy.models().2))),
                view: self.view(),
                title: is_news.then_some(title),
            });
            *state = CurioState { has_answered: true, moving: 1.0, is_attended: true };
        }
    }

    fn is_done(&self, state: &CurioState) -> bool {
        state.has_answered
    }

    fn lasting(state: &CurioState) -> CurioState {
        CurioState { has_answered: state.has_answered, ..CurioState::default() }
    }
}
