//! Goes on after the voyage's ending, to make every move and to find every page, secret and find. The islanders come last.

use std::f32::consts::TAU;

use super::errands::{self, Chore, next_chore};
use super::things::{self, Way};
use super::voyage::cruise;
use super::{fly_to_ring, steer};
use crate::game::common::event::{EventQueue, Footing, MoveKind};
use crate::game::common::gift::Gift;
use crate::game::common::input::{Action, Input};
use crate::game::far_sea::grid::points;
use crate::game::far_sea::secret::Secret;
use crate::game::far_sea::{FarSea, Isle};
use crate::game::flying::flight::Flight;
use crate::game::on_foot::navigator::{head_from, now_and_then, turn_along};
use crate::game::voyage::hiker::Gait;
use crate::game::voyage::{Activity, Voyage};
use crate::game::world::level::Level;
use crate::geometry::math::{UP, Vec2, Vec3, lerp, lift, on_circle};
use crate::physics::collision::OrientedBox;

/// The length of a straight run at a point in the air or on the water, in metres.
const RUN_IN: f32 = 260.0;
/// The length of a run beyond its point, in metres.
const RUN_OUT: f32 = 90.0;
/// The distance short of a buoy at which the floats are meant to touch, in metres.
const TOUCHDOWN: f32 = 70.0;
/// A glide is begun only with this many metres of way for each metre of height in hand. The kite manages 6.
const SAFE_GLIDE: f32 = 5.2;

/// The next thing to do.
#[derive(Clone)]
enum Task<'a> {
    /// Walk to this point of an island.
    Visit(usize, Vec3),
    Slide(usize),
    Ribbon(usize, &'a Secret),
    Stunt(Action),
    FlyThrough(Vec3),
    Chore(Chore),
}

#[derive(Default)]
pub(super) struct Explorer {
    way: Way,
    /// The point of the task in hand, once the place from which it is begun has been reached.
    begun: Option<Vec3>,
    /// A point to fly through or a slope to slide down, and the offset to the place from which that is begun.
    lines: Option<(Vec3, Vec3)>,
}

fn next_task(voyage: &Voyage) -> Option<Task<'_>> {
    let (progress, isles) = (&voyage.progress, || voyage.sea.isles().enumerate());
    let lacks = |kind: MoveKind| !progress.moves.contains(&kind);
    let pages = |isle: &'_ Isle, by_air: bool| {
        let mut left =
            isle.landmarks.iter().filter(|page| !progress.landmarks.contains(&page.name));
        left.find(|page| page.height.is_some() == by_air).map(|page| isle.point_of(page))
    };
    let ashore = isles().find_map(|(index, isle)| {
        let slide = (lacks(MoveKind::Slide) && isle.climate.is_soft).then_some(Task::Slide(index));
        let ribbons = voyage.secrets_left(isle).filter(|secret| secret.gift != Gift::Floats);
        let ribbon = ribbons
            .min_by_key(|secret| secret.gift != Gift::Lantern)
            .map(|secret| Task::Ribbon(index, secret));
        slide.or(pages(isle, false).map(|point| Task::Visit(index, point))).or(ribbon)
    });
    let aloft = || {
        let stunts = [(MoveKind::Loop, Action::Climb), (MoveKind::Roll, Action::Dive)];
        let stunt =
            stunts.into_iter().find(|(kind, _)| lacks(*kind)).map(|(_, key)| Task::Stunt(key));
        let find =
            voyage.sea.open_water.finds.iter().find(|find| !progress.finds.contains(&find.name));
        let point = isles().find_map(|(_, isle)| pages(isle, true));
        stunt.or(point
            .or(find.map(|find| find.position(voyage.seconds()) + UP * 20.0))
            .map(Task::FlyThrough))
    };
    let afloat = || {
        isles()
            .find_map(|(index, isle)| Some(Task::Ribbon(index, voyage.secrets_left(isle).next()?)))
    };
    ashore.or_else(aloft).or_else(afloat).or_else(|| next_chore(voyage).map(Task::Chore))
}

