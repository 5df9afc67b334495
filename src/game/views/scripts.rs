//! How each view is reached.

use anyhow::{Context, Result};

use super::ViewRunner;
use crate::boards::{Kind, series};
use crate::game::autopilot::Autopilot;
use crate::game::board_mode::entry::Entry;
use crate::game::common::event::{EffectKind, Season};
use crate::game::common::input::Action;
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::round::RoundScript;
use crate::game::modes::home::HomeMode;
use crate::game::modes::home::phase::Phase;
use crate::game::on_foot::navigator::look_along;
use crate::game::riddles::desert::Desert;
use crate::game::riddles::grove::{Grove, Step};
use crate::game::riddles::hall::Hall;
use crate::game::riddles::riddle::{Riddle, RiddleState};
use crate::game::state::Game;
use crate::game::world::hall::{self, HallSpace};
use crate::geometry::math::{Vec2, vec2, vec3};

impl Game {
    /// Returns the home sea's mode, for views and tests that are known to play there. Panics in any other mode.
    pub fn at_home(&self) -> &HomeMode {
        self.home().expect("the game is played in the home sea")
    }

    pub fn riddle<T: Riddle>(&self) -> &T {
        self.at_home().riddles.get().expect("the home sea has this riddle")
    }
}

pub(super) fn hall_space(game: &Game) -> HallSpace {
    game.riddle::<Hall>().space
}

pub(super) fn desert_centre(game: &Game) -> Vec2 {
    game.riddle::<Desert>().site.island.centre
}

pub(super) fn tend_grove(runner: &mut ViewRunner, step: Step, rest: f32) -> Result<()> {
    runner.play_until(|game| game.riddle::<Grove>().step == step)?;
    runner.wait(rest);
    Ok(())
}

pub(super) fn ripen_fruit(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| {
        game.riddle::<Grove>().season == Season::Autumn
            && game.riddle::<Grove>().step == Step::Ripen
    })?;
    runner.wait(2.6);
    Ok(())
}

pub(super) fn wander_in_snow(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| game.riddle::<Grove>().is_frozen())?;
    runner.wait(1.0);
    for (x, z) in [(-72.0, -49.0), (-75.0, -52.5), (-79.0, -51.5), (-82.0, -54.5), (-81.0, -57.0)] {
        runner.walk_to(vec2(x, z))?;
    }
    runner.wait(4.0);
    Ok(())
}

pub(super) fn sort_tumblers(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| {
        game.riddle::<Hall>().count_placed() == 3 && game.riddle::<Hall>().picker.cursor.is_none()
    })?;
    runner.walk_to(hall_space(&runner.game).on_map(Vec2::zeros()))?;
    runner.wait(1.5);
    runner.press(Action::Throw);
    runner.wait(3.4);
    Ok(())
}

/// Shoots at the wall until the fireball has just left a ring on it and caught a ball near by.
pub(super) fn play_with_fire(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| hall_space(game).contains(game.at_home().walker.feet))?;
    runner.walk_to(hall_space(&runner.game).on_map(Vec2::zeros()))?;
    let target = hall_space(&runner.game).pose.point(vec3(-hall::HALF_WIDTH, 1.3, -2.2));
    let shoot = |_: &mut Autopilot, game: &Game| {
        let (input, off) =
            look_along(&game.at_home().walker, target - game.at_home().walker.camera().position);
        match game.queue.tick % 240 {
            0 | 200
                if off < 0.01
                    && (game.queue.every(240) != game.riddle::<Hall>().room.fireball.is_some()) =>
            {
                input.pressing(Action::Fireball)
            }
            210 => input.pressing(Action::Throw),
            _ => input,
        }
    };
    runner.steer_until(shoot, |game| {
        let now = game.riddle::<Hall>().scene().seconds;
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
    runner.wait(5.0);
    runner.press(Action::Skip);
    runner.wait(1.0);
    Ok(())
}

pub(super) fn wander_among_pillars(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| game.riddle::<Desert>().state() == RiddleState::Play)?;
    let bends =
        [(-1.5, 13.0), (0.5, 9.5), (3.2, 7.0), (2.0, 4.6), (-1.5, 4.4), (-3.6, 2.0), (-3.2, -1.5)];
    for (x, z) in bends {
        runner.walk_to(desert_centre(&runner.game) + vec2(x, z))?;
    }
    runner.play_until(|game| game.riddle::<Desert>().touched() == 3)?;
    runner.wait(1.5);
    Ok(())
}

pub(super) fn repair(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| game.at_home().aircraft.is_repaired())?;
    runner.wait(7.0);
    Ok(())
}

pub(super) fn fly_through_ring(runner: &mut ViewRunner) -> Result<()> {
    const RING: usize = 4;
    runner.play_until(|game| match &game.at_home().phase {
        Phase::Flying(flight) if game.at_home().race.rings.count_passed() > RING => {
            (flight.flyer.position - game.levels.home.course.rings[RING]).norm() > 9.0
        }
        _ => false,
    })
}

pub(super) fn fall(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(|game| {
        matches!(game.at_home().phase, Phase::Watching(Cutscene { script: RoundScript::Fall, seconds }) if seconds > 3.85)
    })
}

pub(super) fn score_points(runner: &mut ViewRunner) -> Result<()> {
    runner.play_until(
        |game| matches!(&game.at_home().phase, Phase::SkyRun(run) if run.score == 58),
    )?;
    runner.wait(0.3);
    Ok(())
}

/// Plays this `share` of the last board of a kind, and then waits for some `seconds`.
pub(super) fn play_board(
    runner: &mut ViewRunner,
    kind: Kind,
    share: f32,
    seconds: f32,
) -> Result<()> {
    let board = series(kind, false).last().context("no such board")?;
    runner.game.boards_mut().context("no boards in this mode")?.open(Entry::shipped(board));
    runner.wait(1.0);
    let moves = (board.fewest_moves as f32 * share) as usize;
    runner.play_until(|game| {
        game.boards().is_some_and(|boards| boards.play.moves().len() >= moves)
    })?;
    runner.wait(seconds);
    Ok(())
}
