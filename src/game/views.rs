//! The named views: each is a state that the autopilot reaches by playing, and a camera on it.

use std::sync::Arc;

use anyhow::{Result, ensure};

use super::autopilot::{Autopilot, legs};
use super::camera::Camera;
use super::course::ring_centre;
use super::input::Input;
use super::phase::{Cutscene, Phase};
use super::snapshot::Snapshot;
use super::world::{DESERT, Puzzle, WELL_PLACE, WRECK_PLACE, World, above_land};
use super::{AFTERNOON, Game, Mode, TICKS_PER_SECOND};
use crate::geometry::math::{Vec2, Vec3, vec2, vec3};

/// No view takes this much play to reach.
const PATIENCE_SECONDS: u32 = 900;

pub(crate) struct View {
    pub name: &'static str,
    hour: f32,
    script: fn(&mut Director) -> Result<()>,
    camera: fn(&Game) -> Camera,
}

const fn view(
    name: &'static str,
    hour: f32,
    script: fn(&mut Director) -> Result<()>,
    camera: fn(&Game) -> Camera,
) -> View {
    View { name, hour, script, camera }
}

pub(crate) const VIEWS: &[View] = &[
    view("spawn", AFTERNOON, wake, Game::playing_camera),
    view("desert", 16.7, wander_among_pillars, |_| {
        Camera::looking(in_desert(4.5, 12.0, 5.6), in_desert(0.9, -1.5, 1.4))
    }),
    view("trail", 16.7, wander_among_pillars, |_| {
        Camera::looking(in_desert(4.1, 7.6, 0.7), in_desert(-0.5, -1.0, 0.0))
    }),
    view("dome", AFTERNOON, wake, |_| {
        let eye = above_land(WELL_PLACE + vec2(0.2, 8.6), 1.7);
        Camera::looking(eye, above_land(WELL_PLACE + vec2(-0.6, 0.0), 2.6))
    }),
    view("shore", AFTERNOON, wake, |_| {
        Camera::looking(vec3(-24.0, 2.6, 36.0), vec3(2.0, 0.3, 20.0))
    }),
    view("aircraft", AFTERNOON, repair, |_| {
        let eye = above_land(WRECK_PLACE + vec2(6.6, 6.0), 2.3);
        Camera::looking(eye, above_land(WRECK_PLACE + vec2(-0.3, 0.7), 1.1))
            .with_field_of_view(0.56)
    }),
    view("flight", 9.0, fly_through_ring, |game| {
        let camera = game.playing_camera();
        let eye =
            camera.position - camera.forward() * 13.0 + camera.right() * 5.0 + vec3(0.0, 3.0, 0.0);
        Camera {
            position: eye,
            yaw: camera.yaw + 0.44,
            pitch: camera.pitch - 0.14,
            field_of_view: 0.85,
            ..camera
        }
    }),
    view("clouds", 15.0, wake, |_| {
        Camera::looking(vec3(330.0, 270.0, 330.0), vec3(60.0, 180.0, -60.0))
    }),
    view("sunset", 17.62, wake, |_| Camera::looking(vec3(41.0, 5.5, 17.0), vec3(-10.0, 5.0, 10.0))),
    view("night", 22.0, wake, |_| Camera::looking(vec3(-0.5, 3.9, 17.0), vec3(2.0, 4.2, -6.0))),
    view("crash", AFTERNOON, fall, Game::playing_camera),
];

fn in_desert(x: f32, z: f32, height: f32) -> Vec3 {
    above_land(DESERT.centre + vec2(x, z), height)
}

fn wake(director: &mut Director) -> Result<()> {
    director.wait(6.0);
    Ok(())
}

fn wander_among_pillars(director: &mut Director) -> Result<()> {
    director.play_until(|game| game.riddles.level(Puzzle::Desert) == super::riddle::Level::Play)?;
    let bends =
        [(-1.5, 13.0), (0.5, 9.5), (3.2, 7.0), (2.0, 4.6), (-1.5, 4.4), (-3.6, 2.0), (-3.2, -1.5)];
    for (x, z) in bends {
        director.stroll_to(DESERT.centre + vec2(x, z))?;
    }
    director.play_until(|game| game.riddles.desert.touched() == 3)?;
    director.wait(1.5);
    Ok(())
}

fn repair(director: &mut Director) -> Result<()> {
    director.play_until(|game| game.aircraft.is_repaired())?;
    director.wait(7.0);
    Ok(())
}

fn fly_through_ring(director: &mut Director) -> Result<()> {
    const RING: usize = 4;
    director.play_until(|game| match &game.phase {
        Phase::Flying(flight) if game.course.count_passed() > RING => {
            (flight.flyer.position - ring_centre(RING)).norm() > 9.0
        }
        _ => false,
    })
}

fn fall(director: &mut Director) -> Result<()> {
    director.play_until(|game| {
        matches!(game.phase, Phase::Watching { cutscene: Cutscene::Fall, seconds } if seconds > 3.85)
    })
}

/// Plays a game up to a view, and on from there.
pub(crate) struct Director {
    pub game: Game,
    autopilot: Autopilot,
    camera: fn(&Game) -> Camera,
}

impl Director {
    pub fn stage(view: &View, world: Arc<World>, seed: u64) -> Result<Self> {
        let game = Game { hour: view.hour, ..Game::new(world, Mode::Classic, seed) };
        let mut director = Self { game, autopilot: Autopilot::default(), camera: view.camera };
        (view.script)(&mut director)?;
        Ok(director)
    }

    pub fn snapshot(&self) -> Snapshot {
        let mut snapshot = self.game.snapshot();
        snapshot.camera = (self.camera)(&self.game);
        snapshot
    }

    /// Lets time pass. On foot the player stands; in the air the autopilot flies on.
    pub fn wait(&mut self, seconds: f32) {
        for _ in 0..(seconds * TICKS_PER_SECOND as f32).round() as u32 {
            let on_foot = matches!(self.game.phase, Phase::OnFoot);
            let input = if on_foot { Input::default() } else { self.autopilot.input(&self.game) };
            self.game.tick(&input);
        }
    }

    fn play_until(&mut self, reached: impl Fn(&Game) -> bool) -> Result<()> {
        self.steer_until(Autopilot::input, reached)
    }

    fn stroll_to(&mut self, place: Vec2) -> Result<()> {
        let arrived = |game: &Game| (game.walker.feet.xz() - place).norm() < 1.0;
        self.steer_until(
            |_, game| legs::head_for(game, place).holding(super::input::Action::Forward),
            arrived,
        )
    }

    fn steer_until(
        &mut self,
        input: impl Fn(&mut Autopilot, &Game) -> Input,
        reached: impl Fn(&Game) -> bool,
    ) -> Result<()> {
        let deadline = self.game.outbox.tick + u64::from(PATIENCE_SECONDS * TICKS_PER_SECOND);
        while !reached(&self.game) {
            ensure!(self.game.outbox.tick < deadline, "the autopilot did not reach the view");
            let input = input(&mut self.autopilot, &self.game);
            self.game.tick(&input);
        }
        Ok(())
    }
}
