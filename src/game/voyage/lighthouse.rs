//! A lighthouse: the three locks of its door, the flames that boards send up to it, and the lighting of its lamp.

use super::Voyage;
use crate::assets::structures::Structure;
use crate::assets::towers::{DOOR, GALLERY, Tower};
use crate::game::common::event::{EffectKind, Event, EventQueue};
use crate::game::common::guidance::counted;
use crate::game::common::notice::Notice;
use crate::game::common::time::TICK_SECONDS;
use crate::game::far_sea::Isle;
use crate::game::far_sea::open_water::Find;
use crate::game::far_sea::solids::Solid;
use crate::geometry::math::{UP, Vec3, bezier, smoothstep, vec3};
use crate::geometry::transform::Transform;
use crate::language::text;

/// The lamp needs the flames of so many of its island's boards.
pub(crate) const FLAMES_NEEDED: usize = 6;
/// The distance from the lamp within which it can be lit, and from the door within which its locks are read, in metres.
const REACHES: (f32, f32) = (3.0, 5.0);
/// How long a flame takes to fly from a lectern to the gallery.
const RISING_SECONDS: f32 = 4.5;

/// Returns the door of the tower at `pose` and the shutter round its lamp, when they are `open` by a share from 0 to 1.
pub(crate) fn door_and_shutter(
    pose: &Transform,
    open: f32,
) -> impl Iterator<Item = (Structure, Transform)> + use<> {
    let open = smoothstep(0.0, 1.0, open);
    let door = Transform::at(DOOR - UP * 3.3 * open);
    let shutter = Transform::at(UP * (GALLERY + 4.5)).stretched(vec3(1.0, 1.0 - 0.99 * open, 1.0));
    let both =
        [(Structure::TowerDoor, pose.carry(&door)), (Structure::Shutter, pose.carry(&shutter))];
    both.into_iter().filter(move |_| open < 1.0)
}

impl Voyage {
    pub(super) fn count_locks_open(&self, isle: &Isle) -> usize {
        isle.gates.iter().filter(|gate| self.progress.has_solved(&gate.thing)).count()
    }

    pub(super) fn lighthouse_solids(&self) -> impl Iterator<Item = Solid> {
        let open = self.eased.isles.get(self.isle_index).map_or(0.0, |isle| isle.door);
        let parts =
            self.isle().tower.into_iter().flat_map(move |(_, pose)| door_and_shutter(&pose, open));
        parts.filter_map(|(model, pose)| self.sea.shapes.structure(model, &pose))
    }

    /// Returns the line that says how many locks are open, if any is not.
    fn locks_line(&self) -> Option<String> {
        let count = (self.count_locks_open(self.isle()), self.isle().gates.len());
        (count.0 < count.1).then(|| counted(text!("door-locked"), count))
    }

    /// Returns the line that says how many flames the lamp has, if it needs more.
    pub(super) fn flames_line(&self) -> Option<String> {
        let flames = self.progress.count_flames(self.isle());
        (flames < FLAMES_NEEDED).then(|| counted(text!("lamp-cold"), (flames, FLAMES_NEEDED)))
    }

    /// Returns what is said to a player who stands at the lighthouse's shut door.
    pub(super) fn words_at_door(&self) -> Option<String> {
        let (_, pose) = self.isle().tower?;
        self.locks_line().filter(|_| (pose.point(DOOR) - self.hiker.feet).norm() < REACHES.1)
    }

    /// Says whether the dark lamp that the player stands at can be lit, or why not. Returns `None` if they are at none.
    pub fn lamp_at_hand(&self) -> Option<Result<(), String>> {
        let (isle, offset) = (self.isle(), self.hiker.feet - self.isle().summit - UP * GALLERY);
        let is_at_hand =
            self.is_on_foot() && offset.xz().norm() < REACHES.0 && offset.y.abs() < 1.0;
        (is_at_hand && self.progress.is_dark(isle))
            .then(|| self.locks_line().or_else(|| self.flames_line()).map_or(Ok(()), Err))
    }

    /// Sends a flame up to the lighthouse, from where the player stands.
    pub(super) fn send_flame(&mut self) {
        let flames = self.progress.count_flames(self.isle());
        self.rising_flame = Some((self.hiker.feet + UP * 2.0, 0.0));
        if self.progress.is_dark(self.isle()) {
            let line = text!("flame-sent.line", left = FLAMES_NEEDED.saturating_sub(flames));
            self.notice = Some(Notice::new(text!("flame-sent"), [line]));
            // Only the first flame and the last that is needed are followed, so that the boards are not held up.
            if let Some(lens) = self.isle().lens().filter(|_| [1, FLAMES_NEEDED].contains(&flames))
            {
                self.follow_flame(lens, RISING_SECONDS);
            }
        }
    }

    pub(super) fn raise_flame(&mut self, queue: &mut EventQueue) {
        let bowl = |(tower, pose): (Tower, Transform)| {
            pose.point(tower.bowl(self.progress.count_flames(self.isle()).saturating_sub(1)))
        };
        let Some(((from, share), to)) = self.rising_flame.zip(self.isle().tower.map(bowl)) else {
            return;
        };
        let point = bezier([from, from + UP * 6.0, to + UP * 30.0, to], share * share);
        if queue.every(2) {
            // The flame grows as it goes, so that it can be followed by eye.
            queue.push_effect(
                EffectKind::Flames,
                point,
                UP * (0.5 + 0.035 * (point - from).norm()),
            );
        }
        self.rising_flame =
            Some((from, share + TICK_SECONDS / RISING_SECONDS)).filter(|(_, share)| *share < 1.0);
    }

    /// Returns the find that the beam of `isle` rests on, from when it is lit until that has been reached.
    pub(super) fn find_shown_by(&self, isle: &Isle) -> Option<&Find> {
        let find = self
            .sea
            .open_water
            .finds
            .iter()
            .find(|find| Some(&find.name) == isle.reveals.as_ref())?;
        (self.progress.lit.contains(isle.name) && !self.progress.finds.contains(&find.name))
            .then_some(find)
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
            let shown = self
                .find_shown_by(&isle)
                .filter(|_| dark > 0)
                .map(|_| text!("lighthouse-lit.shows"));
            let lines: Vec<String> =
                [text!("lighthouse-lit.line", dark = dark)].into_iter().chain(shown).collect();
            self.notice = Some(Notice::new(text!("lighthouse-lit", isle = isle.title()), lines));
        }
    }
}
