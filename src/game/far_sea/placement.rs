//! The things of an island, placed on its finished ground.

use anyhow::{Context, Result};

use super::change::Change;
use super::file::{IsleFile, ThingEntry};
use super::grading::Earthworks;
use super::solids::Shapes;
use crate::game::things::{AnyThing, Site};
use crate::geometry::math::{Vec2, Vec3, lift};
use crate::geometry::transform::Transform;

#[derive(Clone)]
pub(crate) struct Placement {
    /// The thing's name in events and saves.
    pub name: String,
    pub position: Vec3,
    pub thing: AnyThing,
}

fn place(
    entry: &ThingEntry,
    file: &IsleFile,
    works: &Earthworks,
    shapes: &Shapes,
) -> Result<(Placement, Option<Change>)> {
    let (place, ground) = (file.centre + entry.at, |place: Vec2| works.heights.at(place));
    let position = lift(place, entry.height.unwrap_or(ground(place)));
    let pose =
        Transform::at(position).turned(entry.yaw, 0.0, 0.0).scaled(entry.size.unwrap_or(1.0));
    let thing = AnyThing::new(&entry.kind, &Site { pose, ground: &ground })?;
    let change = entry
        .change
        .as_ref()
        .map(|change| Change::new(&entry.name, change, file, &works.heights, shapes));
    Ok((Placement { name: entry.name.clone(), position, thing }, change.transpose()?))
}

/// Places the things of `file` and works out their changes. Nothing will be scattered on ground that moves.
pub(super) fn place_things(
    file: &IsleFile,
    works: &mut Earthworks,
    shapes: &Shapes,
) -> Result<(Vec<Placement>, Vec<Change>)> {
    let (mut placements, mut changes) = (Vec::new(), Vec::new());
    for entry in &file.things {
        let (placement, change) = place(entry, file, works, shapes)
            .with_context(|| format!("the thing `{}` is wrong", entry.name))?;
        placements.push(placement);
        changes.extend(change);
    }
    for (point, _) in changes.iter().flat_map(|change| &change.ground) {
        works.clearance[*point] = works.clearance[*point].min(0.0);
    }
    Ok((placements, changes))
}
