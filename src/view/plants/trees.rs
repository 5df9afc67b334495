//! Every tree of one shape. Those far off are drawn with fewer leaf cards and no twigs.

use std::cell::RefCell;
use std::rc::Rc;

use anyhow::Result;
use bytemuck::{Pod, Zeroable};

use super::tree_mesh::TreeMesh;
use crate::assets::model::Material;
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Mat4, Vec3, lerp};
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;
use crate::geometry::tree::Tree;
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::{ObjectBlock, TreeBlock};
use crate::gpu::{
    Buffer, Pipeline, Primitive, Sampler, State, Stream, Texture, Uniforms, VertexArray, shaders,
};
use crate::view::models::instances::InstanceRing;
use crate::view::models::material::{GpuMaterial, Maps};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::{Pool, ShadowView};
use crate::view::resource_cache::ResourceCache;

/// Metres, at detail 1, out to which a tree has all its leaf cards.
const FULL_DISTANCE: f32 = 8.5;
/// Trees are drawn in classes, each with at most this share of its leaf cards.
const CLASSES: [f32; 3] = [1.0, 0.55, 0.26];
/// The least share, and that of a shadow, which is soft and needs few.
const LEAST_SHARE: f32 = 0.22;
const SHADOW_SHARE: f32 = 0.22;
/// Pixels or texels across, below which a branch is left out.
const THINNEST: f32 = 0.9;
/// Far off, leaves hide those that are up to this many times thicker.
const LEAF_COVER: f32 = 2.2;

/// In the order that lib/tree.glsl reads it.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub(crate) struct TreeInstance {
    world_from_model: Mat4,
    growth: f32,
    seasonal: f32,
    chance: f32,
    share: f32,
}

impl TreeInstance {
    /// `growth` is in generations.
    pub fn new(pose: &Transform, growth: f32, is_seasonal: bool) -> Self {
        let chance = hash(pose.position.x as i32, pose.position.z as i32);
        Self {
            world_from_model: pose.matrix(),
            growth,
            seasonal: f32::from(is_seasonal),
            chance,
            share: 1.0,
        }
    }

    fn foot(&self) -> Vec3 {
        self.world_from_model.column(3).xyz()
    }
}

pub(crate) struct Trees {
    node: Node,
    /// No more than there were at first.
    pub instances: Vec<TreeInstance>,
    generations: f32,
    mesh: TreeMesh,
    vertices: VertexArray,
    ring: InstanceRing<TreeInstance>,
    chosen: RefCell<Vec<TreeInstance>>,
    uniforms: (Uniforms<TreeBlock>, Uniforms<ObjectBlock>),
    bark: GpuMaterial,
    cards: Rc<Texture>,
    /// For branches, and for leaves.
    shadow: [Pipeline; 2],
    opaque: [Pipeline; 2],
    /// The same, without the bumps of the bark.
    distant: [Pipeline; 2],
}

impl Trees {
    pub fn new(
        cache: &mut ResourceCache,
        tree: &Tree,
        instances: Vec<TreeInstance>,
    ) -> Result<Self> {
        let (gpu, mesh, grammar) =
            (cache.gpu.clone(), TreeMesh::new(tree, cache.quality.leaf_cards), &tree.grammar);
        let (corners, indices) =
            (Buffer::new(&gpu, &mesh.corners), Buffer::new(&gpu, &mesh.indices));
        let ring = InstanceRing::new(&gpu, instances.len());
        let streams = [
            Stream::vertices(&corners, &[Floats(3), Floats(3), Floats(2), Floats(4), Floats(3)]),
            ring.stream(&[Floats(4); 5]),
        ];
        let generations = f32::from(grammar.depth);
        let block = TreeBlock {
            leaf: mesh.card_size,
            evergreen: f32::from(grammar.is_evergreen),
            generations,
        };
        let plain = ObjectBlock { wear: 0.0, emission: 0.0, strata: 0.0 };
        let (branch, leaves) =
            (shaders::VIEW_BRANCH_VERT, [shaders::VIEW_LEAVES_VERT, shaders::VIEW_LEAVES_FRAG]);
        Ok(Self {
            node: Node::default(),
            instances,
            generations,
            mesh,
            vertices: VertexArray::new(&gpu, Primitive::Triangles, &streams, Some(&indices)),
            ring,
            chosen: RefCell::default(),
            uniforms: (Uniforms::new(&gpu, &block), Uniforms::new(&gpu, &plain)),
            bark: GpuMaterial::new(
                cache,
                &Material::plain("bark", grammar.bark.map(|value| value.powf(2.2)) * 1.3, 1.0)
                    .with_maps("furrows"),
            )?,
            cards: cache.data_texture("leaf_cards.png")?,
            shadow: [
                cache.pipeline(&[branch, shaders::VIEW_DEPTH_ONLY_FRAG], &[], State::SHADOW)?,
                cache.pipeline(&leaves, &["SHADOW"], State::SHADOW.two_sided())?,
            ],
            distant: [
                cache.pipeline(
                    &[branch, shaders::VIEW_BRANCH_FRAG],
                    Maps::Colour.variant(),
                    State::OPAQUE,
                )?,
                cache.pipeline(&leaves, &[], State::OPAQUE.two_sided())?,
            ],
            opaque: [
                cache.pipeline(&[branch, shaders::VIEW_BRANCH_FRAG], &[], State::OPAQUE)?,
                cache.pipeline(&leaves, &[], State::OPAQUE.two_sided())?,
            ],
        })
    }

