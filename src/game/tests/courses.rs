//! Laying a course, and racing a friend's ghost.

use rand::{RngExt, SeedableRng};

use super::*;
use crate::game::autopilot::steer;
use crate::game::challenge::{Challenge, Rival};
use crate::game::common::Random;
use crate::game::common::event::Medal;
use crate::game::flying::draft::Draft;
use crate::game::flying::trial::Trial;
use crate::game::world::course::{Course, MAX_RINGS, MedalTimes};
use crate::geometry::math::vec3;

fn draft(game: &Game) -> &Draft {
    game.voyage().unwrap().draft.as_ref().unwrap()
}

fn trial(game: &Game) -> &Trial {
    game.timed_race().unwrap().trial.as_ref().unwrap()
}

fn laying() -> Game {
    let mut game = Game::new(levels(), Mode::Voyage, 1);
    game.voyage_mut().unwrap().lay_course();
    game
}

/// Lays a course of four rings that winds and climbs.
pub(crate) fn laid_course(name: &str) -> Course {
    let mut game = laying();
    let flight = |game: &Game| game.voyage().unwrap().flight().unwrap().clone();
    for ring in &[
        vec3(0.0, 45.0, -60.0),
        vec3(30.0, 55.0, 20.0),
        vec3(100.0, 60.0, 80.0),
        vec3(200.0, 50.0, 90.0),
    ] {
        drive_until(
            &mut game,
            |game| steer(&flight(game), *ring),
            |game| (flight(game).flyer.position - ring).norm() < 6.0,
        );
        press(&mut game, Action::Jump);
    }
    draft(&game).course(name, "").unwrap()
}

fn racing(course: &Option<Course>) -> Game {
    let mut game =
        Game::new(levels(), if course.is_some() { Mode::Voyage } else { Mode::TimeTrial }, 1);
    course.iter().for_each(|course| game.voyage_mut().unwrap().race_only(course.clone()));
    game
}

/// Returns `course` with the autopilot's run as its ghost.
pub(crate) fn raced(course: Option<Course>) -> Challenge {
    let mut game = racing(&course);
    autopilot_until(&mut game, Game::has_won);
    Challenge {
        course,
        rival: Some(Rival { pilot: "Pilot".into(), run: trial(&game).run.clone() }),
    }
}

fn reopened(file: &str) -> anyhow::Result<Challenge> {
    Challenge::parse(file, &|ring| crate::game::far_sea::courses::check_ring(far_sea(), ring))
}

#[test]
fn a_course_that_was_laid_by_flying_can_be_won_and_comes_back_with_its_ghost() {
    for course in [Some(laid_course("Mine")), Some(far_sea().courses[1].clone()), None] {
        let challenge = raced(course);
        assert_eq!(reopened(&challenge.file().unwrap().1).unwrap(), challenge);
        if let (Some(own), Some(rival)) = (challenge.own_course(), &challenge.rival) {
            assert_eq!(
                (own.rings.len(), own.medals.won_in(rival.run.seconds().unwrap())),
                (4, Some(Medal::Gold))
            );
        }
    }
}

#[test]
fn a_ring_is_refused_where_a_file_could_not_have_it_and_can_be_taken_back() {
    let mut game = laying();
    [Action::Jump, Action::Jump, Action::Start]
        .into_iter()
        .for_each(|action| press(&mut game, action));
    assert!(draft(&game).rings().len() == 1 && !draft(&game).wants_name);
    assert!(game.snapshot().voyage().unwrap().notice.is_some());
    hold(&mut game, Input::default(), 1.0);
    [Action::Jump, Action::Start].into_iter().for_each(|action| press(&mut game, action));
    assert!(draft(&game).wants_name && game.snapshot().voyage().unwrap().rings.len() == 2);
    (0..3).for_each(|_| press(&mut game, Action::Undo));
    assert_eq!(draft(&game).rings().len(), 0);

    let (mut draft, mut flyer) = (Draft::default(), game.voyage().unwrap().flight().unwrap().flyer);
    let mut drop_at = |position| {
        flyer.position = position;
        draft.drop_ring(&flyer, far_sea())
    };
    assert_eq!(drop_at(vec3(0.0, 1.0, 0.0)), Err("ring-misplaced"));
    (0..MAX_RINGS).for_each(|ring| drop_at(vec3(ring as f32 * 11.0, 400.0, 0.0)).unwrap());
    assert_eq!(drop_at(vec3(0.0, 400.0, 99.0)), Err("ring-too-many"));
}

