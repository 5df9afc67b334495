//! The desert's riddle: touch five pillars in the order that they flash. Its second step is to do so again, without
//! crossing one's own trail.

pub(crate) mod scene;
pub(crate) mod solver;
mod trail;

use std::rc::Rc;

use rand::seq::SliceRandom;

use self::scene::{DesertScene, Glow, Light};
use self::solver::PillarSolver;
use self::trail::{Trail, count_crossings};
use super::riddle::{Memory, Riddle, RiddleScene, RiddleState, Setup, Teleport, Tick};
use crate::assets::catalogue::ModelKind;
use crate::game::common::event::{EffectKind, Event, EventQueue};
use crate::game::common::guidance::Tip;
use crate::game::common::input::{Action, Input};
use crate::game::common::prompt::Keys;
use crate::game::common::puzzle::Puzzle;
use crate::game::common::rules::Rules;
use crate::game::common::time::TICK_SECONDS;
use crate::game::on_foot::colliders::Solids;
use crate::game::on_foot::navigator::Navigator;
use crate::game::world::World;
use crate::game::world::site::Site;
use crate::geometry::math::{UP, Vec2, Vec3, decay, heading, lift, yaw_and_pitch};
use crate::geometry::transform::Transform;
use crate::physics::collision::OrientedBox;

pub(crate) const PILLARS: usize = 5;
/// A player within this distance of a pillar's axis touches it.
pub(crate) const TOUCH_DISTANCE: f32 = 1.75;
/// Where there is a second step, a pillar is touched from this far.
const LONGER_REACH: f32 = 2.2;
/// A trail that has been crossed is shown for this long.
const SPOILT_SECONDS: f32 = 1.5;
/// The height of a pillar's sign above its foot.
pub(crate) const SIGN_HEIGHT: f32 = 3.05;
/// Flashing pillars send up fountains while the player is within this distance of the wall.
const WATCHING_DISTANCE: f32 = 14.0;
const ARC_RADIUS: f32 = 8.6;
/// The angle between neighbouring pillars, in radians.
const ARC_STEP: f32 = 0.7;
/// The length of each pillar's turn, in seconds.
pub(crate) const FLASH_PERIOD: f32 = 1.0;
/// The lit part of each turn, in seconds.
const FLASH_LENGTH: f32 = 0.72;
/// The dark pause before the sequence starts, in seconds.
pub(crate) const LOOP_PAUSE: f32 = 1.6;
/// The rate at which a pillar's glow fades in and out, in 1/s.
const GLOW_RATE: f32 = 14.0;

/// Returns the pillars' poses. They stand on an arc, so that none hides another from the viewpoint.
pub(crate) fn pillar_poses(world: &World, site: &Site) -> [Transform; PILLARS] {
    let (away, _) = yaw_and_pitch(lift(-site.front, 0.0));
    std::array::from_fn(|pillar| {
        let bearing = away + ((PILLARS / 2) as f32 - pillar as f32) * ARC_STEP;
        let place = site.island.centre + heading(bearing, 0.0).xz() * ARC_RADIUS;
        let (facing, _) = yaw_and_pitch(lift(site.viewpoint() - place, 0.0));
        Transform::at(world.terrain.above(place, -0.1)).turned(facing, 0.0, 0.0)
    })
}

pub(crate) fn altar_pose(world: &World, site: &Site) -> Transform {
    let (facing, _) = yaw_and_pitch(lift(site.front, 0.0));
    Transform::at(world.terrain.above(site.island.centre, -0.1)).turned(facing, 0.0, 0.0)
}

pub(crate) struct Desert {
    pub pillars: [Transform; PILLARS],
    pub site: Site,
    rules: Rules,
    boxes: Vec<OrientedBox>,
    state: RiddleState,
    glows: [Glow; PILLARS],
    order: [usize; PILLARS],
    touched: Vec<usize>,
    /// The pillar that the player was within reach of in the last tick.
    beside: Option<usize>,
    loop_seconds: f32,
    has_second_step: bool,
    /// The trail since the first pillar of the second step, or `None` before that step.
    trail: Option<Trail>,
    /// The seconds for which a trail that has been crossed is still shown.
    spoilt_seconds: f32,
}

