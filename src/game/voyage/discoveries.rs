//! What the player comes upon or is given: moves, gifts, pages of the logbook, secrets, and the finds of the open water.

use super::animation::Gesture;
use super::{Activity, Voyage};
use crate::game::common::event::{EffectKind, Event, EventQueue, MoveKind};
use crate::game::common::gift::Gift;
use crate::game::common::notice::Notice;
use crate::game::far_sea::Isle;
use crate::game::far_sea::secret::Secret;
use crate::geometry::math::{UP, Vec3};
use crate::language::text;

/// The distance within which a find of the open water is reached, in metres.
const FIND_REACH: f32 = 26.0;
/// The distance within which the pilot turns to look at something, in metres.
const INTEREST_RANGE: f32 = 9.0;

impl Voyage {
    pub(super) fn learn(&mut self, kind: MoveKind, queue: &mut EventQueue) {
        if self.progress.moves.insert(kind) {
            queue.push_event(Event::MoveLearnt { kind });
        }
    }

    /// Takes the gift of the island that the player is on.
    pub(super) fn take_gift(&mut self, queue: &mut EventQueue) {
        if let Some(gift) = self.isle().gift.filter(|gift| self.progress.gifts.insert(*gift)) {
            queue.push_event(Event::GiftTaken { gift });
            queue.push_effect(EffectKind::Sparkle, self.hiker.feet + UP * 1.5, Vec3::zeros());
            let lines = ["line", "how"].map(|part| text!(format!("{}.{part}", gift.message())));
            self.notice = Some(Notice::new(
                text!("gift-taken", gift = gift.title()),
                [&lines[..], &[text!("keepers-boards-given")]].concat(),
            ));
            self.animator.begin(Gesture::Cheer);
        }
    }

    pub(super) fn discover(&mut self, queue: &mut EventQueue) {
        let position = match (&self.activity, self.flight()) {
            _ if self.is_race_only => return,
            (Activity::OnFoot, _) => self.hiker.feet + UP,
            (_, Some(flight)) => flight.flyer.position,
            _ => return,
        };
        let isle = self.isle().clone();
        self.find_landmarks(&isle, position, queue);
        // The aeroplane takes only what hangs over the water, and must be afloat to do so.
        let is_taken_thus = |secret: &&Secret| match self.activity {
            Activity::Taxiing(_) => secret.gift == Gift::Floats,
            _ => self.is_on_foot() && secret.gift != Gift::Floats,
        };
        let at_hand = self
            .secrets_left(&isle)
            .filter(is_taken_thus)
            .find(|secret| (secret.ribbon - position).norm() < secret.reach());
        at_hand.inspect(|secret| self.take_ribbon(&isle, secret, queue));
        self.reach_finds(position, queue);
    }

    pub fn secrets_left<'a>(&self, isle: &'a Isle) -> impl Iterator<Item = &'a Secret> {
        isle.secrets.iter().filter(|secret| !self.progress.secrets.contains(&secret.name))
    }

    fn take_ribbon(&mut self, isle: &Isle, secret: &Secret, queue: &mut EventQueue) {
        self.progress.secrets.insert(secret.name.clone());
        queue.push_event(Event::SecretFound {
            secret: secret.name.clone(),
            island: isle.name.into(),
        });
        queue.push_effect(EffectKind::Sparkle, secret.ribbon, Vec3::zeros());
        let tally = text!(
            "ribbon-found",
            found = self.progress.secrets.len(),
            all = self.sea.secrets().count()
        );
        self.notice = Some(Notice::new(
            secret.title(),
            [secret.line(), tally].into_iter().chain(self.board_line(secret)).collect::<Vec<_>>(),
        ));
        self.animator.begin(Gesture::Cheer);
    }

    fn find_landmarks(&mut self, isle: &Isle, position: Vec3, queue: &mut EventQueue) {
        let near = isle
            .landmarks
            .iter()
            .filter(|landmark| (isle.point_of(landmark) - position).norm() < landmark.reach());
        for landmark in near {
            if self.progress.is_waiting(landmark) {
                self.progress.landmarks.insert(landmark.name.clone());
                queue.push_event(Event::LandmarkFound { landmark: landmark.name.clone() });
                queue.push_effect(EffectKind::Sparkle, isle.point_of(landmark), Vec3::zeros());
                let paint = landmark.livery_title().map(|name| text!("paint-found", livery = name));
                let lines: Vec<String> = landmark.lines().into_iter().chain(paint).collect();
                let title = text!("page-found", landmark = landmark.title(), day = landmark.day);
                // A race is not covered with a page, which the map has.
                let is_racing = self.race.as_ref().is_some_and(|race| !race.is_finished());
                self.notice = Some(Notice::new(title, if is_racing { Vec::new() } else { lines }));
            }
        }
    }

    fn reach_finds(&mut self, position: Vec3, queue: &mut EventQueue) {
        let (water, seconds) = (self.sea.open_water.clone(), self.seconds());
        for find in water
            .finds
            .iter()
            .filter(|find| (find.position(seconds) - position).norm() < FIND_REACH)
        {
            if !self.progress.finds.contains(&find.name) {
                self.progress.finds.insert(find.name.clone());
                queue.push_event(Event::FindReached { find: find.name.clone() });
                self.notice = Some(Notice::new(find.title(), [find.line()]));
            }
        }
    }

    /// Returns the nearest thing that is worth a look from the pilot, if any is near.
    pub(super) fn interest(&self) -> Option<Vec3> {
        let (isle, feet) = (self.isle(), self.hiker.feet);
        let pages = isle.landmarks.iter().filter(|landmark| self.progress.is_waiting(landmark));
        let lecterns = isle.courts.iter().flat_map(|court| &court.lecterns);
        let points = (pages.map(|landmark| isle.point_of(landmark)))
            .chain(lecterns.map(|lectern| lectern.pose.position + UP))
            .chain(self.secrets_left(isle).map(|secret| secret.ribbon))
            .chain(self.handles().map(|handle| handle.position))
            .chain(self.callers().map(|(_, point)| point))
            .chain([self.parked.position]);
        let distance = |point: &Vec3| (point - feet).norm();
        points
            .filter(|point| distance(point) < INTEREST_RANGE)
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
    }
}
