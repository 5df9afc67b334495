//! Finds the holes in faces. Maya writes a face with holes as one list of corners: the outer loop, and then each hole.
//! Read as one loop, such a face crosses itself, which no other face does.

/// The most corners of a face that is searched for holes. The search's time grows with the cube of that number.
const MAX_CORNERS: usize = 200;
/// The fewest corners of a face with a hole: a triangle for the outer loop, and one for the hole.
const MIN_CORNERS: usize = 6;

type Point = [f64; 2];
type Edge = [Point; 2];

/// Returns a value above 0 if `point` lies to the left of the edge.
fn side([from, to]: Edge, point: Point) -> f64 {
    (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])
}

/// Says whether two edges cross. Edges that only touch do not.
fn crosses(one: Edge, other: Edge) -> bool {
    side(one, other[0]) * side(one, other[1]) < 0.0
        && side(other, one[0]) * side(other, one[1]) < 0.0
}

fn crosses_path(edge: Edge, path: &[Point]) -> bool {
    path.windows(2).any(|own| crosses(edge, [own[0], own[1]]))
}

fn edges(ring: &[Point]) -> impl Iterator<Item = Edge> {
    (0..ring.len()).map(|at| [ring[at], ring[(at + 1) % ring.len()]])
}

fn perimeter(ring: &[Point]) -> f64 {
    edges(ring).map(|[from, to]| (to[0] - from[0]).hypot(to[1] - from[1])).sum()
}

/// Says whether `point` lies within the ring, and not on it.
fn contains(ring: &[Point], point: Point) -> bool {
    let level = edges(ring).filter(|[from, to]| (from[1] > point[1]) != (to[1] > point[1]));
    let to_the_right = level.filter(|edge| side(*edge, point) * (edge[1][1] - edge[0][1]) > 0.0);
    to_the_right.count() % 2 == 1 && !ring.contains(&point)
}

/// Says whether the corners can be read as one loop. The step to a hole may run exactly through one of the hole's
/// corners, so an edge through a corner counts as crossing.
fn is_one_loop(corners: &[Point]) -> bool {
    let runs_through = |edge: Edge, point: Point| {
        let along = |from: Point, to: Point| {
            (to[0] - from[0]) * (point[0] - from[0]) + (to[1] - from[1]) * (point[1] - from[1])
        };
        side(edge, point) == 0.0 && along(edge[0], edge[1]) > 0.0 && along(edge[1], edge[0]) > 0.0
    };
    !edges(corners).any(|edge| {
        crosses_path(edge, corners) || corners.iter().any(|own| runs_through(edge, *own))
    })
}

/// A way to split the corners, from some corner onward, into loops.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Split {
    loops: usize,
    length: f64,
    /// The index at which the first loop ends.
    end: usize,
}

/// Returns the index at which each hole begins. It considers the splits into loops that do not cross themselves, with
/// the first loop round all the others, and takes the one with the fewest loops and then the shortest.
pub(super) fn hole_starts(corners: &[Point]) -> Vec<u32> {
    let count = corners.len();
    if !(MIN_CORNERS..=MAX_CORNERS).contains(&count) || is_one_loop(corners) {
        return Vec::new();
    }
    let mut best: Vec<Option<Split>> = vec![None; count + 1];
    best[count] = Some(Split { loops: 0, length: 0.0, end: count });
    for start in (0..count).rev() {
        for end in start + 3..=count {
            let (ring, rest) = (&corners[start..end], &corners[end..]);
            if crosses_path([corners[end - 2], corners[end - 1]], ring) {
                break;
            }
            let Some(after) = best[end] else { continue };
            let is_placed =
                || start > 0 || (end < count && rest.iter().all(|own| contains(ring, *own)));
            if is_placed() && !crosses_path([corners[end - 1], corners[start]], ring) {
                let split =
                    Split { loops: after.loops + 1, length: after.length + perimeter(ring), end };
                best[start] = best[start].filter(|known| *known < split).or(Some(split));
            }
        }
    }
    let ends = std::iter::successors(best[0].map(|split| split.end), |at| Some(best[*at]?.end));
    ends.take_while(|end| *end < count).map(|end| end as u32).collect()
}
