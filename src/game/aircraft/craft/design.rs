//! What a player has done to an aircraft in the hangar. It is stored, so its names must not change.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use crate::assets::model::{Finish, Material};
pub(crate) use crate::geometry::axis::Axis;
use crate::geometry::math::{Mat4, Vec3, glm};
use crate::geometry::mesh::Mesh;
use crate::geometry::primitives;
use crate::geometry::transform::Transform;

/// No part may be thinner than this share of its size, or it would have no normals.
const THINNEST: f32 = 0.01;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Placing {
    /// The offset, in metres.
    pub position: [f32; 3],
    /// The rotation about x, y and z.
    pub degrees: [f32; 3],
    /// The scale along each axis. A negative value mirrors.
    pub scale: [f32; 3],
}

impl Default for Placing {
    fn default() -> Self {
        Self { position: [0.0; 3], degrees: [0.0; 3], scale: [1.0; 3] }
    }
}

impl Placing {
    pub fn matrix(&self) -> Mat4 {
        let ([pitch, yaw, bank], scale) = (
            self.degrees.map(f32::to_radians),
            self.scale.map(|axis| axis.abs().max(THINNEST).copysign(axis)),
        );
        Transform::at(self.position.into())
            .turned(yaw, pitch, bank)
            .stretched(scale.into())
            .matrix()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Shape {
    Cube,
    Sphere,
    Cylinder,
    Cone,
    Prism,
}

impl Shape {
    pub const ALL: [Self; 5] = [Self::Cube, Self::Sphere, Self::Cylinder, Self::Cone, Self::Prism];

    pub fn name(self) -> &'static str {
        ["cube", "sphere", "cylinder", "cone", "prism"][self as usize]
    }

    pub fn mesh(self) -> Mesh {
        match self {
            Self::Cube => primitives::cube(),
            Self::Sphere => primitives::sphere(32),
            Self::Cylinder => primitives::cylinder(32),
            Self::Cone => primitives::cone(32),
            Self::Prism => primitives::prism(3),
        }
    }
}

/// A primitive that the player has added to the aircraft.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Extra {
    /// The name of the primitive, and also of its material.
    pub name: String,
    pub shape: Shape,
    pub placing: Placing,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Skin {
    /// The textures that the model came with.
    Original,
    Plain,
    /// One of the game's own sets of texture maps.
    Shipped(String),
    File(PathBuf),
}

/// The properties of a material that the player can edit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Paintwork {
    /// The base colour, in linear light.
    pub colour: [f32; 3],
    pub roughness: f32,
    pub glow: f32,
    pub opacity: f32,
    pub skin: Skin,
}

impl Paintwork {
    pub fn of(material: &Material) -> Self {
        let (colour, roughness, glow) =
            (material.colour.into(), material.finish.roughness(), material.emission.max());
        Self { colour, roughness, glow, opacity: material.opacity, skin: Skin::Original }
    }

    /// Returns `material` with this paintwork applied, apart from the skin.
    pub(super) fn cover(&self, material: &Material) -> Material {
        let colour = Vec3::from(self.colour);
        let finish = match material.finish {
            unchanged if unchanged.roughness() == self.roughness => unchanged,
            Finish::Microfacet { metal, .. } => {
                Finish::Microfacet { roughness: self.roughness, metal }
            }
            Finish::Phong { .. } => Finish::Microfacet { roughness: self.roughness, metal: false },
        };
        let hue = if material.emission.max() > 0.0 && colour == material.colour {
            material.emission
        } else {
            colour
        };
        Material {
            colour,
            finish,
            emission: hue / hue.max().max(1e-6) * self.glow,
            opacity: self.opacity,
            ..material.clone()
        }
    }
}

/// How a part of a player's model moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Role {
    Fixed,
    Propeller,
    Aileron,
    Elevator,
    Rudder,
}

impl Role {
    pub const ALL: [Self; 5] =
        [Self::Fixed, Self::Propeller, Self::Aileron, Self::Elevator, Self::Rudder];

    pub fn name(self) -> &'static str {
        ["fixed", "propeller", "aileron", "elevator", "rudder"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Design {
    /// The model's axis along which its nose points.
    pub forward: Axis,
    /// The model's axis along which its top points.
    pub up: Axis,
    pub placing: Placing,
    pub extras: Vec<Extra>,
    /// The edits to each material, keyed by the material's name.
    pub paintwork: BTreeMap<String, Paintwork>,
    /// The roles that the player has given the model's groups, by the group's name. The others keep the role that is guessed.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub roles: BTreeMap<String, Role>,
}

impl Default for Design {
    fn default() -> Self {
        Self {
            forward: Axis::MinusZ,
            up: Axis::PlusY,
            placing: Placing::default(),
            extras: Vec::new(),
            paintwork: BTreeMap::new(),
            roles: BTreeMap::new(),
        }
    }
}

impl Design {
    /// Returns the matrix from the model's space to the aircraft's.
    pub fn matrix(&self) -> Mat4 {
        self.placing.matrix() * self.facing_matrix()
    }

    /// Returns the part of [`Self::matrix`] that points the nose forward and the top up.
    pub(super) fn facing_matrix(&self) -> Mat4 {
        let up = Axis::ALL
            .into_iter()
            .cycle()
            .skip(self.up as usize)
            .find(|up| up.is_across(self.forward))
            .unwrap_or(self.up);
        glm::look_at(&Vec3::zeros(), &self.forward.vector(), &up.vector())
    }

    pub fn add(&mut self, shape: Shape) {
        let name = (1..)
            .map(|number| format!("{} {number}", shape.name()))
            .find(|name| self.extras.iter().all(|extra| extra.name != *name));
        let placing = Placing { position: [0.0, 1.5, 0.0], scale: [0.35; 3], ..Placing::default() };
        self.extras.push(Extra { name: name.unwrap_or_default(), shape, placing });
    }

    pub fn remove(&mut self, extra: usize) {
        self.paintwork.remove(&self.extras.remove(extra).name);
    }
}
