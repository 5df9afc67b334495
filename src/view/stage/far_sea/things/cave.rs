//! The cave's fireball, all that casts a shadow in its light, and the signs on the dials.

use super::ThingView;
use super::marks::{COUNTED_LIGHT, RIGHT_LIGHT, facing};
use crate::assets::riddle_kit::{MOBILES, SIGNS};
use crate::assets::structures::Structure;
use crate::game::things::Thing;
use crate::game::things::cave::{Cave, CaveState};
use crate::geometry::math::Vec3;
use crate::view::stage::far_sea::canvas::Canvas;

/// The cave is lit from within while the camera is this many metres from it, or nearer.
const RANGE: f32 = 60.0;

impl ThingView for Cave {
    fn draw(&self, state: &CaveState, canvas: &mut Canvas) {
        if (canvas.eye - self.pose.position).norm() > RANGE {
            return;
        }
        let mirrors = self.mirrors.iter().enumerate();
        let mirrors = mirrors.map(|(index, mirror)| {
            (Structure::BigMirror, mirror.pose(state.slants.turn_of(index)))
        });
        let props = self
            .obstacles(state)
            .into_iter()
            .chain(mirrors)
            .chain(MOBILES.into_iter().zip(self.bowls));
        canvas.light_cave(self.pose, self.fireball(state), props);
        canvas.fireball(self.fireball(state), 0.3);
        for (index, sign) in state.dials.into_iter().enumerate() {
            let dial = self.dial(index);
            let face =
                facing(dial.point(Vec3::z() * -0.3), dial.direction(-Vec3::z())).scaled(0.55);
            canvas.glowing(
                SIGNS[sign % SIGNS.len()],
                face,
                if state.is_solved { RIGHT_LIGHT } else { COUNTED_LIGHT * 0.5 },
            );
        }
    }
}