pub(super) fn is_done(voyage: &Voyage) -> bool {
    next_task(voyage).is_none()
}

/// Returns the input that has the map take the player to the strip of the island `index`.
fn travel(voyage: &Voyage, index: usize, queue: &EventQueue) -> Input {
    let key = match voyage.map {
        None => Action::Map,
        Some(cursor) if cursor.row == index => Action::Skip,
        Some(_) => Action::Back,
    };
    now_and_then(queue, key)
}

/// Returns the top of a long, bare slope, and the way down it.
fn long_slope(isle: &Isle) -> Option<(Vec3, Vec3)> {
    let heights = &isle.heights;
    points().map(|point| heights.place(point)).find_map(|top| {
        let down = -heights.gradient(top).try_normalize(0.3)?;
        let is_fit = |place: Vec2| {
            (0.3..0.8).contains(&-heights.gradient(place).dot(&down))
                && isle.connected()[heights.nearest(place)]
                && isle.footing(place) == Footing::Sand
                && isle.cover(place).earth == 0.0
        };
        (0..16)
            .all(|step| is_fit(top + down * step as f32))
            .then(|| (lift(top, heights.at(top)), lift(down, 0.0)))
    })
}

/// Returns the offset from `point` to the start of the widest level run that passes through it.
fn clearest_run(sea: &FarSea, point: Vec3) -> Vec3 {
    let is_clear = |start: Vec3, room: f32| {
        (-25..60).map(|step| point + start * (step as f32 / 60.0)).all(|at| {
            at.y - room.min(6.0) > sea.surface(at.xz())
                && !sea.obstructs(&OrientedBox::upright(at, Vec3::repeat(room)))
        })
    };
    let starts =
        || (0..48).map(|bearing| lift(on_circle(bearing as f32 * TAU / 48.0), 0.0) * RUN_IN);
    // The start should lie well out at sea, where the aeroplane can come down to it.
    let centre = sea.isles[sea.nearest(point.xz())].centre;
    let offing = |start: &Vec3| ((point + start).xz() - centre).norm() as u32;
    let widest = [9.0, 7.0, 5.0, 3.0]
        .into_iter()
        .find_map(|room| starts().filter(|start| is_clear(*start, room)).max_by_key(offing));
    widest.unwrap_or(Vec3::x() * RUN_IN)
}

impl Explorer {
    pub fn input(&mut self, voyage: &Voyage, queue: &EventQueue) -> Input {
        let Some(task) = next_task(voyage) else { return Input::default() };
        if voyage.is_revealing() {
            return Input::default();
        }
        let island = match task {
            Task::Chore(ref chore) => {
                chore.place(voyage).map(|point| voyage.sea.nearest(point.xz()))
            }
            Task::Ribbon(_, Secret { gift: Gift::Floats, .. })
            | Task::Stunt(_)
            | Task::FlyThrough(_) => None,
            Task::Visit(index, _) | Task::Slide(index) | Task::Ribbon(index, _) => Some(index),
        };
        let is_there = |index: usize| {
            voyage.is_on_foot() && voyage.isle().name == voyage.sea.isles[index].name
        };
        match (island, &voyage.activity) {
            (Some(index), _) if voyage.map.is_some() || !is_there(index) => {
                travel(voyage, index, queue)
            }
            (Some(_), _) => self
                .on_foot(task, voyage, queue)
                .unwrap_or_else(|| now_and_then(queue, Action::SwitchTravel)),
            (None, Activity::OnFoot) => now_and_then(
                queue,
                if voyage.can_board() { Action::Start } else { Action::SwitchTravel },
            ),
            (None, Activity::Taxiing(taxi)) => {
                self.begun = None;
                let flyer = &taxi.flight.flyer;
                let near = |secret: &&Secret| {
                    (secret.ribbon - flyer.position).norm() < RUN_IN + TOUCHDOWN && taxi.has_landed
                };
                match if let Task::Ribbon(_, secret) = task {
                    Some(secret).filter(near)
                } else {
                    None
                } {
                    Some(secret) => steer(&taxi.flight, secret.ribbon)
                        .holding(if taxi.speed < 8.0 { Action::Forward } else { Action::Back }),
                    // The aeroplane takes off toward the open sea.
                    None if taxi.has_landed => {
                        let seaward = lift(flyer.position.xz() - voyage.isle().centre, 0.0);
                        let is_facing =
                            seaward.xz().angle(&flyer.pose().direction(-Vec3::z()).xz()) < 0.4;
                        steer(&taxi.flight, flyer.position + seaward).holding(if is_facing {
                            Action::Forward
                        } else {
                            Action::Back
                        })
                    }
                    None => Input::default().holding(Action::Forward),
                }
            }
            (None, Activity::Flying(flight)) => self.aloft(task, flight, voyage, queue),
            _ => Input::default(),
        }
    }

