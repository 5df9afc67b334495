//! Turns distance fields into a model: it meshes and simplifies them, bakes occlusion and curvature into their vertex
//! colours, and binds them to a skeleton.

use super::field::Field;
use crate::assets::model::{Material, Model};
use crate::assets::skin::SkinnedModel;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::{RIGHT, UP, Vec3, encode_srgb, lerp, srgb, unit_or, vec2};
use crate::geometry::mesh::{Mesh, Vertex, area_normal};
use crate::geometry::skeleton::{Bone, SkinWeights};

/// A simplified surface may stray by this share of its grid's cell.
const ERROR_PER_CELL: f32 = 0.3;
/// The most that a ridge is lightened and a groove darkened, as a share of the colour.
const WEAR: f32 = 0.16;

enum Surface {
    /// A field, and the cell of the grid that it is meshed on, in metres.
    Sculpted(Field, f32),
    Ready(Mesh),
}

pub(super) struct Part {
    surface: Surface,
    material: Material,
    /// This gives the linear colour at a point.
    paint: Box<dyn Fn(Vec3) -> Vec3>,
    bones: Vec<usize>,
    /// Whether the part always lies against the others, so that they may shade each other for good.
    is_fixed: bool,
}

impl Part {
    pub fn painted(&mut self, paint: impl Fn(Vec3) -> Vec3 + 'static) -> &mut Self {
        self.paint = Box::new(paint);
        self
    }

    /// Has the part follow these bones.
    pub fn on(&mut self, bones: impl IntoIterator<Item = usize>) -> &mut Self {
        self.bones = bones.into_iter().collect();
        self
    }

    /// Marks a part that comes, goes or swings, and so leaves no shade on the others.
    pub fn loose(&mut self) -> &mut Self {
        self.is_fixed = false;
        self
    }
}

pub(super) struct Sculpture {
    parts: Vec<Part>,
    /// The distance over which one surface shades another, in metres.
    reach: f32,
    /// The share of its colour that a wholly hidden surface keeps.
    darkest: f32,
}

/// Returns the mesh with only the vertices that `indices` use, in the order of their first use, which is the order in
/// which an OBJ is read. `split` may give a corner a vertex of its own: it maps a triangle to one of three copies.
fn compacted(
    (mesh, colours): (&Mesh, &[Vec3]),
    indices: &[u32],
    split: impl Fn([Vec3; 3]) -> usize,
) -> (Mesh, Vec<Vec3>, Vec<usize>) {
    let (mut kept, mut kept_colours, mut copies) = (Mesh::default(), Vec::new(), Vec::new());
    let mut moved = vec![[None; 3]; mesh.vertices.len()];
    for corners in indices.as_chunks::<3>().0 {
        let copy = split(corners.map(|index| mesh.vertices[index as usize].position));
        for index in corners.map(|index| index as usize) {
            kept.indices.push(*moved[index][copy].get_or_insert_with(|| {
                kept.vertices.push(mesh.vertices[index]);
                kept_colours.push(colours[index]);
                copies.push(copy);
                kept.vertices.len() as u32 - 1
            }));
        }
    }
    (kept, kept_colours, copies)
}

impl Sculpture {
    pub fn new(reach: f32, darkest: f32) -> Self {
        Self { parts: Vec::new(), reach, darkest }
    }

    fn push(&mut self, surface: Surface, material: &Material, colour: u32) -> &mut Part {
        let (material, paint) = (material.clone(), Box::new(move |_| srgb(colour)));
        self.parts.push_mut(Part { surface, material, paint, bones: Vec::new(), is_fixed: true })
    }

    /// Adds a field, which is meshed on a grid of `cell` metres. The material should be white.
    pub fn add(&mut self, field: Field, cell: f32, material: &Material, colour: u32) -> &mut Part {
        self.push(Surface::Sculpted(field, cell), material, colour)
    }

    /// Adds a mesh as it is, for what is too thin to sculpt.
    pub fn add_mesh(&mut self, mesh: Mesh, material: &Material, colour: u32) -> &mut Part {
        self.push(Surface::Ready(mesh), material, colour).loose()
    }

    /// Returns the share of the sky that a vertex sees past `fields`, by tracing five cones (after Evans, "Fast
    /// Approximations for Global Illumination on Dynamic Scenes", 2006).
    fn openness(&self, Vertex { position, normal, .. }: &Vertex, fields: &[&Field]) -> f32 {
        let region = Aabb::around([*position]).grown(1.5 * self.reach);
        let near: Vec<_> = fields.iter().filter(|field| field.bounds.touches(&region)).collect();
        let across = unit_or(normal.cross(&UP), RIGHT);
        let tilts = [Vec3::zeros(), across, -across, normal.cross(&across), across.cross(normal)];
        let cone = |tilt: Vec3| {
            let direction = (normal + tilt).normalize();
            let clearance = |range: f32| {
                let gaps = near.iter().map(|field| field.at(position + direction * range));
                (gaps.fold(f32::MAX, f32::min) / (0.55 * range)).clamp(0.0, 1.0)
            };
            // A cone that has been blocked stays blocked.
            let steps = [0.15, 0.4, 0.7, 1.0].into_iter().scan(1f32, |open, share| {
                *open = open.min(clearance(share * self.reach));
                Some(*open)
            });
            steps.sum::<f32>() / 4.0
        };
        tilts.map(cone).iter().sum::<f32>() / tilts.len() as f32
    }

