//! Ways to look into the frame: leaving a pass out, or showing what one has made.

use clap::ValueEnum;

use crate::gpu::interface::{
    SHOW_BOUNCE, SHOW_CASCADES, SHOW_COLOUR, SHOW_DEPTH, SHOW_GLOW, SHOW_LAYERS, SHOW_LIGHT,
    SHOW_MOTION, SHOW_NORMAL, SHOW_OCCLUSION, SHOW_ROUGHNESS, SHOW_SHADING, SHOW_SHADOW_MAPS,
    SHOW_SPECULAR, SHOW_WIREFRAME,
};

/// The passes, in the order of the frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(crate) enum Pass {
    /// No pass could run without it, so it cannot be skipped.
    #[value(skip)]
    Update,
    Clouds,
    Shadows,
    Gbuffer,
    Occlusion,
    Bounce,
    Lighting,
    Reflections,
    Haze,
    OitBuild,
    OitResolve,
    Taa,
    Exposure,
    Bloom,
    Post,
}

impl Pass {
    pub const COUNT: usize = Self::Post as usize + 1;

    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Update].into_iter().chain(Self::value_variants().iter().copied())
    }

    pub fn name(self) -> String {
        self.to_possible_value().map_or("update".into(), |value| value.get_name().into())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[repr(u32)]
pub(crate) enum Show {
    Colour = SHOW_COLOUR,
    Normal = SHOW_NORMAL,
    Roughness = SHOW_ROUGHNESS,
    Glow = SHOW_GLOW,
    Shading = SHOW_SHADING,
    Specular = SHOW_SPECULAR,
    Depth = SHOW_DEPTH,
    Occlusion = SHOW_OCCLUSION,
    Cascades = SHOW_CASCADES,
    Layers = SHOW_LAYERS,
    Wireframe = SHOW_WIREFRAME,
    Bounce = SHOW_BOUNCE,
    Light = SHOW_LIGHT,
    ShadowMaps = SHOW_SHADOW_MAPS,
    Motion = SHOW_MOTION,
}

impl Show {
    pub fn name(self) -> String {
        self.to_possible_value().map(|value| value.get_name().into()).unwrap_or_default()
    }
}

/// A translucent fragment in a pixel's list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Layer {
    /// The fragment's colour as a display would show it, and its opacity.
    pub colour: [u8; 4],
    /// The fragment's distance along the view.
    pub metres: f32,
}

#[derive(Clone, Debug, Default, clap::Args)]
pub(crate) struct Switches {
    /// Show one ingredient of the frame in place of the picture
    #[arg(long, value_name = "WHAT", help_heading = "Looking into the frame")]
    pub show: Option<Show>,
    /// Leave passes out
    #[arg(
        long,
        value_name = "PASS",
        value_delimiter = ',',
        help_heading = "Looking into the frame"
    )]
    pub skip: Vec<Pass>,
    /// Whether things are still culled for the camera that there was when this was switched on.
    #[arg(skip)]
    pub freezes_culling: bool,
    /// The point of the picture whose translucent layers are listed, in texture coordinates.
    #[arg(skip)]
    pub pointer: Option<[f32; 2]>,
}

impl Switches {
    /// Goes on to the next ingredient, or from the last back to the picture. Returns its name.
    pub fn show_next(&mut self) -> String {
        let all = Show::value_variants();
        let next = all.iter().position(|show| Some(*show) == self.show).map_or(0, |at| at + 1);
        self.show = all.get(next).copied();
        self.show.map_or("the picture".into(), Show::name)
    }
}
