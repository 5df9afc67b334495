//! The hall's advice to the player.

use super::Hall;
use crate::game::common::guidance::Tip;
use crate::game::common::prompt::Keys;
use crate::game::riddles::riddle::RiddleState;
use crate::game::world::hall::{HALF_WIDTH, PLATES};
use crate::geometry::math::{Vec3, vec3};

const OUTSIDE: Keys = &[("W A S D", "key-walk"), ("Mouse", "key-look"), ("H", "key-hint")];
const TOOLS: Keys = &[("G", "key-cursor"), ("F", "key-fireball"), ("H", "key-hint")];
/// The keys shown while the cursor is out. The view is then locked, so the key that frees it must be among them.
const DRAGGING: Keys = &[("Drag", "key-drag-tumbler"), ("G", "key-look-about"), ("H", "key-hint")];

pub(super) fn tip(hall: &Hall, feet: Vec3) -> Tip {
    let keys = if hall.picker.cursor.is_some() { DRAGGING } else { TOOLS };
    match hall.state {
        RiddleState::Play if !hall.space.contains(feet) => Tip {
            goal: Some(hall.space.pose.point(vec3(0.0, 2.0, HALF_WIDTH))),
            ..Tip::new("hall-enter", OUTSIDE)
        },
        RiddleState::Play if hall.cage > 0.0 => Tip {
            goal: Some(hall.space.pose.point(hall.cage_centre())),
            ..Tip::new(if hall.company.is_some() { "hall-shield" } else { "hall-cage" }, keys)
        },
        RiddleState::Play => {
            let aim = if hall.company.is_some() { "hall-wishes" } else { "hall-tumblers" };
            let pleased = (0..PLATES).filter(|at| hall.is_pleased(*at)).count();
            Tip { count: Some((pleased, PLATES)), ..Tip::new(aim, keys) }
        }
        RiddleState::Hint => Tip {
            full: "watching",
            ..Tip::new("hall-sealed", &[("H", "key-hint"), ("R", "key-start")])
        },
        RiddleState::Idle | RiddleState::Success => {
            Tip::new("hall-sealed", &[("H", "key-hint"), ("R", "key-drop-wall")])
        }
    }
}
