//! The textures of one island, which its land, its soft ground and its grass all read.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use anyhow::Result;

use super::ground_colours::{BareColours, GroundColours};
use super::ground_textures::GroundTextures;
use crate::geometry::height_map::HeightMap;
use crate::geometry::math::{Vec2, Vec3, Vec4};
use crate::gpu::interface::GroundBlock;
use crate::gpu::{Binder, Filter, Format, Inputs, Sampler, Texture};
use crate::view::resource_cache::ResourceCache;
use crate::view::scenery::Terrain;

/// The width of one repeat of the ground's textures where the player walks, in metres.
const REPEAT: f32 = 5.0;
/// A circle that contains no place, for ground without a pond.
const NO_POND: Vec3 = Vec3::new(0.0, 0.0, -1.0);
/// The defines of ground that has seasons.
pub(crate) const SEASONS: &[&str] = &["SEASONS"];

/// What a [`Ground`] is made from. It needs no GL, so any thread may work it out.
pub(crate) struct GroundMaps {
    /// The corner of the square of the map that `cover` and `relief` span.
    pub corner: Vec2,
    /// The side of the square that `cover` and `relief` span, in metres.
    pub size: f32,
    /// The number of texels along the side of `cover` and of `relief`.
    pub texels: u32,
    /// The texels of the cover map. lib/ground.glsl says what they, and those of `relief`, hold.
    pub cover: Vec<[u8; 4]>,
    pub relief: Vec<Vec4>,
    pub bare: BareColours,
    /// Whether the maps need mip levels, because they are read for each pixel from afar.
    pub needs_mips: bool,
    /// How many times coarser than usual the ground's textures are. An islet is seen only from afar.
    pub grain: f32,
    /// The centre and the radius of the pond, if there is one.
    pub pond: Option<Vec3>,
    /// The defines of the shaders that read this ground.
    pub variant: &'static [&'static str],
}

pub(crate) struct Ground {
    pub area: GroundBlock,
    pub variant: &'static [&'static str],
    /// How far an islet has been moved from its own place.
    pub shift: Cell<Vec2>,
    /// The same ground as the textures hold, for the CPU.
    terrain: RefCell<Terrain>,
    cover: Texture,
    relief: Texture,
    textures: GroundTextures,
}

impl Ground {
    pub fn new(cache: &mut ResourceCache, maps: &GroundMaps) -> Result<Rc<Self>> {
        let area = GroundBlock {
            corner: maps.corner,
            size: maps.size,
            tiling: 1.0 / (REPEAT * maps.grain),
            pond: maps.pond.unwrap_or(NO_POND),
            ..bytemuck::Zeroable::zeroed()
        };
        let map = |format: Format| match maps.needs_mips {
            true => Texture::map(&cache.gpu, [maps.texels; 2], format),
            false => Texture::flat(&cache.gpu, [maps.texels; 2], format, Filter::Linear),
        };
        let spacing = maps.size / maps.texels as f32;
        let heights = maps.relief.iter().map(|texel| texel.x).collect();
        let has_seasons = maps.variant == SEASONS;
        let terrain = Terrain {
            heights: Arc::new(HeightMap::new(
                maps.corner.add_scalar(spacing / 2.0),
                spacing,
                heights,
            )),
            colours: Arc::new(GroundColours {
                bare: maps.bare,
                cover: maps.cover.clone(),
                has_seasons,
            }),
        };
        Ok(Rc::new(Self {
            area,
            terrain: terrain.into(),
            variant: maps.variant,
            shift: Cell::default(),
            cover: map(Format::Rgba8).filled(&maps.cover),
            relief: map(Format::Rgba32F).filled(&maps.relief),
            textures: GroundTextures::new(cache)?,
        }))
    }

    /// Replaces a rectangle of the relief map.
    pub(super) fn write_relief(&self, corner: [u32; 2], size: [u32; 2], texels: &[Vec4]) {
        self.relief.write(corner, size, texels);
        self.relief.generate_mips();
        let (heights, corner) = (texels.iter().map(|texel| texel.x), corner.map(|at| at as usize));
        Arc::make_mut(&mut self.terrain.borrow_mut().heights).write(
            corner,
            size[0] as usize,
            heights,
        );
    }

    pub(super) fn terrain(&self) -> Terrain {
        self.terrain.borrow().clone()
    }

    pub fn has_seasons(&self) -> bool {
        self.variant == SEASONS
    }

    pub fn centre(&self) -> Vec2 {
        self.area.corner.add_scalar(self.area.size / 2.0)
    }
}

impl Inputs for Ground {
    fn bind_to(&self, binder: &mut Binder) {
        let shift = self.shift.get();
        binder.block(&GroundBlock {
            corner: self.area.corner + shift,
            shift_x: shift.x,
            shift_z: shift.y,
            ..self.area
        });
        binder.texture(Sampler::CoverMap, &self.cover);
        binder.texture(Sampler::ReliefMap, &self.relief);
        self.textures.bind_to(binder);
    }
}
