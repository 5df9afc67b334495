//! The node tree of the scene that a glTF shows, walked and counted before any data are read.

use std::collections::HashMap;

use anyhow::{Result, ensure};
use gltf_json::mesh::{Mode, Primitive, Semantic};
use gltf_json::validation::Checked;
use gltf_json::{Index, Mesh, Node, Root, Skin};

use super::accessor::Accessor;
use super::buffers::Buffers;
use super::extensions::{Extensions, Instances};
use super::get;
use crate::assets::import::limits::{MAX_NODE_DEPTH, MAX_NODES, MAX_PARTS, check_triangles};
use crate::geometry::math::glm::{self, DMat4, DQuat, DVec3, DVec4};
use crate::language::text;

/// The length limit of a name, since every part has a copy of its name.
const MAX_NAME_BYTES: usize = 200;

/// A primitive of triangles, at one of the places where it is shown.
pub(super) struct Part<'a> {
    pub name: &'a str,
    /// The name of the node above, which often says what a part called `Object_7` is.
    pub parent: &'a str,
    /// Whether an animation turns the part round and round.
    pub spins: bool,
    pub mesh: usize,
    pub primitive: &'a Primitive,
    pub world_from_mesh: DMat4,
    pub skin: Option<Index<Skin>>,
    /// The weights of the primitive's morph targets.
    pub weights: &'a [f32],
}

/// The matrix of each joint, which moves the vertices that it carries, for each skin in use.
pub(super) type Skins = HashMap<Index<Skin>, Vec<DMat4>>;

#[derive(Default)]
pub(super) struct Scene<'a> {
    pub parts: Vec<Part<'a>>,
    world_from_node: HashMap<usize, DMat4>,
    primitives: usize,
    triangles: usize,
}

fn parent_from_node(node: &Node) -> DMat4 {
    if let Some(columns) = node.matrix {
        return DMat4::from_column_slice(&columns.map(f64::from));
    }
    let vector = |given: Option<[f32; 3]>, usual: f32| {
        DVec3::from(given.unwrap_or([usual; 3]).map(f64::from))
    };
    let rotation = node.rotation.map(|own| DVec4::from(own.0.map(f64::from)));
    composed(vector(node.translation, 0.0), rotation, vector(node.scale, 1.0))
}

fn composed(translation: DVec3, rotation: Option<DVec4>, scale: DVec3) -> DMat4 {
    let rotation =
        rotation.and_then(|own| own.try_normalize(0.0)).map_or(DQuat::identity(), DQuat::from);
    glm::translation(&translation) * glm::quat_to_mat4(&rotation) * glm::scaling(&scale)
}

/// Returns the matrix of each of a node's `instances`.
fn placings(root: &Root, buffers: &Buffers, instances: &Instances) -> Result<Vec<DMat4>> {
    let read = |index: Option<Index<gltf_json::Accessor>>| {
        index.map(|own| Accessor::new(root, buffers, own)).transpose()
    };
    let all = [read(instances.translation)?, read(instances.rotation)?, read(instances.scale)?];
    let count = all.iter().flatten().map(|own| own.count).min().unwrap_or(1);
    ensure!(count <= MAX_PARTS, text!("model-gltf-parts", most = MAX_PARTS));
    let [translations, rotations, scales] = all.each_ref().map(Option::as_ref);
    let placing = |at: usize| {
        let scale = scales.map_or(DVec3::repeat(1.0), |own| own.get(at));
        composed(
            translations.map(|own| own.get(at)).unwrap_or_default(),
            rotations.map(|own| own.get(at)),
            scale,
        )
    };
    Ok((0..count).map(placing).collect())
}

/// Says whether these rotations go on in one sense for most of a turn, as a propeller's do and an undercarriage's do not.
fn goes_round(rotations: &Accessor) -> bool {
    const MOST_KEYS: usize = 512;
    const MOST_OF_A_TURN: f64 = 4.0;
    let keys: Vec<DQuat> = (0..rotations.count.min(MOST_KEYS))
        .filter_map(|at| rotations.get::<4>(at).try_normalize(0.0))
        .map(DQuat::from)
        .collect();
    let step = |pair: &[DQuat]| {
        let turn = pair[1] * pair[0].conjugate();
        let axis = turn.imag() * turn.w.signum();
        axis.try_normalize(1e-9).unwrap_or_default() * 2.0 * axis.norm().min(1.0).asin()
    };
    keys.windows(2).map(step).sum::<DVec3>().norm() > MOST_OF_A_TURN
}

/// What a node takes from those above it.
#[derive(Clone, Copy)]
struct Above<'a> {
    world_from_parent: DMat4,
    depth: usize,
    name: &'a str,
    spins: bool,
}

impl Default for Above<'_> {
    fn default() -> Self {
        Self { world_from_parent: DMat4::identity(), depth: 0, name: "", spins: false }
    }
}

/// Returns the root nodes of the chosen scene. A file with no scene is a library, and all of it is shown.
fn roots(root: &Root) -> Vec<Index<Node>> {
    let chosen = root.scene.and_then(|index| root.scenes.get(index.value()));
    if let Some(scene) = chosen.into_iter().chain(&root.scenes).find(|own| !own.nodes.is_empty()) {
        return scene.nodes.clone();
    }
    let children = root.nodes.iter().flat_map(|node| node.children.iter().flatten());
    let children: std::collections::HashSet<usize> = children.map(Index::value).collect();
    let all = (0..root.nodes.len()).filter(|node| !children.contains(node));
    all.map(|node| Index::new(node as u32)).collect()
}

