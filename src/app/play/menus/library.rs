//! The pages that list what a player has made, opened and been sent, and those on which a course or a ghost is signed.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::PageName;
use super::builder::PageBuilder;
use crate::app::play::openable::Openable;
use crate::app::play::request::Request;
use crate::assets::text::shown;
use crate::game::Mode;
use crate::game::challenge::Challenge;
use crate::game::far_sea::courses::HOME;
use crate::game::trial::Clock;
use crate::game::world::course::MedalTimes;
use crate::language::text;

/// What the pages list. It is read when one of them is opened.
#[derive(Default)]
pub(crate) struct Shelves {
    /// Each course and ghost, with the name or the file that `--course` would take for it.
    pub courses: Vec<(PathBuf, Challenge)>,
    /// The player's best time on each course, by its id.
    pub best_times: BTreeMap<String, f32>,
    pub home_medals: Option<MedalTimes>,
    pub replays: Vec<PathBuf>,
}

fn time(seconds: f32) -> String {
    text!("seconds", seconds = format!("{seconds:.2}"))
}

/// Writes a time, with the medal that it wins.
fn result(seconds: f32, medals: Option<MedalTimes>) -> String {
    match medals.and_then(|medals| medals.won_in(seconds)) {
        Some(medal) => text!("map-record", medal = medal.title(), time = time(seconds)),
        None => time(seconds),
    }
}

impl PageBuilder {
    pub fn library(&mut self, shelves: &Shelves) {
        self.button("open-file", Request::Browse(Openable::ALL));
        self.button("files-courses", Request::Open(PageName::Courses));
        self.button("files-boards", Request::Begin(Mode::Boards));
        self.button("library-aircraft", Request::Begin(Mode::Hangar));
        for (index, path) in shelves.replays.iter().enumerate() {
            if index == 0 {
                self.group("files-replays");
            }
            let name = shown(Path::new(path.file_stem().unwrap_or_default()));
            self.listed(name, String::new(), None, Request::OpenFiles(vec![path.clone()]));
        }
    }

    fn course(&mut self, shelves: &Shelves, (name, challenge): &(PathBuf, Challenge)) {
        let course = challenge.course.as_ref();
        let medals = course.map(|course| course.medals).or(shelves.home_medals);
        let best = shelves.best_times.get(course.map_or(HOME, |course| &course.id));
        let (words, person) = match &challenge.rival {
            Some(rival) => {
                (rival.run.seconds().map(|own| format!("{} {}", time(own), rival.pilot)), None)
            }
            None => {
                (best.map(|best| result(*best, medals)), course.and_then(|own| own.author.clone()))
            }
        };
        let author = person.map(|author| text!("course-by", author = format!("{author:.24}")));
        let note: Vec<String> = author.into_iter().chain(medals.map(|own| own.summary())).collect();
        self.listed(
            challenge.title(),
            words.unwrap_or_default(),
            Some(note.join("\n")),
            Request::Race(name.clone()),
        );
    }

    pub fn courses(&mut self, shelves: &Shelves) {
        let heading_of = |(_, own): &(PathBuf, Challenge)| match own {
            _ if own.rival.is_some() => "group-ghosts",
            _ if own.own_course().is_some() => "group-own-courses",
            _ => "",
        };
        let under = |heading: &'static str| {
            shelves.courses.iter().filter(move |own| heading_of(own) == heading)
        };
        under("").for_each(|own| self.course(shelves, own));
        self.group("group-own-courses");
        self.button("lay-course", Request::LayCourse);
        self.button("open-course", Request::Browse(&[Openable::Course]));
        under("group-own-courses").for_each(|own| self.course(shelves, own));
        if under("group-ghosts").next().is_some() {
            self.group("group-ghosts");
        }
        under("group-ghosts").for_each(|own| self.course(shelves, own));
    }

    pub fn name_course(&mut self, name: &mut String, author: &mut String) {
        self.typed("row-course-name", name);
        self.typed("row-author", author);
        self.button("keep-course", Request::KeepCourse);
    }

    /// Lists what can be done with a race that has been flown, and returns its result.
    pub fn finish(&mut self, clock: Option<Clock>) -> Option<String> {
        self.button("fly-on-after", Request::Back);
        self.button("race-again", Request::RaceAgain);
        self.button("watch-race", Request::Open(PageName::Viewer));
        self.button("save-race", Request::SaveRace);
        self.links(&[PageName::SendGhost]);
        self.button("other-course", Request::Open(PageName::Courses));
        self.button("title-screen", Request::ToTitle);
        let Clock { seconds, medals, best, rival, .. } = clock?;
        let verdict = match rival {
            Some(rival) => text!(
                if seconds < rival { "rival-beaten" } else { "rival-time" },
                seconds = format!("{rival:.2}")
            ),
            None => best.filter(|best| *best <= seconds).map_or(text!("best-run"), |best| {
                text!("best-time", seconds = format!("{best:.2}"))
            }),
        };
        Some(format!("{}\n{verdict}", result(seconds, Some(medals))))
    }

    pub fn send_ghost(&mut self, pilot: &mut String) {
        self.typed("row-pilot-name", pilot);
        self.button("save-ghost", Request::SaveGhost);
    }

    /// The answer that changes nothing comes first, so that a key which is pressed twice does no harm.
    pub fn leave(&mut self) {
        self.button("go-on", Request::Back);
        self.button("leave-for-file", Request::LeaveForFiles);
    }
}
