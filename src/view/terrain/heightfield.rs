//! The land of an island of the far sea: one small grid, drawn at each square that the quadtree selects.
//! Where its sand takes a trail, the squares at the player's feet are tessellated patches instead.

use std::rc::Rc;

use super::ground::Ground;
use super::moving_relief::MovingRelief;
use super::quadtree::{LEAST_RANGE, Quadtree, Square, range_of};
use super::trail_map::TrailMap;
use crate::game::far_sea::Isle;
use crate::geometry::math::{UP, Vec2, Vec3, Vec4, srgb, vec2, vec4};
use crate::geometry::mesh::{Mesh, Vertex};
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::{LAND_NODE_CELLS, PaletteBlock, SEA_ABYSS, SOFT_LAND_REACH};
use crate::gpu::{
    Buffer, DrawList, Inputs, Pipeline, Primitive, State, Stream, VertexArray, shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::{Pool, ShadowView};
use crate::view::resource_cache::ResourceCache;
use crate::view::scenery::Scenery;

/// The distance out to which the finest level is used at detail 1, in metres.
const FINEST_RANGE: f32 = 85.0;
/// The side of a trail's map, in texels.
const TRAIL_TEXELS: u32 = 3072;
/// The most texels of a shadow map that one cell may span.
const TEXELS_IN_CELL: f32 = 5.0;

/// How readily rock breaks through the ridges of an island that is not sand.
const OUTCROPS: f32 = 0.3;

struct SoftPatches {
    trail: TrailMap,
    corners: VertexArray,
    pipeline: Pipeline,
}

pub(crate) struct Heightfield {
    node: Node,
    ground: Rc<Ground>,
    quadtree: Quadtree,
    moving_relief: Option<MovingRelief>,
    /// The number of changes of the relief so far.
    version: u64,
    palette: PaletteBlock,
    grid: VertexArray,
    shadow: Pipeline,
    opaque: Pipeline,
    soft: Option<SoftPatches>,
}

pub(super) fn palette(isle: &Isle) -> PaletteBlock {
    let (palette, colour) = (isle.palette, |hex: u32| srgb(hex).push(1.0));
    PaletteBlock {
        beach: colour(palette.beach),
        soil: colour(palette.soil),
        path: colour(palette.path),
        beds: palette.rock.map(colour),
        outcrops: if isle.climate.is_soft { 0.0 } else { OUTCROPS },
    }
}

impl Heightfield {
    pub fn new(
        cache: &mut ResourceCache,
        isle: &Isle,
        ground: Rc<Ground>,
        quadtree: Quadtree,
        moving_relief: Option<MovingRelief>,
    ) -> Self {
        let (gpu, cells) = (cache.gpu.clone(), LAND_NODE_CELLS);
        let instanced = |primitive: Primitive, corners: &[Vec2], indices: Option<&Buffer<u32>>| {
            let corners = Buffer::new(&gpu, corners);
            VertexArray::new(
                &gpu,
                primitive,
                &[
                    Stream::vertices(&corners, &[Floats(2)]),
                    Stream::streamed_instances::<Vec4>(&[Floats(4)]),
                ],
                indices,
            )
        };
        // The grid's second axis is z, so that its front faces up.
        let mesh = Mesh::grid(cells, cells, |uv| Vertex {
            position: Vec3::zeros(),
            normal: UP,
            uv: uv.yx() * cells as f32,
        });
        let corners: Vec<Vec2> = mesh.vertices.iter().map(|vertex| vertex.uv).collect();
        let variant = if isle.climate.is_soft { &["TRAIL"] } else { ground.variant };
        let soft_patches = || {
            let patch = |cell: u32| {
                [(0, 0), (1, 0), (0, 1), (1, 1)]
                    .map(|(x, z)| vec2(cell % cells + x, cell / cells + z).cast())
            };
            let stages = [
                shaders::VIEW_HEIGHTFIELD_PATCH_VERT,
                shaders::VIEW_SAND_TESC,
                shaders::VIEW_SAND_TESE,
                shaders::VIEW_HEIGHTFIELD_FRAG,
            ];
            SoftPatches {
                trail: TrailMap::new(cache, ground.clone(), TRAIL_TEXELS),
                corners: instanced(
                    Primitive::Patches,
                    &(0..cells * cells).flat_map(patch).collect::<Vec<Vec2>>(),
                    None,
                ),
                pipeline: cache.pipeline(&stages, &["TRAIL", "AT_FEET"], State::OPAQUE),
            }
        };
        let soft = isle.climate.is_soft.then(soft_patches);
        let stages = |fragment| [shaders::VIEW_HEIGHTFIELD_VERT, fragment];
        Self {
            node: Node::default(),
            quadtree,
            moving_relief,
            version: 0,
            palette: palette(isle),
            grid: instanced(
                Primitive::Triangles,
                &corners,
                Some(&Buffer::new(&gpu, &mesh.indices)),
            ),
            shadow: cache.pipeline(
                &stages(shaders::VIEW_DEPTH_ONLY_FRAG),
                &[],
                State::GROUND_SHADOW,
            ),
            opaque: cache.pipeline(&stages(shaders::VIEW_HEIGHTFIELD_FRAG), variant, State::OPAQUE),
            soft,
            ground,
        }
    }

    /// Shows the ground with these `shares`, from 0 to 1, of each of its island's changes.
    pub fn change(&mut self, shares: &[f32]) {
        if let Some(relief) = &self.moving_relief {
            relief.upload(shares, &self.ground);
            self.version += 1;
        }
    }

    pub fn trail(&mut self) -> Option<&mut TrailMap> {
        self.soft.as_mut().map(|soft| &mut soft.trail)
    }

    /// Returns the squares that are `wanted`, nearest to `eye` first. Each comes with its distance, and is packed as
    /// lib/land_node.glsl reads it. A level morphs toward the end of its `range`.
    fn select(
        &self,
        eye: Vec3,
        wanted: impl Fn(&Square) -> bool,
        splits: impl Fn(&Square) -> bool,
        range: f32,
    ) -> Vec<(f32, Vec4)> {
        let mut chosen = Vec::new();
        self.quadtree.select(&wanted, &splits, &mut |square| {
            let [x, z] = square.corner.map(|at| at as f32);
            chosen.push((
                square.distance(eye),
                vec4(x, z, (1 << square.level) as f32, 1.0 / range_of(square.level, range)),
            ));
        });
        chosen.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        chosen
    }

    /// Adds a draw of `squares`. `elements` is the number of indices or vertices in one cell.
    fn add(
        &self,
        draws: &mut DrawList,
        pipeline: &Pipeline,
        vertices: &VertexArray,
        elements: u32,
        squares: &[(f32, Vec4)],
    ) {
        let instances = draws.stream(squares.iter().map(|(_, square)| *square));
        let trail = self.soft.as_ref().map(|soft| &soft.trail);
        let inputs: [&dyn Inputs; _] = [&self.ground, &self.palette, &trail];
        draws.add(pipeline, &inputs, vertices, 0..elements * LAND_NODE_CELLS.pow(2), instances);
    }
}

impl ViewObject for Heightfield {
    node_in_field!();

    fn update(&mut self, pool: &Pool) {
        self.trail().into_iter().for_each(|trail| trail.update(pool.params.seconds));
    }

    fn still_shadow_version(&self) -> Option<u64> {
        Some(self.version)
    }

    fn scenery_version(&self) -> Option<u64> {
        Some(self.version)
    }

    fn scenery(&self, scenery: &mut Scenery) {
        scenery.terrains.push(self.ground.terrain());
    }

    /// Draws the land's shadow at one level of detail throughout, since a kept shadow must not depend on where the eye
    /// was.
    fn shadow_buffer(&self, pool: &Pool, view: &ShadowView, draws: &mut DrawList) {
        let wanted = |square: &Square| {
            view.takes(false) && square.top() > 0.0 && view.frustum.sees(&square.sphere())
        };
        let splits = |square: &Square| (1 << square.level) as f32 > view.texel * TEXELS_IN_CELL;
        self.add(
            draws,
            &self.shadow,
            &self.grid,
            6,
            &self.select(pool.eye(), wanted, splits, f32::INFINITY),
        );
    }

    fn gbuffer(&self, pool: &Pool, draws: &mut DrawList) {
        let (eye, range) = (pool.eye(), (FINEST_RANGE * pool.quality.detail).max(LEAST_RANGE));
        let wanted = |square: &Square| {
            (square.top() > -SEA_ABYSS || eye.y < 0.0) && pool.sees(&square.sphere())
        };
        let squares = self.select(
            eye,
            wanted,
            |square| square.distance(eye) < range_of(square.level - 1, range),
            range,
        );
        let at_feet = squares
            .partition_point(|(distance, _)| self.soft.is_some() && *distance < SOFT_LAND_REACH);
        if let Some(SoftPatches { corners, pipeline, .. }) = &self.soft {
            self.add(draws, pipeline, corners, 4, &squares[..at_feet]);
        }
        self.add(draws, &self.opaque, &self.grid, 6, &squares[at_feet..]);
    }
}
