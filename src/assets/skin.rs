//! The skin weights of a model. OBJ has no place for them, so they lie beside it in a `.skin` file: a line for each
//! vertex, in the OBJ's order, with pairs of a bone's index and its weight out of 255.

use anyhow::{Context, Result, ensure};

use super::model::Model;
use super::text::decode;
use super::{embedded, obj_reader};
use crate::geometry::skeleton::{INFLUENCES, SkinWeights};

#[derive(Default)]
pub(crate) struct SkinnedModel {
    pub model: Model,
    /// The weights of every vertex, piece after piece.
    pub weights: Vec<SkinWeights>,
}

fn parse_line(line: &str, bones: usize) -> Option<SkinWeights> {
    let numbers: Vec<u8> =
        line.split_whitespace().map(str::parse).collect::<Result<_, _>>().ok()?;
    let (mut skin, (pairs, odd)) = (SkinWeights::default(), numbers.as_chunks::<2>());
    for (slot, [bone, weight]) in pairs.iter().take(INFLUENCES).enumerate() {
        (skin.bones[slot], skin.weights[slot]) = (*bone, *weight);
    }
    let total: u32 = skin.weights.into_iter().map(u32::from).sum();
    let is_known = skin.bones.iter().all(|bone| usize::from(*bone) < bones);
    (odd.is_empty() && total == 255 && is_known).then_some(skin)
}

impl SkinnedModel {
    /// Reads a model of `resources/models` whose skeleton has so many `bones`.
    pub fn shipped(name: &str, bones: usize) -> Result<Self> {
        let (model, path) =
            (obj_reader::shipped(name)?, format!("{}/{name}.skin", obj_reader::FOLDER));
        let read = |(line, number): (&str, u32)| {
            parse_line(line, bones).with_context(|| {
                format!("{path}, line {number}: these are not weights of its bones")
            })
        };
        let file = embedded::file(&path)?;
        let weights: Vec<_> = decode(&file).lines().zip(1..).map(read).collect::<Result<_>>()?;
        let vertices: usize = model.pieces.iter().map(|piece| piece.mesh.vertices.len()).sum();
        ensure!(weights.len() == vertices, "{path} needs a line for each of {vertices} vertices");
        Ok(Self { model, weights })
    }

    /// Returns the text of the `.skin` file.
    pub fn skin_text(&self) -> String {
        let line = |skin: &SkinWeights| {
            let pairs = skin.bones.iter().zip(skin.weights).filter(|(_, weight)| *weight > 0);
            pairs.map(|(bone, weight)| format!("{bone} {weight}")).collect::<Vec<_>>().join(" ")
                + "\n"
        };
        self.weights.iter().map(line).collect()
    }
}
