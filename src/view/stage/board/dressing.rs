//! What stands on the islet round a board. Only low things stand between it and the camera.

use anyhow::{Context, Result};

use super::look_of;
use crate::assets::catalogue::ModelKind::{self, Boulder, Bush, Crag, Crate, Lantern, Palm};
use crate::boards::{Board, Floor};
use crate::game::board_mode::site::{BOOK_ORIGIN, Site};
use crate::game::world::World;
use crate::geometry::math::{Vec2, vec2};
use crate::geometry::transform::Transform;
use crate::view::ViewObject;
use crate::view::models::prop::{Instance, Prop};
use crate::view::object::Handle;
use crate::view::plants::trees::{TreeInstance, Trees};
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::terrain::shoal::shoal_height;

const MODELS: [ModelKind; 6] = [Palm, Bush, Boulder, Crag, Lantern, Crate];

/// Where a prop stands: its place from −1 to 1 across the board, to the east and the south; a further offset in metres
/// along the same axes; its yaw; and its size.
pub(super) type Spot = ([f32; 2], [f32; 2], f32, f32);

/// These stand above the waterline, since the surf would be drawn over a rock in the shallows.
#[rustfmt::skip]
const SHORE: [(ModelKind, Spot); 5] = [
    (Boulder, ([-1.0, 0.9], [-0.55, 0.1], 0.4, 0.36)),
    (Boulder, ([1.0, 0.3], [0.55, 0.0], 2.0, 0.36)),
    (Boulder, ([0.7, -1.0], [0.0, -0.7], 4.0, 0.3)),
    (Boulder, ([-1.0, -0.2], [-0.55, 0.0], 1.0, 0.4)),
    (Crate, ([1.0, 0.7], [0.75, 0.0], 0.4, 0.45)),
];

/// The spots of the trees round a board of turf, with a list for each of the world's first two tree shapes.
#[rustfmt::skip]
const WOOD: [&[Spot]; 2] = [
    &[([1.0, -0.8], [1.3, 0.0], 0.0, 0.2), ([-0.5, -1.0], [0.0, -1.2], 2.0, 0.21), ([-1.0, -0.7], [-1.2, 0.0], 4.0, 0.18)],
    &[([0.4, -1.0], [0.0, -1.0], 1.0, 0.24), ([1.0, 0.1], [1.0, 0.0], 3.0, 0.2), ([0.9, -1.0], [0.0, -1.1], 5.0, 0.2)],
];

pub(super) struct Dressing {
    /// The prop for each of [`MODELS`].
    props: Vec<Handle>,
    /// The trees for each list of [`WOOD`], with the number of generations of their shape.
    trees: Vec<(Handle, f32)>,
}

fn pose_at(board: &Board, (across, beyond, yaw, size): Spot) -> Transform {
    let site = Site::of(board, BOOK_ORIGIN);
    let [first, last] = site.extent(board.kind());
    let place = (first + last + (last - first).component_mul(&Vec2::from(across))) / 2.0
        + vec2(beyond[0], beyond[1]);
    let mut foot = site.point(place, 0.0);
    foot.y = shoal_height(site, foot.xz()) - 0.03;
    Transform::at(foot).turned(yaw, 0.0, 0.0).scaled(size)
}

impl Dressing {
    pub fn new(cache: &mut ResourceCache, scene: &mut Scene, world: &World) -> Result<Self> {
        let prop = |kind: ModelKind| {
            Ok(scene.textured.add(Prop::changing(cache, world.catalogue.model(kind))?))
        };
        let props = MODELS.into_iter().map(prop).collect::<Result<_>>()?;
        let tree = |index: usize| {
            let shape = world.wood.shapes.get(index).context("boards need two shapes of tree")?;
            Ok((
                scene.trees.add(Trees::new(cache, shape, Vec::new())?),
                f32::from(shape.grammar.depth),
            ))
        };
        Ok(Self { props, trees: (0..WOOD.len()).map(tree).collect::<Result<_>>()? })
    }

    /// Arranges the props and trees round `board`, or removes them all if it is `None`.
    pub fn arrange(&self, scene: &mut Scene, board: Option<&Board>) {
        for (model, handle) in MODELS.iter().zip(&self.props) {
            let instances = board.into_iter().flat_map(|board| {
                let spots = SHORE.iter().chain(look_of(board.kind()).dressing);
                spots
                    .filter(|(kind, _)| kind == model)
                    .map(|(_, spot)| Instance::at(&pose_at(board, *spot)))
            });
            scene.textured.edit(*handle, |prop| prop.set_instances(instances));
        }
        let wooded = board.filter(|board| board.kind().theme().floor == Floor::Turf);
        for (spots, (handle, generations)) in WOOD.iter().zip(&self.trees) {
            scene.trees.edit(*handle, |trees| {
                trees.set_visible(wooded.is_some());
                let planted = |board| {
                    spots.iter().map(move |spot| {
                        TreeInstance::new(&pose_at(board, *spot), *generations, true)
                    })
                };
                trees.set_instances(wooded.into_iter().flat_map(planted));
            });
        }
    }
}
