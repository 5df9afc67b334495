//! Where the player and the aeroplane are: noting that for a save, going on from one, and crossing the sea's edges.

use super::landing::{at_rest, parked, wheels_to_origin};
use super::mishap::clear_of_land;
use super::progress::{Mooring, VoyageProgress, Whereabouts};
use super::{Activity, Voyage};
use crate::game::aircraft::airframe::PARKED_PITCH;
use crate::game::common::event::EventQueue;
use crate::game::cutscenes::Cutscene;
use crate::game::cutscenes::far_sea::VoyageScript;
use crate::game::far_sea::open_water::{SEA_WIDTH, edges_crossed};
use crate::game::flying::flight::Flight;
use crate::geometry::math::{UP, Vec2, Vec3, heading, lift, yaw_and_pitch};
use crate::physics::flight::Flyer;

/// A saved place is believed only within this many metres of the middle of the sea.
const FARTHEST_SAVE: f32 = 100_000.0;

fn is_believable(position: Vec3, yaw: f32) -> bool {
    position.norm() < FARTHEST_SAVE && yaw.is_finite()
}

fn within_sea(position: Vec3) -> Vec3 {
    position - lift(edges_crossed(position.xz()) * SEA_WIDTH, 0.0)
}

impl Voyage {
    /// Puts the player back where `progress` has them, or at the nearest place that the land has left open.
    pub fn resume(&mut self, progress: VoyageProgress, today: u32, queue: &mut EventQueue) {
        (self.progress, self.today) = (progress, today);
        self.progress.migrate(&self.sea);
        self.ease(f32::MAX);
        self.restart_things();
        match self.progress.whereabouts.clone() {
            Some(Whereabouts::InTheAir { position, yaw }) if is_believable(position, yaw) => {
                self.isle_index = self.sea.nearest(within_sea(position).xz());
                self.begin(Activity::Flying(Flight::new(clear_of_land(
                    &*self.sea,
                    within_sea(position),
                    yaw,
                ))));
            }
            Some(Whereabouts::OnFoot { island, feet, yaw, board }) => {
                let index = self.sea.isles().position(|isle| isle.name == island);
                match self.progress.mooring.filter(|at| is_believable(lift(at.place, 0.0), at.yaw))
                {
                    Some(mooring) => self.moor(mooring),
                    None => self.stand_on_apron(index.unwrap_or_default()),
                }
                if is_believable(feet, yaw) {
                    // A court may have moved since the save, so a board is found by its name.
                    let (feet, yaw) = board
                        .as_deref()
                        .and_then(|id| self.place_before(id, feet))
                        .unwrap_or((feet, yaw));
                    self.stand(within_sea(feet), yaw);
                    board.and_then(|_| self.open_board(queue));
                }
            }
            _ => {}
        }
    }

    /// Returns the place and the yaw from which the lectern of the board `id` is read, unless `feet` are near it already.
    fn place_before(&self, id: &str, feet: Vec3) -> Option<(Vec3, f32)> {
        let mut lecterns =
            self.sea.isles().flat_map(|isle| &isle.courts).flat_map(|court| &court.lecterns);
        let pose = lecterns.find(|lectern| lectern.board.is_some_and(|board| board.id == id))?.pose;
        let place = pose.point(Vec3::z() * -1.6);
        ((place - feet).norm() > 3.0).then(|| (place, yaw_and_pitch(pose.position - place).0))
    }

    /// Sets the aeroplane on the ground or the water as it now is, and the pilot beside it.
    fn moor(&mut self, Mooring { place, yaw }: Mooring) {
        self.isle_index = self.sea.nearest(place);
        let (around, ahead) = (self.surroundings(), heading(yaw, 0.0));
        let rise = |way: Vec3| around.runway_gradient(place).dot(&way.xz()).atan();
        let pitch = if around.is_afloat(place) { 0.06 } else { PARKED_PITCH + rise(ahead) };
        let position = lift(place, around.runway_height(place) + wheels_to_origin(&self.airframe));
        self.climb_out(Flyer { bank: rise(ahead.cross(&UP)), ..at_rest(position, yaw, pitch) });
    }

    pub(super) fn note_whereabouts(&mut self) {
        let (aeroplane, feet, yaw) = match &self.activity {
            Activity::Watching(Cutscene {
                script: VoyageScript::Arrival | VoyageScript::Ending(_),
                ..
            })
            | Activity::Crashed(_) => return,
            Activity::Flying(Flight { flyer: Flyer { position, yaw, .. }, .. }) => {
                self.progress.whereabouts =
                    Some(Whereabouts::InTheAir { position: *position, yaw: *yaw });
                self.progress.mooring = None;
                return;
            }
            Activity::Taxiing(taxi) => {
                let flyer = taxi.flight.flyer;
                (flyer, flyer.position - heading(flyer.yaw, 0.0) * 6.0, flyer.yaw)
            }
            _ => (self.parked, self.hiker.feet, self.hiker.yaw),
        };
        let (place, board) =
            (aeroplane.position.xz(), self.board().filter(|board| !board.play.is_solved()));
        let (isle, board) = (
            &self.sea.isles[self.sea.nearest(place)],
            board.map(|board| board.play.entry.id.clone()),
        );
        let is_on_apron = place == parked(&isle.strip, &self.airframe).position.xz();
        self.progress.mooring = (!is_on_apron).then_some(Mooring { place, yaw: aeroplane.yaw });
        self.progress.whereabouts =
            Some(Whereabouts::OnFoot { island: isle.name.into(), feet, yaw, board });
    }

    /// Takes a player who has crossed an edge of the sea to the opposite one. In the mist nothing shows that.
    pub(super) fn join_edges(&mut self) {
        let position = self.flight().map_or(self.hiker.feet, |flight| flight.flyer.position);
        let (crossed, by) = (edges_crossed(position.xz()), within_sea(position) - position);
        if crossed == Vec2::zeros() {
            return;
        }
        match &mut self.activity {
            Activity::Flying(flight) => flight.flyer.position += by,
            Activity::Taxiing(taxi) => taxi.flight.flyer.position += by,
            Activity::OnFoot => {
                self.hiker.feet += by;
                self.follow.shift(by);
                self.animator.shift(by);
            }
            _ => return,
        }
        self.crossings += crossed;
    }
}
