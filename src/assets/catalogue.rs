//! The shipped models, read once.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, PoisonError};

use anyhow::Result;

use super::layout::Layout;
use super::model::Model;
use super::obj_reader;

macro_rules! models {
    ($($kind:ident: $file:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Deserialize)]
        pub(crate) enum ModelKind { $(#[serde(rename = $file)] $kind,)* }

        impl ModelKind {
            pub const ALL: &[Self] = &[$(Self::$kind,)*];

            /// Returns the name of the model's files in `resources/models`.
            pub fn file(self) -> &'static str {
                match self { $(Self::$kind => $file,)* }
            }
        }
    };
}

models! {
    Aeroplane: "aeroplane",
    Altar: "altar",
    Ball: "ball",
    Boulder: "boulder",
    Bush: "bush",
    Cage: "cage",
    Crag: "crag",
    Crate: "crate",
    Fruit: "fruit",
    Hall: "hall",
    Keepsakes: "keepsakes",
    Lantern: "lantern",
    Ledge: "ledge",
    Menhir: "menhir",
    Orbs: "orbs",
    Palm: "palm",
    Pillar: "pillar",
    Ruin: "ruin",
    Signs: "signs",
    Stone: "stone",
    Tumbler: "tumbler",
    Walkway: "walkway",
    Well: "well",
}

/// The group that a model's solid shape stands for, if not the whole: a palm's trunk, say.
pub(crate) const SOLID_GROUP: &str = "solid";
/// The group that a lantern's light comes from.
pub(crate) const FLAME_GROUP: &str = "flame";

/// Returns the name of the group of [`ModelKind::Signs`] that glows on a pillar.
pub(crate) fn sign_group(pillar: usize) -> String {
    format!("sign_{}", pillar + 1)
}

/// Returns the name of the group of [`ModelKind::Tumbler`] that shows a sign on the doll.
pub(crate) fn emblem_group(sign: usize) -> String {
    format!("emblem_{}", sign + 1)
}

/// Returns the name of the group of [`ModelKind::Tumbler`] that shows a sign on the doll's plate.
pub(crate) fn inlay_group(sign: usize) -> String {
    format!("inlay_{}", sign + 1)
}

pub(crate) struct Catalogue {
    models: Vec<Model>,
    aeroplane_parts: Mutex<HashMap<&'static str, Arc<Layout>>>,
}

impl Catalogue {
    pub fn load() -> Result<Self> {
        let models = ModelKind::ALL.iter().map(|kind| obj_reader::shipped(kind.file()));
        Ok(Self { models: models.collect::<Result<_>>()?, aeroplane_parts: Mutex::default() })
    }

    pub fn model(&self, kind: ModelKind) -> &Model {
        &self.models[kind as usize]
    }

    /// Returns a group of the aeroplane, with the materials numbered as in the whole model. It is cached, being slow to
    /// make and often asked for.
    pub fn aeroplane_part(&self, group: &'static str) -> Arc<Layout> {
        let lay_out = || {
            let whole = self.model(ModelKind::Aeroplane);
            let pieces =
                whole.pieces.iter().filter(|piece| piece.group == group).cloned().collect();
            Arc::new(Layout::of(&Model {
                pieces,
                materials: whole.materials.clone(),
                ..Model::default()
            }))
        };
        let mut parts = self.aeroplane_parts.lock().unwrap_or_else(PoisonError::into_inner);
        parts.entry(group).or_insert_with(lay_out).clone()
    }

    #[cfg(test)]
    pub fn empty() -> Self {
        Self { models: Vec::new(), aeroplane_parts: Mutex::default() }
    }

    #[cfg(test)]
    pub fn models_mut(&mut self) -> &mut [Model] {
        &mut self.models
    }
}
