//! A board as a diorama. Each frame lists its parts anew, from the state that is shown.

mod dressing;
mod fire;
mod ghost;
mod glass;
mod kit;
pub(super) mod particles;
pub(super) mod pilot;
mod plinth;
mod sand;
mod seasons;

use anyhow::Result;

use self::dressing::{Dressing, Spot};
use self::kit::{Builder, Kit};
use self::plinth::Stonework;
use crate::assets::catalogue::ModelKind;
use crate::boards::{Board, Floor, Kind, with_board_kinds};
use crate::game::board_mode::scene::{BoardScene, Diorama};
use crate::game::board_mode::site::Site;
use crate::game::world::World;
use crate::geometry::math::{Vec2, Vec3, Vec4};
use crate::geometry::primitives::tube;
use crate::view::lights::daylight::Daylight;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;
use crate::view::terrain::board_ground::BoardGround;
use crate::view::terrain::shoal::Shoal;
use crate::view::water::pond::Pond;

/// How fast the rings round unmet pillars, braziers and lamps pulse, in radians a second.
const WARNING_RATE: f32 = 3.5;

/// What one kind of board adds to the plinth, and the eased values that it keeps between frames.
trait KindView {
    fn build(&mut self, builder: &mut Builder, scene: &mut Scene, diorama: &Diorama);

    /// Returns the weight of each season, if the board has seasons.
    fn seasons(&self) -> Option<Vec4> {
        None
    }
}

type NewView = fn(&mut ResourceCache, &mut Scene, &Board, Site) -> Result<Box<dyn KindView>>;

/// How one kind of board is drawn. The module of each kind has one, called `LOOK`.
struct Look {
    stonework: Stonework,
    /// What stands on the islet round a board of the book.
    dressing: &'static [(ModelKind, Spot)],
    view: NewView,
}

macro_rules! declare_look_of {
    ($($name:ident: $module:ident,)*) => {
        fn look_of(kind: Kind) -> &'static Look {
            match kind { $(Kind::$name => &$module::LOOK,)* }
        }
    };
}
with_board_kinds!(declare_look_of);

struct Shown {
    board: Board,
    site: Site,
    kind: Box<dyn KindView>,
    /// The diorama's clock in the last frame.
    seconds: Option<f32>,
    /// A value that eases from 0 to 1 when the board's condition holds.
    readiness: f32,
}

pub(super) struct BoardView {
    kit: Kit,
    /// The props of the islet that a board of the book stands on. A board in the far sea has none.
    dressing: Option<Dressing>,
    shown: Option<Shown>,
}

/// Adds a sample of each ground and pond to warm up their shaders. Each board makes its own, and would wait otherwise.
fn add_for_warm_up(cache: &mut ResourceCache, scene: &mut Scene) -> Result<()> {
    let site = Site { size: Vec2::repeat(1.0), origin: Vec3::zeros() };
    for floor in [Floor::Sand, Floor::Turf] {
        scene.for_warm_up.push(Box::new(BoardGround::new(cache, floor, site)?));
    }
    scene.for_warm_up.push(Box::new(Pond::on_board(cache, &tube(3))?));
    Ok(())
}

impl BoardView {
    /// Makes the view. `world` gives the models for the islet round a board, and is `None` in the far sea.
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        world: Option<&World>,
    ) -> Result<Self> {
        add_for_warm_up(cache, scene)?;
        Ok(Self {
            kit: Kit::new(cache, scene)?,
            dressing: world.map(|world| Dressing::new(cache, scene, world)).transpose()?,
            shown: None,
        })
    }

    /// Makes the objects that belong to this board alone, unless it is already the board that is shown.
    pub fn prepare(
        &mut self,
        cache: &mut ResourceCache,
        scene: &mut Scene,
        board: Option<&BoardScene>,
    ) -> Result<()> {
        let wanted = board.map(|board| (board.diorama.board(), board.site()));
        if self.shown.as_ref().map(|shown| (&shown.board, shown.site)) == wanted {
            return Ok(());
        }
        (scene.board_ground, scene.board_ponds, scene.shoals) = Default::default();
        self.shown = None;
        self.kit.hide(scene);
        self.dressing
            .iter()
            .for_each(|dressing| dressing.arrange(scene, wanted.map(|(board, _)| board)));
        let Some((board, site)) = wanted else { return Ok(()) };
        if self.dressing.is_some() {
            scene.shoals.add(Shoal::new(cache, site, board.kind().theme().floor)?);
        }
        let kind = (look_of(board.kind()).view)(cache, scene, board, site)?;
        self.shown =
            Some(Shown { board: board.clone(), site, kind, seconds: None, readiness: 0.0 });
        Ok(())
    }

    /// Builds this frame's diorama. Returns the weight of each season, on a board that has seasons.
    pub fn set(
        &mut self,
        scene: &mut Scene,
        board: &BoardScene,
        daylight: &Daylight,
    ) -> Option<Vec4> {
        let (shown, diorama) = (self.shown.as_mut()?, &board.diorama);
        // In a board's first frame there is nothing to ease from, so every value jumps to its target.
        let since = |last: f32| (diorama.seconds - last).abs();
        let elapsed = shown.seconds.replace(diorama.seconds).map_or(f32::MAX, since);
        let mut builder = self.kit.builder(shown.site, elapsed, *daylight);
        let is_ready = shown.board.is_condition_met(&diorama.moment.state);
        // On a fire board the goal keeps its secret: the player finds out by standing on it.
        let is_known =
            !shown.board.kind().theme().is_tried_on_goal || diorama.seconds_on_goal.is_some();
        builder.ease(&mut shown.readiness, f32::from(is_ready && is_known), 0.3);
        // A pilot who has come to the goal too soon is shown what is missing.
        let waited = diorama.seconds_on_goal.filter(|_| !is_ready);
        builder.warning_pulse = waited.map_or(0.0, |seconds| (seconds * WARNING_RATE).sin().abs());
        plinth::build(&mut builder, diorama, shown.readiness);
        shown.kind.build(&mut builder, scene, diorama);
        pilot::add_hint(&mut builder, board);
        board.ghost.iter().for_each(|moment| ghost::build(&mut builder, moment, diorama.seconds));
        self.kit.show(scene);
        shown.kind.seasons()
    }
}
