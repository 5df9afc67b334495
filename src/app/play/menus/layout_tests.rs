//! Lays out every screen, in each language and at the least and the greatest size of text. No words may leave the
//! screen or their plate, or run into others, and no window may be so small or so narrow that the layout panics.

use std::collections::BTreeSet;

use egui::epaint::ClippedShape;
use egui::{Rect, Shape};

use super::*;
use crate::app::settings::TEXT_SIZES;
use crate::game::autopilot::Autopilot;
use crate::game::challenge::Challenge;
use crate::game::craft::{Craft, Hull};
use crate::game::input::{Action, BoardCommand, Input};
use crate::game::snapshot::Snapshot;
use crate::game::tests::courses::{laid_course, raced};
use crate::game::tests::{far_sea, levels, world};
use crate::game::voyage::progress::{VoyageProgress, Whereabouts};
use crate::game::{Game, Mode};
use crate::geometry::math::vec3;
use crate::language::Language;
use crate::ui::hangar::HangarPanel;
use crate::ui::title::TitleChoice;
use crate::ui::{Frame, Interface};
use crate::view::quality::Preset;

/// Extreme sizes of the window, since a window manager may impose any.
const ODD_SIZES: [[u32; 2]; 6] =
    [[1, 1], [16, 400], [400, 16], [200, 8192], [8192, 200], [300, 600]];

struct Checker {
    /// A second interface, which is laid out at each of the odd sizes in turn.
    squeezed: Interface,
    screens_seen: usize,
    interface: Interface,
    faults: BTreeSet<String>,
    texts_seen: usize,
}

impl Checker {
    fn check(&mut self, game: Option<&Snapshot>, mut panels: impl FnMut(&Context)) {
        // Most screens differ only in their words, so one in seven is enough.
        for size in ODD_SIZES.into_iter().filter(|_| self.screens_seen.is_multiple_of(7)) {
            let frame = Frame { game, size, seconds: 1.0, events: Vec::new() };
            self.squeezed.lay_out(frame, &mut panels).0.textures_delta.clear();
        }
        self.screens_seen += 1;
        // A panel needs a frame to learn its size, and a line of advice to fade in.
        let frames = (0..3).map(|_| {
            let frame = Frame { game, size: [1280, 768], seconds: 1.0, events: Vec::new() };
            let mut output = self.interface.lay_out(frame, &mut panels).0;
            output.textures_delta.clear();
            output.shapes
        });
        let (mut plates, mut texts) = (Vec::new(), Vec::<(Rect, String)>::new());
        let mut shapes = frames.collect::<Vec<_>>().pop().unwrap();
        let screen = self.interface.screen();
        shapes.reverse();
        while let Some(ClippedShape { clip_rect, shape, .. }) = shapes.pop() {
            match shape {
                Shape::Vec(inner) => shapes.extend(
                    inner.into_iter().rev().map(|shape| ClippedShape::new(clip_rect, shape)),
                ),
                Shape::Rect(plate)
                    if plate.fill.a() > 100 && plate.rect.size().min_elem() > 16.0 =>
                {
                    plates.push(plate.rect)
                }
                Shape::Text(text) if !text.galley.text().trim().is_empty() => {
                    let (ink, words) =
                        (text.visual_bounding_rect().shrink(1.0), text.galley.text().to_owned());
                    // What is scrolled out of sight is cut off on purpose.
                    if clip_rect != screen && !clip_rect.contains_rect(ink) {
                        continue;
                    }
                    let plate = plates.iter().rfind(|plate| plate.contains(ink.center()));
                    if ![screen].iter().chain(plate).all(|area| area.contains_rect(ink)) {
                        self.faults.insert(format!("{words:?} overflows"));
                    }
                    if let Some((_, other)) = texts.iter().find(|(area, _)| area.intersects(ink)) {
                        self.faults.insert(format!("{words:?} runs into {other:?}"));
                    }
                    texts.push((ink, words));
                }
                _ => {}
            }
        }
        self.texts_seen += texts.len();
    }
}

