//! The turtle that turns an L-system's symbols into branches and twig ends.

use super::grammar::{Grammar, Token};
use super::math::{RIGHT, UP, Vec3, glm};
use super::transform::Transform;

const TWIST: f32 = 30f32.to_radians();
const BEND: f32 = 35f32.to_radians();
/// Each `[` multiplies the branch length by this.
const SHORTENING: f32 = 0.75;
/// Each `[` multiplies the branch radius by this.
const THINNING: f32 = 0.72;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Branch {
    pub from: Vec3,
    pub to: Vec3,
    pub radius: f32,
    /// The point that the branch grows out of.
    pub bud: Vec3,
    /// The generation in which the branch grows.
    pub generation: u8,
}

/// The end of a branch, where leaves grow.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Twig {
    pub end: Vec3,
    pub bud: Vec3,
    pub generation: u8,
    /// Whether the twig remains in the grown tree. It does not if the next generation grows out of it.
    pub lasts: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Tree {
    pub grammar: Grammar,
    pub branches: Vec<Branch>,
    pub twigs: Vec<Twig>,
}

#[derive(Clone)]
struct Turtle {
    pose: Transform,
    length: f32,
    radius: f32,
    /// Where the latest rewriting of each generation began.
    buds: Vec<Vec3>,
}

impl Tree {
    pub fn grow(grammar: &Grammar, seed: i32) -> Self {
        let buds = vec![Vec3::zeros(); usize::from(grammar.depth) + 1];
        let mut turtle = Turtle {
            pose: Transform::default(),
            length: grammar.length,
            radius: grammar.radius,
            buds,
        };
        let (mut saved, mut branches, mut twigs) = (Vec::new(), Vec::new(), Vec::new());
        for token in grammar.expand(grammar.depth, seed) {
            let here = turtle.pose.position;
            let (symbol, generation, lasts) = match token {
                Token::Symbol { symbol, generation } => (symbol, generation, true),
                Token::Bud { generation } => {
                    turtle.buds[usize::from(generation)] = here;
                    (' ', generation - 1, false)
                }
            };
            let bud = turtle.buds[usize::from(generation)];
            let mut turn =
                |axis: Vec3, angle: f32| turtle.pose.rotation *= glm::quat_angle_axis(angle, &axis);
            match symbol {
                '$' => turn(UP, TWIST),
                '%' => turn(UP, -TWIST),
                '^' => turn(RIGHT, BEND),
                '&' => turn(RIGHT, -BEND),
                '*' => turn(Vec3::z(), BEND),
                '/' => turn(Vec3::z(), -BEND),
                'F' => {
                    turtle.pose.position += turtle.pose.direction(UP) * turtle.length;
                    branches.push(Branch {
                        from: here,
                        to: turtle.pose.position,
                        radius: turtle.radius,
                        bud,
                        generation,
                    });
                }
                '[' => {
                    saved.push(turtle.clone());
                    (turtle.length, turtle.radius) =
                        (turtle.length * SHORTENING, turtle.radius * THINNING);
                }
                ']' => turtle = saved.pop().unwrap_or(turtle),
                _ => twigs.push(Twig { end: here, bud, generation, lasts }),
            }
        }
        Self { grammar: grammar.clone(), branches, twigs }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::math::vec3;

    #[test]
    fn the_turtle_turns_shrinks_and_comes_back() {
        let grammar = Grammar::parse("length 4\nradius 0.15\nstart S\nS -> F[$$$^FS]F").unwrap();
        let Tree { branches, twigs, .. } = Tree::grow(&grammar, 0);
        // A quarter turn about y takes +z to +x, and `^` then leans the branch that way.
        let (sine, cosine) = 35f32.to_radians().sin_cos();
        let ends =
            [vec3(0.0, 4.0, 0.0), vec3(3.0 * sine, 4.0 + 3.0 * cosine, 0.0), vec3(0.0, 8.0, 0.0)];
        assert_eq!(branches.len(), 3);
        for ((branch, end), radius) in branches.iter().zip(ends).zip([0.15, 0.108, 0.15]) {
            assert!((branch.to - end).norm() < 1e-5 && (branch.radius - radius).abs() < 1e-6);
        }
        assert_eq!(
            twigs.iter().filter(|twig| twig.lasts).map(|twig| twig.end).collect::<Vec<_>>(),
            [branches[1].to]
        );
    }
}
