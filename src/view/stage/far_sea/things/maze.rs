//! The maze's walls with the signs of their colours, its fonts, and the bubble round the pilot's head.

use super::ThingView;
use super::marks::{RIGHT_LIGHT, colour_of, draw_signs, facing, shy_size, upright};
use crate::assets::structures::Structure;
use crate::game::things::Thing;
use crate::game::things::maze::{Maze, MazeState};
use crate::geometry::math::{UP, Vec3, vec3};
use crate::geometry::transform::Transform;
use crate::view::effects::magic::Form;
use crate::view::models::prop::Instance;
use crate::view::stage::far_sea::canvas::Canvas;

impl ThingView for Maze {
    fn draw(&self, state: &MazeState, canvas: &mut Canvas) {
        let Some(sunk) = self.sunk(state).map(Transform::at) else { return };
        canvas.solids(
            self.obstacles(state).into_iter().filter(|(model, _)| *model != Structure::MazePane),
        );
        for (wall, colour) in
            self.walls.iter().filter_map(|wall| Some((sunk.carry(&wall.pose), wall.colour?)))
        {
            canvas.glowing(Structure::MazeFrame, wall, colour_of(colour) * 0.9);
            if colour != state.worn {
                canvas.add(
                    Structure::MazePane,
                    Instance::at(&wall).glowing(colour_of(colour) * 0.8 + Vec3::repeat(0.002)),
                );
                let toward_eye = wall.direction(Vec3::z());
                let toward_eye =
                    toward_eye * toward_eye.dot(&(canvas.eye - wall.position)).signum();
                let face =
                    facing(wall.position + UP * 3.3 + toward_eye * 0.08, toward_eye).scaled(0.9);
                canvas.tinted(
                    Structure::Square,
                    face.carry(&Transform::default().stretched(vec3(1.3, 0.5, 0.5))),
                    Vec3::repeat(0.02),
                );
                draw_signs(colour, face.carry(&Transform::at(UP * 0.06)), canvas);
            }
        }
        for (middle, font) in &self.rooms {
            let (floor, bob) = (
                sunk.carry(&Transform::at(*middle)),
                0.08 * (canvas.seconds * 1.8 + middle.x).sin(),
            );
            let ball = floor.position + UP * (2.6 + bob);
            let size = shy_size(ball, canvas);
            canvas.glowing(Structure::Font, floor, font.map_or(RIGHT_LIGHT, colour_of));
            match font {
                Some(colour) => {
                    canvas.stain(Form::Globe, Transform::at(ball).scaled(0.42 * size), *colour);
                    draw_signs(*colour, upright(ball, canvas).scaled(0.8 * size), canvas);
                }
                None => {
                    canvas.glowing(
                        Structure::Sun,
                        upright(ball, canvas).scaled(0.9 * size),
                        RIGHT_LIGHT,
                    );
                    canvas.beam([ball + UP, ball + UP * 14.0], 0.07, RIGHT_LIGHT);
                }
            }
        }
        if let Some(feet) = state.feet {
            canvas.stain(Form::Globe, Transform::at(feet + UP * 1.25).scaled(0.5), state.worn);
            draw_signs(state.worn, upright(feet + UP * 1.95, canvas).scaled(0.4), canvas);
        }
    }
}
