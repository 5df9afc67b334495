//! The map: a chart, and pages of islands, of the logbook, of courses, of liveries, of secrets, of land riddles, of
//! the keepers' boards and of errands.

use super::Voyage;
use super::company::Mail;
use super::keepers_boards::{HiddenBoard, hidden_boards};
use super::scene::{MapRow, MapScene, Standing};
use super::things::riddle_title;
use crate::game::board_mode::commands;
use crate::game::board_mode::entry::{Entry, kind_title};
use crate::game::common::event::{BoardEffect, EffectKind, EventQueue};
use crate::game::common::input::{Action, BoardCommand, Input};
use crate::game::far_sea::landmark::Landmark;
use crate::game::far_sea::open_water::Find;
use crate::game::far_sea::secret::Secret;
use crate::game::far_sea::{FarSea, Isle};
use crate::game::islanders::Errand;
use crate::game::world::course::Course;
use crate::game::world::level::Level;
use crate::geometry::math::{Vec2, Vec3};
use crate::language::text;

/// The message keys of the titles of the map's pages.
pub(crate) const PAGES: [&str; 8] = [
    "map-islands",
    "map-logbook",
    "map-courses",
    "map-liveries",
    "map-secrets",
    "map-riddles",
    "map-boards",
    "map-mailbag",
];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct MapCursor {
    pub page: usize,
    pub row: usize,
}