    /// Walks to `from`, and then returns `None` for as long as the task at `point` is in hand.
    fn go_to_start(
        &mut self,
        point: Vec3,
        from: Vec3,
        voyage: &Voyage,
        queue: &EventQueue,
    ) -> Option<Option<Input>> {
        if (from - voyage.hiker.feet).xz().norm() < 1.0 {
            self.begun = Some(point);
        }
        (self.begun != Some(point)).then(|| self.way.toward(from, voyage, queue))
    }

    /// Returns the input for a task on the island that the player is on, or `None` if there is no way to it from here.
    fn on_foot(&mut self, task: Task, voyage: &Voyage, queue: &EventQueue) -> Option<Input> {
        let aim = &voyage.aim();
        match task {
            Task::Chore(chore) => {
                let point = chore.place(voyage)?;
                errands::on_foot(chore, point, voyage, &mut self.way, queue)
            }
            Task::Slide(_) => {
                let (top, down) =
                    *self.lines.get_or_insert(self.lines.or_else(|| long_slope(voyage.isle()))?);
                let run = || Some(head_from(aim, (top + down * 100.0).xz()).holding(Action::Run));
                self.go_to_start(top, top, voyage, queue).unwrap_or_else(run)
            }
            Task::Ribbon(
                _,
                secret @ Secret { gift: Gift::Kite | Gift::Grips, ribbon, from, .. },
            ) => {
                let use_gift = || {
                    if secret.gift == Gift::Kite {
                        glide_to(*ribbon, voyage, queue)
                    } else {
                        climb_to(*ribbon, voyage)
                    }
                };
                self.go_to_start(*ribbon, lift(*from, 0.0), voyage, queue)
                    .unwrap_or_else(|| Some(use_gift()))
            }
            // The hiker has scrambled over thorns that were still burning, and onto the roof.
            Task::Ribbon(_, Secret { ribbon, .. })
                if (voyage.hiker.feet - ribbon).xz().norm() < 1.0
                    && voyage.hiker.feet.y > ribbon.y + 2.0 =>
            {
                None
            }
            Task::Ribbon(_, secret) => things::input(voyage, true, &mut self.way, queue)
                .or_else(|| self.way.toward(secret.ribbon, voyage, queue)),
            // A page on a pier is reached from the pier's landward end.
            Task::Visit(_, point) if voyage.isle().heights.at(point.xz()) < 0.0 => {
                let root = *voyage
                    .isle()
                    .side_paths
                    .iter()
                    .flatten()
                    .min_by_key(|at| (*at - point).norm() as u32)?;
                self.go_to_start(point, root, voyage, queue)
                    .unwrap_or_else(|| Some(head_from(aim, point.xz())))
            }
            Task::Visit(_, point) => self.way.toward(point, voyage, queue),
            Task::Stunt(_) | Task::FlyThrough(_) => None,
        }
    }

