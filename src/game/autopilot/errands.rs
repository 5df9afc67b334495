//! Meets the islanders, runs their errands, tries every curio, and posts the keepers of the second ending.

use super::things::{self, Way};
use super::voyage::{cruise, fly};
use super::{boards, steer};
use crate::assets::islanders::TUNE;
use crate::boards::Tile;
use crate::game::board_mode::lone_editor::LoneEditor;
use crate::game::common::event::EventQueue;
use crate::game::common::input::{Action, BoardCommand, Input};
use crate::game::flying::flight::Flight;
use crate::game::islanders::{Errand, Islander};
use crate::game::on_foot::navigator::{head_from, now_and_then};
use crate::game::things::{AnyThing, Step};
use crate::game::voyage::Voyage;
use crate::game::voyage::company::Caller;
use crate::game::voyage::company::errands::{ADDRESS, SIDLE, landing_of};
use crate::game::world::level::Level;
use crate::geometry::math::{UP, Vec3, glm, heading, lift, vec3, wrap_angle, yaw_and_pitch};

/// The greatest angle by which a gentle flight aims off its nose, in radians.
const GENTLE_TURN: f32 = 0.09;
/// The rocks of the board that the autopilot leaves: two walls, which make a walk wind.
const ROCKS: [[i32; 2]; 8] = [[0, 3], [1, 3], [2, 3], [3, 3], [1, 1], [2, 1], [3, 1], [4, 1]];

#[derive(Clone, Debug)]
pub(super) enum Chore {
    /// Go to this, and press this key.
    Call(Caller, Action),
    /// Set off a curio by this step.
    Try(Step),
    /// Go on with an errand on foot, which is done near this point.
    Run(Errand, Vec3),
    /// Carry the passenger to the lighthouse at this point.
    Post(Vec3),
    Fly(Errand),
    GoHome,
}

impl Chore {
    /// Returns the point near which the chore is done, unless it is flown.
    pub fn place(&self, voyage: &Voyage) -> Option<Vec3> {
        match self {
            Self::Call(caller, _) => {
                voyage.callers().find(|(own, _)| own == caller).map(|(_, point)| point)
            }
            Self::Try(step) => step.goal(),
            Self::Run(_, point) | Self::Post(point) => Some(*point),
            Self::Fly(_) | Self::GoHome => None,
        }
    }
}

fn chore_of(errand: Errand, voyage: &Voyage) -> Option<Chore> {
    let (society, errands, who) =
        (&voyage.progress.society, &voyage.company.errands, errand.asker());
    let call = |caller: Caller| Chore::Call(caller, Action::Start);
    let run = |spot: &str| Chore::Run(errand, voyage.sea.spot(spot).position);
    Some(match errand {
        _ if !society.asked.contains(&errand) => call(Caller::Islander(who)),
        Errand::Letter => Chore::Try(Step::Use(voyage.sea.place_of(ADDRESS)? + UP * 1.1)),
        Errand::Round if society.met.len() < Islander::ALL.len() => return None,
        Errand::Hat if !society.has_hat => run("hat"),
        Errand::Round | Errand::Hat => call(Caller::Islander(who)),
        Errand::Loop | Errand::Whale if society.carried != Some(who) => {
            Chore::Call(Caller::Islander(who), Action::Fireball)
        }
        Errand::Loop | Errand::Whale | Errand::Photograph | Errand::Parcel => Chore::Fly(errand),
        Errand::Swarm => run(if errands.is_swarm_following { "hive" } else { "swarm" }),
        Errand::Tune => call(Caller::Handbell(TUNE[errands.count_notes()])),
        Errand::Crab => run("crab"),
        Errand::Board => call(Caller::Desk),
        Errand::Race => match errands.race {
            Some(race) => run(if race.has_turned { "hourglass" } else { "race-flag" }),
            None => call(Caller::Hourglass),
        },
    })
}

pub(super) fn next_chore(voyage: &Voyage) -> Option<Chore> {
    let (progress, society) = (&voyage.progress, &voyage.progress.society);
    let errand = || {
        Errand::ALL
            .into_iter()
            .filter(|errand| !society.done.contains(errand))
            .find_map(|errand| chore_of(errand, voyage))
    };
    let curio = || {
        voyage.sea.things().find_map(|(_, placed)| match &placed.thing {
            AnyThing::Curio(curio) if !progress.things.contains_key(&placed.name) => {
                Some(Chore::Try(curio.step()))
            }
            _ => None,
        })
    };
    let ending = || {
        let vacant = voyage
            .sea
            .isles()
            .filter(|isle| !society.keepers.contains_key(isle.name))
            .find_map(|isle| isle.tower);
        let mut free = Islander::ALL
            .into_iter()
            .filter(|who| who.will_travel() && society.post_of(*who).is_none());
        let with_f = |who: Islander| Chore::Call(Caller::Islander(who), Action::Fireball);
        match (vacant, society.carried) {
            (Some((tower, pose)), Some(_)) => Some(Chore::Post(pose.point(tower.way_up()[0]))),
            (Some(_), None) => free.next().map(with_f),
            (None, _) if society.left_board.is_none() => {
                society.keepers.get("reef").copied().map(with_f)
            }
            (None, _) => (!society.has_left_keepers).then_some(Chore::GoHome),
        }
    };
    errand().or_else(curio).or_else(ending)
}

