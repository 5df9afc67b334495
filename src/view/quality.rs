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
    /// Gathers samples over several frames, and upscales with them
    #[value(alias = "temporal")]
    #[serde(alias = "temporal")]
    Taa,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Quality {
    /// The size that the world is drawn at, as a share of the window's.
    pub render_scale: f32,
    pub anti_aliasing: AntiAliasing,
    /// Whether there are penumbras, a prefiltered sky, refraction, puddles, gloss on wet ground, and relief on clouds.
    pub full_shading: bool,
    /// The side of a shadow cascade, in texels.
    pub shadow_size: u32,
    /// The taps for each pixel that find what casts a shadow, under full shading.
    pub blocker_taps: u32,
    /// The taps for each pixel that filter a shadow's edge, under full shading.
    pub shadow_taps: u32,
    /// The steps of the march for contact shadows. 0 switches them off.
    pub contact_steps: u32,
    /// Whether the nearest shadows of plants are drawn in every frame, and so sway in the wind.
    pub live_shadows: bool,
    /// The taps of ambient occlusion to each side, in each of four slices. 0 switches it off.
    pub occlusion_taps: u32,
    /// Whether there are irradiance probes, which give sky visibility and bounced light.
    pub has_probes: bool,
    /// The steps of the march for reflections. With 0, water mirrors only the sky and the clouds.
    pub reflection_steps: u32,
    /// How many times smaller than the world the reflections are drawn. It must be even.
    pub reflection_shrink: u32,
    /// The steps of the march through the haze. With 0 there are no shafts of light.
    pub haze_steps: u32,
    pub cloud_steps: u32,
    /// How many times smaller than the world the clouds are drawn. It must be even.
    pub cloud_shrink: u32,
    /// Whether a frame marches only a quarter of the clouds' texels, and reprojects the rest.
    pub reprojects_clouds: bool,
    /// The number of waves that are summed for the open sea, which is 9 at most.
    pub waves: u32,
    pub adapts_exposure: bool,
    pub bloom: bool,
    /// The number of translucent fragments that there is room for, on average over the pixels. Each takes 16 bytes,
    /// besides 8 bytes a pixel for the list's head and for what spills over.
    pub oit_nodes: f32,
    /// The distance out to which every blade of grass is drawn, in metres.
    pub grass_distance: f32,
    /// The number of blades on a tile of grass.
    pub grass_blades: u32,
    pub grass_shadows: bool,
    /// The number of leaf cards on each twig of a tree. The more there are, the smaller they are.
    pub leaf_cards: u32,
    /// How far a coarser level of a model may stray, in pixels. Temporal anti-aliasing shows errors of less than a
    /// pixel.
    pub shape_error: f32,
    /// Scales the fineness of sand and the distances at which things get coarser.
    pub detail: f32,
}

impl Preset {
    /// Returns the share of the window's size that a software driver starts at. A GPU starts at the full size.
    pub fn software_scale(self) -> f32 {
        match self {
            Self::Low => 0.39,
            Self::Medium => 0.5,
            Self::High | Self::Ultra => 1.0,
        }
    }

