//! The pilot, sculpted round the skeleton of `assets::pilot`. The head is large, so that it reads on a board, and
//! most of the detail is on the back, which is what a player sees.

mod body;
mod gifts;
mod head;

use super::palette::{metal, plain};
use super::sculpture::Sculpture;
use crate::assets::model::Material;
use crate::assets::pilot::{FILE, SKELETON};
use crate::assets::skin::SkinnedModel;

/// The cells of the grids on which large parts, trimmings and the face's features are meshed, in metres.
const COARSE: f32 = 0.009;
const FINE: f32 = 0.006;
const FINEST: f32 = 0.003;

const FLEECE: u32 = 0xfff3dc;
const TAN: u32 = 0xb0702f;
const DARK_LEATHER: u32 = 0x553320;
const BRASS: u32 = 0xf2c466;

fn cloth() -> Material {
    plain("cloth", 0xffffff, 0.85)
}

fn leather() -> Material {
    plain("leather", 0xffffff, 0.5)
}

fn brass() -> Material {
    metal("brass", 0xffffff, 0.35)
}

pub(super) fn pilot() -> SkinnedModel {
    let mut sculpture = Sculpture::new(0.06, 0.42);
    for add in [head::add, body::add, gifts::add] {
        add(&mut sculpture);
    }
    sculpture.skinned(FILE, &*SKELETON)
}
