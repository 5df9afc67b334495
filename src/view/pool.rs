//! What all passes and objects share during one frame.

use std::sync::Arc;

use super::history::History;
use super::lights::daylight::Daylight;
use super::quality::Quality;
use crate::game::camera::Camera;
use crate::game::far_sea::FarSea;
use crate::game::lens::Lens;
use crate::game::snapshot::ScreenEffects;
use crate::game::weather::Weather;
use crate::geometry::bounds::{Frustum, Sphere};
use crate::geometry::math::{Mat4, UP, Vec2, Vec3, Vec4, glm, smoothstep, vec2};
use crate::gpu::interface::{
    CASCADES, CLOUD_MAP_SIZE, CLOUD_VOXEL, FrameBlock, MSAA_SAMPLES, NEAR_PLANE, SEA_ALOFT, WIND_X,
    WIND_Z,
};

pub(crate) const WIND: Vec2 = Vec2::new(WIND_X, WIND_Z);
/// How fast the clouds drift, in m/s.
const CLOUD_SPEED: f32 = 4.0;
/// How far the clouds dim the sun, from 0 to 1.
const CLOUD_SHADE: f32 = 0.78;
/// The height of the clouds' base, in metres.
const CLOUD_BASE: f32 = 190.0;
/// How far above the camera anything that flies with it may reach, in metres.
const HEADROOM: f32 = 30.0;
/// The height and the density of the clouds when they lie on the sea as mist.
const MIST: (f32, f32) = (-12.0, 0.06);
/// The share of the sun's light that the haze scatters under a high sun, and what a low sun and mist each add to that.
const HAZE: [f32; 3] = [0.007, 0.014, 0.06];
/// The radius round the line of sight to the pilot within which things are faded, in metres.
const SIGHTLINE_RADIUS: f32 = 1.05;
/// Where the clouds are when a game begins.
const CLOUD_START: Vec2 = Vec2::new(300.0, 900.0);

/// The moment that a frame shows.
#[derive(Clone, Debug)]
pub(crate) struct FrameParams {
    pub camera: Camera,
    pub seconds: f32,
    /// The real time since the last frame. Unlike `seconds`, it passes in a pause too.
    pub frame_seconds: f32,
    /// Whether this frame does not follow from the last one.
    pub is_cut: bool,
    /// How far the whole world has been moved since the last frame.
    pub shift: Vec3,
    pub daylight: Daylight,
    pub weather: Weather,
    /// How much there is of each season in the grove.
    pub seasons: Vec4,
    /// The density of the fog, in 1/m.
    pub fog_density: f32,
    pub has_clouds: bool,
    /// Whether the clouds lie thin on the sea, as banks of mist.
    pub is_misty: bool,
    pub screen_effects: ScreenEffects,
    /// The player's feet, while on foot.
    pub feet: Option<Vec3>,
    /// The point of the pilot that must not be hidden, if they are seen from behind.
    pub sightline_end: Option<Vec3>,
    /// The point that the picture is of, if that is not near the eye. It gets the sharpest shadows, and no cloud's
    /// shadow.
    pub subject: Option<Vec3>,
    /// Land that hides what is behind it.
    pub occluder: Option<Arc<FarSea>>,
    /// The distance from the middle of each shadow cascade to its side, in metres.
    pub shadow_radii: [f32; CASCADES as usize],
    pub lens: Lens,
    pub strip: Strip,
}

/// The part of a picture that a frame draws. It has the picture's whole height.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Strip {
    /// The strip's left edge and its width, as shares of the picture's width.
    pub left: f32,
    pub width: f32,
}

impl Strip {
    pub const WHOLE: Self = Self { left: 0.0, width: 1.0 };

    /// Returns how far the strip's middle lies right of the picture's, in half widths of the strip.
    pub fn shift(self) -> f32 {
        (2.0 * self.left + self.width - 1.0) / self.width
    }

    fn clip_from_camera(self, camera: &Camera, aspect: f32) -> Mat4 {
        glm::translation(&(Vec3::x() * -self.shift()))
            * clip_from_view(camera.field_of_view, aspect)
            * camera.view_from_world()
    }
}

pub(crate) struct Pool {
    pub params: FrameParams,
    pub history: History,
    pub quality: Quality,
    pub clip_from_world: Mat4,
    pub frustum: Frustum,
    /// The angle that one pixel spans.
    pub pixel_angle: f32,
    /// The point from which hills are taken to hide things.
    culling_eye: Vec3,
    /// Whether this frame's samples are added to the temporal history: always under temporal
    /// anti-aliasing, and otherwise while a still camera sharpens a picture that is drawn smaller.
    pub accumulates: bool,
    mip_bias: f32,
    /// This frame's jitter, in texture coordinates.
    jitter: Vec2,
    sizes: Sizes,
}

/// The sizes of a frame's targets, in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Sizes {
    pub drawn: [u32; 2],
    /// The size of the temporal history: the window's, unless the world is drawn larger.
    pub output: [u32; 2],
}

