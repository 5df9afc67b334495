//! The pilot on foot in the far sea: the rules of each move, with no thought of how it looks. Nothing here ever
//! moves the player without their asking.

mod climb;
pub(super) mod collision;
#[cfg(test)]
mod explorer_tests;
pub(crate) mod glide;
mod scramble;
mod sidestep;
mod slide;
pub(crate) mod swim;
#[cfg(test)]
pub(super) mod tests;
pub(crate) mod walk;

pub(crate) use self::climb::Hold;
pub(crate) use self::scramble::Scramble;
use super::surroundings::{Contact, Spot, Surroundings};
use crate::game::common::event::MoveKind;
use crate::game::common::gift::Gifts;
use crate::game::common::time::TICK_SECONDS;
use crate::geometry::math::{Vec2, Vec3, decay, heading, lift, wrap_angle, yaw_and_pitch};

/// A wisp adds this share to the hiker's speed, and that fades over this many seconds.
const HASTE: (f32, f32) = (0.4, 2.5);

/// What the player asks of the hiker in one tick.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Intent {
    /// The keys or the stick, to the right and forward.
    pub stick: Vec2,
    /// The direction on the map that `stick` means from where the camera is. It is no longer than 1.
    pub wish: Vec2,
    /// The direction on the map in which the camera looks, if the player has lately turned it.
    pub gaze: Option<Vec2>,
    pub runs: bool,
    /// Whether the key to jump has just gone down.
    pub jumps: bool,
    pub holds_jump: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Gait {
    /// This takes in running, jumping and falling.
    Walking,
    /// The hiker rolls out of a fall, and is this far through the roll, from 0 to 1.
    Rolling(f32),
    Scrambling(Scramble),
    Sliding,
    Swimming,
    Gliding,
    Climbing(Hold),
}

#[derive(Clone, Debug)]
pub(crate) struct Hiker {
    pub feet: Vec3,
    /// The velocity over whatever the hiker stands on, in m/s.
    pub velocity: Vec3,
    /// The direction that the body faces.
    pub yaw: f32,
    pub gait: Gait,
    /// What bears the hiker, if anything does.
    pub floor: Option<Spot>,
    /// The wall or the steep ground that the hiker is against.
    pub wall: Option<Contact>,
    /// Where the feet were when the wall was last touched.
    touched_at: Vec3,
    /// Whether the hiker has jumped in this tick.
    pub has_jumped: bool,
    /// The time since anything bore the hiker.
    pub seconds_aloft: f32,
    /// The height of the last ground, hold or water that bore the hiker.
    footing_height: f32,
    /// The seconds for which a jump may still be made, and for which a press of its key still waits to be used.
    jump_grace: [f32; 2],
    /// Whether the key to jump is still down from packing the kite, and so must not open it again.
    has_packed_kite: bool,
    /// Whether the key to jump has been pressed since the hiker was last borne, and not to pack the kite.
    wants_kite: bool,
    /// The direction of a sidestep round an obstacle, and the seconds that are left of it.
    sidestep: (Vec2, f32),
    /// How much is left of the haste that a wisp or a lunge has given, from 1 to 0.
    haste: f32,
    /// The time for which the kite has been open.
    seconds_gliding: f32,
    /// Whether the hiker has got nowhere in this tick.
    is_stalled: bool,
    /// The number of ticks for which the hiker has pushed against something that does not give way.
    ticks_blocked: u32,
    /// The seconds for which a climber who has let go under a roof takes no new hold.
    seconds_loose: f32,
}

impl Hiker {
    pub(super) fn new(feet: Vec3, yaw: f32) -> Self {
        Self {
            feet,
            velocity: Vec3::zeros(),
            yaw,
            gait: Gait::Walking,
            floor: Some(collision::level_floor(feet)),
            wall: None,
            touched_at: feet,
            has_jumped: false,
            seconds_aloft: 0.0,
            footing_height: feet.y,
            jump_grace: [0.0; 2],
            has_packed_kite: false,
            seconds_gliding: 0.0,
            haste: 0.0,
            wants_kite: false,
            sidestep: (Vec2::zeros(), 0.0),
            is_stalled: false,
            ticks_blocked: 0,
            seconds_loose: 0.0,
        }
    }

    /// Returns a hiker who has jumped out of the aeroplane at `velocity`, and whose kite opens by itself.
    pub(super) fn bailing_out(feet: Vec3, yaw: f32, velocity: Vec3) -> Self {
        Self {
            velocity,
            floor: None,
            seconds_aloft: TICK_SECONDS,
            wants_kite: true,
            ..Self::new(feet, yaw)
        }
    }

    pub fn is_grounded(&self) -> bool {
        self.floor.is_some()
    }

    pub fn facing(&self) -> Vec2 {
        heading(self.yaw, 0.0).xz()
    }

    /// Returns the move that the hiker is making, unless they only walk.
    pub fn move_kind(&self) -> Option<MoveKind> {
        match self.gait {
            Gait::Scrambling(_) => Some(MoveKind::Scramble),
            Gait::Sliding => Some(MoveKind::Slide),
            Gait::Swimming => Some(MoveKind::Swim),
            Gait::Gliding => Some(MoveKind::Glide),
            Gait::Climbing(hold) if hold.is_by_grips => Some(MoveKind::Climb),
            _ => None,
        }
    }

    pub(super) fn hasten(&mut self) {
        self.haste = 1.0;
    }

    /// Returns the factor on the speeds of running, swimming and gliding.
    fn pace(&self) -> f32 {
        1.0 + HASTE.0 * self.haste
    }

    /// Moves the hiker by one tick.
    pub(super) fn tick(&mut self, intent: &Intent, gifts: Gifts, around: &Surroundings) {
        self.has_jumped = false;
        self.haste = (self.haste - TICK_SECONDS / HASTE.1).max(0.0);
        match self.gait {
            Gait::Walking => self.walk(intent),
            Gait::Rolling(progress) => self.roll(progress, intent),
            Gait::Scrambling(scramble) => return self.haul(scramble, around),
            Gait::Sliding => self.slide(intent),
            Gait::Swimming => self.swim(intent, around),
            Gait::Gliding => self.glide(intent, around),
            Gait::Climbing(hold) => self.climb(hold, intent),
        }
        self.jump(intent);
        self.open_or_pack_kite(intent, gifts, around);
        let (from, intended) = (self.feet, self.velocity);
        self.travel(around);
        self.land(intended.y);
        self.enter_or_leave_water(around);
        self.begin_or_end_slide(intent, around);
        self.note_blocking(intent, gifts, from);
        self.begin_scramble(intent, around);
        self.take_or_lose_hold(intent, gifts, around);
        self.begin_sidestep(intent, around);
    }

    /// Turns the body toward a direction on the map, at `rate` in 1/s.
    fn face(&mut self, direction: Vec2, rate: f32) {
        if direction.norm() > 0.05 {
            let gap = wrap_angle(yaw_and_pitch(lift(direction, 0.0)).0 - self.yaw);
            self.yaw = wrap_angle(self.yaw + gap * decay(rate, TICK_SECONDS));
        }
    }
}