impl Riddle for Desert {
    fn new(Setup { world, site, rules, has_second_step, random }: Setup) -> Option<Self> {
        let mut order = std::array::from_fn(|pillar| pillar);
        order.shuffle(random);
        let pillars = pillar_poses(world, site);
        while has_second_step
            && count_crossings(&order.map(|at: usize| pillars[at].position.xz())) < 2
        {
            order.shuffle(random);
        }
        let things = pillars
            .map(|pose| (ModelKind::Pillar, pose))
            .into_iter()
            .chain([(ModelKind::Altar, altar_pose(world, site))]);
        Some(Self {
            pillars,
            site: site.clone(),
            rules,
            boxes: things
                .map(|(kind, pose)| world.solids.collider(kind, &pose))
                .collect::<Option<_>>()?,
            state: RiddleState::Idle,
            glows: Default::default(),
            order,
            touched: Vec::new(),
            beside: None,
            loop_seconds: 0.0,
            has_second_step,
            trail: None,
            spoilt_seconds: 0.0,
        })
    }

    fn state(&self) -> RiddleState {
        self.state
    }

    /// Changes state. The touches are forgotten, and the order stays. Only a reset takes the first step back.
    fn enter(&mut self, state: RiddleState) {
        self.trail =
            self.trail.take().filter(|_| state == RiddleState::Play).map(|_| Trail::default());
        self.state = state;
        self.touched.clear();
        self.loop_seconds = 0.0;
    }

    fn tick(&mut self, tick: &Tick, queue: &mut EventQueue) {
        let loop_length = LOOP_PAUSE + FLASH_PERIOD * PILLARS as f32;
        self.loop_seconds = (self.loop_seconds + TICK_SECONDS) % loop_length;
        let beside = tick.player.and_then(|player| {
            let near = |pose: &Transform| (pose.position - player.feet).xz().norm() < self.reach();
            self.pillars.iter().position(near)
        });
        let has_arrived = std::mem::replace(&mut self.beside, beside) != beside;
        if self.trail.is_some() {
            tick.player.inspect(|player| self.retrace(player.feet, queue));
        } else if let (RiddleState::Play, Some(pillar)) = (self.state, beside)
            && (has_arrived || !self.rules.pillars_count_on_arrival())
        {
            self.touch(pillar, queue);
        }
        // A fountain marks each flash, since a flash alone is lost against a white cloud.
        let is_watched = tick
            .player
            .is_some_and(|player| self.site.wall.distance(player.feet.xz()) < WATCHING_DISTANCE);
        for pillar in 0..PILLARS {
            if is_watched && self.light(pillar) == Light::Flashing && queue.every(12) {
                queue.push_effect(
                    EffectKind::Fountain,
                    self.pillars[pillar].position + UP * SIGN_HEIGHT,
                    UP * 4.0,
                );
            }
            let wanted = Glow::of(self.light(pillar));
            self.glows[pillar] = self.glows[pillar].blend(&wanted, decay(GLOW_RATE, TICK_SECONDS));
        }
    }

    fn before_walking(
        &mut self,
        input: &Input,
        _: Vec2,
        is_nearest: bool,
        _: &mut EventQueue,
    ) -> Option<Teleport> {
        let retries =
            is_nearest && self.state == RiddleState::Play && input.pressed.has(Action::Start);
        (retries && self.beside.is_some() && self.rules.retries_from_viewpoint())
            .then(|| Teleport { place: self.site.viewpoint(), facing: -self.site.front })
    }

    fn advice(&self, _: Vec3) -> Tip {
        let tip = match self.state {
            _ if self.trail.is_some() => {
                let aim = if self.spoilt_seconds > 0.0 { "desert-crossed" } else { "desert-again" };
                let tip = Tip::new(aim, &[("H", "key-hint"), ("R", "key-start-over")]);
                return Tip {
                    hints: "desert-again",
                    count: Some((self.touched(), PILLARS)),
                    ..tip
                };
            }
            _ if self.has_failed() => {
                Tip::new("desert-wrong", &[("H", "key-watch-again"), ("R", "key-try-again")])
            }
            RiddleState::Play => {
                let keys: Keys = &[("H", "key-watch-again"), ("R", "key-start-over")];
                // With nothing touched, there is nothing to start over.
                let tip = Tip::new("desert-play", &keys[..1 + self.touched().min(1)]);
                Tip { count: Some((self.touched(), PILLARS)), ..tip }
            }
            _ => Tip::new("desert-sealed", &[("H", "key-hint"), ("R", "key-answer")]),
        };
        Tip { hints: "desert-sealed", ..tip }
    }

    fn needs_hint_state(&self) -> bool {
        self.trail.is_none()
    }

    fn answer(&self) -> String {
        self.order.map(|pillar| (pillar + 1).to_string()).join(", ")
    }

