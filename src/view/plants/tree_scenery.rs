//! A tree as plain triangles. Its leaf cards turn to the eye, so fixed leaves that hide as much stand in for them.

use std::sync::Arc;

use super::tree_mesh::tube;
use crate::assets::model::{Material, Model};
use crate::geometry::math::{Mat4, Vec2, Vec3, lerp, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::hash;
use crate::geometry::primitives::around_y;
use crate::geometry::tree::Tree;
use crate::gpu::interface::{
    DEEP_GREEN, FRESH_LEAVES, GOLD_LEAVES, NEEDLES, RED_LEAVES, SUMMER_GREEN,
};
use crate::view::scenery::{Piece, Purpose, SUMMER, Scenery, WINTER};

/// The area of a twig's leaves, as a multiple of the square of its species' leaf size.
const LEAF_AREA: f32 = 1.9;

pub(super) struct TreeScenery {
    wood: Arc<Model>,
    leaves: Arc<Model>,
    is_evergreen: bool,
}

fn model_of(material: &Material, mesh: &Mesh) -> Arc<Model> {
    let mut model = Model::default();
    model.add(&material.name, material, mesh);
    Arc::new(model)
}

/// Returns `count` diamonds round the end of each twig, each turned at random.
fn leaves(tree: &Tree, count: i32) -> Mesh {
    let (mut mesh, size) = (Mesh::default(), tree.grammar.leaf);
    let half_length = size * (LEAF_AREA / count as f32 / 1.2).sqrt();
    for (twig, own) in (0..).zip(tree.twigs.iter().filter(|twig| twig.lasts)) {
        for leaf in twig * count..(twig + 1) * count {
            let direction = |salt: i32| {
                let height = 2.0 * hash(leaf, salt) - 1.0;
                around_y(hash(leaf, salt + 1)) * (1.0 - height * height).sqrt()
                    + vec3(0.0, height, 0.0)
            };
            let middle =
                own.end + direction(0) * (size - half_length / 2.0).max(0.0) * hash(leaf, 6).sqrt();
            let along = direction(2) * half_length;
            let across = along.cross(&direction(4)).normalize() * (0.6 * half_length);
            mesh.add_polygon(
                &[along, across, -along, -across].map(|tip| (middle + tip, Vec2::zeros())),
            );
        }
    }
    mesh
}

impl TreeScenery {
    pub fn new(tree: &Tree, bark: &Material, purpose: Purpose) -> Self {
        let (thinnest, leaves_on_twig) =
            if purpose == Purpose::Export { (0.0, 24) } else { (0.06, 2) };
        let mut wood = Mesh::default();
        tree.branches
            .iter()
            .filter(|own| own.radius > thinnest)
            .for_each(|own| wood.append(&tube(tree, own, 1)));
        let foliage =
            Material { is_foliage: true, ..Material::plain("leaves", Vec3::repeat(1.0), 0.8) };
        Self {
            wood: model_of(bark, &wood),
            leaves: model_of(&foliage, &leaves(tree, leaves_on_twig)),
            is_evergreen: tree.grammar.is_evergreen,
        }
    }

    pub fn add_to(&self, scenery: &mut Scenery, placing: Mat4, has_seasons: bool) {
        scenery.pieces.push(Piece { model: self.wood.clone(), placing, tint: Vec3::repeat(1.0) });
        let tint = match if has_seasons { scenery.season } else { SUMMER } {
            _ if self.is_evergreen => NEEDLES,
            WINTER => return,
            SUMMER => lerp(DEEP_GREEN, SUMMER_GREEN, 0.5),
            0 => FRESH_LEAVES,
            _ => lerp(RED_LEAVES, GOLD_LEAVES, 0.5),
        };
        scenery.pieces.push(Piece { model: self.leaves.clone(), placing, tint });
    }
}
