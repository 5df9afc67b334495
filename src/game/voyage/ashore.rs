//! What the player does on an island: walking, boarding the aeroplane, and playing its boards.

use std::f32::consts::FRAC_PI_4;

use super::animation::{Animator, Attention};
use super::follow_camera::FollowCamera;
use super::hiker::Hiker;
use super::hiker::collision::{BALLS, nearest_open_place};
use super::landing::{at_rest, is_on_strip, parked};
use super::taxi::Taxi;
use super::{Activity, Voyage};
use crate::assets::structures::COURT_RADIUS;
use crate::boards::find;
use crate::game::board_mode::entry::Entry;
use crate::game::board_mode::lone_board::{DailyBoard, LoneBoard};
use crate::game::board_mode::site::FLOOR;
use crate::game::common::camera::Camera;
use crate::game::common::event::{BoardEffect, EffectKind, EventQueue};
use crate::game::common::gift::Gift;
use crate::game::common::input::{Action, Input};
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::far_sea::VoyageScript;
use crate::game::far_sea::court::{Court, Lectern};
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{UP, Vec2, Vec3, heading, lift, vec3, wrap_angle, yaw_and_pitch};
use crate::physics::flight::Flyer;

/// The distance within which a lectern can be used, in metres.
const LECTERN_REACH: f32 = 4.6;
/// Within this many metres, a lectern need not be faced.
const BESIDE_LECTERN: f32 = 3.0;
/// The distance within which the aeroplane can be boarded, in metres.
const BOARDING_REACH: f32 = 9.5;
/// How deep a board's plinth is sunk into the court's pavement, in metres.
const PLINTH_SINKING: f32 = FLOOR - 0.8;
/// The place at which the pilot climbs out, in the space of an aeroplane that stands level. It is ahead of the left wing.
const BESIDE_AEROPLANE: Vec3 = Vec3::new(-2.0, 0.0, -7.0);
/// The rate at which the camera turns with a winding stair, in 1/s.
const STAIR_RATE: f32 = 7.0;
/// The hours between which the lantern stays on the belt, out of doors.
const DAYLIGHT: std::ops::Range<f32> = 6.0..18.0;

impl Voyage {
    /// Puts the pilot on their feet at the open place that is nearest to `feet`.
    pub(super) fn stand(&mut self, feet: Vec3, yaw: f32) {
        self.isle_index = self.sea.nearest(feet.xz());
        self.cut_to(Activity::OnFoot);
        self.go_on_foot(Hiker::new(nearest_open_place(&self.surroundings(), feet), yaw));
    }

    /// Has the player go on as `hiker`, with the camera behind them.
    pub(super) fn go_on_foot(&mut self, hiker: Hiker) {
        self.cut_to(Activity::OnFoot);
        self.follow = FollowCamera::behind(&hiker, self.viewing, &self.surroundings());
        (self.animator, self.hiker, self.race) = (Animator::new(&hiker), hiker, None);
    }

    /// Parks the aeroplane on the apron of the island `index`, and puts the player beside it.
    pub(super) fn stand_on_apron(&mut self, index: usize) {
        self.climb_out(parked(&self.sea.isles[index].strip, &self.airframe));
    }

    /// Leaves the aeroplane where `flyer` is, and puts the player beside it. On a strip they face up the path.
    pub(super) fn climb_out(&mut self, flyer: Flyer) {
        self.parked = Flyer { bank: flyer.bank, ..at_rest(flyer.position, flyer.yaw, flyer.pitch) };
        self.isle_index = self.sea.nearest(flyer.position.xz());
        let (isle, around) = (self.isle(), self.surroundings());
        let beside =
            |offset: Vec3| Flyer { pitch: 0.0, bank: 0.0, ..flyer }.pose().point(offset).xz();
        // At the edge of a cliff or of the water, the pilot keeps to the side that is level with the wheels.
        let level = around.runway_height(flyer.position.xz());
        let sides = [BESIDE_AEROPLANE, vec3(-2.2, 0.0, 2.4), vec3(2.2, 0.0, 2.4)].map(beside);
        let place = sides
            .into_iter()
            .find(|place| (around.runway_height(*place) - level).abs() < 1.0)
            .unwrap_or(sides[1]);
        let on_path =
            isle.legs[0].iter().find(|point| (point.xz() - isle.strip.apron).norm() > 16.0);
        let yaw = on_path
            .filter(|_| is_on_strip(place, &isle.strip))
            .map_or(flyer.yaw, |point| yaw_and_pitch(point - lift(place, 0.0)).0);
        self.stand(lift(place, around.runway_height(place)), yaw);
    }

