//! The moving part of a curio.

use std::f32::consts::{PI, TAU};

use super::ThingView;
use crate::assets::curios::Toy;
use crate::game::things::curio::{Curio, CurioState, ROCKET_FLIGHT, rocket_rise, swing_angle};
use crate::geometry::math::{UP, smoothstep, vec3};
use crate::geometry::transform::Transform;
use crate::view::stage::far_sea::canvas::Canvas;

/// A curio's part is drawn within this many metres.
const RANGE: f32 = 220.0;

/// Returns the pose of a toy's part about its pivot. `since` is the time since it was set off, and `seconds` is the world's.
fn motion(
    toy: Toy,
    CurioState { moving, has_answered, .. }: &CurioState,
    since: f32,
    seconds: f32,
) -> Transform {
    let turn = |yaw: f32, pitch: f32, bank: f32| Transform::default().turned(yaw, pitch, bank);
    let (swing, breeze) = (|rate: f32| moving * (since * rate).sin(), (seconds * 1.3).sin());
    let open = smoothstep(0.0, 0.5, since) * smoothstep(0.0, 0.15, *moving);
    match toy {
        Toy::Door => turn(0.0, 1.1 * swing(11.0).abs(), 0.0),
        Toy::Telescope | Toy::Horn => turn(0.1 * swing(8.0), 0.1 * swing(19.0), 0.0),
        Toy::Swing => turn(0.0, swing_angle(since) + 0.04 * breeze * (1.0 - moving), 0.0),
        Toy::Gong => turn(0.1 * swing(7.0), 0.4 * swing(4.0), 0.0),
        Toy::Drum => Transform::at(UP * 0.14 * swing(30.0).abs()),
        Toy::Windmill => turn(0.0, 0.0, 0.7 * seconds + 10.0 * TAU * (1.0 - moving * moving)),
        Toy::WindChime => {
            turn(1.2 * swing(3.0), 0.4 * swing(6.0) + 0.06 * breeze, 0.3 * swing(7.3))
        }
        Toy::Pump => turn(0.0, -0.8 * (since * 1.5 * PI).sin().abs() * open, 0.0),
        Toy::Chest => turn(0.0, 1.8 * open, 0.0),
        Toy::Clam => turn(0.0, open + 0.04 * (1.0 + breeze), 0.0),
        Toy::Rocket if *moving > 0.0 && since < ROCKET_FLIGHT.0 => {
            Transform::at(rocket_rise(since))
        }
        Toy::Rocket => Transform::default().scaled(smoothstep(0.15, 0.0, *moving).max(0.01)),
        Toy::Kettle => {
            Transform::at(UP * 0.04 * swing(31.0).abs()).turned(0.0, 0.0, 0.15 * swing(23.0))
        }
        Toy::Anvil => turn(0.0, 0.0, -1.3 * swing(15.7).abs()),
        Toy::Broom => turn(0.0, 0.0, 0.1 + 0.6 * swing(9.0)),
        Toy::Flagpole => Transform::at(UP * 2.7 * f32::from(*has_answered) * (1.0 - moving))
            .turned(-0.6 + 0.25 * breeze, 0.0, 0.0)
            .stretched(vec3(1.0, 1.0, (seconds * 4.0).sin() * 0.4 + 1.0)),
        Toy::Scarecrow => turn(2.0 * TAU * moving * moving + 0.1 * breeze, 0.0, 0.0),
        Toy::Seat | Toy::Geyser => Transform::default(),
    }
}

impl ThingView for Curio {
    fn draw(&self, state: &CurioState, canvas: &mut Canvas) {
        let (_, part, pivot) = self.toy.models();
        let (hinge, since) =
            (self.pose.carry(&Transform::at(pivot)), (1.0 - state.moving) * self.seconds());
        if let Some(part) = part.filter(|_| (hinge.position - canvas.eye).norm() < RANGE) {
            canvas.solid(part, hinge.carry(&motion(self.toy, state, since, canvas.seconds)));
        }
    }
}
