//! Every tree of one shape. Those far off are drawn with fewer leaf cards and no twigs.

use std::cell::RefCell;
use std::rc::Rc;

use anyhow::Result;
use bytemuck::{Pod, Zeroable};

use super::tree_mesh::TreeMesh;
pub(crate) use super::tree_mesh::TreeVertex;
use super::tree_scenery::TreeScenery;
use crate::assets::model::Material;
use crate::geometry::bounds::Sphere;
use crate::geometry::math::{Mat4, Vec3, lerp};
use crate::geometry::noise::hash;
use crate::geometry::transform::Transform;
use crate::geometry::tree::Tree;
use crate::gpu::Attribute::{self, Floats};
use crate::gpu::{DrawList, Pipeline, Sampler, State, Stream, Texture, shaders};
use crate::view::mesh_pages::{PagedMesh, VertexFormat};
use crate::view::models::material::{GpuMaterial, Maps, UNWORN};
use crate::view::object::{Node, ViewObject, hash_of_matrices, node_in_field};
use crate::view::pool::{Pool, ShadowView};
use crate::view::resource_cache::ResourceCache;
use crate::view::scenery::Scenery;

/// A tree within this many metres has all its leaf cards, at detail 1.
const FULL_DISTANCE: f32 = 8.5;
/// Trees are drawn in classes, each with at most this share of its leaf cards.
const CLASSES: [f32; 3] = [1.0, 0.55, 0.26];
/// The least share of its leaf cards that a tree is drawn with.
const LEAST_SHARE: f32 = 0.22;
/// The share of leaf cards drawn into a shadow map. A shadow is soft, and needs few.
const SHADOW_SHARE: f32 = 0.22;
/// A branch thinner than this many pixels, or shadow texels, is left out.
const THINNEST: f32 = 0.9;
/// Far off, leaves hide branches up to this many times `THINNEST`, so those are left out too.
const LEAF_COVER: f32 = 2.2;

/// A giant's leaf cards are this many times smaller, for its size, than another tree's.
const GIANT_FINENESS: u32 = 3;

/// A giant has all its leaf cards out to at most this many times the usual distance.
const GIANT_RANGE: f32 = 5.0;

/// A tree's instance data, in the order that lib/tree.glsl reads it.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
pub(crate) struct TreeInstance {
    world_from_model: Mat4,
    growth: f32,
    seasonal: f32,
    chance: f32,
    share: f32,
    species: Species,
}

/// The properties of a species. Each instance carries them, so that trees of every shape are one draw.
#[repr(C)]
#[derive(Clone, Copy, Pod, Zeroable)]
struct Species {
    /// The distance from the middle of a leaf card to its edge, in metres.
    card_size: f32,
    evergreen: f32,
    generations: f32,
    bark_colour: Vec3,
}

impl VertexFormat for TreeVertex {
    const ATTRIBUTES: &[Attribute] = &[Floats(3), Floats(3), Floats(2), Floats(4), Floats(3)];

    fn instances() -> Option<Stream<'static>> {
        const ATTRIBUTES: &[Attribute] =
            &[Floats(4), Floats(4), Floats(4), Floats(4), Floats(4), Floats(3), Floats(3)];
        Some(Stream::streamed_instances::<TreeInstance>(ATTRIBUTES))
    }
}

impl TreeInstance {
    /// Creates an instance that has grown for `growth` generations.
    pub fn new(pose: &Transform, growth: f32, is_seasonal: bool) -> Self {
        let chance = hash(pose.position.x as i32, pose.position.z as i32);
        Self {
            world_from_model: pose.matrix(),
            growth,
            seasonal: f32::from(is_seasonal),
            chance,
            share: 1.0,
            species: Species::zeroed(),
        }
    }

    fn foot(&self) -> Vec3 {
        self.world_from_model.column(3).xyz()
    }
}