#[test]
fn a_friend_s_ghost_is_raced_again_and_again_and_never_becomes_the_record() {
    let Challenge { course, rival } = raced(Some(laid_course("")));
    let (mut game, theirs) = (racing(&course), rival.unwrap().run);
    game.voyage_mut().unwrap().race.as_mut().unwrap().set_rival(Some(theirs.clone()));
    hold(&mut game, Input::default().holding(Action::Back), 4.5);
    assert!(game.snapshot().ghost.is_some() && game.voyage().unwrap().records.is_empty());
    autopilot_until(&mut game, Game::has_won);
    let own = trial(&game).run.clone();
    press(&mut game, Action::Start);

    assert!(theirs.beats(Some(&own)));
    assert_eq!(game.voyage().unwrap().records.values().collect::<Vec<_>>(), [&own]);
    let clock = game.snapshot().clock.unwrap();
    assert_eq!((clock.best, clock.rival), (own.seconds(), theirs.seconds()));
}

#[test]
fn any_name_stays_text_in_a_course_s_file() {
    let letters: Vec<char> = "\"'\\#=[]{}\n\r\0\u{a0}\u{3000}\u{feff}“”，− aé中".chars().collect();
    let (mut random, rings) =
        (Random::seed_from_u64(1), [vec3(0.1, 50.0, 0.0), vec3(30.0, 50.0, -0.0)]);
    for _ in 0..500 {
        let name: String = (0..random.random_range(0..9))
            .map(|_| letters[random.random_range(0..letters.len())])
            .collect();
        let course = Course::laid(&name, &name, MedalTimes::for_author(9.0), &rings).unwrap();
        assert_eq!(
            (&course.author, &course.rings[..]),
            (&crate::assets::text::title(&name, 40), &rings[..]),
            "{name:?}"
        );
        assert_eq!(Course::parse(&course.text(), &|_| None).unwrap(), course);
    }
}

#[test]
fn a_damaged_ghost_is_refused_in_plain_words_or_can_be_raced() {
    let file = raced(Some(laid_course("Mine"))).file().unwrap().1;
    let said = |file: &str| format!("{:#}", reopened(file).unwrap_err());
    assert!(said(&file.replacen(":1,", ":2,", 1)).contains("newer"));
    assert!(said(&file[..file.len() / 2]).contains("not a whole ghost"));
    assert!(said(&file.replace("\"rings\":4", "\"rings\":3")).contains("no finished run"));

    let (mut random, mut raced) = (Random::seed_from_u64(2), 0);
    let pieces =
        ["", "0", "-", "1e39", "9999999999", "null", "[", "]", ",", "\"", "\\u001b", "{", "."];
    for _ in 0..1500 {
        let mut damaged = file.clone();
        let at = random.random_range(0..700);
        damaged.replace_range(
            at..at + random.random_range(0..4),
            pieces[random.random_range(0..pieces.len())],
        );
        match reopened(&damaged) {
            Ok(Challenge { course, rival }) => {
                let mut trial = Trial::new(&course.unwrap(), None);
                trial.rival = rival.map(|rival| rival.run);
                assert!(
                    trial
                        .ghost()
                        .is_none_or(|pose| pose.matrix().iter().all(|own| own.is_finite()))
                );
                raced += 1;
            }
            Err(cause) => assert!(!format!("{cause:#}").contains(char::is_control)),
        }
    }
    assert!(raced > 50, "{raced}");
}

#[test]
fn a_ghost_is_read_however_it_was_saved_again_and_a_huge_one_is_refused() {
    let (folder, challenge) = (tempfile::tempdir().unwrap(), raced(Some(laid_course("Über"))));
    let (path, file) = (folder.path().join("a.GHOST"), challenge.file().unwrap().1);
    let resaved = format!("\u{feff}{}\r\n", file.replace("],[", "],\r\n["));
    std::fs::write(&path, resaved.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>())
        .unwrap();
    assert_eq!(Challenge::resolve(&path, far_sea).unwrap(), challenge);
    std::fs::File::create(&path).unwrap().set_len(3 << 30).unwrap();
    assert!(
        format!("{:#}", Challenge::resolve(&path, far_sea).unwrap_err())
            .contains("the most is 2 MB")
    );
}
