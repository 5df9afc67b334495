//! The islet that a board's plinth stands on, made to fit the board.

use anyhow::Result;

use super::ground_textures::GroundTextures;
use crate::boards::Floor;
use crate::game::board_mode::site::{KERB, Site};
use crate::geometry::math::{Vec2, Vec3, lerp, lift, smoothstep, vec2};
use crate::geometry::mesh::Mesh;
use crate::geometry::noise::landscape;
use crate::gpu::interface::{GroundBlock, SEA_ABYSS};
use crate::gpu::{
    Binder, DrawList, Filter, Format, Inputs, Pipeline, Sampler, State, Texture, VertexArray,
    shaders,
};
use crate::view::object::{Node, ViewObject, node_in_field};
use crate::view::pool::Pool;
use crate::view::resource_cache::ResourceCache;

/// The distance from the shoal's middle to where it is lost in deep water, in metres.
const REACH: f32 = 15.0;
/// The number of quads along a side of the mesh.
const QUADS: u32 = 44;
/// The number of texels along a side of the map of what covers the shoal.
const TEXELS: u32 = 128;
/// The height that the shoal levels off at, in metres.
const TOP: f32 = 0.62;

/// Returns how far `place` is inland from the waterline, in metres. There is more land to the north, where it hides
/// nothing.
fn inland(site: Site, place: Vec2) -> f32 {
    let beyond =
        (place - site.origin.xz() - vec2(0.0, -0.7)).abs() - site.size.add_scalar(KERB) / 2.0;
    1.55 - beyond.sup(&Vec2::zeros()).norm() + 1.3 * landscape(place, 5.0, 2, 31)
}

pub(crate) fn shoal_height(site: Site, place: Vec2) -> f32 {
    let inland = inland(site, place);
    match inland {
        0.0.. => TOP * (1.0 - (-inland * 0.9).exp()),
        _ => (0.55 * inland - 0.2 * inland * inland).max(-SEA_ABYSS - 1.0),
    }
}

pub(crate) struct Shoal {
    node: Node,
    area: GroundBlock,
    cover: Texture,
    textures: GroundTextures,
    vertices: VertexArray,
    pipeline: Pipeline,
}

impl Shoal {
    pub fn new(cache: &mut ResourceCache, site: Site, floor: Floor) -> Result<Self> {
        let mut mesh = Mesh::surface(QUADS, QUADS, |uv| {
            // The mesh is finer toward the middle.
            let across = vec2(uv.x * 2.0 - 1.0, 1.0 - uv.y * 2.0)
                .map(|share| lerp(share, share.powi(3), 0.6));
            let place = site.origin.xz() + across * REACH;
            lift(place, shoal_height(site, place))
        });
        let is_seen = |corners: &&[u32]| {
            corners.iter().any(|at| mesh.vertices[*at as usize].position.y > -SEA_ABYSS)
        };
        mesh.indices = mesh.indices.chunks(3).filter(is_seen).flatten().copied().collect();
        let corner = site.origin.xz().add_scalar(-REACH);
        let texel = |index: u32| {
            let place = corner
                + vec2(index % TEXELS, index / TEXELS).cast().add_scalar(0.5)
                    * (2.0 * REACH / TEXELS as f32);
            let grass = smoothstep(0.2, 0.9, inland(site, place)) * f32::from(floor == Floor::Turf);
            let noise = |size: f32, seed: u32| 0.5 + 0.6 * landscape(place, size, 2, seed);
            [grass, 0.0, noise(9.0, 70), noise(2.5, 80)].map(|share| (share * 255.0).round() as u8)
        };
        let cover: Vec<[u8; 4]> = (0..TEXELS * TEXELS).map(texel).collect();
        let area = GroundBlock {
            corner,
            size: 2.0 * REACH,
            tiling: 0.25,
            pond: -Vec3::z(),
            ..bytemuck::Zeroable::zeroed()
        };
        let variant: &[&str] = if floor == Floor::Turf { &["SEASONS"] } else { &["SAND_ONLY"] };
        Ok(Self {
            node: Node::default(),
            area,
            cover: Texture::flat(&cache.gpu, [TEXELS; 2], Format::Rgba8, Filter::Linear)
                .filled(&cover),
            textures: GroundTextures::new(cache)?,
            vertices: cache.mesh(&mesh),
            pipeline: cache.pipeline(
                &[shaders::VIEW_LAND_VERT, shaders::VIEW_LAND_FRAG],
                variant,
                State::OPAQUE,
            ),
        })
    }
}

impl Inputs for Shoal {
    fn bind_to(&self, binder: &mut Binder) {
        binder.block(&self.area);
        binder.texture(Sampler::CoverMap, &self.cover);
        self.textures.bind_to(binder);
    }
}

impl ViewObject for Shoal {
    node_in_field!();

    fn gbuffer(&self, _: &Pool, draws: &mut DrawList) {
        draws.add_whole(&self.pipeline, &[self], &self.vertices);
    }
}