pub(crate) struct Trees {
    node: Node,
    /// Each tree, with its bounding sphere.
    instances: Vec<(TreeInstance, Sphere)>,
    is_growing: bool,
    placement_hash: u64,
    species: Species,
    mesh: TreeMesh,
    scenery: TreeScenery,
    paged: PagedMesh<TreeVertex>,
    /// Scratch lists of the trees to draw in each class.
    chosen: RefCell<[Vec<TreeInstance>; CLASSES.len()]>,
    bark: GpuMaterial,
    cards: Rc<Texture>,
    /// The shadow pipelines, for branches and for leaves.
    shadow: [Pipeline; 2],
    opaque: [Pipeline; 2],
    /// The same pipelines as `opaque`, without the bark's bump map.
    distant: [Pipeline; 2],
}

impl Trees {
    pub fn new(
        cache: &mut ResourceCache,
        tree: &Tree,
        instances: Vec<TreeInstance>,
    ) -> Result<Self> {
        Self::with_fineness(cache, tree, instances, 1)
    }

    /// Makes trees that are drawn many times their own size, with leaves to suit.
    pub fn giant(
        cache: &mut ResourceCache,
        tree: &Tree,
        instances: Vec<TreeInstance>,
    ) -> Result<Self> {
        Self::with_fineness(cache, tree, instances, GIANT_FINENESS)
    }

    fn with_fineness(
        cache: &mut ResourceCache,
        tree: &Tree,
        instances: Vec<TreeInstance>,
        fineness: u32,
    ) -> Result<Self> {
        let (mesh, grammar) =
            (TreeMesh::new(tree, cache.quality.leaf_cards, fineness), &tree.grammar);
        let species = Species {
            card_size: mesh.card_size,
            evergreen: f32::from(grammar.is_evergreen),
            generations: f32::from(grammar.depth),
            bark_colour: grammar.bark.map(|value| value.powf(2.2)) * 1.3,
        };
        let (branch, leaves) =
            (shaders::VIEW_BRANCH_VERT, [shaders::VIEW_LEAVES_VERT, shaders::VIEW_LEAVES_FRAG]);
        let bark = Material::plain("bark", Vec3::repeat(1.0), 1.0).with_maps("furrows");
        let own_bark = Material { colour: species.bark_colour, ..bark.clone() };
        let mut trees = Self {
            scenery: TreeScenery::new(tree, &own_bark, cache.scenery_purpose),
            node: Node::default(),
            instances: Vec::new(),
            is_growing: false,
            placement_hash: 0,
            species,
            paged: cache.tree_meshes.add(&mesh.corners, &mesh.indices),
            mesh,
            chosen: RefCell::default(),
            bark: GpuMaterial::new(cache, &bark)?,
            cards: cache.data_texture("leaf_cards.png")?,
            shadow: [
                cache.pipeline(&[branch, shaders::VIEW_DEPTH_ONLY_FRAG], &[], State::SHADOW),
                cache.pipeline(&leaves, &["SHADOW"], State::SHADOW.two_sided()),
            ],
            distant: [
                cache.pipeline(
                    &[branch, shaders::VIEW_BRANCH_FRAG],
                    Maps::Colour.variant(),
                    State::OPAQUE,
                ),
                cache.pipeline(&leaves, &[], State::OPAQUE.two_sided()),
            ],
            opaque: [
                cache.pipeline(&[branch, shaders::VIEW_BRANCH_FRAG], &[], State::OPAQUE),
                cache.pipeline(&leaves, &[], State::OPAQUE.two_sided()),
            ],
        };
        trees.set_instances(instances);
        Ok(trees)
    }

    pub fn set_instances(&mut self, instances: impl IntoIterator<Item = TreeInstance>) {
        let bounded =
            |tree: TreeInstance| (tree, self.mesh.bounds.transformed(&tree.world_from_model));
        self.instances.clear();
        self.instances.extend(instances.into_iter().map(bounded));
        self.placement_hash =
            hash_of_matrices(self.instances.iter().map(|(tree, _)| &tree.world_from_model));
        self.is_growing =
            self.instances.iter().any(|(tree, _)| tree.growth < self.species.generations);
    }

