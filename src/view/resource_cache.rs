//! Where objects and passes get their programs, textures and meshes. Each program and texture is
//! made once, however many ask for it.

use std::collections::HashMap;
use std::rc::{Rc, Weak};

use anyhow::{Result, ensure};
use image::{RgbaImage, imageops};

use super::effects::magic::{Form, Shell};
use super::mesh_pages::{MeshPages, VertexFormat};
use super::models::vertex::ModelVertex;
use super::plants::trees::TreeVertex;
use super::quality::Quality;
use super::scenery::Purpose;
use crate::geometry::mesh::{Mesh, Vertex};
use crate::gpu::{
    Buffer, Format, Gpu, Inputs, Pipeline, Primitive, Program, Shape, Source, State, Stream,
    Texture, VertexArray, shaders,
};

/// The numbers of vertices and of indices in a page of props. At `high`, one page of each kind (props, trees and land)
/// holds all that the home sea has of that kind.
const PROP_PAGE: [usize; 2] = [1 << 19, 3 << 20];
const TREE_PAGE: [usize; 2] = [70_000, 1 << 18];
const LAND_PAGE: [usize; 2] = [90_000, 1 << 19];

pub(crate) struct ResourceCache {
    pub gpu: Gpu,
    pub quality: Quality,
    /// What the objects that are made from now on keep their surfaces for.
    pub scenery_purpose: Purpose,
    pub(super) prop_meshes: MeshPages<ModelVertex>,
    pub(super) tree_meshes: MeshPages<TreeVertex>,
    pub(super) land_meshes: MeshPages<Vertex>,
    pub(super) shells: HashMap<Form, Rc<Shell>>,
    programs: HashMap<Vec<&'static str>, Rc<Program>>,
    /// Programs that the driver may still be building.
    unfinished: Vec<Rc<Program>>,
    textures: HashMap<String, Weak<Texture>>,
    screen: Rc<VertexArray>,
}

/// A fragment shader that is run over a whole target.
pub(crate) struct ScreenShader {
    pipeline: Pipeline,
    triangle: Rc<VertexArray>,
}

impl ScreenShader {
    pub fn draw(&self, inputs: &[&dyn Inputs]) {
        self.pipeline.draw(inputs, &self.triangle, 0..3);
    }
}

impl ResourceCache {
    pub fn new(gpu: &Gpu, quality: Quality) -> Self {
        let screen = Rc::new(VertexArray::empty(gpu));
        Self {
            gpu: gpu.clone(),
            quality,
            scenery_purpose: Purpose::default(),
            prop_meshes: MeshPages::new(gpu, PROP_PAGE),
            tree_meshes: MeshPages::new(gpu, TREE_PAGE),
            land_meshes: MeshPages::new(gpu, LAND_PAGE),
            shells: HashMap::new(),
            programs: HashMap::new(),
            unfinished: Vec::new(),
            textures: HashMap::new(),
            screen,
        }
    }

