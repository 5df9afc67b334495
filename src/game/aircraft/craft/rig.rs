//! Which parts of a player's model move, and about what.

use std::collections::BTreeMap;

use super::design::Role;
use crate::assets::import::Hints;
use crate::assets::model::{Model, Piece};
use crate::game::aircraft::airframe::{AircraftPose, HALF_SPAN, Part};
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{FORWARD, Mat4, RIGHT, UP, Vec3, glm, transform_point, unit_or};
use crate::geometry::mesh::area_normal;

/// The words in a part's name that give it a role. Those that end in a star may go on.
const WORDS: [(Role, &[&str]); 4] = [
    (
        Role::Propeller,
        &[
            "prop",
            "propel*",
            "airscrew*",
            "spinner*",
            "blade*",
            "rotor*",
            "helice*",
            "hélice*",
            "elica",
            "螺旋桨*",
            "旋翼*",
        ],
    ),
    (Role::Aileron, &["aileron*", "elevon*", "querruder*", "副翼*"]),
    (Role::Elevator, &["elevator*", "stabilator*", "höhenruder*", "升降舵*"]),
    (Role::Rudder, &["rudder*", "seitenruder*", "方向舵*"]),
];
/// A name is not believed if it would set more than this share of the model's area moving, as a root called "prop plane" would.
const MOST_MOVING: f32 = 0.5;
/// Parts of one role that are more than this many metres apart across the aircraft move separately, as two engines' propellers do.
const GAP: f32 = 0.12;
/// The most parts of one role that move separately. Any more stay fixed, since each is a draw.
const MOST_OF_A_ROLE: usize = 12;

/// Splits a name into its words, at anything but a letter and where a capital follows a small letter.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut was_small) = (String::new(), false);
    for letter in name.chars() {
        spaced.extend((was_small && letter.is_uppercase()).then_some(' '));
        spaced.push(if letter.is_alphabetic() { letter } else { ' ' });
        was_small = letter.is_lowercase();
    }
    spaced.to_lowercase().split_whitespace().map(str::to_owned).collect()
}

fn role_by_name(name: &str) -> Option<Role> {
    let words = words(name);
    let is_said = |known: &&str| {
        words
            .iter()
            .any(|word| known.strip_suffix('*').map_or(word == known, |start| word.contains(start)))
    };
    WORDS.iter().find(|(_, known)| known.iter().any(is_said)).map(|(role, _)| *role)
}

fn area<'a>(pieces: impl Iterator<Item = &'a Piece>) -> f32 {
    pieces.flat_map(Piece::triangles).map(|corners| area_normal(corners).norm()).sum()
}

/// Guesses the role of each group that seems to move: by an animation, by its name, or by that of the node above it.
pub(super) fn guess_roles(model: &Model, hints: &Hints) -> BTreeMap<String, Role> {
    let mut by_cause: BTreeMap<&str, (Role, Vec<&Piece>)> = BTreeMap::new();
    for piece in &model.pieces {
        let names = [Some(&piece.group), hints.parents.get(&piece.group)];
        let named =
            names.into_iter().flatten().find_map(|name| Some((name.as_str(), role_by_name(name)?)));
        if let Some((cause, role)) =
            hints.spinning.contains(&piece.group).then_some(("", Role::Propeller)).or(named)
        {
            by_cause.entry(cause).or_insert((role, Vec::new())).1.push(piece);
        }
    }
    let most = if by_cause.is_empty() { 0.0 } else { MOST_MOVING * area(model.pieces.iter()) };
    let believed =
        by_cause.into_values().filter(|(_, pieces)| area(pieces.iter().copied()) <= most);
    believed
        .flat_map(|(role, pieces)| pieces.into_iter().map(move |piece| (piece.group.clone(), role)))
        .collect()
}

/// The line that a part turns about, in the model's own space.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Hinge {
    pivot: Vec3,
    axis: Vec3,
    /// The part of the game's own aeroplane that it moves with, and the axis of that part's own joint.
    follows: (Part, Vec3),
}

