//! Begins and ends the cinematics, and keeps the time that the ending tells.

use super::HomeMode;
use super::phase::Phase;
use crate::game::common::event::EffectKind;
use crate::game::common::input::Input;
use crate::game::common::mode::Mode;
use crate::game::common::puzzle::Prize;
use crate::game::common::time::TICKS_PER_SECOND;
use crate::game::cutscenes::cinematic::{Cinematic, CinematicScene, Setting, Transition};
use crate::game::cutscenes::delivery::WRECK_VIEW;
use crate::game::modes::Shared;
use crate::game::on_foot::walker::Walker;
use crate::geometry::math::UP;

/// How long this round of the story has taken.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct StoryClock {
    pub ticks: u32,
    /// The seconds on the clock when the last part was won. A save stores this, so that it need not change every tick.
    pub at_last_prize: u32,
    /// Whether the time is unknown, because the story was resumed from a save that had no time.
    pub is_unknown: bool,
}

impl HomeMode {
    pub(super) fn stage(&mut self, cinematic: Cinematic) {
        let is_staged = self.rules.has_cinematics() && self.mode.riddle_count() > 0;
        self.cinematic = is_staged.then_some(cinematic);
    }

    /// Resets the clock and, in the story, starts the ending. It is called when a round is over and the next has begun.
    pub(super) fn stage_ending(&mut self, was_won: bool) {
        let clock = std::mem::take(&mut self.clock);
        self.cinematic = None;
        if self.mode == Mode::Story {
            let is_timed = was_won && !clock.is_unknown;
            self.stage(Cinematic::ending(is_timed.then_some(clock.ticks / TICKS_PER_SECOND)));
        }
    }

    /// Starts the delivery of a prize that has just been won. `before` holds the prizes that were won a tick ago.
    pub(super) fn stage_delivery(&mut self, before: [bool; 3], seconds: f32) {
        let won = self.riddles.prizes_won();
        let is_new = |prize: &Prize| won[*prize as usize] && !before[*prize as usize];
        if let Some(prize) = Prize::ALL.into_iter().find(is_new) {
            // An unknown time is saved as 0, which tells the next resume that it is still unknown.
            if !self.clock.is_unknown {
                self.clock.at_last_prize = self.clock.ticks / TICKS_PER_SECOND;
            }
            let seat = self.aircraft.prize_middle(prize as usize, seconds).position;
            self.stage(Cinematic::delivery(prize, won.iter().filter(|won| **won).count(), seat));
        }
    }

    /// Advances the story's clock and any cinematic by one tick. Returns what is left of `input` for the game.
    pub(super) fn advance_cinematic(&mut self, input: &Input, shared: &mut Shared) -> Input {
        self.clock.ticks = self.clock.ticks.saturating_add(1);
        if self.is_well_open() && shared.queue.every(10) {
            let foot = self.world.terrain.above(self.world.landmarks.well, 0.5);
            shared.queue.push_effect(EffectKind::Fountain, foot, UP * 11.0);
        }
        self.aircraft.idling = 0.0;
        let on_foot = matches!(self.phase, Phase::OnFoot);
        let Some(mut cinematic) = self.cinematic.take().filter(|_| on_foot) else { return *input };
        let transition = cinematic.tick(input, &self.setting(shared.queue.seconds), shared.queue);
        match transition {
            Transition::None => {}
            Transition::Cut | Transition::Blended => shared.cuts.cut(),
            Transition::Faded => shared.cuts.fade_in(),
        }
        if matches!(transition, Transition::Blended | Transition::Faded) {
            self.walker.awake = 1.0;
            if cinematic.holds_player() && self.has_second_steps() {
                // The player has gone home with the part. A key that skipped the scene was not meant for another riddle.
                self.walker = Walker::standing(
                    &self.world,
                    self.world.landmarks.wreck + WRECK_VIEW,
                    -WRECK_VIEW,
                );
                return Input::default();
            }
            return input.without_jump();
        }
        (self.cinematic, self.aircraft.idling) = (Some(cinematic), cinematic.engine_power());
        if cinematic.holds_player() { input.standing_still() } else { *input }
    }

    pub(super) fn setting(&self, seconds: f32) -> Setting<'_> {
        let eyes = self.walker.upright_camera();
        Setting {
            world: &self.world,
            aircraft: &self.aircraft,
            eyes,
            seconds,
            shows_pilot: self.has_second_steps(),
        }
    }

    pub(super) fn cinematic_scene(&self, seconds: f32) -> Option<CinematicScene> {
        let cinematic = self.cinematic.filter(|_| matches!(self.phase, Phase::OnFoot))?;
        Some(cinematic.scene(&self.setting(seconds)))
    }

    /// Says whether the well leads on to the voyage, which it does once the story has been played through.
    pub(super) fn is_well_open(&self) -> bool {
        self.mode == Mode::Story && self.rounds > 0
    }
}