/// Walks round the crab to where it will flee toward its ring from, and then closes in.
fn herd_crab(voyage: &Voyage) -> Input {
    let (crab, ring) =
        (voyage.company.errands.crab.xz(), voyage.sea.spot("crab-ring").position.xz());
    let (wanted, own) =
        (glm::rotate_vec2(&(crab - ring).normalize(), -SIDLE), voyage.hiker.feet.xz() - crab);
    let place = match own.angle(&wanted) < 0.3 {
        true => wanted * 2.5,
        false => glm::rotate_vec2(&own.normalize(), 0.5f32.copysign(own.perp(&wanted))) * 5.4,
    };
    head_from(&voyage.aim(), crab + place)
}

/// Returns the input for a `chore` at `point` on the island that the player is on, or `None` if there is no way to it.
pub(super) fn on_foot(
    chore: Chore,
    point: Vec3,
    voyage: &Voyage,
    way: &mut Way,
    queue: &EventQueue,
) -> Option<Input> {
    let (errands, feet) = (&voyage.company.errands, voyage.hiker.feet);
    match chore {
        Chore::Call(caller, key) if voyage.caller_at_hand() == Some(caller) => {
            Some(now_and_then(queue, key))
        }
        Chore::Try(step) => way.take(step, voyage, queue),
        Chore::Post(_) if voyage.vacancy_at_hand().is_some() => {
            Some(now_and_then(queue, Action::Fireball))
        }
        Chore::Run(Errand::Crab, _) if (point - feet).norm() < 20.0 => Some(herd_crab(voyage)),
        Chore::Run(Errand::Race, _) => {
            Some(head_from(&voyage.aim(), point.xz()).holding(Action::Run))
        }
        Chore::Run(Errand::Swarm, _)
            if errands.is_swarm_following && (errands.swarm - feet).norm() > 5.0 =>
        {
            Some(Input::default())
        }
        _ => way.toward(point, voyage, queue),
    }
}

pub(super) fn aloft(chore: &Chore, flight: &Flight, voyage: &Voyage, queue: &EventQueue) -> Input {
    let (sea, flyer) = (&*voyage.sea, &flight.flyer);
    let along = |line: [Vec3; 2]| {
        things::fly(&Step::FlyAlong(line), flight, voyage, queue).unwrap_or_default()
    };
    match chore {
        Chore::Fly(Errand::Loop) if flyer.position.y > 140.0 => {
            now_and_then(queue, Action::Climb).holding(Action::Forward)
        }
        Chore::Fly(Errand::Whale) if let Some(whale) = voyage.whale() => {
            let (yaw, pitch) = yaw_and_pitch(whale + UP * 40.0 - flyer.position);
            let turn = wrap_angle(yaw - flyer.yaw).clamp(-GENTLE_TURN, GENTLE_TURN);
            steer(flight, flyer.position + heading(flyer.yaw + turn, pitch.clamp(-0.2, 0.2)))
        }
        Chore::Fly(Errand::Photograph) => {
            let west = lift(sea.isles[1].centre, 120.0) + vec3(-460.0, 0.0, -76.0);
            let input = along([west, west + Vec3::x() * 260.0]);
            let is_framed =
                queue.every(30) && voyage.judge_picture(&voyage.shot().camera) == Some(Ok(()));
            if is_framed { input.pressing(Action::Photograph) } else { input }
        }
        Chore::Fly(Errand::Parcel) => {
            let over = sea.spot("soot").position + UP * 24.0;
            let input = along([over + vec3(-60.0, 0.0, 300.0), over + vec3(12.0, 0.0, -60.0)]);
            let is_due = (landing_of(flyer.position, flyer.velocity) - over.xz()).norm() < 5.0;
            if is_due { input.pressing(Action::Throw) } else { input }
        }
        Chore::GoHome => fly(sea, flight, None),
        _ => cruise(sea, flight, UP * 200.0),
    }
}

/// Paints a board with the pointer, tries it, and solves it.
pub(super) fn make_board(
    editor: &LoneEditor,
    plan: &mut boards::Plan,
    queue: &EventQueue,
) -> Input {
    if let Some(trial) = &editor.trial {
        return plan.input(trial, queue);
    }
    let board = editor.board();
    let is_bare =
        |[x, y]: &[i32; 2]| board.cell(*x, *y).is_some_and(|cell| board.tile(cell) != Tile::Rock);
    let command = match ROCKS.into_iter().find(is_bare) {
        // The second brush of every kind is the rock.
        Some(_) if editor.editor.brush() != '#' => Some(BoardCommand::Open { page: 0, card: 1 }),
        Some([x, y]) => queue.every(40).then_some(BoardCommand::WalkTo { x, y }),
        None => Some(BoardCommand::Restart),
    };
    Input { board_command: command, ..Input::default() }
}