/// A shadow map that is being drawn.
pub(crate) struct ShadowView {
    pub frustum: Frustum,
    /// The side of one of the map's texels, in metres.
    pub texel: f32,
    pub casters: Casters,
    pub is_nearest: bool,
    /// Whether swaying in the wind counts as moving.
    pub shows_sway: bool,
}

/// Which shadow casters a shadow map takes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Casters {
    All,
    Still,
    Moving,
}

impl FrameParams {
    /// Estimates how far the picture has moved since it was seen by the camera `before`, as a share of
    /// its height.
    pub fn motion_since(&self, before: &Camera) -> f32 {
        /// The distance that is assumed for a picture with no subject, in metres.
        const USUAL_DISTANCE: f32 = 3.0;
        let now = &self.camera;
        let distance = self.subject.map_or(USUAL_DISTANCE, |at| (at - now.position).norm());
        let radians = (now.position - before.position).norm() / distance
            + (now.forward() - before.forward()).norm()
            + (now.roll - before.roll).abs()
            + (now.field_of_view - before.field_of_view).abs();
        radians / now.field_of_view
    }
}

impl ShadowView {
    pub fn takes(&self, moves: bool) -> bool {
        self.casters != if moves { Casters::Still } else { Casters::Moving }
    }

    /// Says whether something within `sphere` could leave a mark in the shadow map.
    pub fn notices(&self, sphere: &Sphere) -> bool {
        self.resolves(sphere.radius) && self.frustum.sees(sphere)
    }

    pub fn resolves(&self, radius: f32) -> bool {
        radius > 2.0 * self.texel
    }
}

/// Returns a perspective projection with no far plane, and depth reversed.
pub(crate) fn clip_from_view(field_of_view: f32, aspect: f32) -> Mat4 {
    let zoom = 1.0 / (field_of_view / 2.0).tan();
    let mut matrix = Mat4::zeros();
    (matrix.m11, matrix.m22, matrix.m34, matrix.m43) = (zoom / aspect, zoom, NEAR_PLANE, -1.0);
    matrix
}

impl Pool {
    pub fn new(params: FrameParams, history: History, quality: Quality, sizes: Sizes) -> Self {
        let (camera, size) = (params.camera, Vec2::from(sizes.drawn.map(|side| side as f32)));
        let sharpens = history.is_still() && sizes.drawn != sizes.output;
        let accumulates = quality.is_temporal() || sharpens;
        // A picture that is being sharpened gets the textures and shapes of one that is drawn at full size.
        let share = if sharpens { size.y / sizes.output[1] as f32 } else { 1.0 };
        let jitter = match (quality.is_temporal(), sharpens) {
            (true, _) => history.jitter().component_div(&size),
            (false, true) => (history.jitter() + history.wide_jitter()).component_div(&size),
            (false, false) => Vec2::zeros(),
        };
        let clip_from_world = glm::translation(&(-2.0 * jitter).push(0.0))
            * params.strip.clip_from_camera(&camera, size.x / size.y);
        Self {
            params,
            history,
            quality: Quality { shape_error: quality.shape_error * share, ..quality },
            clip_from_world,
            frustum: Frustum::new(&clip_from_world),
            pixel_angle: 2.0 * (camera.field_of_view / 2.0).tan() / size.y,
            culling_eye: camera.position,
            accumulates,
            // Temporal anti-aliasing takes many samples of each pixel, so textures may be read finer.
            mip_bias: share.log2() - f32::from(quality.is_temporal()),
            jitter,
            sizes: Sizes { output: if accumulates { sizes.output } else { sizes.drawn }, ..sizes },
        }
    }

    /// Has the frame leave out whatever `camera` could not see, in place of its own camera.
    pub fn cull_from(&mut self, camera: &Camera) {
        self.frustum = Frustum::new(&self.params.strip.clip_from_camera(camera, self.aspect()));
        self.culling_eye = camera.position;
    }

    pub fn aspect(&self) -> f32 {
        self.sizes.drawn[0] as f32 / self.sizes.drawn[1] as f32
    }

    /// Returns the matrix from an offset from the eye to the last frame's clip space. Offsets keep their precision far
    /// from the origin, where positions would not.
    fn previous_clip_from_offset(&self) -> Mat4 {
        let mut camera = self.history.camera;
        camera.position += self.params.shift - self.eye();
        self.params.strip.clip_from_camera(&camera, self.aspect())
    }

    fn haze(&self) -> f32 {
        let FrameParams { daylight, weather, .. } = self.params;
        HAZE[0] + HAZE[1] * smoothstep(0.5, 0.1, daylight.direction.y) + HAZE[2] * weather.mist
    }

    pub fn eye(&self) -> Vec3 {
        self.params.camera.position
    }

    /// Returns a point far toward the light. What is nearest to that point is drawn first into a shadow map.
    pub fn toward_light(&self) -> Vec3 {
        const FAR_METRES: f32 = 1e3;
        self.eye() + self.params.daylight.direction * FAR_METRES
    }

