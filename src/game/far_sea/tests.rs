//! Tests of the far sea: the sizes and walking times that its islands must keep to, course files and occlusion.

use std::collections::BTreeSet;
use std::f32::consts::TAU;

use pathfinding::directed::dijkstra::dijkstra;

use super::grid::{Point, beside, points};
use super::reach::{is_level_with, walking_height};
use super::*;
use crate::assets::structures::COURT_RADIUS;
use crate::game::board_mode::site::Site;
use crate::game::on_foot::walker::WALK_SPEED;
use crate::game::tests::far_sea;
use crate::game::world::course::Course;
use crate::geometry::math::{lift, on_circle};
use crate::physics::flight::CRUISE_SPEED;

/// Returns the sea with every change made.
fn opened_sea() -> FarSea {
    far_sea().changed(|_| 1.0).unwrap()
}

fn parse(text: &str) -> Result<Course> {
    Course::parse(text, &|ring| courses::check_ring(far_sea(), ring))
}

/// Returns the shortest walkable way from `from` to within 2 m of one of the `goals`.
pub(crate) fn way(isle: &Isle, from: Vec2, goals: &[Vec2]) -> Option<Vec<Vec3>> {
    let steps = |at: &Point| {
        let (at, all) = (*at, (-1..=1isize).flat_map(|z| (-1..=1isize).map(move |x| [x, z])));
        let open = all.filter(move |[x, z]| {
            let is_open = |next: Point| isle.connected()[next] && is_level_with(isle, at, next);
            [[*x, *z], [*x, 0], [0, *z]].iter().all(|step| is_open(beside(at, *step)))
        });
        // As a person would, the way keeps off the edges of cliffs where it can.
        let effort = if isle.heights.gradient_at(at).norm() > 0.6 { 4 } else { 1 };
        open.map(move |step| (beside(at, step), effort * if step.contains(&0) { 10 } else { 14 }))
    };
    let start = points()
        .filter(|at| isle.connected()[*at])
        .min_by_key(|at| ((isle.heights.place(*at) - from).norm() * 10.0) as u32)?;
    let (found, _) = dijkstra(&start, steps, |at| {
        goals.iter().any(|goal| (isle.heights.place(*at) - goal).norm() < 2.0)
    })?;
    Some(
        found
            .into_iter()
            .map(|at| lift(isle.heights.place(at), walking_height(isle, at)))
            .collect(),
    )
}

fn length(line: &[Vec3]) -> f32 {
    line.windows(2).map(|pair| (pair[1] - pair[0]).xz().norm()).sum()
}

/// Returns the first place ashore on each of 90 bearings, coming in from the sea.
fn coast(isle: &Isle) -> Vec<Vec2> {
    let landfall = |bearing: u32| {
        let mut inward = (0..230)
            .rev()
            .map(|metres| isle.centre + on_circle(bearing as f32 * TAU / 90.0) * metres as f32);
        inward.find(|place| isle.heights.at(*place) > 0.0)
    };
    (0..90).filter_map(landfall).collect()
}

#[test]
fn each_island_is_large_high_and_not_round_and_has_both_beach_and_cliff() {
    for isle in far_sea().isles() {
        let (coast, name) = (coast(isle), isle.name);
        let across = coast
            .iter()
            .flat_map(|a| coast.iter().map(move |b| (a - b).norm()))
            .fold(0.0, f32::max);
        let peak = isle.heights.values.iter().copied().fold(0.0, f32::max);
        assert!(across >= 250.0 && peak >= 40.0, "{name} is {across} m across and {peak} m high");
        let radii = coast.iter().map(|place| (place - isle.centre).norm());
        assert!(
            radii.clone().fold(0.0, f32::max) > 1.5 * radii.fold(f32::MAX, f32::min),
            "{name} is round"
        );
        let slopes = || coast.iter().map(|place| isle.heights.gradient(*place).norm());
        assert!(slopes().filter(|slope| *slope < 0.3).count() > 3, "{name} has no beach");
        assert!(slopes().filter(|slope| *slope > 0.7).count() > 8, "{name} has a beach all round");
        assert!(
            far_sea()
                .isles
                .iter()
                .all(|other| (other.centre - isle.centre).norm() < 60.0 * CRUISE_SPEED)
        );
    }
}