    /// Returns a part's mesh, and the sRGB colour of each vertex.
    fn finish_part(&self, part: &Part) -> (Mesh, Vec<Vec3>) {
        let encoded = |light: Vec3| light.map(encode_srgb);
        let (field, cell) = match &part.surface {
            Surface::Sculpted(field, cell) => (field, *cell),
            Surface::Ready(mesh) => {
                let colours: Vec<Vec3> =
                    mesh.vertices.iter().map(|at| encoded((part.paint)(at.position))).collect();
                let (mesh, colours, _) = compacted((mesh, &colours), &mesh.indices, |_| 0);
                return (mesh, colours);
            }
        };
        let fixed = self.parts.iter().filter(|other| other.is_fixed && part.is_fixed);
        let others = fixed.filter_map(|other| match &other.surface {
            Surface::Sculpted(other, _) if !std::ptr::eq(other, field) => Some(other),
            _ => None,
        });
        let (fields, mesh): (Vec<&Field>, _) = (others.chain([field]).collect(), field.mesh(cell));
        let colour = |vertex: &Vertex| {
            // The Laplacian of a distance field is twice the surface's mean curvature.
            let (at, step) = (vertex.position, 2.0 * cell);
            let pair = |axis: usize| {
                field.at(at + Vec3::ith(axis, step)) + field.at(at - Vec3::ith(axis, step))
            };
            let curvature = ((0..3).map(pair).sum::<f32>() - 6.0 * field.at(at)) / step;
            let shade = lerp(self.darkest, 1.0, self.openness(vertex, &fields).powi(2));
            encoded((part.paint)(at) * shade * (1.0 + WEAR * curvature.clamp(-1.0, 1.0)))
        };
        let colours: Vec<Vec3> = mesh.vertices.iter().map(colour).collect();
        let indices = mesh.simplified_with_colours(&colours, ERROR_PER_CELL * cell);
        // A texture is projected along the axis that each triangle faces most nearly.
        let is_textured = part.material.colour_map.is_some();
        let axis = |corners: [Vec3; 3]| if is_textured { area_normal(corners).iamax() } else { 0 };
        let (mut mesh, colours, axes) = compacted((&mesh, &colours), &indices, axis);
        for (Vertex { position, uv, .. }, axis) in
            mesh.vertices.iter_mut().zip(axes).filter(|_| is_textured)
        {
            *uv =
                [position.zy(), position.xz(), position.xy()][axis].component_mul(&vec2(0.4, 0.4));
        }
        (mesh, colours)
    }

    /// Adds the finished parts to a `group` of `model`.
    pub fn add_to(&self, model: &mut Model, group: &str) {
        for part in &self.parts {
            let (mesh, colours) = self.finish_part(part);
            model.add_coloured(group, &part.material, &mesh, &colours);
        }
    }

    /// Returns the finished parts as a model of one `group`, bound to `skeleton`.
    pub fn skinned(mut self, group: &str, skeleton: &[Bone]) -> SkinnedModel {
        // The parts of one material become one piece, so the weights are in the vertices' order only if they lie together.
        self.parts.sort_by(|a, b| a.material.name.cmp(&b.material.name));
        let mut skinned = SkinnedModel::default();
        for part in &self.parts {
            let (mesh, colours) = self.finish_part(part);
            let bind =
                |vertex: &Vertex| SkinWeights::by_distance(vertex.position, skeleton, &part.bones);
            skinned.weights.extend(mesh.vertices.iter().map(bind));
            skinned.model.add_coloured(group, &part.material, &mesh, &colours);
        }
        skinned
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::bake::palette::plain;

    #[test]
    fn a_ball_on_a_slab_is_darker_beneath_and_simpler_than_its_grid() {
        let (mut sculpture, white) = (Sculpture::new(0.5, 0.2), plain("white", 0xffffff, 1.0));
        let ball = Field::ball([0.0, 0.6, 0.0], 0.5);
        sculpture.add(ball.clone(), 0.03, &white, 0x808080);
        sculpture.add(Field::block([1.0, 0.1, 1.0], 0.02), 0.05, &white, 0x808080);
        let (mesh, colours) = sculpture.finish_part(&sculpture.parts[0]);
        let grey = |heights: std::ops::Range<f32>| {
            let within = mesh
                .vertices
                .iter()
                .zip(&colours)
                .filter(|(at, _)| heights.contains(&at.position.y));
            within.map(|(_, colour)| colour.x).fold(0.0, f32::max)
        };
        assert!((grey(1.0..2.0) - 0.5).abs() < 0.02 && (0.1..0.33).contains(&grey(0.0..0.14)));
        assert!(mesh.indices.len() * 3 < ball.mesh(0.03).indices.len());
        assert!(mesh.vertices.iter().all(|vertex| ball.at(vertex.position).abs() < 1e-3));
    }
}
