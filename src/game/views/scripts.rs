//! How each view is reached.

use anyhow::Result;

use super::ViewRunner;
use crate::game::autopilot::{Autopilot, navigator};
use crate::game::common::event::EffectKind;
use crate::game::common::input::Action;
use crate::game::flying::rings::ring_centre;
use crate::game::riddles::grove::{Season, Step};
use crate::game::riddles::set::RiddleState;
use crate::game::state::Game;
use crate::game::state::phase::{Cutscene, Phase};
use crate::game::world::{DESERT, Puzzle, hall};
use crate::geometry::math::{Vec2, vec2, vec3};

pub(super) fn tend_grove(runner: &mut ViewRunner, step: Step, rest: f32) -> Result<()> {
    runner.play_until(|game| game.riddles.grove.step == step)?;
    runner.wait(rest);
    Ok(())
}

pub(super) fn ripen_fruit(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| {
        game.riddles.grove.season == Season::Autumn && game.riddles.grove.step == Step::Ripen
    })?;
    runner.wait(2.6);
    Ok(())
}

pub(super) fn wander_in_snow(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| game.riddles.grove.is_frozen())?;
    runner.wait(1.0);
    for (x, z) in [(-72.0, -49.0), (-75.0, -52.5), (-79.0, -51.5), (-82.0, -54.5), (-81.0, -57.0)] {
        runner.walk_to(vec2(x, z))?;
    }
    runner.wait(4.0);
    Ok(())
}

pub(super) fn sort_tumblers(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| {
        game.riddles.hall.count_placed() == 3 && game.riddles.hall.picker.cursor.is_none()
    })?;
    runner.walk_to(hall::on_map(Vec2::zeros()))?;
    runner.wait(1.5);
    runner.press(Action::Throw);
    runner.wait(3.4);
    Ok(())
}

/// Shoots at the wall until the fireball has just left a ring on it and caught a ball near by.
pub(super) fn play_with_fire(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| hall::contains(game.walker.feet))?;
    runner.walk_to(hall::on_map(Vec2::zeros()))?;
    let target = hall::pose().point(vec3(-hall::HALF_WIDTH, 1.3, -2.2));
    let shoot = |_: &mut Autopilot, game: &Game| {
        let (input, off) = navigator::look_along(game, target - game.walker.camera().position);
        match game.queue.tick % 240 {
            0 | 200
                if off < 0.01
                    && (game.queue.every(240) != game.riddles.hall.room.fireball.is_some()) =>
            {
                input.pressing(Action::Fireball)
            }
            210 => input.pressing(Action::Throw),
            _ => input,
        }
    };
    runner.steer_until(shoot, |game| {
        let now = game.riddles.hall.scene().seconds;
        let recent = |kind: EffectKind, ages: std::ops::Range<f32>| {
            let effects = game.queue.effects.iter().rev().take(400);
            effects.into_iter().any(|effect| {
                effect.kind == kind
                    && ages.contains(&(now - effect.seconds))
                    && (effect.position - target).norm() < 2.8
            })
        };
        recent(EffectKind::FireRing, 0.36..0.5) && recent(EffectKind::Implosion, 0.25..0.6)
    })
}

pub(super) fn wake(runner: &mut ViewRunner) -> Result<()> {
    runner.wait(6.0);
    Ok(())
}

pub(super) fn wander_among_pillars(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| game.riddles.level(Puzzle::Desert) == RiddleState::Play)?;
    let bends =
        [(-1.5, 13.0), (0.5, 9.5), (3.2, 7.0), (2.0, 4.6), (-1.5, 4.4), (-3.6, 2.0), (-3.2, -1.5)];
    for (x, z) in bends {
        runner.walk_to(DESERT.centre + vec2(x, z))?;
    }
    runner.play_until(|game| game.riddles.desert.touched() == 3)?;
    runner.wait(1.5);
    Ok(())
}

pub(super) fn repair(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| game.aircraft.is_repaired())?;
    runner.wait(7.0);
    Ok(())
}

pub(super) fn fly_through_ring(runner: &mut ViewRunner) -> Result<()> {
    const RING: usize = 4;
    runner.play_until(|game| match &game.phase {
        Phase::Flying(flight) if game.course.count_passed() > RING => {
            (flight.flyer.position - ring_centre(RING)).norm() > 9.0
        }
        _ => false,
    })
}

pub(super) fn fall(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| {
        matches!(game.phase, Phase::Watching { cutscene: Cutscene::Fall, seconds } if seconds > 3.85)
    })
}

pub(super) fn score_points(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| matches!(&game.phase, Phase::SkyRun(run) if run.score == 58))?;
    runner.wait(0.3);
    Ok(())
}