#[test]
fn no_walk_between_two_things_worth_doing_takes_over_twenty_seconds() {
    let mut faults = Vec::new();
    for isle in opened_sea().isles() {
        // The riddle at a gap is a thing worth doing too.
        let is_at_gap = |point: &Vec3| {
            isle.gates
                .iter()
                .filter_map(|gate| gate.gap)
                .any(|[near, _]| (near - point).norm() < 0.5)
        };
        let legs = isle.legs.iter().flat_map(|leg| leg.split_inclusive(is_at_gap)).map(length);
        faults.extend(
            legs.filter(|metres| *metres > 20.0 * WALK_SPEED)
                .map(|metres| format!("a leg of {} is {metres} m", isle.name)),
        );
        let on_foot = || isle.landmarks.iter().filter(|landmark| landmark.height.is_none());
        let stops = isle.courts.iter().map(|court| court.centre.xz()).chain([isle.strip.apron]);
        let stops = stops.chain(isle.gates.iter().filter_map(|gate| Some(gate.gap?[0].xz())));
        for landmark in on_foot().filter(|landmark| isle.heights.at(landmark.at) > 0.0) {
            let others =
                on_foot().filter(|other| other.name != landmark.name).map(|other| other.at);
            let near_summit =
                (0..8).map(|step| isle.summit.xz() + on_circle(step as f32 * TAU / 8.0) * 9.0);
            let metres = way(
                isle,
                landmark.at,
                &stops.clone().chain(others).chain(near_summit).collect::<Vec<_>>(),
            )
            .map(|way| length(&way));
            faults.extend(
                metres
                    .is_none_or(|metres| metres > 20.0 * WALK_SPEED)
                    .then(|| format!("{} is {metres:?} m off", landmark.name)),
            );
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_path_can_be_walked_from_the_strip() {
    let mut faults = Vec::new();
    for isle in opened_sea().isles() {
        let is_in_building = |point: &&Vec3| (*point - isle.summit).norm() < 9.0;
        for point in isle
            .legs
            .iter()
            .chain(&isle.side_paths)
            .flatten()
            .filter(|point| !is_in_building(point))
        {
            let slope =
                isle.deck(point.xz()).map_or(isle.heights.gradient(point.xz()).norm(), |_| 0.0);
            if slope > 0.6 || !isle.connected()[isle.heights.nearest(point.xz())] {
                faults.push(format!(
                    "{} at {:.0?}, slope {slope:.2}",
                    isle.name,
                    point - lift(isle.centre, 0.0)
                ));
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn the_courts_hold_each_board_once_with_room_to_spare() {
    let mut ids = BTreeSet::new();
    for court in far_sea().isles().flat_map(|isle| &isle.courts) {
        for board in court.lecterns.iter().filter_map(|lectern| lectern.board) {
            let site = Site::of(&board.board, Vec3::zeros());
            let reach =
                site.extent(board.board.kind()).map(|corner| site.point(corner, 0.0).xz().norm());
            assert!(
                ids.insert(board.id) && reach[0].max(reach[1]) < COURT_RADIUS - 2.0,
                "{}: {reach:?}",
                board.id
            );
        }
    }
    assert_eq!(ids.len(), crate::boards::shipped().iter().filter(|own| !own.is_keepers).count());
}

#[test]
fn there_are_twenty_landmarks_with_names_and_days_of_their_own() {
    let names: BTreeSet<&String> =
        far_sea().landmarks().map(|(_, landmark)| &landmark.name).collect();
    let days: BTreeSet<u32> = far_sea().landmarks().map(|(_, landmark)| landmark.day).collect();
    assert_eq!((names.len(), days.len(), far_sea().landmarks().count()), (20, 20, 20));
}

const COURSE: &str = "name = 'Mine'\nmedals = { gold = 9, silver = 10, bronze = 12 }\nrings = [\n[0, 20, 0],\n[50, 20.5, 0],\n[99, 20, 9],\n]\n";

#[test]
fn a_wrong_course_gets_its_line_and_the_cure() {
    for (right, wrong, line, cure) in [
        ("[50, 20.5, 0]", "[50, 1, 0]", 5, "raise its second number to 3"),
        ("[50, 20.5, 0]", "[340, 20, -560]", 5, "raise its second number"),
        ("[50, 20.5, 0]", "[5000, 20, 0]", 5, "keep within 1300 m"),
        ("[50, 20.5, 0]", "[nan, 20, 0]", 5, "keep within"),
        ("[50, 20.5, 0]", "[2, 20, 0]", 5, "10 m apart"),
        ("[99, 20, 9]", "[0, 20, 1]", 6, "10 m apart"),
        ("[50, 20.5, 0]", "[50, 20]", 5, "rings = [[x, y, z]"),
        ("[50, 20.5, 0],\n[99, 20, 9],", "", 3, "from 2 to 64"),
        ("[50, 20.5, 0]", "[50, 20,5, 0]", 5, "has 4 numbers"),
        ("[99, 20, 9]", "[99, 20, 9, 150, 20, 9]", 6, "fraction with a point"),
        ("{ gold = 9, silver = 10, bronze = 12 }", "[9, 9,5, 12]", 2, "only three medals"),
        ("[50, 20.5, 0]", "[50、20.5, 0]", 5, "`、` (U+3001)"),
        ("medals", "Name = 'Again'\nmedals", 1, "given twice"),
        ("gold = 9", "gold = 11", 2, "the fewest for gold"),
        ("medals", "metals", 2, "medals = { gold"),
    ] {
        let said = parse(&COURSE.replace(right, wrong)).unwrap_err().to_string();
        assert!(
            said.starts_with(&format!("line {line}:")) && said.contains(cure),
            "{wrong}: {said}"
        );
    }
}

#[test]
fn a_record_belongs_to_the_rings_however_their_file_was_saved() {
    let course = parse(COURSE).unwrap();
    let resaved =
        format!("\u{feff}{}", COURSE.replace('\n', "\r\n").replace("'Mine'", r#""{0}\nMine""#));
    let resaved = parse(&resaved).unwrap();
    assert_eq!((&resaved.id, resaved.title().as_str()), (&course.id, "{0} Mine"));
    assert_ne!(parse(&COURSE.replace("99", "98")).unwrap().id, course.id);
    assert!(far_sea().courses.iter().all(|shipped| shipped.id != course.id));
}

#[test]
fn a_course_reads_the_same_however_its_signs_were_typed() {
    let clean = COURSE.replace("99", "-99").replace("'Mine'", "\"Ann’s − 1，2\"");
    let expected = parse(&clean).unwrap();
    assert_eq!(expected.title(), "Ann’s − 1，2");
    for typed in [
        clean.replace("name", "Name").replace("rings", "RINGS").replace("gold", "Gold"),
        clean.replace("\"A", "“A").replace("2\"", "2”"),
        clean.replace(", ", "，").replace('=', "＝"),
        clean.replace("-99", "−99"),
        clean.replace("\n[", "\n\u{a0}\u{3000}["),
    ] {
        assert_eq!(parse(&typed).unwrap(), expected, "{typed}");
    }
}

#[test]
fn a_course_s_file_is_named_safely_and_a_legacy_encoding_only_warns() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(if cfg!(unix) { "a\x1b[2J\nb.toml" } else { "a.toml" });
    std::fs::write(&path, encoding_rs::WINDOWS_1252.encode(&COURSE.replace("Mine", "Über")).0)
        .unwrap();
    let course = courses::resolve(&path, || far_sea()).unwrap().unwrap();
    assert_eq!((course.title().as_str(), course.id), ("?ber", parse(COURSE).unwrap().id));
    std::fs::File::create(&path).unwrap().set_len(3 << 30).unwrap();
    let refusal = format!("{:#}", courses::resolve(&path, || far_sea()).unwrap_err());
    assert!(refusal.contains("the most is 64 kB") && !refusal.contains(char::is_control));
    assert!(
        course
            .warning
            .is_some_and(|said| said.contains("UTF-8") && !said.contains(char::is_control))
    );
}

#[test]
fn no_mangled_course_makes_the_reader_panic() {
    let chance = |round: i32, salt: i32, count: usize| {
        (crate::geometry::noise::hash(round, salt) * count as f32) as usize % count
    };
    let accepted = (0..3000).filter_map(|round| {
        let mut text = COURSE.to_owned();
        let at = chance(round, 0, text.len());
        text.replace_range(
            at..text.len().min(at + chance(round, 1, 4)),
            ["", "-", "e30", "inf", "[", "]", ",", "é", "\n", "0"][chance(round, 2, 10)],
        );
        parse(&text).ok()
    });
    let axes: Vec<Vec3> =
        accepted.flat_map(|read| (0..read.rings.len()).map(move |ring| read.axis(ring))).collect();
    assert!(axes.len() > 100 && axes.iter().all(|axis| (axis.norm() - 1.0).abs() < 1e-3));
}

#[test]
fn what_is_called_hidden_is_hidden_along_every_ray() {
    use crate::geometry::bounds::Sphere;
    use crate::geometry::math::{lerp, vec2, vec3};
    use crate::geometry::noise::hash;

    let (isle, mut hidden) = (&far_sea().isles[2], 0);
    for seed in 0..2000 {
        let above = |salt: i32, height: f32| {
            let place =
                isle.centre + vec2(hash(seed, salt) - 0.5, hash(seed, salt + 1) - 0.5) * 300.0;
            lift(place, far_sea().surface(place) + height)
        };
        let (eye, sphere) =
            (above(0, 1.7), Sphere { centre: above(2, 3.0), radius: 1.0 + 6.0 * hash(seed, 4) });
        if far_sea().hides(eye, &sphere) {
            hidden += 1;
            for outward in [
                UP,
                vec3(0.7, 0.7, 0.0),
                vec3(-0.7, 0.7, 0.0),
                vec3(0.0, 0.7, 0.7),
                vec3(0.0, 0.7, -0.7),
                Vec3::x(),
                Vec3::z(),
            ] {
                let mut ray = (0..600).map(|step| {
                    lerp(eye, sphere.centre + outward * sphere.radius, step as f32 / 600.0)
                });
                assert!(
                    ray.any(|point| point.y < isle.heights.at(point.xz())),
                    "{sphere:?} from {eye:?}"
                );
            }
        }
    }
    assert!(hidden > 400, "{hidden}");
}

/// Returns the shipped sea with `more` added to the file of the island `name`.
pub(crate) fn far_sea_with(name: &'static str, more: &str) -> Result<FarSea> {
    let file = crate::assets::embedded::file(&format!("resources/far_sea/{name}.toml"))?;
    let text = format!("{}\n{more}", crate::assets::text::decode(&file));
    let isle = Arc::new(Isle::build(name, toml::from_str(&text)?, &Shapes::load()?)?);
    FarSea::build(|index| {
        Some(if ISLES[index] == name { &isle } else { &far_sea().isles[index] }.clone())
    })
}