    /// Returns the player's aim, as a camera at the pilot's feet.
    pub fn aim(&self) -> Camera {
        self.follow.aim_from(self.hiker.feet)
    }

    /// Returns the angle between `offset` and the way that the pilot or the camera faces, whichever is less.
    pub(super) fn angle_to(&self, offset: Vec2) -> f32 {
        offset.angle(&self.hiker.facing()).min(offset.angle(&heading(self.aim().yaw, 0.0).xz()))
    }

    /// Returns the lectern that the player stands at, or else the one within reach that they face most directly.
    pub fn lectern_at_hand(&self) -> Option<(&Court, &Lectern)> {
        let feet = self.hiker.feet;
        let court = self
            .isle()
            .courts
            .iter()
            .find(|court| (court.centre - feet).norm() < 2.0 * COURT_RADIUS)?;
        let angle = |lectern: &&Lectern| self.angle_to((lectern.pose.position - feet).xz());
        let distance = |lectern: &&Lectern| (lectern.pose.position - feet).norm();
        let is_at_hand = |lectern: &&Lectern| {
            distance(lectern) < BESIDE_LECTERN
                || distance(lectern) < LECTERN_REACH && angle(lectern) < FRAC_PI_4
        };
        let rank = |lectern: &&Lectern| {
            if distance(lectern) < BESIDE_LECTERN {
                distance(lectern) - BESIDE_LECTERN
            } else {
                angle(lectern)
            }
        };
        let lectern =
            court.lecterns.iter().filter(is_at_hand).min_by(|a, b| rank(a).total_cmp(&rank(b)))?;
        Some((court, lectern))
    }

    pub fn can_board(&self) -> bool {
        (self.parked.position - self.hiker.feet).norm() < BOARDING_REACH
    }

    /// Returns the direction in which a lighthouse's stair goes on, up or down, if the player is on one and looks along it.
    fn yaw_of_stair(&self) -> Option<f32> {
        let (tower, pose) = self.isle().tower?;
        let feet = pose.inverse().point(self.hiker.feet);
        let line = (feet.xz().norm() < 4.0 && feet.y > 1.0).then(|| tower.way_up())?;
        let at = (0..line.len()).min_by_key(|at| ((line[*at] - feet).norm() * 100.0) as u32)?;
        let onward = [at + 2, at.wrapping_sub(2)].into_iter().filter_map(|at| line.get(at));
        let mut yaws = onward.map(|point| yaw_and_pitch(pose.direction(point - feet)).0);
        yaws.find(|yaw| wrap_angle(yaw - self.aim().yaw).abs() < 1.3)
    }

    /// Moves the pilot, their body and the camera by one tick.
    fn move_pilot(&mut self, input: &Input, queue: &mut EventQueue) {
        let (mut hiker, mut follow, mut animator) =
            (self.hiker.clone(), self.follow.clone(), self.animator.clone());
        let around = self.surroundings();
        hiker.tick(&follow.take_input(input), self.progress.gifts, &around);
        if input.movement().y > 0.5
            && let Some(yaw) = self.yaw_of_stair()
        {
            follow.lead(yaw, STAIR_RATE, self.viewing);
        }
        follow.follow(&hiker, self.viewing, &around);
        let head = hiker.feet + UP * BALLS[1];
        let is_under_roof = || {
            around
                .solids_in(Aabb::around([head]))
                .any(|solid| solid.is_wall && solid.collider.cast(head, head + UP * 5.0).is_some())
        };
        let wants_light =
            || !DAYLIGHT.contains(&self.hour) || is_under_roof() || self.wants_flame();
        let is_dark = self.progress.gifts.has(Gift::Lantern) && wants_light();
        let attention = Attention { interest: self.interest(), is_dark, wind: self.weather().wind };
        animator.tick(&hiker, attention, &around, queue);
        hiker.move_kind().inspect(|kind| self.learn(*kind, queue));
        (self.hiker, self.follow, self.animator) = (hiker, follow, animator);
    }