    /// Returns the program of `sources`, and starts to build it if it is new. `variant` names the defines that it gets
    /// besides those of the quality.
    pub fn program(&mut self, sources: &[Source], variant: &[&'static str]) -> Rc<Program> {
        let key: Vec<&str> =
            sources.iter().map(|source| source.file).chain(variant.to_vec()).collect();
        if let Some(program) = self.programs.get(&key) {
            return program.clone();
        }
        let defines =
            variant.iter().map(|name| name.to_string()).chain(self.quality.defines()).collect();
        let program = Rc::new(Program::begin(&self.gpu, sources, defines));
        self.programs.insert(key, program.clone());
        self.unfinished.push(program.clone());
        program
    }

    /// Waits for the programs that have been asked for, and fails if the driver has refused one.
    pub fn finish_programs(&mut self) -> Result<()> {
        self.unfinished.drain(..).try_for_each(|program| program.finish())
    }

    /// Builds again each program whose text has changed in the checkout. If one fails, all stay as they were.
    pub fn reload_programs(&self) -> Result<()> {
        Program::reload(self.programs.values().map(|program| &**program))
    }

    /// Forgets the textures that are made from this file of `texture/`, so that they are read again when next asked
    /// for.
    pub fn forget_texture(&mut self, file: &str) {
        self.textures.retain(|name, _| !name.contains(file));
    }

    pub fn pipeline(
        &mut self,
        sources: &[Source],
        variant: &[&'static str],
        state: State,
    ) -> Pipeline {
        Pipeline { program: self.program(sources, variant), state }
    }

    pub fn screen_shader(
        &mut self,
        fragment: Source,
        variant: &[&'static str],
        state: State,
    ) -> ScreenShader {
        self.over_screen(&[shaders::RENDER_SCREEN_VERT, fragment], variant, state)
    }

    /// Makes a screen shader from `sources`, whose vertex shader must make one triangle of its own.
    pub fn over_screen(
        &mut self,
        sources: &[Source],
        variant: &[&'static str],
        state: State,
    ) -> ScreenShader {
        ScreenShader {
            pipeline: self.pipeline(sources, variant, state),
            triangle: self.screen.clone(),
        }
    }

    /// Returns the repeating texture called `name`. Unless one is already in use, it is made of the picture that
    /// `paint` gives.
    pub fn texture(
        &mut self,
        name: &str,
        format: Format,
        paint: impl FnOnce() -> Result<RgbaImage>,
    ) -> Result<Rc<Texture>> {
        if let Some(texture) = self.textures.get(name).and_then(Weak::upgrade) {
            return Ok(texture);
        }
        let mut picture = paint()?;
        imageops::flip_vertical_in_place(&mut picture);
        let texture =
            Rc::new(Texture::map(&self.gpu, picture.dimensions().into(), format).filled(&picture));
        texture.label(name);
        self.textures.retain(|_, texture| texture.strong_count() > 0);
        self.textures.insert(name.to_owned(), Rc::downgrade(&texture));
        Ok(texture)
    }

    /// Returns the textures that are in use. Holding on to them keeps them in the cache.
    pub fn textures_in_use(&self) -> Vec<Rc<Texture>> {
        self.textures.values().filter_map(Weak::upgrade).collect()
    }

    /// Returns the texture of a file of `texture/` that holds data, not colours.
    pub fn data_texture(&mut self, name: &str) -> Result<Rc<Texture>> {
        self.texture(name, Format::Rgba8, || crate::assets::picture::shipped(name))
    }

    /// Returns the array whose layers are these files of `texture/`, which hold data and are squares of one size.
    pub fn data_array(&mut self, files: &[&str]) -> Result<Rc<Texture>> {
        let name = files.join(", ");
        if let Some(texture) = self.textures.get(&name).and_then(Weak::upgrade) {
            return Ok(texture);
        }
        let (mut texels, mut side) = (Vec::new(), 1);
        for file in files {
            let picture = imageops::flip_vertical(&crate::assets::picture::shipped(file)?);
            side = picture.width();
            texels.extend(picture.into_raw());
        }
        ensure!(
            texels.len() == 4 * files.len() * side.pow(2) as usize,
            "{name} must be squares of one size"
        );
        let shape = Shape::Array { layers: files.len() as u32 };
        let texture =
            Rc::new(Texture::maps(&self.gpu, shape, [side; 2], Format::Rgba8).filled(&texels));
        texture.label(&name);
        self.textures.insert(name, Rc::downgrade(&texture));
        Ok(texture)
    }

    pub fn mesh(&self, mesh: &Mesh) -> VertexArray {
        let (vertices, indices) =
            (Buffer::new(&self.gpu, &mesh.vertices), Buffer::new(&self.gpu, &mesh.indices));
        VertexArray::new(
            &self.gpu,
            Primitive::Triangles,
            &[Stream::vertices(&vertices, Vertex::ATTRIBUTES)],
            Some(&indices),
        )
    }
}
