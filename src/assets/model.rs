//! A model in memory: named groups of triangles, and their materials.

use super::texture::Map;
use crate::geometry::bounds::Aabb;
use crate::geometry::math::glm::DVec3;
use crate::geometry::math::{Vec3, decode_srgb};
use crate::geometry::mesh::Mesh;

/// The linear grey of a material whose file gives no colour.
const UNPAINTED_GREY: f32 = 0.7;

/// How a surface reflects the light that it does not scatter.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Finish {
    /// MTL's `Pr` and `Pm`, shaded by Cook-Torrance.
    Microfacet { roughness: f32, metal: bool },
    /// MTL's `Ks` and `Ns`, shaded by Blinn-Phong.
    Phong { specular: Vec3, shininess: f32 },
}

impl Finish {
    /// Returns the roughness, which for Phong is the one that gives the same highlight. `blinn_phong` in lib/brdf.glsl
    /// undoes this conversion.
    pub fn roughness(&self) -> f32 {
        match *self {
            Self::Microfacet { roughness, .. } => roughness,
            Self::Phong { shininess, .. } => (2.0 / (shininess.max(0.0) + 2.0)).powf(0.25),
        }
    }
}

/// How a material is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Solid,
    Foliage,
    /// The material is solid where its opacity map is opaque, and glass or nothing elsewhere.
    CutOut,
    Glass,
}

/// What a map shows beyond its rim. `lib/detail_map.glsl` relies on the variants' numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Wrap {
    Repeat,
    Clamp,
    Mirror,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Material {
    pub name: String,
    /// The linear colour, which multiplies the colour map.
    pub colour: Vec3,
    pub emission: Vec3,
    pub opacity: f32,
    pub finish: Finish,
    /// MTL's `Ka`, which is kept for an export.
    pub ambient: Option<Vec3>,
    /// MTL's `Ni`, which is kept for an export.
    pub refraction: Option<f32>,
    /// MTL's `illum`. Below 2 the material has no highlight.
    pub illumination: u8,
    /// Whether the material is foliage, which sways and lets light through.
    pub is_foliage: bool,
    /// Whether the file says that the backs of these faces are never seen. A cartoon's outline relies on that.
    pub is_one_sided: bool,
    pub colour_map: Option<Map>,
    pub normal_map: Option<Map>,
    pub roughness_map: Option<Map>,
    /// A mask for a metal, which counts as non-metal where the map is dark.
    pub metal_map: Option<Map>,
    /// A map that multiplies the emission.
    pub glow_map: Option<Map>,
    /// A map that multiplies the opacity.
    pub opacity_map: Option<Map>,
    /// How all the material's maps wrap, along u and along v.
    pub wrap: [Wrap; 2],
}

impl Material {
    pub fn plain(name: &str, colour: Vec3, roughness: f32) -> Self {
        Self {
            name: name.to_owned(),
            colour,
            emission: Vec3::zeros(),
            opacity: 1.0,
            finish: Finish::Microfacet { roughness, metal: false },
            ambient: None,
            refraction: None,
            illumination: 2,
            is_foliage: false,
            is_one_sided: false,
            colour_map: None,
            normal_map: None,
            roughness_map: None,
            metal_map: None,
            glow_map: None,
            opacity_map: None,
            wrap: [Wrap::Repeat; 2],
        }
    }

    /// Makes the material for a surface that its file gives no colour.
    pub fn unpainted(name: &str) -> Self {
        Self::plain(name, Vec3::repeat(UNPAINTED_GREY), 0.5)
    }

    /// Adds the colour, normal and roughness maps in `texture/` whose names begin with `surface`.
    pub fn with_maps(self, surface: &str) -> Self {
        let map = |role: &str| Some(Map::shipped(&format!("{surface}_{role}.jpg")));
        Self {
            colour_map: map("colour"),
            normal_map: map("normal"),
            roughness_map: map("roughness"),
            ..self
        }
    }

    pub fn maps(&self) -> impl Iterator<Item = &Map> {
        let surface = [&self.colour_map, &self.normal_map, &self.roughness_map, &self.metal_map];
        surface.into_iter().chain([&self.glow_map, &self.opacity_map]).flatten()
    }

    pub fn kind(&self) -> Kind {
        match self {
            _ if self.opacity < 1.0 => Kind::Glass,
            _ if self.opacity_map.is_some() => Kind::CutOut,
            _ if self.is_foliage => Kind::Foliage,
            _ => Kind::Solid,
        }
    }
}

/// The triangles of one group that share a material.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Piece {
    pub group: String,
    /// An index into [`Model::materials`].
    pub material: usize,
    pub mesh: Mesh,
    /// The sRGB colour of each vertex. It is empty if the piece has no vertex colours.
    pub colours: Vec<Vec3>,
}