    fn aloft(&mut self, task: Task, flight: &Flight, voyage: &Voyage, queue: &EventQueue) -> Input {
        let (sea, position) = (&*voyage.sea, flight.flyer.position);
        if let Task::Chore(chore) = &task {
            return errands::aloft(chore, flight, voyage, queue);
        }
        // A run is known to be clear for some way past its point, so the aeroplane flies that out before it turns.
        if let Some((point, offset)) = self.lines
            && !matches!(task, Task::FlyThrough(next) if (next - point).norm() < 30.0)
            && (position - point).norm() < RUN_OUT
        {
            return fly_to_ring(flight, point - offset);
        }
        let (point, start) = match task {
            Task::Stunt(key) if position.y > 140.0 => {
                return now_and_then(queue, key).holding(Action::Forward);
            }
            Task::FlyThrough(point) => {
                self.lines.take_if(|(planned, _)| (*planned - point).norm() > 30.0);
                (
                    point,
                    point + self.lines.get_or_insert_with(|| (point, clearest_run(sea, point))).1,
                )
            }
            Task::Ribbon(_, Secret { ribbon, from, .. }) => {
                let outward = lift((from - ribbon.xz()).normalize(), 0.0);
                (
                    lift(ribbon.xz(), 0.0) + outward * TOUCHDOWN,
                    ribbon + outward * (RUN_IN + TOUCHDOWN) + UP * 20.0,
                )
            }
            _ => return cruise(sea, flight, UP * 200.0),
        };
        let (line, offset) = (point - start, position - start);
        let share = offset.dot(&line) / line.norm_squared();
        let is_on_line = (offset - line * share).norm() < 60.0 && (-0.3..1.05).contains(&share);
        self.begun = self
            .begun
            .filter(|begun| is_on_line && (begun - point).norm() < 30.0)
            .or((offset.norm() < 30.0).then_some(point));
        let on_line = lerp(start, point, share.max(0.0) + 55.0 / line.norm());
        match (self.begun, task) {
            (None, _) => cruise(sea, flight, start),
            (_, Task::Ribbon(..)) if flight.flyer.velocity.dot(&line) > 0.0 => {
                steer(flight, on_line).holding(Action::Back)
            }
            _ => fly_to_ring(flight, on_line),
        }
    }
}

/// Pushes straight toward `ribbon`, which climbs whatever rock is in the way.
fn climb_to(ribbon: Vec3, voyage: &Voyage) -> Input {
    let input = head_from(&voyage.aim(), ribbon.xz());
    if matches!(voyage.hiker.gait, Gait::Climbing(_)) {
        input.holding(Action::Forward).holding(Action::Run)
    } else {
        input
    }
}

/// Glides to `ribbon`, and rises in warm air whenever there is not the height for that.
fn glide_to(ribbon: Vec3, voyage: &Voyage, queue: &EventQueue) -> Input {
    let (hiker, aim) = (&voyage.hiker, &voyage.aim());
    let in_hand =
        |point: Vec3| hiker.feet.y - point.y - (point - hiker.feet).xz().norm() / SAFE_GLIDE;
    let thermals = voyage.isle().thermals.iter().filter(|thermal| thermal.top > hiker.feet.y + 4.0);
    let nearest = thermals.min_by_key(|thermal| (thermal.at - hiker.feet.xz()).norm() as u32);
    let goal =
        nearest.filter(|_| in_hand(ribbon - UP) < 0.0).map_or(ribbon.xz(), |thermal| thermal.at);
    let offset = goal - hiker.feet.xz();
    let input = turn_along(aim, lift(offset, 0.0)).0;
    match hiker.gait {
        Gait::Gliding if goal != ribbon.xz() && offset.norm() < 2.5 => Input::default(),
        // With height to spare the kite hovers down toward the ribbon.
        Gait::Gliding
            if goal == ribbon.xz()
                && in_hand(ribbon) > 0.5
                && offset.norm() < 16.0
                && hiker.facing().angle(&offset) < 0.3 =>
        {
            input.holding(Action::Back)
        }
        Gait::Gliding => input.holding(Action::Forward),
        _ if hiker.is_grounded() && hiker.facing().angle(&offset) > 0.3 && offset.norm() > 3.0 => {
            head_from(aim, goal)
        }
        _ if queue.every(30) => input.holding(Action::Forward).pressing(Action::Jump),
        _ => input.holding(Action::Forward),
    }
}
