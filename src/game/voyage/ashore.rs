//! What the player does on an island: walking, playing its boards, and lighting its lighthouse.

use std::f32::consts::FRAC_PI_4;

use super::hiker::{Hiker, Surroundings};
use super::landing::{GroundRun, parked};
use super::scene::Notice;
use super::{Activity, Voyage};
use crate::assets::structures::COURT_RADIUS;
use crate::boards::find;
use crate::game::aircraft::repair::hull_boxes;
use crate::game::board_mode::entry::Entry;
use crate::game::board_mode::lone_board::{DailyBoard, LoneBoard};
use crate::game::board_mode::site::FLOOR;
use crate::game::common::event::{BoardEffect, EffectKind, Event, EventQueue};
use crate::game::common::input::{Action, Input};
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::far_sea::VoyageScript;
use crate::game::far_sea::court::{Court, Lectern};
use crate::geometry::bounds::Circle;
use crate::geometry::math::{UP, Vec3, lift};
use crate::language::text;
use crate::physics::flight::Flyer;

/// The radius of the dome over a shut court, in metres.
pub(crate) const DOME_RADIUS: f32 = COURT_RADIUS + 0.4;
/// The distance within which a lectern can be used, in metres.
const LECTERN_REACH: f32 = 4.6;
/// The distance within which the aeroplane can be boarded, in metres.
const BOARDING_REACH: f32 = 9.5;
/// How deep a board's plinth is sunk into the court's pavement, in metres.
const PLINTH_SINKING: f32 = FLOOR - 0.8;

impl Voyage {
    /// Puts the player beside the parked aeroplane on the island `index`, facing up the path.
    pub(super) fn stand_on_apron(&mut self, index: usize) {
        let isle = self.sea.isles[index].clone();
        let place = isle.strip.place(isle.strip.length() - 2.0, -2.0);
        let ahead = isle.legs[0]
            .iter()
            .find(|point| (point.xz() - place).norm() > 16.0)
            .unwrap_or(&isle.summit);
        self.hiker = Hiker::new(lift(place, isle.heights.at(place)), ahead.xz() - place);
        (self.isle_index, self.parked_index, self.race) = (index, index, None);
        self.cut_to(Activity::OnFoot);
    }

    /// Returns the lectern that the player faces most directly, among those within reach in an open court.
    pub fn lectern_at_hand(&self) -> Option<(&Court, &Lectern)> {
        let open = self.isle().courts.iter().take(self.progress.courts_passed(self.isle()) + 1);
        let all = open.flat_map(|court| court.lecterns.iter().map(move |lectern| (court, lectern)));
        let (feet, ahead) = (self.hiker.walker.feet, self.hiker.walker.camera().forward().xz());
        let offset = |(_, lectern): &(&Court, &Lectern)| lectern.pose.position - feet;
        let angle = |pair: &(&Court, &Lectern)| offset(pair).xz().angle(&ahead);
        all.filter(|pair| offset(pair).norm() < LECTERN_REACH && angle(pair) < FRAC_PI_4)
            .min_by(|a, b| angle(a).total_cmp(&angle(b)))
    }

    pub(super) fn parked_aeroplane(&self) -> Flyer {
        parked(&self.sea.isles[self.parked_index].strip, &self.airframe)
    }

    pub fn can_board(&self) -> bool {
        (self.parked_aeroplane().position - self.hiker.walker.feet).norm() < BOARDING_REACH
    }

    pub(super) fn walk(&mut self, input: &Input, queue: &mut EventQueue) {
        self.isle_index = self.sea.nearest(self.hiker.walker.feet.xz());
        let isle = &self.isle().clone();
        let passed = self.progress.courts_passed(isle);
        if self.progress.is_dark(isle) && passed == isle.courts.len() {
            return self.cut_to(Activity::Watching(Cutscene::new(VoyageScript::Lighting)));
        }
        let shut = isle
            .courts
            .iter()
            .skip(passed + 1)
            .map(|court| Circle { centre: court.centre.xz(), radius: DOME_RADIUS });
        let boxes = hull_boxes(&self.airframe, &self.parked_aeroplane().pose(), true);
        let made =
            self.hiker.tick(input, &Surroundings { isle, boxes, circles: shut.collect() }, queue);
        if let Some(kind) = made.filter(|kind| self.progress.moves.insert(*kind)) {
            queue.push_event(Event::MoveLearnt { kind });
        }
        if isle
            .courts
            .iter()
            .flat_map(|court| &court.lecterns)
            .any(|lectern| lectern.board.is_none())
        {
            self.daily.get_or_insert_with(|| DailyBoard::new(self.today, &self.progress.boards));
        }
        if input.pressed.has(Action::Start) && self.can_board() {
            self.last_left = Some(isle.name);
            self.cut_to(Activity::TakingOff(GroundRun::before_take_off(
                &isle.strip,
                &self.airframe,
            )));
        } else if input.pressed.has(Action::Start) {
            self.open_board(queue);
        } else if input.pressed.has(Action::SwitchTravel) {
            self.stand_on_apron(self.parked_index);
        }
    }

    /// Opens the board of the lectern at hand. Returns `None` if there is no such board, or it is not made yet.
    pub(super) fn open_board(&mut self, queue: &mut EventQueue) -> Option<()> {
        let (centre, board) = self.lectern_at_hand().map(|(court, at)| (court.centre, at.board))?;
        // The board's file may have been read again since the island was built.
        let board = board.and_then(|board| find(board.id));
        let entry = board.map(Entry::shipped).or_else(|| self.daily.as_mut()?.entry().cloned())?;
        let (origin, eyes) = (centre - UP * PLINTH_SINKING, self.hiker.walker.camera());
        queue.push_effect(EffectKind::Board(BoardEffect::Season), centre + UP, Vec3::zeros());
        let board = LoneBoard::new(entry, origin, eyes, &self.progress.boards, queue);
        self.begin(Activity::AtBoard {
            board: Box::new(board),
            courts_passed: self.progress.courts_passed(self.isle()),
        });
        Some(())
    }

    /// Returns the player to their feet, and announces a court that has opened. `passed_before` is the number of courts
    /// that were passed when the board was opened.
    pub(super) fn leave_board(&mut self, passed_before: usize, queue: &mut EventQueue) {
        let (isle, passed) = (self.isle().clone(), self.progress.courts_passed(self.isle()));
        self.cut_to(Activity::OnFoot);
        if passed > passed_before && passed < isle.courts.len() {
            queue.push_event(Event::CourtOpened { island: isle.name.into(), court: passed + 1 });
            self.notice = Some(Notice::new(text!("court-opened"), [text!("court-opened.line")]));
        }
    }

    pub(super) fn light_lighthouse(&mut self, queue: &mut EventQueue) {
        let isle = self.isle().clone();
        if self.progress.lit.insert(isle.name.into()) {
            queue.push_event(Event::LighthouseLit { island: isle.name.into() });
            queue.push_effect(
                EffectKind::ScoreBurst,
                isle.lens().unwrap_or(isle.summit),
                Vec3::zeros(),
            );
            let dark = self.sea.isles().filter(|isle| self.progress.is_dark(isle)).count();
            let title = text!("lighthouse-lit", isle = isle.title());
            self.notice = Some(Notice::new(title, [text!("lighthouse-lit.line", dark = dark)]));
        }
    }
}
