//! Animates the changes of a board one after another. The more changes are waiting, the faster it plays them.

use std::collections::VecDeque;
use std::f32::consts::{FRAC_PI_4, PI};
use std::sync::Arc;

use super::scene::{Diorama, Moment, PiecePose, Pilot, Pose};
use super::site::{direction_of, place_of, yaw_of};
use super::{effects, fireballs};
use crate::boards::{Move, Piece, PieceKind, Slant, Surface};
use crate::game::common::event::EventQueue;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{decay, lerp, move_toward, ramp, smoothstep, wrap_angle};

/// How long a step takes.
const STEP_SECONDS: f32 = 0.18;
/// How long a push takes.
const PUSH_SECONDS: f32 = 0.26;
/// How long a kick takes, besides the slide of the kicked piece.
const KICK_SECONDS: f32 = 0.2;
/// How long each cell of a slide takes.
const SLIDE_SECONDS: f32 = 0.07;
const REWIND_SECONDS: f32 = 0.12;
const SETTLING_SECONDS: f32 = 0.25;
/// The extra playback speed for each change that waits, as a multiple of the normal speed.
const HASTE: f32 = 1.5;
/// The rate at which the pilot and the pieces turn toward their new yaw, in 1/s.
const TURNING_RATE: f32 = 22.0;
/// How far the pilot lunges in a bump or a kick, in cells.
const BUMP_REACH: f32 = 0.16;
/// The radius of a log, in metres.
const LOG_RADIUS: f32 = 0.24;
/// The farthest that a pushed tumbler leans, in radians.
const TUMBLER_LEAN: f32 = 0.16;
/// The yaw at which the pilot faces south, toward the camera.
const FACING_SOUTH: f32 = PI;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Change {
    Move(Move),
    /// A move that was refused.
    Bump(Move),
    /// An undo, or a fresh start.
    Rewind,
}

#[derive(Debug)]
pub(super) struct Transition {
    pub change: Change,
    pub from: Arc<Moment>,
    pub to: Arc<Moment>,
    pub pose: Pose,
    seconds: f32,
}

impl Transition {
    fn new(change: Change, from: Arc<Moment>, to: Arc<Moment>) -> Self {
        let cells = |a, b| (place_of(a) - place_of(b)).norm();
        let walked = cells(from.state.pilot(), to.state.pilot());
        let pieces = from.state.pieces().iter().zip(to.state.pieces());
        let shoved: f32 = pieces.map(|(a, b)| cells(a.cell, b.cell)).sum();
        let ends_on_ice = to.board.surface(&to.state, to.state.pilot()) == Surface::Ice;
        let (pose, seconds) = match change {
            Change::Rewind => (Pose::Stand, REWIND_SECONDS),
            Change::Bump(_) => (Pose::Bump, STEP_SECONDS),
            _ if shoved > 0.0 && walked > 0.0 => (Pose::Push, PUSH_SECONDS),
            _ if shoved > 0.0 => (Pose::Kick, KICK_SECONDS + SLIDE_SECONDS * shoved),
            _ if walked > 1.0 || ends_on_ice => {
                (Pose::Slide, STEP_SECONDS + SLIDE_SECONDS * walked)
            }
            _ => (Pose::Walk, STEP_SECONDS),
        };
        Self { change, from, to, pose, seconds }
    }

    /// Returns the share of the transition after which the board shows its new state.
    fn arrival(&self) -> f32 {
        match self.pose {
            Pose::Stand => 0.0,
            Pose::Walk | Pose::Push | Pose::Bump => 0.45,
            _ => 0.9,
        }
    }
}

#[derive(Debug)]
pub(super) struct Animation {
    shown: Diorama,
    waiting: VecDeque<Transition>,
    /// The progress through the first waiting transition, from 0 to 1.
    progress: f32,
    /// The yaw that the pilot is turning toward.
    facing: f32,
    /// The yaw that each piece is turning toward.
    piece_yaws: Vec<f32>,
}

fn mirror_yaw(piece: &Piece) -> Option<f32> {
    match piece.kind {
        PieceKind::Tumbler(Slant::Slash) => Some(FRAC_PI_4),
        PieceKind::Tumbler(Slant::Backslash) => Some(-FRAC_PI_4),
        _ => None,
    }
}

fn turn_toward(yaw: &mut f32, wanted: f32) {
    *yaw += wrap_angle(wanted - *yaw) * decay(TURNING_RATE, TICK_SECONDS);
}

impl Animation {
    pub fn new(moment: Arc<Moment>) -> Self {
        let at_rest = |piece: &Piece| PiecePose {
            place: place_of(piece.cell),
            yaw: mirror_yaw(piece).unwrap_or(0.0),
            roll: 0.0,
            sunk: f32::from(piece.kind == PieceKind::SettledLog),
        };
        let pieces: Vec<PiecePose> = moment.state.pieces().iter().map(at_rest).collect();
        let place = place_of(moment.state.pilot());
        let pilot = Pilot { place, yaw: FACING_SOUTH, pose: Pose::Stand, phase: 0.0 };
        Self {
            waiting: VecDeque::new(),
            progress: 0.0,
            facing: FACING_SOUTH,
            piece_yaws: pieces.iter().map(|piece| piece.yaw).collect(),
            shown: Diorama { moment, pilot, pieces, seconds: 0.0, seconds_on_goal: None },
        }
    }