fn check_all_ways(
    least_texts: usize,
    prepare: impl Fn() -> Vec<Snapshot>,
    panels: impl Fn(&mut Checker),
) {
    for language in Language::ALL {
        language.make_current();
        let snapshots = prepare();
        for size in [100, *TEXT_SIZES.end()] {
            let mut checker = Checker {
                interface: Interface::without_painter(),
                squeezed: Interface::without_painter(),
                screens_seen: 0,
                faults: BTreeSet::new(),
                texts_seen: 0,
            };
            checker.interface.text_size = size as f32 / 100.0;
            checker.squeezed.text_size = checker.interface.text_size;
            snapshots.iter().for_each(|snapshot| checker.check(Some(snapshot), |_| {}));
            panels(&mut checker);
            assert!(checker.faults.is_empty(), "{language:?} at {size}%: {:#?}", checker.faults);
            assert!(checker.texts_seen > least_texts, "{}", checker.texts_seen);
        }
    }
}

/// Returns a snapshot for each set of words that the autopilot meets. If `asks` is set, it asks for a hint now and
/// then.
fn words_of(mut game: Game, asks: bool, done: impl Fn(&Game) -> bool) -> Vec<Snapshot> {
    let (mut autopilot, mut seen, mut snapshots) = (Autopilot::new(0), BTreeSet::new(), Vec::new());
    let mut topic = String::new();
    while !done(&game) {
        let is_new = asks
            && game.queue.every(10)
            && std::mem::replace(&mut topic, game.snapshot().prompt.text) != topic;
        for hint in (0..3).filter(|_| is_new).map(Some).chain([None]) {
            let is_safe = !game
                .snapshot()
                .prompt
                .keys
                .iter()
                .any(|(_, does)| *does == text!("key-watch-again"));
            let has_hints =
                matches!(game.advice(), crate::game::advice::Advice::Riddle(_)) && is_safe;
            match hint {
                Some(_) if has_hints => game.tick(&Input::default().pressing(Action::Hint)),
                Some(_) => continue,
                None => (0..10).for_each(|_| game.tick(&autopilot.input(&game))),
            }
            game.queue.effects.clear();
            let snapshot = game.snapshot();
            let words = (
                &snapshot.prompt,
                snapshot.cinematic().and_then(|scene| Some(&scene.card.as_ref()?.title)),
                snapshot
                    .board()
                    .map(|board| (&board.status.title, board.diorama.seconds_on_goal.is_some())),
                snapshot.voyage().map(|voyage| {
                    (
                        voyage.notice.as_ref().map(|notice| &notice.lines),
                        voyage.credits.as_ref().map(|credits| credits.seconds as u32),
                        voyage.bubble.as_ref().map(|bubble| &bubble.words),
                    )
                }),
            );
            if seen.insert(format!("{words:?}")) {
                snapshots.push(snapshot);
            }
        }
    }
    snapshots
}