impl Hinge {
    /// Finds the hinge of `triangles`, which are in the aircraft's space. `model_from_aircraft` only turns.
    fn of(role: Role, triangles: &[[Vec3; 3]], model_from_aircraft: &Mat4) -> Self {
        let points = || triangles.iter().flatten().copied();
        let (bounds, weight) =
            (Aabb::around(points()), |corners: &[Vec3; 3]| area_normal(*corners).norm() + 1e-9);
        // Three blades have their hub at the centre of their area, and not at that of their box.
        let middle =
            triangles.iter().map(|own| own.iter().sum::<Vec3>() * weight(own)).sum::<Vec3>()
                / (3.0 * triangles.iter().map(weight).sum::<f32>());
        // A control surface hangs from its leading edge, which runs between the foremost points of its two ends.
        let leading_edge = |span: Vec3| {
            let [inner, outer] = [-1.0, 1.0].map(|end| {
                let is_at_end = |point: &Vec3| {
                    (point - bounds.centre()).dot(&span) * end
                        >= 0.6 * bounds.half_size().dot(&span)
                };
                let foremost =
                    points().filter(is_at_end).map(|point| point.z).fold(f32::MAX, f32::min);
                Aabb::around(points().filter(|point| {
                    is_at_end(point) && point.z < foremost + 0.1 * bounds.half_size().z + 1e-6
                }))
                .centre()
            });
            (inner, unit_or(outer - inner, span))
        };
        let half = bounds.half_size();
        let ((pivot, axis), follows) = match role {
            Role::Aileron if middle.x < 0.0 => (leading_edge(RIGHT), (Part::LeftAileron, RIGHT)),
            Role::Aileron => (leading_edge(RIGHT), (Part::RightAileron, RIGHT)),
            Role::Elevator => (leading_edge(RIGHT), (Part::Elevator, RIGHT)),
            Role::Rudder => (leading_edge(UP), (Part::Rudder, UP)),
            // A helicopter's rotor is wide and level, and the one on its tail is flat sideways.
            _ if half.xz().max() > 0.5 * HALF_SPAN && half.y < 0.3 * half.xz().max() => {
                ((middle, UP), (Part::Propeller, FORWARD))
            }
            _ if middle.z > 0.4 * HALF_SPAN && half.x < 0.5 * half.z => {
                ((middle, RIGHT), (Part::Propeller, FORWARD))
            }
            _ => ((middle, FORWARD), (Part::Propeller, FORWARD)),
        };
        let [pivot, axis] = [pivot, axis].map(|own| transform_point(model_from_aircraft, own));
        Self { pivot, axis, follows }
    }

    /// Returns the turn on the hinge, by the angle of the same part of the game's own aeroplane.
    pub(super) fn matrix(&self, pose: &AircraftPose) -> Mat4 {
        let turn = pose.joints[self.follows.0 as usize].rotation;
        let angle = 2.0 * turn.imag().dot(&self.follows.1).atan2(turn.w);
        glm::translation(&self.pivot)
            * glm::rotation(angle, &self.axis)
            * glm::translation(&-self.pivot)
    }
}

/// Returns the stretches across the aircraft that `triangles` cover, from left to right.
fn stretches(triangles: &[[Vec3; 3]]) -> Vec<[f32; 2]> {
    let of_one = |corners: &[Vec3; 3]| {
        [f32::min, f32::max].map(|pick| corners.iter().map(|at| at.x).fold(corners[0].x, pick))
    };
    let mut all: Vec<[f32; 2]> = triangles.iter().map(of_one).collect();
    all.sort_by(|a, b| a[0].total_cmp(&b[0]));
    all.dedup_by(|next, joined| {
        let touches = next[0] <= joined[1] + GAP;
        joined[1] = if touches { joined[1].max(next[1]) } else { joined[1] };
        touches
    });
    all
}

/// Sorts `pieces` into what stays fixed, which comes first, and each part that moves, with its hinge. A piece
/// that holds two such parts is divided. `aircraft_from_model` only turns.
pub(super) fn rig(
    pieces: Vec<Piece>,
    roles: &BTreeMap<String, Role>,
    aircraft_from_model: &Mat4,
) -> Vec<(Option<Hinge>, Vec<Piece>)> {
    let (mut sections, model_from_aircraft) =
        (vec![(None, pieces)], aircraft_from_model.transpose());
    let turned =
        |corners: [Vec3; 3]| corners.map(|corner| transform_point(aircraft_from_model, corner));
    for (role, _) in WORDS {
        let has_role = |piece: &Piece| roles.get(&piece.group) == Some(&role);
        let triangles: Vec<[Vec3; 3]> = sections[0]
            .1
            .iter()
            .filter(|own| has_role(own))
            .flat_map(Piece::triangles)
            .map(turned)
            .collect();
        let stretches = stretches(&triangles);
        if stretches.len() > MOST_OF_A_ROLE {
            continue;
        }
        let moving: Vec<Piece> = sections[0].1.extract_if(.., |own| has_role(own)).collect();
        for [left, right] in stretches {
            let is_within = |corners: &[Vec3; 3]| (left..=right).contains(&corners[0].x);
            let own: Vec<[Vec3; 3]> = triangles.iter().copied().filter(is_within).collect();
            let parts =
                moving.iter().map(|piece| piece.part(|corners| is_within(&turned(corners))));
            sections.push((
                Some(Hinge::of(role, &own, &model_from_aircraft)),
                parts.filter(|part| !part.mesh.indices.is_empty()).collect(),
            ));
        }
    }
    sections
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_gives_a_role_only_by_a_whole_word() {
        for (name, role) in [
            ("Prop.001", Some(Role::Propeller)),
            ("leftAileron_geo", Some(Role::Aileron)),
            ("SM_MainRotor", Some(Role::Propeller)),
            ("RUDDER2", Some(Role::Rudder)),
            ("左副翼", Some(Role::Aileron)),
            ("cockpit_props", None),
            ("property", None),
        ] {
            assert_eq!(role_by_name(name), role, "{name}");
        }
    }
}
