//! The aeroplane: a prop for each part that moves.

use anyhow::Result;

use crate::assets::model::Model;
use crate::game::airframe::{AircraftPose, Part};
use crate::view::ViewObject;
use crate::view::object::Handle;
use crate::view::prop::Prop;
use crate::view::scene::Scene;
use crate::view::workshop::Workshop;

pub(super) struct AircraftSet {
    parts: Vec<(Part, Handle)>,
}

impl AircraftSet {
    pub fn new(workshop: &mut Workshop, scene: &mut Scene, model: &Model) -> Result<Self> {
        let mut parts = Vec::new();
        for part in Part::ALL {
            let prop = Prop::single(workshop, &model.group(part.group()))?.moving();
            parts.push((part, scene.anywhere.add(prop)));
        }
        Ok(Self { parts })
    }

    pub fn set(&self, scene: &mut Scene, pose: &AircraftPose) {
        for (part, handle) in &self.parts {
            if let Some(prop) = scene.anywhere.get(*handle) {
                prop.place(&pose.parts[*part as usize]);
                // A part keeps its colour while it is away: it is the body that lacks it.
                prop.wear = if part.prize().is_some() { 0.0 } else { 1.0 - pose.paint };
            }
        }
    }
}