    pub fn diorama(&self) -> Diorama {
        self.shown.clone()
    }

    pub fn is_idle(&self) -> bool {
        self.waiting.is_empty()
    }

    pub fn cheer_seconds(&self) -> Option<f32> {
        (self.shown.pilot.pose == Pose::Cheer && self.is_idle()).then_some(self.shown.pilot.phase)
    }

    pub fn push(&mut self, change: Change, to: Arc<Moment>) {
        let from = self.waiting.back().map_or(&self.shown.moment, |last| &last.to).clone();
        self.waiting.push_back(Transition::new(change, from, to));
    }

    pub fn tick(&mut self, queue: &mut EventQueue) {
        self.shown.seconds += TICK_SECONDS;
        match self.waiting.pop_front() {
            Some(transition) => self.advance(transition, queue),
            None => self.rest(queue),
        }
        let shown = &mut self.shown;
        let Moment { board, state, .. } = &*shown.moment;
        let is_on_goal = state.pilot() == board.goal();
        shown.seconds_on_goal =
            is_on_goal.then(|| shown.seconds_on_goal.map_or(0.0, |seconds| seconds + TICK_SECONDS));
        turn_toward(&mut shown.pilot.yaw, self.facing);
        for ((pose, piece), yaw) in
            shown.pieces.iter_mut().zip(state.pieces()).zip(&self.piece_yaws)
        {
            turn_toward(&mut pose.yaw, mirror_yaw(piece).unwrap_or(*yaw));
            let sunk = f32::from(piece.kind == PieceKind::SettledLog);
            pose.sunk = move_toward(pose.sunk, sunk, TICK_SECONDS / SETTLING_SECONDS);
        }
        effects::of_fire(shown, queue);
    }

    fn advance(&mut self, transition: Transition, queue: &mut EventQueue) {
        if self.progress == 0.0 {
            effects::of_start(&transition, queue);
        }
        let haste = 1.0 + HASTE * self.waiting.len() as f32;
        self.progress = (self.progress + TICK_SECONDS * haste / transition.seconds).min(1.0);
        if self.progress >= transition.arrival() && !Arc::ptr_eq(&self.shown.moment, &transition.to)
        {
            self.shown.moment = transition.to.clone();
            effects::of_arrival(&transition, queue);
        }
        self.pose(&transition);
        if self.progress < 1.0 {
            self.waiting.push_front(transition);
        } else {
            self.progress = 0.0;
        }
    }

    fn pose(&mut self, Transition { change, from, to, pose, .. }: &Transition) {
        let (t, swell) = (self.progress, (self.progress * PI).sin());
        let mut place = lerp(place_of(from.state.pilot()), place_of(to.state.pilot()), t);
        if let Change::Move(towards) | Change::Bump(towards) = *change {
            self.facing = yaw_of(direction_of(towards));
            if matches!(pose, Pose::Bump | Pose::Kick) {
                place += direction_of(towards) * BUMP_REACH * swell;
            }
        }
        self.shown.pilot = Pilot { place, pose: *pose, phase: t, ..self.shown.pilot };
        let travel = match pose {
            Pose::Kick => 1.0 - (1.0 - ramp(0.2, 1.0, t)).powf(1.6),
            Pose::Stand => smoothstep(0.0, 1.0, t),
            _ => t,
        };
        let pairs = from.state.pieces().iter().zip(to.state.pieces());
        for ((shown, yaw), (before, after)) in
            self.shown.pieces.iter_mut().zip(&mut self.piece_yaws).zip(pairs)
        {
            let (start, end) = (place_of(before.cell), place_of(after.cell));
            let last = std::mem::replace(&mut shown.place, lerp(start, end, travel));
            match after.kind {
                _ if start == end => {}
                PieceKind::Log | PieceKind::SettledLog => {
                    // A log looks the same from both ends, so it never turns by more than a quarter.
                    let way = end - start;
                    *yaw = if way.x == 0.0 { 0.0 } else { -PI / 2.0 };
                    shown.roll += ((shown.place - last).y - (shown.place - last).x) / LOG_RADIUS;
                }
                PieceKind::Tumbler(_) => shown.roll = TUMBLER_LEAN * (2.0 * t * PI).sin(),
                _ => {}
            }
        }
    }

    /// Has the pilot stand, or cheer once the board is solved and its last brazier has caught.
    fn rest(&mut self, queue: &mut EventQueue) {
        let Diorama { moment, pilot, seconds_on_goal, .. } = &mut self.shown;
        let is_alight = || {
            let flights = fireballs::flights(moment);
            fireballs::ignitions(&flights).all(|(_, seconds)| Some(seconds) < *seconds_on_goal)
        };
        if pilot.pose == Pose::Cheer {
            pilot.phase += TICK_SECONDS;
        } else if moment.board.is_solved(&moment.state) && is_alight() {
            (pilot.pose, pilot.phase, self.facing) = (Pose::Cheer, 0.0, FACING_SOUTH);
            effects::of_solving(moment, queue);
        } else {
            (pilot.pose, pilot.phase) = (Pose::Stand, 0.0);
        }
    }
}