    /// Adds the trees' draws, nearest to `eye` first. Given a tree's bounds, `judge` returns its share of
    /// leaf cards and the metres that a pixel spans there, or `None` if it is not seen.
    fn add(
        &self,
        draws: &mut DrawList,
        [near, far]: [&[Pipeline; 2]; 2],
        eye: Vec3,
        judge: impl Fn(&Sphere) -> Option<(f32, f32)>,
    ) {
        let (mut chosen, mut pixels) = (self.chosen.borrow_mut(), [f32::MAX; CLASSES.len()]);
        chosen.iter_mut().for_each(Vec::clear);
        for (instance, sphere) in &self.instances {
            if let Some((share, span)) = judge(sphere) {
                let class = CLASSES.iter().rposition(|most| share <= *most).unwrap_or(0);
                chosen[class].push(TreeInstance { share, species: self.species, ..*instance });
                pixels[class] = pixels[class].min(span * self.mesh.bounds.radius / sphere.radius);
            }
        }
        for (class, trees) in chosen.iter_mut().enumerate().filter(|(_, trees)| !trees.is_empty()) {
            // The bits of floats that are not negative sort as the floats do.
            trees.sort_unstable_by_key(|tree| (tree.foot() - eye).norm_squared().to_bits());
            let [branches, leaves] = if class == 0 { near } else { far };
            let instances = draws.stream(trees.iter().copied());
            let cards = self.paged.indices(self.mesh.cards(CLASSES[class], self.is_growing));
            let maps = [Sampler::LeafMap, Sampler::ShadowLeafMap].map(|name| (name, &*self.cards));
            draws.add(
                leaves,
                &[&maps[0], &maps[1]],
                self.paged.vertices(),
                cards,
                instances.clone(),
            );
            let wood = self.paged.indices(self.mesh.branches(pixels[class] * THINNEST / 3.0));
            draws.add(branches, &[&UNWORN, &self.bark], self.paged.vertices(), wood, instances);
        }
    }
}

impl ViewObject for Trees {
    node_in_field!();

    fn still_shadow_version(&self) -> Option<u64> {
        (!self.is_growing).then_some(self.placement_hash)
    }

    fn scenery_version(&self) -> Option<u64> {
        self.still_shadow_version()
    }

    fn scenery(&self, scenery: &mut Scenery) {
        for (tree, _) in &self.instances {
            self.scenery.add_to(scenery, tree.world_from_model, tree.seasonal > 0.0);
        }
    }

    fn shadow_buffer(&self, pool: &Pool, view: &ShadowView, draws: &mut DrawList) {
        if view.takes(view.shows_sway || self.is_growing) {
            self.add(draws, [&self.shadow; 2], pool.toward_light(), |sphere| {
                view.notices(sphere).then_some((SHADOW_SHARE, view.texel * 2.0))
            });
        }
    }

    fn gbuffer(&self, pool: &Pool, draws: &mut DrawList) {
        self.add(draws, [&self.opaque, &self.distant], pool.eye(), |sphere| {
            let distance = (sphere.centre - pool.eye()).norm();
            // A giant keeps its leaves and its trunk farther off.
            let scale = (sphere.radius / self.mesh.bounds.radius).max(1.0);
            let full = FULL_DISTANCE * pool.quality.detail * scale.powi(2).min(GIANT_RANGE);
            let share = (full / distance).clamp(LEAST_SHARE, 1.0);
            let hidden = lerp(LEAF_COVER, 1.0, share.max(pool.params.seasons.w)) / scale.sqrt();
            pool.notices(sphere).then_some((
                share,
                distance * pool.pixel_angle * pool.quality.shape_error.min(1.0) * hidden,
            ))
        });
    }
}