impl Piece {
    pub fn triangles(&self) -> impl Iterator<Item = [Vec3; 3]> + Clone {
        let position = |index: u32| self.mesh.vertices[index as usize].position;
        self.mesh.indices.as_chunks::<3>().0.iter().map(move |corners| corners.map(position))
    }

    /// Returns a piece of only the triangles that `keep` chooses by their corners, with only their vertices.
    pub fn part(&self, keep: impl Fn([Vec3; 3]) -> bool) -> Self {
        let kept =
            self.mesh.indices.chunks(3).zip(self.triangles()).filter(|(_, corners)| keep(*corners));
        let (mesh, origins) = self.mesh.subset(kept.flat_map(|(indices, _)| indices).copied());
        let colours = origins.iter().filter_map(|vertex| self.colours.get(*vertex)).copied();
        Self {
            group: self.group.clone(),
            material: self.material,
            mesh,
            colours: colours.collect(),
        }
    }

    /// Returns a vertex's colour as linear light. It is white if the piece has no vertex colours.
    pub fn light_colour(&self, vertex: usize) -> Vec3 {
        self.colours.get(vertex).map_or(Vec3::repeat(1.0), |colour| colour.map(decode_srgb))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Model {
    pub pieces: Vec<Piece>,
    pub materials: Vec<Material>,
    /// The point in the file's own space from which the vertices are measured.
    pub origin: DVec3,
}

impl Model {
    /// Adds `mesh` to the piece with this group and material, which is made if need be.
    pub fn add(&mut self, group: &str, material: &Material, mesh: &Mesh) {
        self.add_coloured(group, material, mesh, &[]);
    }

    /// Adds a mesh as [`Self::add`] does, with a colour for each of its vertices or for none.
    pub fn add_coloured(
        &mut self,
        group: &str,
        material: &Material,
        mesh: &Mesh,
        colours: &[Vec3],
    ) {
        let known = self.materials.iter().position(|other| other.name == material.name);
        let material = known.unwrap_or_else(|| {
            self.materials.push(material.clone());
            self.materials.len() - 1
        });
        let same = |piece: &&mut Piece| piece.group == group && piece.material == material;
        match self.pieces.iter_mut().find(same) {
            Some(piece) => {
                if !colours.is_empty() {
                    piece.colours.resize(piece.mesh.vertices.len(), Vec3::repeat(1.0));
                    piece.colours.extend(colours);
                }
                piece.mesh.append(mesh);
            }
            None => self.pieces.push(Piece {
                group: group.to_owned(),
                material,
                mesh: mesh.clone(),
                colours: colours.to_vec(),
            }),
        }
    }

    /// Returns the pieces that `keep` chooses, as a model of their own.
    pub fn select(&self, keep: impl Fn(&Piece, &Material) -> bool) -> Self {
        let mut chosen = Self::default();
        for piece in &self.pieces {
            let material = &self.materials[piece.material];
            if keep(piece, material) {
                chosen.add_coloured(&piece.group, material, &piece.mesh, &piece.colours);
            }
        }
        chosen
    }

    pub fn group(&self, name: &str) -> Self {
        self.select(|piece, _| piece.group == name)
    }

    /// Centres the model, and scales it to reach `half_size` metres from the centre along its longest axis.
    pub fn fit_within(&mut self, half_size: f32) {
        let bounds = Aabb::around(
            self.substance().flat_map(|piece| &piece.mesh.vertices).map(|vertex| vertex.position),
        );
        self.origin = DVec3::zeros();
        let scale = half_size / bounds.half_size().max().max(1e-12);
        for vertex in self.pieces.iter_mut().flat_map(|piece| &mut piece.mesh.vertices) {
            vertex.position = (vertex.position - bounds.centre()) * scale;
        }
    }

    pub fn triangles(&self) -> impl Iterator<Item = [Vec3; 3]> + Clone {
        self.pieces.iter().flat_map(Piece::triangles)
    }

    /// Yields the pieces by which the model is measured. Faint ones, such as streaks of wind, count only if there are no others.
    pub fn substance(&self) -> impl Iterator<Item = &Piece> + Clone {
        const FAINT: f32 = 0.15;
        let is_faint = |piece: &Piece| self.materials[piece.material].opacity < FAINT;
        let are_all_faint = self.pieces.iter().all(is_faint);
        self.pieces.iter().filter(move |piece| are_all_faint || !is_faint(piece))
    }

    pub fn bounds(&self) -> Aabb {
        let vertices = self.pieces.iter().flat_map(|piece| &piece.mesh.vertices);
        Aabb::around(vertices.map(|vertex| vertex.position))
    }
}
