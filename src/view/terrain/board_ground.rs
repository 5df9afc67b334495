//! A board's sand or turf: a patch for each cell, which the GPU subdivides and lifts by a height map.

use anyhow::Result;

use super::ground_textures::GroundTextures;
use crate::boards::{Cell, Floor, MAX_SIDE};
use crate::game::board_mode::site::{Site, place_of};
use crate::geometry::math::{Vec2, Vec3, Vec4, vec2, vec4};
use crate::gpu::Attribute::Floats;
use crate::gpu::interface::GroundBlock;
use crate::gpu::{
    Binder, Buffer, DrawList, Filter, Format, Inputs, Pipeline, Primitive, Sampler, State, Stream,
    Texture, VertexArray, shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::{Pool, ShadowView};
use crate::view::resource_cache::ResourceCache;

/// The texels of the height map along a cell's side.
const TEXELS: u32 = 32;
/// The number of repeats of the ground's textures in a metre.
const TILING: f32 = 0.3;

/// One cell of the height map. Each texel has a height, its two slopes, and a darkening.
pub(crate) struct CellRelief(Vec<Vec4>);

impl CellRelief {
    /// `shape` gives the height, and the darkening from 0 to 1, at an offset from the cell's middle.
    pub fn of(shape: impl Fn(Vec2) -> (f32, f32)) -> Self {
        const SIDE: usize = TEXELS as usize;
        // A further row and column give the last texels their slopes.
        let offset = |index: usize| (index as f32 + 0.5) / SIDE as f32 - 0.5;
        let samples: [[(f32, f32); SIDE + 1]; SIDE + 1] = std::array::from_fn(|row| {
            std::array::from_fn(|column| shape(vec2(offset(column), offset(row))))
        });
        let texel = |index: usize| {
            let (column, row) = (index % SIDE, index / SIDE);
            let (height, darkening) = samples[row][column];
            let slope = |(next, _): (f32, f32)| (next - height) * SIDE as f32;
            vec4(
                height,
                slope(samples[row][column + 1]),
                slope(samples[row + 1][column]),
                darkening,
            )
        };
        Self((0..SIDE * SIDE).map(texel).collect())
    }
}

pub(crate) struct BoardGround {
    node: Node,
    area: GroundBlock,
    relief: Texture,
    textures: GroundTextures,
    corners: VertexArray,
    count: u32,
    shadow: Pipeline,
    opaque: Pipeline,
}

impl BoardGround {
    /// Makes a board's ground, which is flat until its cells are sculpted.
    pub fn new(cache: &mut ResourceCache, floor: Floor, site: Site) -> Result<Self> {
        let gpu = cache.gpu.clone();
        let patch = |cell: Cell| {
            [(-0.5, -0.5), (0.5, -0.5), (-0.5, 0.5), (0.5, 0.5)]
                .map(|(x, z)| site.point(place_of(cell) + vec2(x, z), 0.0))
        };
        let row = |y: usize| (0..site.size.x as usize).map(move |x| Cell::new(x, y));
        let corners: Vec<Vec3> = (0..site.size.y as usize).flat_map(row).flat_map(patch).collect();
        let buffer = Buffer::new(&gpu, &corners);
        let relief =
            Texture::flat(&gpu, [MAX_SIDE as u32 * TEXELS; 2], Format::Rgba16F, Filter::Linear);
        relief.clear();
        let area = GroundBlock {
            corner: site.point(Vec2::repeat(-0.5), 0.0).xz(),
            size: MAX_SIDE as f32,
            tiling: TILING,
            floor_height: site.point(Vec2::zeros(), 0.0).y,
            ..bytemuck::Zeroable::zeroed()
        };
        let variant: &[&str] =
            if floor == Floor::Turf { &["BOARD", "SEASONS"] } else { &["BOARD"] };
        let stages = |fragment| {
            [
                shaders::VIEW_SAND_VERT,
                shaders::VIEW_SAND_TESC,
                shaders::VIEW_BOARD_GROUND_TESE,
                fragment,
            ]
        };
        Ok(Self {
            node: Node::default(),
            area,
            relief,
            textures: GroundTextures::new(cache)?,
            corners: VertexArray::new(
                &gpu,
                Primitive::Patches,
                &[Stream::vertices(&buffer, &[Floats(3)])],
                None,
            ),
            count: corners.len() as u32,
            shadow: cache.pipeline(
                &stages(shaders::VIEW_DEPTH_ONLY_FRAG),
                &["BOARD"],
                State::GROUND_SHADOW,
            ),
            opaque: cache.pipeline(
                &stages(shaders::VIEW_BOARD_GROUND_FRAG),
                variant,
                State::OPAQUE,
            ),
        })
    }

    pub fn sculpt(&self, cell: Cell, CellRelief(texels): &CellRelief) {
        self.relief.write([cell.x(), cell.y()].map(|at| at as u32 * TEXELS), [TEXELS; 2], texels);
    }

    fn add(&self, draws: &mut DrawList, pipeline: &Pipeline) {
        draws.add(pipeline, &[self], &self.corners, 0..self.count, 0..1);
    }
}

impl Inputs for BoardGround {
    fn bind_to(&self, binder: &mut Binder) {
        binder.block(&self.area);
        binder.texture(Sampler::ReliefMap, &self.relief);
        self.textures.bind_to(binder);
    }
}

impl ViewObject for BoardGround {
    node_in_field!();

    fn shadow_buffer(&self, _: &Pool, view: &ShadowView, draws: &mut DrawList) {
        if view.takes(true) && view.texel < 1.0 / TEXELS as f32 {
            self.add(draws, &self.shadow);
        }
    }

    fn gbuffer(&self, _: &Pool, draws: &mut DrawList) {
        self.add(draws, &self.opaque);
    }
}
