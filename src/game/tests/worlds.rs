//! Games in worlds other than the shipped one.

use super::*;
use crate::assets::catalogue::Catalogue;
use crate::assets::embedded;
use crate::game::aircraft::craft::{Craft, Hull};
use crate::game::common::event::Event;
use crate::game::common::mode::Mode;
use crate::game::on_foot::navigator::Route;
use crate::game::state::Game;
use crate::game::world::World;
use crate::game::world::course::RING_RADIUS;

/// A world that adds an island as docs/architecture.md describes, with a riddle that has moved to that island.
const SECOND_WORLD: &str = include_str!("../../../tests/worlds/two-islands.toml");

pub(crate) fn second_world() -> Arc<World> {
    Arc::new(World::parse(SECOND_WORLD, Catalogue::load().unwrap()).unwrap())
}

pub(crate) fn with_home(home: Arc<World>) -> Levels {
    Levels { home, ..levels() }
}

#[test]
fn a_second_world_is_played_beside_the_first_and_then_dropped() {
    let second = second_world();
    let held = Arc::downgrade(&second);
    let (mut there, mut home) = (Game::new(with_home(second), Mode::Story, 1), awake(1));
    let rock = there.levels.home.terrain.islands[2].centre;
    assert!(
        there.levels.home.terrain.height(rock) > 5.0 && home.levels.home.terrain.height(rock) < 0.0
    );
    for game in [&mut there, &mut home] {
        autopilot_until(game, Game::has_won);
        assert_eq!(count(game, |event| matches!(event, Event::PuzzleSolved { .. })), 1);
    }
    drop(there);
    assert!(held.upgrade().is_none());
}

#[test]
fn the_story_of_every_shipped_world_can_be_won() {
    let names: Vec<&str> = embedded::paths()
        .filter_map(|path| path.strip_prefix("resources/worlds/")?.strip_suffix(".toml"))
        .filter(|name| !name.contains('/'))
        .collect();
    assert!(names.contains(&"home"));
    for name in names {
        let mut game = Game::new(with_home(Arc::new(World::named(name).unwrap())), Mode::Story, 1);
        assert_eq!(game.at_home().riddles.slots.len(), game.levels.home.sites.len(), "{name}");
        for site in &game.levels.home.sites {
            let is_walkable =
                game.levels.home.air_walls.iter().any(|outline| outline.contains(site.viewpoint()));
            assert!(is_walkable, "the viewpoint of {:?} in {name}", site.puzzle);
        }
        for (ring, centre) in game.levels.home.course.rings.iter().enumerate() {
            let clearance = centre.y - game.levels.home.terrain.height(centre.xz()).max(0.0);
            assert!(clearance > RING_RADIUS, "ring {ring} of {name}");
        }
        autopilot_until(&mut game, Game::has_won);
    }
}

#[test]
fn other_art_moves_no_collision() {
    let mut art = Catalogue::load().unwrap();
    for piece in art.models_mut().iter_mut().flat_map(|model| &mut model.pieces) {
        piece.mesh.vertices.iter_mut().for_each(|vertex| vertex.position *= 1.5);
    }
    let text = include_str!("../../../resources/worlds/home.toml");
    let [usual, other] = [world(), Arc::new(World::parse(text, art).unwrap())].map(|world| {
        let mut game = Game::new(with_home(world.clone()), Mode::Story, 1);
        game.refit(Craft::new(Hull::stock(&world)).airframe());
        let mut route = Route::default();
        let navigator = game.at_home().navigator(&game.queue, &mut route);
        let boxes =
            navigator.colliders.all_boxes().copied().chain(navigator.pushables.boxes(&world));
        (boxes.collect::<Vec<_>>(), game.airframe())
    });
    assert!(usual.0.len() > 100 && usual == other);
}