/// What a row of the map stands for.
enum Item<'a> {
    Island(usize),
    Entry(&'a Isle, &'a Landmark),
    Course(&'a Course),
    /// A livery, named by the landmark that gives it. `None` is the aeroplane's own colours.
    Livery(Option<(&'a Isle, &'a Landmark)>),
    Secret(&'a Isle, &'a Secret),
    Find(&'a Find),
    /// A land riddle, by the indices of its island and of its gate.
    Riddle(usize, usize),
    Board(HiddenBoard<'a>),
    Errand(Errand),
}

/// A row of the map, and what is shown about it while it is selected.
struct Details {
    row: MapRow,
    text: Vec<String>,
    action: Option<&'static str>,
    places: Vec<Vec2>,
}

fn items(sea: &FarSea, page: usize) -> Vec<Item<'_>> {
    let has_livery = |entry: &(&Isle, &Landmark)| entry.1.livery.is_some();
    match page {
        0 => (0..sea.isles.len()).map(Item::Island).collect(),
        1 => {
            sea.logbook().into_iter().map(|(isle, landmark)| Item::Entry(isle, landmark)).collect()
        }
        2 => sea.courses.iter().map(Item::Course).collect(),
        3 => [None]
            .into_iter()
            .chain(sea.landmarks().filter(has_livery).map(Some))
            .map(Item::Livery)
            .collect(),
        5 => sea
            .isles()
            .enumerate()
            .flat_map(|(index, isle)| {
                (0..isle.gates.len()).map(move |gate| Item::Riddle(index, gate))
            })
            .collect(),
        7 => Errand::ALL.map(Item::Errand).into(),
        6 => hidden_boards(sea).map(Item::Board).collect(),
        _ => {
            let secrets = sea.secrets().map(|(isle, secret)| Item::Secret(isle, secret));
            secrets.chain(sea.open_water.finds.iter().map(Item::Find)).collect()
        }
    }
}

fn row(label: impl Into<String>, note: impl Into<String>, is_known: bool) -> MapRow {
    MapRow { label: label.into(), note: note.into(), is_known }
}

impl Voyage {
    pub(super) fn use_map(&mut self, mut cursor: MapCursor, input: &Input, queue: &mut EventQueue) {
        let (before, mut is_open) = (cursor, !input.pressed.has(Action::Map));
        let sea = self.sea.clone();
        for command in commands(input) {
            let (page, row) = match command {
                BoardCommand::Step(towards) => match towards.offset() {
                    [0, down] => (cursor.page as i32, cursor.row as i32 + down),
                    [right, _] => (cursor.page as i32 + right, 0),
                },
                BoardCommand::TurnTo { page, card } | BoardCommand::Open { page, card } => {
                    (page as i32, card as i32)
                }
                _ => (cursor.page as i32, cursor.row as i32),
            };
            cursor.page = page.rem_euclid(PAGES.len() as i32) as usize;
            let items = items(&sea, cursor.page);
            cursor.row = row.rem_euclid(items.len() as i32) as usize;
            is_open &= match command {
                BoardCommand::Accept | BoardCommand::Open { .. } => {
                    !self.choose(&items[cursor.row], queue)
                }
                command => command != BoardCommand::ToggleBook,
            };
        }
        if cursor != before {
            queue.push_effect(
                EffectKind::Board(BoardEffect::Select),
                self.shot().camera.position,
                Vec3::zeros(),
            );
        }
        self.map = is_open.then_some(cursor);
    }

    /// Carries out the action of `item`. Says whether that has taken the player elsewhere.
    fn choose(&mut self, item: &Item, queue: &mut EventQueue) -> bool {
        match item {
            _ if self.details(item).action.is_none() => {}
            Item::Island(index) => self.stand_on_apron(*index),
            Item::Course(course) => self.begin_race(course),
            Item::Livery(source) => {
                self.progress.livery = source.map(|(_, landmark)| landmark.name.clone())
            }
            Item::Riddle(isle, gate) => _ = self.return_to(*isle, *gate),
            Item::Board(hidden) => self.set_up_nearby(Entry::shipped(hidden.board), queue),
            Item::Entry(..) | Item::Secret(..) | Item::Find(_) | Item::Errand(_) => {}
        }
        self.has_cut
    }

    fn details(&self, item: &Item) -> Details {
        let is_found = |landmark: &Landmark| self.progress.landmarks.contains(&landmark.name);
        match *item {
            Item::Island(index) => self.about_island(&self.sea.isles[index]),
            Item::Entry(_, landmark) if is_found(landmark) => Details {
                row: row(landmark.title(), text!("map-day", day = landmark.day), true),
                text: landmark.lines(),
                action: None,
                places: vec![landmark.at],
            },
            Item::Entry(isle, landmark) => Details {
                row: row(text!("map-missing-page"), isle.title(), false),
                text: vec![match landmark.height {
                    _ if !self.progress.is_waiting(landmark) => {
                        text!("map-missing-page.later", lit = landmark.after)
                    }
                    Some(_) => text!("map-missing-page.by-air", isle = isle.title()),
                    None => text!("map-missing-page.on-foot", isle = isle.title()),
                }],
                action: None,
                places: Vec::new(),
            },
            Item::Course(course) => self.about_course(course),
            Item::Secret(isle, secret) => self.about_secret(isle, secret),
            Item::Errand(errand) => {
                let Mail { label, note, is_known, text, place } = self.mail(errand);
                Details {
                    row: row(label, note, is_known),
                    text,
                    action: None,
                    places: place.into_iter().collect(),
                }
            }
            Item::Find(find) => self.about_find(find),
            Item::Board(hidden) => self.about_board(&hidden),
            Item::Riddle(isle, gate) => self.about_riddle(&self.sea.isles[isle], gate),
            Item::Livery(Some((isle, landmark))) if !is_found(landmark) => Details {
                row: row(text!("map-missing-livery"), isle.title(), false),
                text: vec![text!("map-missing-livery.line", isle = isle.title())],
                action: None,
                places: Vec::new(),
            },
            Item::Livery(source) => {
                let title = source
                    .and_then(|(_, landmark)| landmark.livery_title())
                    .unwrap_or_else(|| text!("map-own-livery"));
                let is_worn =
                    self.progress.livery.as_ref() == source.map(|(_, landmark)| &landmark.name);
                let text = vec![text!("map-livery")];
                Details {
                    row: row(title, if is_worn { text!("map-worn") } else { String::new() }, true),
                    text,
                    action: Some("key-wear"),
                    places: Vec::new(),
                }
            }
        }
    }

    fn about_island(&self, isle: &Isle) -> Details {
        let (progress, has_landed) = (&self.progress, self.progress.landed.contains(isle.name));
        let solved = progress.count_flames(isle);
        let boards: usize = isle.courts.iter().map(|court| court.lecterns.len()).sum();
        let found = isle
            .landmarks
            .iter()
            .filter(|landmark| progress.landmarks.contains(&landmark.name))
            .count();
        let note = |key: &str| {
            text!(key, solved = solved, all = boards, riddles = self.count_locks_open(isle))
        };
        let (note, state) = match isle.has_lighthouse() {
            true if progress.is_dark(isle) => (note("map-dark.note"), text!("map-dark")),
            true => (note("map-lit.note"), text!("map-lit")),
            false => (String::new(), text!("map-harbour")),
        };
        let pages = text!("map-pages", state = state, found = found, all = isle.landmarks.len());
        let travel = (!has_landed).then(|| text!("map-travel"));
        Details {
            row: row(isle.title(), note, has_landed),
            text: [pages].into_iter().chain(travel).collect(),
            action: has_landed.then_some("key-go-to-strip"),
            places: [
                vec![isle.strip.apron],
                isle.legs.concat().iter().step_by(3).map(Vec3::xz).collect(),
            ]
            .concat(),
        }
    }

    /// A secret that is not yet found is shown on the chart once the player has the gift that opens it.
    fn about_secret(&self, isle: &Isle, secret: &Secret) -> Details {
        let (is_found, is_open) =
            (self.progress.secrets.contains(&secret.name), self.progress.gifts.has(secret.gift));
        let (label, text) = match is_found {
            true => (secret.title(), secret.line()),
            false if is_open => (
                text!("map-missing-ribbon"),
                text!("map-missing-ribbon.open", gift = secret.gift.title()),
            ),
            false => (text!("map-missing-ribbon"), text!("map-missing-ribbon.shut")),
        };
        let places = (is_found || is_open).then(|| secret.ribbon.xz()).into_iter().collect();
        Details { row: row(label, isle.title(), is_found), text: vec![text], action: None, places }
    }

    fn about_riddle(&self, isle: &Isle, gate: usize) -> Details {
        let name = &isle.gates[gate].thing;
        let standing = self.standing_of(name);
        let (label, note, text) = match standing {
            Standing::Unseen => (
                text!("map-unseen-riddle"),
                isle.title(),
                text!("map-unseen-riddle.line", isle = isle.title()),
            ),
            Standing::Seen => (
                riddle_title(name),
                text!("map-open-riddle"),
                text!("map-open-riddle.line", isle = isle.title()),
            ),
            Standing::Solved => (
                riddle_title(name),
                text!("map-solved-riddle"),
                text!(format!("riddle-{name}.solved")),
            ),
        };
        let place = self.sea.place_of(name).filter(|_| standing != Standing::Unseen);
        Details {
            row: row(label, note, place.is_some()),
            text: vec![text],
            action: self.may_return_to(isle, gate).then_some("key-go-there"),
            places: place.iter().map(Vec3::xz).collect(),
        }
    }

    fn about_board(&self, hidden: &HiddenBoard) -> Details {
        let (is_found, entry) = (self.has_found(hidden), Entry::shipped(hidden.board));
        let is_solved = self.progress.boards.best.contains_key(hidden.board.id);
        let text = match hidden.secret {
            _ if is_found => text!("map-board"),
            Some(secret) => text!("map-missing-board.in-ribbon", gift = secret.gift.title()),
            None => text!("map-missing-board.at-lamp", isle = hidden.isle.title()),
        };
        let note =
            if is_solved { text!("map-solved-riddle") } else { kind_title(entry.board.kind()) };
        Details {
            row: row(
                if is_found { entry.title } else { text!("map-missing-board") },
                note,
                is_found,
            ),
            text: vec![text],
            action: (is_found && self.is_on_foot()).then_some("key-play-board"),
            places: Vec::new(),
        }
    }

    fn about_find(&self, find: &Find) -> Details {
        let is_found = self.progress.finds.contains(&find.name);
        let (label, text) = match is_found {
            true => (find.title(), find.line()),
            false => (text!("map-missing-find"), text!("map-missing-find.line")),
        };
        let is_shown = self
            .sea
            .isles()
            .any(|isle| self.find_shown_by(isle).is_some_and(|own| own.name == find.name));
        let places = (is_found || is_shown)
            .then(|| find.position(self.seconds()).xz())
            .into_iter()
            .collect();
        Details {
            row: row(label, text!("map-open-water"), is_found),
            text: vec![text],
            action: None,
            places,
        }
    }

    fn about_course(&self, course: &Course) -> Details {
        let record = self.records.get(&course.id).and_then(|run| run.seconds()).map(|seconds| {
            let time = text!("seconds", seconds = format!("{seconds:.2}"));
            match course.medals.won_in(seconds) {
                Some(medal) => text!("map-record", medal = medal.title(), time = time),
                None => time,
            }
        });
        Details {
            row: row(course.title(), record.unwrap_or_default(), true),
            text: vec![course.medals.summary()],
            action: Some("key-race"),
            places: course.rings.iter().map(Vec3::xz).collect(),
        }
    }

    pub(super) fn map_scene(&self, MapCursor { page, row }: MapCursor) -> MapScene {
        let (items, camera) = (items(&self.sea, page), self.shot().camera);
        let Details { text, action, places, .. } = self.details(&items[row]);
        let rows = items.iter().map(|item| self.details(item).row).collect();
        MapScene {
            page,
            row,
            rows,
            text,
            action: action.map(|action| text!(action)),
            places,
            closes_in: page > 0 || self.is_on_foot() && row == self.isle_index,
            player: camera.position.xz(),
            yaw: camera.yaw,
        }
    }
}
