//! Which music suits what is on the screen.

use crate::game::advice::Advice;
use crate::game::event::Season;
use crate::game::far_sea::FarSea;
use crate::game::snapshot::{HomeScene, ModeScene, Snapshot};
use crate::game::world::island::Relief;

/// Each has an arrangement of the theme.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Place {
    #[default]
    Home,
    Desert,
    Grove(Season),
    Hall,
    Harbour,
    Dunes,
    Terraces,
    Ember,
    Reef,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Energy {
    /// Only the chords, so that a cinematic's own sounds stand out.
    #[default]
    Hushed,
    Thinking,
    Walking,
    Flying,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Mood {
    pub place: Place,
    pub energy: Energy,
}

/// Metres from an island's coast within which it has its own music.
const REACH: f32 = 12.0;

fn place_at_home(snapshot: &Snapshot, home: &HomeScene) -> Place {
    const SEASONS: [Season; 4] = [Season::Spring, Season::Summer, Season::Autumn, Season::Winter];
    let here = snapshot.feet.and_then(|feet| {
        let mut sites = snapshot.world.sites.iter();
        sites.find(|site| (site.island.centre - feet.xz()).norm() < site.island.radius + REACH)
    });
    match here.map(|site| &site.island) {
        Some(island) if island.hall.is_some() => Place::Hall,
        Some(island) if island.relief == Relief::Woodland => {
            Place::Grove(SEASONS[home.riddles.seasons().imax()])
        }
        Some(_) => Place::Desert,
        None => Place::Home,
    }
}

fn place_of_island(name: &str) -> Place {
    match name {
        "dunes" => Place::Dunes,
        "terraces" => Place::Terraces,
        "ember" => Place::Ember,
        "reef" => Place::Reef,
        _ => Place::Harbour,
    }
}

fn place_in_far_sea(snapshot: &Snapshot, sea: &FarSea) -> Place {
    place_of_island(sea.isles[sea.nearest(snapshot.camera.position.xz())].name)
}

impl Mood {
    /// That of the title screen, which plays the tune plainly.
    pub const TITLE: Self = Self { place: Place::Home, energy: Energy::Walking };

    pub fn of(snapshot: &Snapshot) -> Self {
        let place = match snapshot.board() {
            Some(board) => place_of_island(board.diorama.board().kind().theme().island),
            None => match &snapshot.mode {
                ModeScene::Voyage { sea, .. } => place_in_far_sea(snapshot, sea),
                ModeScene::Home(home) | ModeScene::Book { home, .. } => {
                    place_at_home(snapshot, home)
                }
            },
        };
        let is_on_board = snapshot.board().is_some_and(|board| board.book.is_none());
        let energy = match snapshot.advice {
            Advice::Watch | Advice::Falling => Energy::Hushed,
            Advice::Riddle(_) | Advice::Roaming => Energy::Thinking,
            _ if is_on_board => Energy::Thinking,
            _ if snapshot.feet.is_none()
                && snapshot.board().is_none()
                && snapshot.aircraft.engine > 0.2 =>
            {
                Energy::Flying
            }
            _ => Energy::Walking,
        };
        Self { place, energy }
    }
}