    fn is_growing(&self) -> bool {
        self.instances.iter().any(|tree| tree.growth < self.generations)
    }

    /// `judge` gives the share of leaf cards for a tree within a sphere, and the metres that a pixel
    /// spans there; or `None` if it is not seen. The nearest to `eye` are drawn first.
    fn draw(
        &self,
        [near, far]: [&[Pipeline; 2]; 2],
        eye: Vec3,
        judge: impl Fn(&Sphere) -> Option<(f32, f32)>,
    ) {
        let mut chosen = self.chosen.borrow_mut();
        for (class, most) in CLASSES.into_iter().enumerate() {
            let (fewest, mut pixel) = (CLASSES.get(class + 1).copied().unwrap_or(0.0), f32::MAX);
            chosen.clear();
            for instance in &self.instances {
                let sphere = self.mesh.bounds.transformed(&instance.world_from_model);
                if let Some((share, span)) =
                    judge(&sphere).filter(|(share, _)| *share > fewest && *share <= most)
                {
                    chosen.push(TreeInstance { share, ..*instance });
                    pixel = pixel.min(span * self.mesh.bounds.radius / sphere.radius);
                }
            }
            if chosen.is_empty() {
                continue;
            }
            chosen.sort_unstable_by(|a, b| {
                (a.foot() - eye).norm_squared().total_cmp(&(b.foot() - eye).norm_squared())
            });
            let [branches, leaves] = if class == 0 { near } else { far };
            let copies = self.ring.push(&chosen);
            let (tree, object) = &self.uniforms;
            leaves.bind(&[
                tree,
                &(Sampler::LeafMap, &*self.cards),
                &(Sampler::ShadowLeafMap, &*self.cards),
            ]);
            self.vertices.draw(self.mesh.cards(most, self.is_growing()), copies.clone());
            branches.bind(&[object, &self.bark]);
            self.vertices.draw(self.mesh.branches(pixel * THINNEST / 3.0), copies);
        }
    }
}

impl ViewObject for Trees {
    node_in_field!();

    fn shadow_buffer(&self, pool: &Pool, view: &ShadowView) {
        let sun = pool.eye() + pool.params.daylight.direction * 1e3;
        self.draw([&self.shadow; 2], sun, |sphere| {
            (view.takes(self.is_growing() || view.shows_sway) && view.notices(sphere))
                .then_some((SHADOW_SHARE, view.texel * 2.0))
        });
    }

    fn gbuffer(&self, pool: &Pool) {
        self.draw([&self.opaque, &self.distant], pool.eye(), |sphere| {
            let distance = (sphere.centre - pool.eye()).norm();
            // A giant keeps its leaves and its trunk farther off.
            let scale = (sphere.radius / self.mesh.bounds.radius).max(1.0);
            let full = FULL_DISTANCE * pool.quality.detail * scale.powi(2);
            let share = (full / distance).clamp(LEAST_SHARE, 1.0);
            let hidden = lerp(LEAF_COVER, 1.0, share.max(pool.params.seasons.w)) / scale.sqrt();
            pool.notices(sphere).then_some((
                share,
                distance * pool.pixel_angle * pool.quality.shape_error.min(1.0) * hidden,
            ))
        });
    }
}
