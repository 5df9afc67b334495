//! A small scene whose right picture is known, for the checks and the renderer's tests.

use anyhow::Result;

use super::Harness;
use crate::assets::model::{Finish, Material, Model};
use crate::assets::skybox::Skybox;
use crate::game::camera::Camera;
use crate::geometry::math::{FORWARD, UP, Vec3, Vec4, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives::cube;
use crate::geometry::transform::Transform;
use crate::gpu::{Format, Source, State};
use crate::render::frame_renderer::FrameRenderer;
use crate::render::switches::Switches;
use crate::render::target::Target;
use crate::view::lights::daylight::Daylight;
use crate::view::lights::sky::Sky;
use crate::view::lights::sunlight::Sunlight;
use crate::view::models::prop::{Instance, Prop};
use crate::view::object::Handle;
use crate::view::pool::FrameParams;
use crate::view::quality::{AntiAliasing, Preset, Quality};
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

pub(in crate::render) const SIDE: u32 = 64;
pub(in crate::render) const MIDDLE: usize = (SIDE * SIDE / 2 + SIDE / 2) as usize;

/// A scene under a plain sky and no light, seen from the origin along −z.
pub(in crate::render) struct Rig {
    pub cache: ResourceCache,
    pub scene: Scene,
    pub params: FrameParams,
    switches: Switches,
}

pub(in crate::render) fn plain_quality() -> Quality {
    Quality {
        anti_aliasing: AntiAliasing::Off,
        occlusion_taps: 0,
        has_probes: false,
        contact_steps: 0,
        haze_steps: 0,
        adapts_exposure: false,
        ..Preset::High.quality()
    }
}

impl Rig {
    pub fn new(harness: &Harness, quality: Quality, sky: u8) -> Result<Self> {
        let (mut cache, mut scene) = (ResourceCache::new(&harness.gpu, quality), Scene::default());
        scene.sky.add(Sky::new(&mut cache, Some(&Skybox { side: 1, texels: vec![sky; 24] }))?);
        scene.sunlight.add(Sunlight::new(&mut cache));
        let params = FrameParams {
            // The tangent of half the field of view is a quarter.
            camera: Camera::looking(UP * 10.0, UP * 10.0 + FORWARD)
                .with_field_of_view(2.0 * 0.25f32.atan()),
            seconds: 0.0,
            frame_seconds: 1.0 / 60.0,
            is_cut: false,
            shift: Vec3::zeros(),
            weather: Default::default(),
            daylight: Daylight { colour: Vec3::zeros(), exposure: 1e-4, ..Daylight::at(12.0) },
            seasons: Vec4::y(),
            fog_density: 0.0,
            has_clouds: false,
            is_misty: false,
            screen_effects: Default::default(),
            feet: None,
            sightline_end: None,
            subject: None,
            occluder: None,
            shadow_radii: [10.0, 46.0, 190.0, 900.0],
            lens: Default::default(),
            strip: crate::view::pool::Strip::WHOLE,
        };
        Ok(Self { cache, scene, params, switches: harness.switches.clone() })
    }

    /// Adds a polygon whose `corners` are measured from the camera.
    pub fn add_polygon(&mut self, corners: &[Vec3], material: &Material) -> Result<Handle> {
        let (mut mesh, eye) = (Mesh::default(), self.params.camera.position);
        mesh.add_polygon(
            &corners
                .iter()
                .map(|corner| (eye + corner, vec2(corner.x, corner.y)))
                .collect::<Vec<_>>(),
        );
        self.add_mesh(&mesh, material)
    }

    /// Adds a box, whose `pose` is measured from the camera and stretches a cube of side 2.
    pub fn add_box(&mut self, pose: Transform, material: &Material) -> Result<Handle> {
        let pose = Transform { position: self.params.camera.position + pose.position, ..pose };
        self.add_mesh(&cube().transformed(&pose.matrix()), material)
    }

    fn add_mesh(&mut self, mesh: &Mesh, material: &Material) -> Result<Handle> {
        let mut model = Model::default();
        model.add("mesh", material, mesh);
        let prop = Prop::new(&mut self.cache, &model, vec![Instance::at(&Default::default())])?;
        Ok(self.scene.textured.add(prop))
    }

    pub fn renderer(&mut self, size: [u32; 2]) -> Result<FrameRenderer> {
        let mut renderer = FrameRenderer::new(&mut self.cache, size)?;
        renderer.switches = self.switches.clone();
        self.cache.finish_programs()?;
        Ok(renderer)
    }

    /// Draws one frame, and returns the renderer that holds it.
    pub fn render(&mut self) -> Result<FrameRenderer> {
        let mut renderer = self.renderer([SIDE; 2])?;
        renderer.draw(&mut self.scene, self.params.clone());
        Ok(renderer)
    }

    /// Draws one frame, and returns its linear light, row after row from the bottom.
    pub fn draw(&mut self) -> Result<Vec<Vec3>> {
        Ok(linear_light(&self.render()?))
    }
}

/// Reads the last frame's linear light, after temporal anti-aliasing if there is any.
pub(in crate::render) fn linear_light(renderer: &FrameRenderer) -> Vec<Vec3> {
    let passes = &renderer.passes;
    let accumulated = renderer.history.and_then(|history| passes.taa.last_output(&history));
    let hdr = accumulated.unwrap_or(passes.oit_resolve.output(&passes.lighting.output).hdr);
    hdr.read::<Vec4>().iter().map(Vec4::xyz).collect()
}

/// Runs `body` in place of the `main` of a real shader, and returns the pixels. `body` must write that shader's first
/// output.
pub(in crate::render) fn evaluate(
    harness: &Harness,
    library: Source,
    body: &str,
    size: [u32; 2],
) -> Result<Vec<Vec4>> {
    // The shader's inputs become plain variables, since nothing writes them here.
    let renamed = library.text.replace("void main()", "void unused()").replace("\nin ", "\n");
    let text = format!("{renamed}in vec2 uv; void main() {{ {body} }}").leak();
    let mut cache = ResourceCache::new(&harness.gpu, plain_quality());
    let target = Target::new(&cache.gpu, size, 1, Format::Rgba32F)?;
    target.framebuffer.bind();
    let source = Source { text, software_text: text, ..library };
    cache.screen_shader(source, &[], State::SCREEN).draw(&[]);
    cache.finish_programs()?;
    Ok(target.texture.read())
}

/// Returns the mean red of each column.
pub(in crate::render) fn columns(picture: &[Vec3]) -> Vec<f32> {
    let side = SIDE as usize;
    let mean = |column: usize| {
        picture.iter().skip(column).step_by(side).map(|light| light.x).sum::<f32>() / SIDE as f32
    };
    (0..side).map(mean).collect()
}

pub(in crate::render) fn matt(value: f32) -> Material {
    let finish = Finish::Phong { specular: Vec3::zeros(), shininess: 0.0 };
    Material { finish, ..Material::plain("matt", Vec3::repeat(value), 1.0) }
}

/// Returns a rectangle that faces the camera, from x = `left` to `right`, and is taller than the view.
pub(in crate::render) fn band(left: f32, right: f32, distance: f32) -> [Vec3; 4] {
    [(left, -1.0), (right, -1.0), (right, 1.0), (left, 1.0)]
        .map(|(x, y)| vec3(x, y * distance * 0.4, -distance))
}

/// Returns the ray through the middle of a pixel of the rig. Its length along the view is 1.
pub(in crate::render) fn ray(pixel: usize) -> Vec3 {
    let along = |at: usize| ((at as f32 + 0.5) / SIDE as f32 - 0.5) * 0.5;
    vec3(along(pixel % SIDE as usize), along(pixel / SIDE as usize), -1.0)
}

/// Returns a square that faces the camera, `distance` away in its middle and nearer on its right by `tilt`.
pub(in crate::render) fn square(half: f32, distance: f32, tilt: f32) -> [Vec3; 4] {
    [(-half, -half), (half, -half), (half, half), (-half, half)]
        .map(|(x, y)| vec3(x, y, tilt * x - distance))
}

/// Makes a material that shows exactly `colour`, whose greatest channel must be 1.
pub(in crate::render) fn glowing(colour: Vec3, opacity: f32) -> Material {
    Material { emission: colour, opacity, ..Material::plain("glow", colour, 1.0) }
}