/// Returns the number of triangles that `corners` make in the primitive's mode. Lines and points make none.
pub(super) fn triangle_count(primitive: &Primitive, corners: usize) -> usize {
    match primitive.mode {
        Checked::Valid(Mode::Triangles) => corners / 3,
        Checked::Valid(Mode::TriangleStrip | Mode::TriangleFan) => corners.saturating_sub(2),
        _ => 0,
    }
}

impl<'a> Scene<'a> {
    /// Without `data`, a node counts once however many instances it has, and nothing spins.
    pub fn walk(root: &'a Root, data: Option<(&Buffers, &Extensions)>) -> Result<Self> {
        let (mut scene, mut met) = (Self::default(), 0);
        let place = |index: Index<Node>| (index, Above::default());
        let tops = roots(root);
        ensure!(tops.len() <= MAX_NODES, text!("model-gltf-nodes", most = MAX_NODES));
        let mut waiting: Vec<_> = tops.into_iter().rev().map(place).collect();
        while let Some((index, above)) = waiting.pop() {
            let node = get(&root.nodes, index, "nodes")?;
            let children = node.children.as_deref().unwrap_or_default();
            // A node with several parents counts for each, so a small file cannot grow without end.
            met += 1;
            ensure!(
                met + waiting.len() + children.len() <= MAX_NODES,
                text!("model-gltf-nodes", most = MAX_NODES)
            );
            ensure!(above.depth < MAX_NODE_DEPTH, text!("model-gltf-deep", most = MAX_NODE_DEPTH));
            let world_from_node = above.world_from_parent * parent_from_node(node);
            scene.world_from_node.insert(index.value(), world_from_node);
            let turns = data.and_then(|(buffers, own)| {
                Accessor::new(root, buffers, *own.turns.get(&index.value())?).ok()
            });
            let spins = above.spins || turns.is_some_and(|turns| goes_round(&turns));
            let name = node.name.as_deref().unwrap_or(above.name);
            let below =
                Above { world_from_parent: world_from_node, depth: above.depth + 1, name, spins };
            waiting.extend(children.iter().rev().map(|child| (*child, below)));
            let Some(mesh) = node.mesh else { continue };
            let placings = match data
                .and_then(|(buffers, own)| Some((buffers, own.instances.get(&index.value())?)))
            {
                Some((buffers, instances)) => placings(root, buffers, instances)?,
                None => vec![DMat4::identity()],
            };
            for placing in placings {
                scene.add(
                    root,
                    mesh,
                    Some(node),
                    Above { world_from_parent: world_from_node * placing, spins, ..above },
                )?;
            }
        }
        for mesh in (0..root.meshes.len()).filter(|_| root.nodes.is_empty()) {
            scene.add(root, Index::new(mesh as u32), None, Above::default())?;
        }
        Ok(scene)
    }

    fn add(
        &mut self,
        root: &'a Root,
        index: Index<Mesh>,
        node: Option<&'a Node>,
        above: Above<'a>,
    ) -> Result<()> {
        let mesh = get(&root.meshes, index, "meshes")?;
        self.primitives += mesh.primitives.len().max(1);
        ensure!(self.primitives <= MAX_PARTS, text!("model-gltf-parts", most = MAX_PARTS));
        for primitive in &mesh.primitives {
            let Some(positions) = primitive.attributes.get(&Checked::Valid(Semantic::Positions))
            else {
                continue;
            };
            let corners =
                get(&root.accessors, primitive.indices.unwrap_or(*positions), "accessors")?.count;
            let triangles = triangle_count(primitive, corners.0 as usize);
            self.triangles = self.triangles.saturating_add(triangles);
            check_triangles(self.triangles)?;
            let name = node
                .and_then(|node| node.name.as_deref())
                .or(mesh.name.as_deref())
                .unwrap_or_default();
            let weights = node.and_then(|node| node.weights.as_deref()).or(mesh.weights.as_deref());
            self.parts.extend((triangles > 0).then(|| Part {
                name: &name[..name.floor_char_boundary(MAX_NAME_BYTES)],
                mesh: index.value(),
                primitive,
                world_from_mesh: above.world_from_parent,
                parent: &above.name[..above.name.floor_char_boundary(MAX_NAME_BYTES)],
                spins: above.spins,
                skin: node.and_then(|node| node.skin),
                weights: weights.unwrap_or_default(),
            }));
        }
        Ok(())
    }

    /// Returns the joints' matrices, in the pose that the nodes have before any animation.
    pub fn skins(&self, root: &Root, buffers: &Buffers) -> Result<Skins> {
        let mut skins = Skins::new();
        for index in self.parts.iter().filter_map(|part| part.skin) {
            if skins.contains_key(&index) {
                continue;
            }
            let skin = get(&root.skins, index, "skins")?;
            let binds = skin
                .inverse_bind_matrices
                .map(|own| Accessor::new(root, buffers, own))
                .transpose()?;
            let joint = |(at, node): (usize, &Index<Node>)| {
                let bind =
                    |binds: &Accessor| DMat4::from_column_slice(binds.get::<16>(at).as_slice());
                // A joint outside the scene has not moved.
                self.world_from_node.get(&node.value()).map_or(
                    DMat4::identity(),
                    |world_from_joint| {
                        world_from_joint * binds.as_ref().map_or(DMat4::identity(), bind)
                    },
                )
            };
            skins.insert(index, skin.joints.iter().enumerate().map(joint).collect());
        }
        Ok(skins)
    }
}
