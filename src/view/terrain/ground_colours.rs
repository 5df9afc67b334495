//! The ground's mean colour at each point of its maps. It is what the land's shaders give from afar, without their textures.

use crate::game::far_sea::Isle;
use crate::geometry::math::{Vec3, lerp, smoothstep, srgb};
use crate::gpu::interface::{
    DRY_GRASS, EARTH, GOLDEN_SAND, LUSH_GRASS, PALE_SAND, ROCK, SNOW_COLOUR, STRAW, SUNNY_GRASS,
};
use crate::view::scenery::{SUMMER, WINTER};

/// The share of their colour that turf and rock keep under their textures.
const TEXTURED: f32 = 0.85;

/// The colours of the ground where no grass grows.
#[derive(Clone, Copy)]
pub(crate) struct BareColours {
    beach: Vec3,
    inland: Vec3,
    path: Vec3,
    rock: Vec3,
}

impl BareColours {
    pub(super) const HOME: Self =
        Self { beach: PALE_SAND, inland: GOLDEN_SAND, path: EARTH, rock: ROCK };

    pub(super) fn of(Isle { palette, .. }: &Isle) -> Self {
        Self {
            beach: srgb(palette.beach),
            inland: srgb(palette.soil),
            path: srgb(palette.path),
            rock: (srgb(palette.rock[0]) + srgb(palette.rock[1])) / 2.0,
        }
    }
}

pub(crate) struct GroundColours {
    pub(super) bare: BareColours,
    /// The texels of the cover map. lib/ground.glsl says what they hold.
    pub(super) cover: Vec<[u8; 4]>,
    pub(super) has_seasons: bool,
}

impl GroundColours {
    pub(super) fn is_turf(&self, index: usize) -> bool {
        self.cover[index][0] > u8::MAX / 2
    }

    /// Returns the colour of the point `index`, which lies at `height` and faces along `normal`.
    pub fn at(&self, index: usize, height: f32, normal: Vec3, season: usize) -> Vec3 {
        let [grass, earth, broad, fine] = self.cover[index].map(|byte| f32::from(byte) / 255.0);
        let (bare, sunny) = (self.bare, (1.1 * broad + 0.5 * fine - 0.3).clamp(0.0, 1.0));
        let season = if self.has_seasons { season } else { SUMMER };
        let turf = match season {
            0..=SUMMER => lerp(LUSH_GRASS, SUNNY_GRASS, sunny),
            _ => lerp(DRY_GRASS, STRAW, sunny),
        };
        let soil =
            lerp(lerp(bare.beach, bare.inland, smoothstep(1.3, 3.2, height)), bare.path, earth);
        let level = match season {
            WINTER if grass + earth > 0.5 => SNOW_COLOUR,
            _ => lerp(soil, turf * TEXTURED, smoothstep(0.3, 0.6, grass)),
        };
        lerp(level, bare.rock * TEXTURED, smoothstep(0.78, 0.66, normal.y))
    }
}