    fn add_solids(&self, solids: &mut Solids) {
        solids.boxes.extend(&self.boxes);
    }

    fn snapshot(&self, _: Option<Transform>, _: f32) -> Rc<dyn RiddleScene> {
        Rc::new(DesertScene {
            pillars: self.pillars,
            glows: self.glows,
            trail: self.trail.clone().unwrap_or_default().points,
            is_spoilt: self.spoilt_seconds > 0.0,
            reach: (self.state == RiddleState::Play).then(|| self.reach()),
        })
    }

    fn autopilot(&self, navigator: &mut Navigator, memory: &mut Memory) -> Input {
        memory.of::<PillarSolver>().input(self, navigator)
    }
}

impl Desert {
    /// Returns the distance from a pillar's axis within which it is touched.
    fn reach(&self) -> f32 {
        if self.has_second_step { LONGER_REACH } else { TOUCH_DISTANCE }
    }

    /// Returns the pillar that is to be touched next in the second step.
    fn wanted(&self) -> Option<usize> {
        self.trail.as_ref().and(self.order.get(self.touched()).copied())
    }

    /// Plays one tick of the second step.
    fn retrace(&mut self, feet: Vec3, queue: &mut EventQueue) {
        self.spoilt_seconds = (self.spoilt_seconds - TICK_SECONDS).max(0.0);
        if self.spoilt_seconds > 0.0 {
            return;
        }
        let Some(trail) = &mut self.trail else { return };
        if self.touched.is_empty() {
            trail.points.clear();
        } else if trail.extend(feet) {
            (self.touched, self.spoilt_seconds) = (Vec::new(), SPOILT_SECONDS);
            queue.push_event(Event::PuzzleFailed { puzzle: Puzzle::Desert });
            return self.sweep_sand(queue);
        }
        self.wanted()
            .filter(|pillar| self.beside == Some(*pillar))
            .inspect(|at| self.touch(*at, queue));
    }

    fn sweep_sand(&self, queue: &mut EventQueue) {
        let altar = lift(self.site.island.centre, self.pillars[0].position.y);
        queue.push_effect(EffectKind::Gust, altar, UP * self.site.wall.radius);
    }

    pub fn touched(&self) -> usize {
        self.touched.len()
    }

    pub fn has_failed(&self) -> bool {
        // With a second step still to come, a wrong pillar is shown at once.
        let is_wrong = self.has_second_step && !self.order.starts_with(&self.touched);
        self.state == RiddleState::Play && (is_wrong || self.touched.len() == PILLARS)
    }

    pub fn light(&self, pillar: usize) -> Light {
        match self.state {
            RiddleState::Idle | RiddleState::Hint if self.flashing() == Some(pillar) => {
                Light::Flashing
            }
            RiddleState::Success => Light::Right,
            RiddleState::Play if self.has_failed() || self.spoilt_seconds > 0.0 => Light::Wrong,
            RiddleState::Play if self.wanted() == Some(pillar) => Light::Flashing,
            RiddleState::Play if self.touched.contains(&pillar) => Light::Touched,
            _ => Light::Dark,
        }
    }

    fn flashing(&self) -> Option<usize> {
        let since = self.loop_seconds - LOOP_PAUSE;
        let lit = since >= 0.0 && since % FLASH_PERIOD < FLASH_LENGTH;
        self.order.get((since / FLASH_PERIOD) as usize).copied().filter(|_| lit)
    }

    fn touch(&mut self, pillar: usize, queue: &mut EventQueue) {
        if self.touched.contains(&pillar) || self.has_failed() {
            return;
        }
        self.touched.push(pillar);
        queue.push_event(Event::PillarTouched { pillar: pillar + 1 });
        for height in [1.0, 2.0, SIGN_HEIGHT] {
            queue.push_effect(
                EffectKind::Sparkle,
                self.pillars[pillar].position + UP * height,
                Vec3::y(),
            );
        }
        if self.touched == self.order && self.has_second_step && self.trail.is_none() {
            (self.touched, self.trail) = (Vec::new(), Some(Trail::default()));
            queue.push_effect(
                EffectKind::Flourish,
                self.pillars[pillar].position + UP * SIGN_HEIGHT,
                UP,
            );
            self.sweep_sand(queue);
        } else if self.touched == self.order {
            (self.state, self.trail) = (RiddleState::Success, None);
            queue.push_event(Event::PuzzleSolved { puzzle: Puzzle::Desert });
        } else if self.has_failed() {
            queue.push_event(Event::PuzzleFailed { puzzle: Puzzle::Desert });
        }
    }
}