#[test]
fn the_menus_and_the_hangar_fit() {
    use PageName::*;
    let long = "W".repeat(40);
    let mut challenge = raced(Some(laid_course(&long)));
    challenge.course.as_mut().unwrap().author = Some(long.clone());
    challenge.rival.as_mut().unwrap().pilot = long.clone();
    let clock = Game::new(levels(), Mode::TimeTrial, 1).snapshot().clock;
    check_all_ways(1000, Vec::new, |checker| {
        let saved = vec![
            (
                TitleChoice::ContinueVoyage,
                text!("continue.on-isle", isle = text!("isle-terraces"), lit = 3),
            ),
            (TitleChoice::ContinueStory, text!("continue.in-flight")),
        ];
        let data = MenuData {
            title: TitleScreen { saved, has_voyage: true, ..TitleScreen::default() },
            standings: [
                Standing::New,
                Standing::InStory { solved: 2 },
                Standing::OnVoyage { lit: 3 },
            ],
            screen: graphics::tests::screen(Preset::High),
            times: Default::default(),
        };
        for page in [
            Title,
            Pause,
            Settings,
            Graphics,
            Sound,
            Accessibility,
            Controls,
            Photo,
            Viewer,
            Renderer,
            Players,
            NewVoyage,
            Library,
            Courses,
            NameCourse,
            Finish,
            SendGhost,
            Leave,
        ] {
            let (mut menus, mut settings) = (Menus::default(), super::Settings::default());
            menus.open(page);
            (menus.signature, menus.can_send, menus.clock) = (long.clone(), true, clock);
            menus.shelves.replays = vec![long.clone().into()];
            menus.shelves.best_times.insert(challenge.course.as_ref().unwrap().id.clone(), 100.0);
            let bare = Challenge { rival: None, ..challenge.clone() };
            menus.shelves.courses =
                [Challenge::default(), bare, challenge.clone()].map(|own| ("a".into(), own)).into();
            for _ in menus.build(page, &mut settings, &data, None).requests {
                checker.check(None, |context| _ = menus.show(context, &settings, &data));
                menus.step(Step::Down, &mut settings, &data);
            }
        }
        for show in <crate::render::switches::Show as clap::ValueEnum>::value_variants() {
            let mut menus = Menus::default();
            menus.open(Renderer);
            menus.switches.show = Some(*show);
            checker.check(None, |context| _ = menus.show(context, &Default::default(), &data));
        }
        let (mut craft, snapshot) =
            (Craft::new(Hull::stock(&world())), Game::new(levels(), Mode::Hangar, 1).snapshot());
        for is_in_workshop in [false, true] {
            let mut panel = HangarPanel::knowing(vec!["a".repeat(200).into()]);
            panel.is_in_workshop = is_in_workshop;
            checker.check(Some(&snapshot), |context| _ = panel.show(context, &mut craft, true));
        }
    });
}

#[test]
fn the_story_and_the_races_fit() {
    let prepare = || {
        let has_ended = |game: &Game| game.at_home().rounds > 0;
        let mut snapshots = words_of(Game::new(levels(), Mode::Story, 1), true, has_ended);
        for mode in [Mode::Story, Mode::TimeTrial, Mode::SkyRun] {
            let mut game = Game::new(levels(), mode, 1);
            game.at_home_mut().wants_full_guidance = true;
            snapshots.extend(words_of(game, false, Game::has_won));
        }
        let mut game = Game::new(levels(), Mode::Story, 1);
        game.tick(&Input::default().pressing(Action::PlayCrash));
        (0..22 * 120).for_each(|_| game.tick(&Input::default()));
        snapshots.push(game.snapshot());
        snapshots
    };
    check_all_ways(500, prepare, |_| {});
}

#[test]
fn the_voyage_its_map_and_the_book_fit() {
    let prepare = || {
        let mut snapshots = words_of(Game::new(levels(), Mode::Voyage, 1), false, Game::has_won);
        let [mut map, mut book] =
            [Mode::Voyage, Mode::Boards].map(|mode| Game::new(levels(), mode, 1));
        let progress = VoyageProgress {
            landmarks: far_sea().landmarks().map(|(_, landmark)| landmark.name.clone()).collect(),
            whereabouts: Some(Whereabouts::InTheAir { position: vec3(0.0, 200.0, 0.0), yaw: 0.0 }),
            ..VoyageProgress::default()
        };
        map.resume_voyage(progress, 20_270_101);
        map.tick(&Input::default().pressing(Action::Map));
        for (page, rows) in [5, 20, 6, 6, 22, 12, 24, 12].into_iter().enumerate() {
            for card in 0..rows {
                for game in [&mut map, &mut book].into_iter().take(if card == 0 { 2 } else { 1 }) {
                    game.tick(&Input {
                        board_command: Some(BoardCommand::TurnTo { page, card }),
                        ..Input::default()
                    });
                    snapshots.push(game.snapshot());
                }
            }
        }
        for card in 0..4 {
            use BoardCommand::{Open, Restart, ToggleBook};
            for command in [Open { page: 5, card }, Restart, ToggleBook, ToggleBook] {
                book.tick(&Input { board_command: Some(command), ..Input::default() });
                snapshots.push(book.snapshot());
            }
        }
        snapshots
    };
    check_all_ways(1000, prepare, |_| {});
}