    /// Says whether something within `sphere` could show in a pixel.
    pub fn notices(&self, sphere: &Sphere) -> bool {
        self.resolves(sphere.radius, (sphere.centre - self.eye()).norm()) && self.sees(sphere)
    }

    /// Says whether something of this `radius` is large enough to show at `distance`.
    pub fn resolves(&self, radius: f32, distance: f32) -> bool {
        radius > self.quality.shape_error.min(1.0) * self.pixel_angle * distance
    }

    #[inline]
    pub fn sees(&self, sphere: &Sphere) -> bool {
        self.frustum.sees(sphere) && !self.is_behind_land(sphere)
    }

    #[inline]
    pub fn is_behind_land(&self, sphere: &Sphere) -> bool {
        self.params.occluder.as_ref().is_some_and(|land| land.hides(self.culling_eye, sphere))
    }

    /// Says whether a cloud may hide anything. From below the clouds it cannot, since nothing reaches up to them.
    pub fn is_among_clouds(&self) -> bool {
        self.params.has_clouds && (self.params.is_misty || self.eye().y > CLOUD_BASE - HEADROOM)
    }

    /// Says whether the sea is drawn without its finer effects, as it is from aloft and as a cheap backdrop to a
    /// subject.
    pub fn has_plain_sea(&self) -> bool {
        self.eye().y >= SEA_ALOFT || self.params.subject.is_some() && !self.quality.full_shading
    }

    /// Says whether each pixel has an OIT node kept for the sea, which from above covers most pixels exactly once.
    pub fn reserves_first_layer(&self) -> bool {
        self.has_plain_sea() && !self.quality.is_multisampled()
    }

    /// Returns the pool as the uniform block that shaders read.
    pub fn block(&self, sample_offsets: [Vec4; MSAA_SAMPLES as usize]) -> FrameBlock {
        let FrameParams {
            camera,
            seconds,
            daylight,
            seasons,
            fog_density,
            has_clouds,
            is_misty,
            feet,
            weather,
            ..
        } = self.params;
        let ([width, height], history) = (self.sizes.drawn.map(|side| side as f32), self.history);
        let ray_right = camera.right() * (self.pixel_angle * width / 2.0);
        let ray_up = camera.pose().direction(UP) * (self.pixel_angle * height / 2.0);
        let ray_forward =
            camera.forward() + (ray_right * self.jitter.x + ray_up * self.jitter.y) * 2.0;
        let drift = CLOUD_START + WIND * CLOUD_SPEED * seconds;
        FrameBlock {
            clip_from_world: self.clip_from_world,
            previous_clip_from_offset: self.previous_clip_from_offset(),
            sample_offsets,
            eye: camera.position,
            seconds,
            ray_forward,
            ray_middle: ray_forward + ray_right * self.params.strip.shift(),
            aspect: self.aspect(),
            fog_density,
            ray_right,
            exposure: daylight.exposure,
            ray_up,
            night: daylight.night,
            light_direction: daylight.direction,
            pixel_angle: self.pixel_angle,
            light_colour: daylight.colour,
            detail: self.quality.detail,
            sun_direction: daylight.sun,
            star_turn: vec2(daylight.star_turn.cos(), daylight.star_turn.sin()),
            moon_direction: daylight.moon,
            feet_weight: f32::from(feet.is_some()),
            feet: feet.unwrap_or_default(),
            cloud_shade: if has_clouds && self.params.subject.is_none() {
                CLOUD_SHADE
            } else {
                0.0
            },
            seasons,
            sky_tint: daylight.sky_tint,
            overcast: daylight.overcast,
            cloud_base: if is_misty { MIST.0 } else { CLOUD_BASE },
            cloud_density: if is_misty { MIST.1 } else { 1.0 },
            clouds_behind: f32::from(!self.is_among_clouds()),
            cloud_drift: drift.map(|axis| axis % (CLOUD_VOXEL * CLOUD_MAP_SIZE as f32)),
            pixel: vec2(1.0 / width, 1.0 / height),
            jitter: self.jitter,
            output_pixel: self.sizes.output.map(|side| 1.0 / side as f32).into(),
            ground_colour: daylight.ground,
            previous_seconds: history.seconds,
            age: history.age as i32,
            settling: f32::from(history.is_settling),
            noise_index: if self.accumulates { history.phase() as f32 } else { 0.0 },
            wind: weather.wind,
            rain: weather.rain,
            haze: self.haze(),
            reserved_nodes: i32::from(self.reserves_first_layer())
                * (self.sizes.drawn[0] * self.sizes.drawn[1]) as i32,
            mip_bias: self.mip_bias,
            gathered_frames: history.gathered_frames as i32,
            frame_seconds: self.params.frame_seconds,
            sightline_end: self.params.sightline_end.unwrap_or_default(),
            sightline_radius: self.params.sightline_end.map_or(0.0, |_| SIGHTLINE_RADIUS),
        }
    }
}
