//! What the hall tells the player.

use super::Hall;
use crate::game::common::prompt::{Keys, START, WALKING};
use crate::game::riddles::riddle::{RiddleState, Tip};
use crate::game::world::hall::{HALF_WIDTH, PLATES};
use crate::geometry::math::{Vec3, vec3};

const TOYS: Keys =
    &[("G", "cursor"), ("F", "fireball"), ("I", "throw the balls"), ("LeftShift", "freeze")];
const DRAGGING: Keys = &[("Drag", "the body to move it, the head to rock it"), ("G", "look about")];

pub(super) fn tip(hall: &Hall, feet: Vec3) -> Tip {
    match hall.state {
        RiddleState::Play if !hall.space.contains(feet) => Tip {
            goal: Some(hall.space.pose.point(vec3(0.0, 2.0, HALF_WIDTH))),
            ..Tip::new("Go into the hall", WALKING)
        },
        RiddleState::Play if hall.cage > 0.0 => {
            Tip::new("Crystal yields to fire", &[("F", "launch the fireball, or put it out")])
        }
        RiddleState::Play => {
            let keys = if hall.picker.cursor.is_some() { DRAGGING } else { TOYS };
            Tip {
                count: Some((hall.count_placed(), PLATES)),
                ..Tip::new("Stand each tumbler on the plate with its sign", keys)
            }
        }
        RiddleState::Hint => Tip::new("Each tumbler belongs on the plate with its sign", START),
        RiddleState::Idle | RiddleState::Success => Tip::new(
            "Five tumblers keep the engine",
            &[("H", "hint"), ("R", "drop the wall and start")],
        ),
    }
}