    pub(super) fn walk(&mut self, input: &Input, queue: &mut EventQueue) {
        self.isle_index = self.sea.nearest(self.hiker.feet.xz());
        let isle = &self.isle().clone();
        self.move_pilot(input, queue);
        if isle
            .courts
            .iter()
            .flat_map(|court| &court.lecterns)
            .any(|lectern| lectern.board.is_none())
        {
            self.daily.get_or_insert_with(|| DailyBoard::new(self.today, &self.progress.boards));
        }
        // The aeroplane may stand anywhere, so what is closer at hand comes before it.
        let presses = input.pressed.has(Action::Start);
        if presses && self.lectern_at_hand().is_some() {
            self.open_board(queue);
        } else if presses && self.lamp_at_hand() == Some(Ok(())) {
            self.cut_to(Activity::Watching(Cutscene::new(VoyageScript::Lighting)));
        } else if presses && self.can_board() && self.handle_at_hand().is_none() {
            // The marker leads on to another island, unless this one's riddles have been begun.
            self.last_left = Some(isle.name).filter(|_| self.count_locks_open(isle) == 0);
            self.notice = None;
            self.cut_to(Activity::Taxiing(Taxi::after_boarding(self.parked, &isle.strip)));
        } else if input.pressed.has(Action::SwitchTravel) {
            self.climb_out(self.parked);
        }
    }

    /// Opens the board of the lectern at hand. Returns `None` if there is no such board, or it is not made yet.
    pub(super) fn open_board(&mut self, queue: &mut EventQueue) -> Option<()> {
        let (centre, Lectern { board, pose }) =
            self.lectern_at_hand().map(|(court, at)| (court.centre, at.clone()))?;
        // The board's file may have been read again since the island was built.
        let board = board.and_then(|board| find(board.id));
        let entry = board.map(Entry::shipped).or_else(|| self.daily.as_mut()?.entry().cloned())?;
        // A save keeps only this yaw, by which it finds the lectern again.
        self.hiker.yaw = yaw_and_pitch(pose.position - self.hiker.feet).0;
        self.set_up(entry, centre, queue);
        Some(())
    }

    /// Returns the foot of a board in the court whose middle is `centre`.
    pub(super) fn board_origin(centre: Vec3) -> Vec3 {
        centre - UP * PLINTH_SINKING
    }

    /// Sets up a board in the nearest court. The pilot stays where they are.
    pub(super) fn set_up_nearby(&mut self, entry: Entry, queue: &mut EventQueue) {
        let centres = self.isle().courts.iter().map(|court| court.centre);
        if let Some(centre) = centres.min_by_key(|centre| (centre - self.hiker.feet).norm() as u32)
        {
            self.set_up(entry, centre, queue);
            self.has_cut = true;
        }
    }

    /// Sets up a board in the court whose middle is `centre`, and begins to play it.
    pub(super) fn set_up(&mut self, entry: Entry, centre: Vec3, queue: &mut EventQueue) {
        let (origin, eyes) = (Self::board_origin(centre), self.follow.camera());
        queue.push_effect(EffectKind::Board(BoardEffect::Season), centre + UP, Vec3::zeros());
        let board = LoneBoard::new(entry, origin, eyes, &self.progress.boards, queue);
        self.begin(Activity::AtBoard {
            board: Box::new(board),
            flames: self.progress.count_flames(self.isle()),
        });
    }

    /// Returns the player to their feet. If more of the island's boards are solved than `flames_before`, a flame flies up.
    pub(super) fn leave_board(&mut self, flames_before: usize) {
        self.cut_to(Activity::OnFoot);
        (self.hiker.velocity, self.animator) = (Vec3::zeros(), Animator::new(&self.hiker));
        if self.progress.count_flames(self.isle()) > flames_before {
            self.send_flame();
        }
    }
}
