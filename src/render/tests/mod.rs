//! Tests on a real OpenGL context. Any error that the driver reports fails them.

mod air;
mod budgets;
mod edges;
mod lamps;
mod light;
mod oit;
mod particles;
mod sand;
mod shadows;
mod sky_light;
mod temporal;
mod views;
mod water;
mod worlds;

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::frame_renderer::FrameRenderer;
use super::game_renderer::GameRenderer;
use super::target::Target;
use crate::assets::model::{Finish, Material, Model};
use crate::assets::skybox::Skybox;
use crate::game::camera::Camera;
use crate::game::tests::world;
use crate::geometry::math::{FORWARD, UP, Vec3, Vec4, vec2, vec3};
use crate::geometry::mesh::Mesh;
use crate::gpu::{Format, Gpu, Source, State};
use crate::platform::offscreen;
use crate::view::lights::daylight::Daylight;
use crate::view::lights::sky::Sky;
use crate::view::lights::sunlight::Sunlight;
use crate::view::models::prop::{Instance, Prop};
use crate::view::object::Handle;
use crate::view::pool::FrameParams;
use crate::view::quality::{AntiAliasing, Preset, Quality};
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

pub(crate) struct Context {
    pub gpu: Gpu,
    /// GLFW may be used by one thread at a time.
    _turn: MutexGuard<'static, ()>,
}

impl Context {
    pub fn new() -> Self {
        static TURN: Mutex<()> = Mutex::new(());
        let turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
        Self { gpu: offscreen::context().unwrap(), _turn: turn }
    }

    pub fn renderer(&self, preset: Preset) -> GameRenderer {
        GameRenderer::new(&self.gpu, preset.quality(), &world(), None, &mut |_| {}).unwrap()
    }
}

impl Drop for Context {
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.gpu.check().unwrap();
        }
    }
}

const SIDE: u32 = 64;
const MIDDLE: usize = (SIDE * SIDE / 2 + SIDE / 2) as usize;

/// A scene of the test's own, under a plain sky and no light, seen from the origin along −z.
struct Rig {
    cache: ResourceCache,
    scene: Scene,
    params: FrameParams,
}

fn plain_quality() -> Quality {
    Quality {
        anti_aliasing: AntiAliasing::Off,
        occlusion_taps: 0,
        contact_steps: 0,
        haze_steps: 0,
        adapts_exposure: false,
        ..Preset::High.quality()
    }
}

impl Rig {
    fn new(context: &Context, quality: Quality, sky: u8) -> Self {
        let (mut cache, mut scene) = (ResourceCache::new(&context.gpu, quality), Scene::default());
        scene
            .sky
            .add(Sky::new(&mut cache, Some(&Skybox { side: 1, texels: vec![sky; 24] })).unwrap());
        scene.sunlight.add(Sunlight::new(&mut cache));
        let params = FrameParams {
            // A field of view whose tangent is a quarter.
            camera: Camera::looking(UP * 10.0, UP * 10.0 + FORWARD)
                .with_field_of_view(2.0 * 0.25f32.atan()),
            seconds: 0.0,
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
            subject: None,
            occluder: None,
            shadow_radii: [10.0, 46.0, 190.0],
        };
        Self { cache, scene, params }
    }

    /// `corners` are measured from the camera.
    fn add_polygon(&mut self, corners: &[Vec3], material: &Material) -> Handle {
        let (mut mesh, mut model) = (Mesh::default(), Model::default());
        let eye = self.params.camera.position;
        mesh.add_polygon(
            &corners
                .iter()
                .map(|corner| (eye + corner, vec2(corner.x, corner.y)))
                .collect::<Vec<_>>(),
        );
        model.add("polygon", material, &mesh);
        self.scene.textured.add(
            Prop::new(&mut self.cache, &model, vec![Instance::at(&Default::default())]).unwrap(),
        )
    }

    fn render(&mut self) -> FrameRenderer {
        let mut renderer = FrameRenderer::new(&mut self.cache, [SIDE; 2]).unwrap();
        renderer.draw(&mut self.scene, self.params);
        renderer
    }

    /// The scene's linear light, row after row from the bottom.
    fn draw(&mut self) -> Vec<Vec3> {
        linear_light(&self.render())
    }
}

/// After temporal anti-aliasing, if there is any.
fn linear_light(renderer: &FrameRenderer) -> Vec<Vec3> {
    let passes = &renderer.passes;
    let accumulated = renderer.history.and_then(|history| passes.taa.last_output(&history));
    let hdr = accumulated.unwrap_or(passes.oit_resolve.output(&passes.lighting.output).hdr);
    hdr.read::<Vec4>().iter().map(Vec4::xyz).collect()
}

/// Runs `body` in place of the `main` of a real shader. It must write that shader's first output.
fn evaluate(context: &Context, library: Source, body: &str, size: [u32; 2]) -> Vec<Vec4> {
    // Its inputs become plain variables, since nothing writes them here.
    let renamed = library.text.replace("void main()", "void unused()").replace("\nin ", "\n");
    let text = format!("{renamed}in vec2 uv; void main() {{ {body} }}").leak();
    let mut cache = ResourceCache::new(&context.gpu, plain_quality());
    let target = Target::new(&cache.gpu, size, 1, Format::Rgba32F).unwrap();
    target.framebuffer.bind();
    let source = Source { text, software_text: text, ..library };
    cache.screen_shader(source, &[], State::SCREEN).draw(&[]);
    target.texture.read()
}

/// The mean red of each column.
fn columns(picture: &[Vec3]) -> Vec<f32> {
    let side = SIDE as usize;
    let mean = |column: usize| {
        picture.iter().skip(column).step_by(side).map(|light| light.x).sum::<f32>() / SIDE as f32
    };
    (0..side).map(mean).collect()
}

fn matt(value: f32) -> Material {
    let finish = Finish::Phong { specular: Vec3::zeros(), shininess: 0.0 };
    Material { finish, ..Material::plain("matt", Vec3::repeat(value), 1.0) }
}

/// A rectangle that faces the camera, between these values of x, and taller than the view.
fn band(left: f32, right: f32, distance: f32) -> [Vec3; 4] {
    [(left, -1.0), (right, -1.0), (right, 1.0), (left, 1.0)]
        .map(|(x, y)| vec3(x, y * distance * 0.4, -distance))
}

/// The ray through the middle of a pixel of the rig. Its length along the view is 1.
fn ray(pixel: usize) -> Vec3 {
    let along = |at: usize| ((at as f32 + 0.5) / SIDE as f32 - 0.5) * 0.5;
    vec3(along(pixel % SIDE as usize), along(pixel / SIDE as usize), -1.0)
}

/// A square that faces the camera, `distance` away in its middle and nearer on its right by `tilt`.
fn square(half: f32, distance: f32, tilt: f32) -> [Vec3; 4] {
    [(-half, -half), (half, -half), (half, half), (-half, half)]
        .map(|(x, y)| vec3(x, y, tilt * x - distance))
}

/// Gives exactly `colour`, whose greatest channel must be 1.
fn glowing(colour: Vec3, opacity: f32) -> Material {
    Material { emission: colour, opacity, ..Material::plain("glow", colour, 1.0) }
}
