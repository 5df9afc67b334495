//! How much work a picture may cost.

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, serde::Serialize, serde::Deserialize,
)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Preset {
    Low,
    Medium,
    High,
    Ultra,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, serde::Serialize, serde::Deserialize,
)]
#[serde(rename_all = "snake_case")]
pub(crate) enum AntiAliasing {
    Off,
    /// Smooths the edges of the finished picture
    Post,
    /// Four samples a pixel, through lighting and transparency
    Msaa,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Quality {
    /// The size that the world is drawn at, as a share of the window's.
    pub render_scale: f32,
    pub anti_aliasing: AntiAliasing,
    /// Texels along the side of a cascade.
    pub shadow_size: u32,
    /// For each pixel: 4, 8 or 12.
    pub shadow_taps: u32,
    /// Whether the nearest shadows of plants are drawn in every frame, and so sway in the wind.
    pub live_shadows: bool,
    /// Along each of four arms. With none there is no ambient occlusion.
    pub occlusion_taps: u32,
    /// With none the sea mirrors only the sky and the clouds.
    pub reflection_steps: u32,
    pub cloud_steps: u32,
    /// Clouds are drawn this many times smaller than the world. It is even.
    pub cloud_shrink: u32,
    pub bloom: bool,
    /// Translucent fragments that there is room for, on average over the pixels. Each takes 16
    /// bytes, besides 8 bytes a pixel for the list's head and for what spills over.
    pub oit_nodes: f32,
    /// Metres out to which every blade grows.
    pub grass_distance: f32,
    pub grass_shadows: bool,
    /// Scales the fineness of sand and the distances at which things get coarser.
    pub detail: f32,
}

impl Preset {
    pub fn quality(self) -> Quality {
        let high = Quality {
            render_scale: 1.0,
            anti_aliasing: AntiAliasing::Post,
            shadow_size: 1280,
            shadow_taps: 4,
            live_shadows: true,
            occlusion_taps: 4,
            reflection_steps: 14,
            cloud_steps: 52,
            cloud_shrink: 4,
            bloom: true,
            oit_nodes: 3.5,
            grass_distance: 4.1,
            grass_shadows: false,
            detail: 1.0,
        };
        match self {
            Self::Low => Quality {
                render_scale: 0.42,
                shadow_size: 640,
                live_shadows: false,
                occlusion_taps: 0,
                reflection_steps: 0,
                cloud_steps: 32,
                bloom: false,
                grass_distance: 1.8,
                detail: 0.5,
                ..high
            },
            Self::Medium => Quality {
                render_scale: 0.7,
                shadow_size: 1024,
                live_shadows: false,
                occlusion_taps: 3,
                reflection_steps: 10,
                cloud_steps: 40,
                grass_distance: 3.2,
                detail: 0.75,
                ..high
            },
            Self::High => high,
            Self::Ultra => Quality {
                anti_aliasing: AntiAliasing::Msaa,
                shadow_size: 3072,
                shadow_taps: 12,
                occlusion_taps: 12,
                reflection_steps: 32,
                cloud_steps: 160,
                cloud_shrink: 2,
                oit_nodes: 8.0,
                grass_distance: 14.0,
                grass_shadows: true,
                detail: 2.5,
                ..high
            },
        }
    }
}

impl Quality {
    pub fn is_multisampled(&self) -> bool {
        self.anti_aliasing == AntiAliasing::Msaa
    }

    /// What every shader is compiled with.
    pub fn defines(&self) -> Vec<String> {
        let counts = [
            ("SHADOW_TAPS", self.shadow_taps),
            ("OCCLUSION_TAPS", self.occlusion_taps),
            ("REFLECTION_STEPS", self.reflection_steps),
            ("CLOUD_STEPS", self.cloud_steps),
            ("CLOUD_SHRINK", self.cloud_shrink),
        ];
        let counts = counts.map(|(name, count)| format!("{name} {count}"));
        let switches = [("MSAA", self.is_multisampled()), ("BLOOM", self.bloom)];
        let switches = switches.into_iter().filter(|(_, is_on)| *is_on);
        counts.into_iter().chain(switches.map(|(name, _)| name.to_owned())).collect()
    }
}