    pub fn quality(self) -> Quality {
        let high = Quality {
            render_scale: 1.0,
            anti_aliasing: AntiAliasing::Taa,
            full_shading: true,
            shadow_size: 1536,
            blocker_taps: 6,
            shadow_taps: 6,
            contact_steps: 6,
            live_shadows: true,
            occlusion_taps: 3,
            has_probes: true,
            reflection_steps: 12,
            reflection_shrink: 2,
            haze_steps: 10,
            cloud_steps: 50,
            cloud_shrink: 2,
            reprojects_clouds: true,
            waves: 8,
            adapts_exposure: true,
            bloom: true,
            oit_nodes: 3.5,
            grass_distance: 5.0,
            grass_blades: 576,
            grass_shadows: false,
            leaf_cards: 4,
            shape_error: 0.3,
            detail: 1.2,
        };
        match self {
            Self::Low => Quality {
                anti_aliasing: AntiAliasing::Post,
                full_shading: false,
                shadow_size: 640,
                contact_steps: 0,
                live_shadows: false,
                occlusion_taps: 0,
                has_probes: false,
                reflection_steps: 0,
                reflection_shrink: 4,
                haze_steps: 0,
                cloud_steps: 28,
                cloud_shrink: 4,
                reprojects_clouds: false,
                waves: 3,
                adapts_exposure: false,
                bloom: false,
                grass_distance: 1.8,
                grass_blades: 300,
                leaf_cards: 1,
                shape_error: 1.7,
                detail: 0.5,
                ..high
            },
            Self::Medium => Quality {
                shadow_size: 1024,
                blocker_taps: 3,
                shadow_taps: 3,
                contact_steps: 4,
                live_shadows: false,
                occlusion_taps: 2,
                reflection_steps: 10,
                haze_steps: 6,
                cloud_steps: 34,
                waves: 7,
                grass_distance: 3.3,
                grass_blades: 448,
                leaf_cards: 3,
                shape_error: 1.0,
                detail: 0.8,
                ..high
            },
            Self::High => high,
            Self::Ultra => Quality {
                shadow_size: 3072,
                blocker_taps: 10,
                shadow_taps: 14,
                contact_steps: 14,
                occlusion_taps: 8,
                reflection_steps: 40,
                haze_steps: 32,
                cloud_steps: 160,
                reprojects_clouds: false,
                waves: 9,
                oit_nodes: 8.0,
                grass_distance: 12.0,
                grass_blades: 896,
                grass_shadows: true,
                leaf_cards: 8,
                shape_error: 0.2,
                detail: 2.5,
                ..high
            },
        }
    }
}

impl Quality {
    /// Returns the size that the world is drawn at, in a window of `size`.
    pub fn drawn_size(&self, size: [u32; 2]) -> [u32; 2] {
        // Without the margin, the rounding of a share such as 0.55 could add a pixel.
        size.map(|side| (side as f32 * self.render_scale - 0.01).ceil().max(1.0) as u32)
    }

    pub fn is_multisampled(&self) -> bool {
        self.anti_aliasing == AntiAliasing::Msaa
    }

    pub fn is_temporal(&self) -> bool {
        self.anti_aliasing == AntiAliasing::Taa
    }

    /// Returns the side of the squares of cloud texels, of each of which a frame marches one texel.
    pub fn cloud_stride(&self) -> u32 {
        1 + u32::from(self.reprojects_clouds)
    }

    /// Returns the defines that every shader is compiled with.
    pub fn defines(&self) -> Vec<String> {
        let counts = [
            ("BLOCKER_TAPS", self.blocker_taps),
            ("SHADOW_TAPS", self.shadow_taps),
            ("CONTACT_STEPS", self.contact_steps),
            ("OCCLUSION_TAPS", self.occlusion_taps),
            ("REFLECTION_STEPS", self.reflection_steps),
            ("CLOUD_STEPS", self.cloud_steps),
            ("CLOUD_SHRINK", self.cloud_shrink),
            ("CLOUD_STRIDE", self.cloud_stride()),
            ("REFLECTION_SHRINK", self.reflection_shrink),
            ("HAZE_STEPS", self.haze_steps.max(1)),
            ("WAVE_COUNT", self.waves),
        ];
        let counts = counts.map(|(name, count)| format!("{name} {count}"));
        let switches = [
            ("MSAA", self.is_multisampled()),
            ("TAA", self.is_temporal()),
            ("FULL_SHADING", self.full_shading),
            ("BLOOM", self.bloom),
            ("PROBES", self.has_probes),
        ];
        let switches = switches.into_iter().filter(|(_, is_on)| *is_on);
        counts.into_iter().chain(switches.map(|(name, _)| name.to_owned())).collect()
    }
}
