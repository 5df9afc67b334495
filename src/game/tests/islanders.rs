use super::voyage::{resumed, voyage};
use super::*;
use crate::game::islanders::{Errand, Islander, Society};
use crate::game::on_foot::navigator::head_from;
use crate::game::things::AnyThing;
use crate::game::voyage::company::errands::ADDRESS;
use crate::game::voyage::progress::{VoyageProgress, Whereabouts};
use crate::geometry::math::{UP, vec3};
use crate::geometry::transform::Transform;
use crate::language::Language;

/// Returns a voyage with the player standing two metres before `pose`.
fn before(pose: Transform, society: Society) -> Game {
    let (sea, feet) = (far_sea(), pose.point(vec3(0.0, 0.0, -1.9)));
    let island = sea.isles[sea.nearest(feet.xz())].name.into();
    let whereabouts = Some(Whereabouts::OnFoot { island, feet, yaw: 0.0, board: None });
    let mut game = resumed(VoyageProgress { whereabouts, society, ..Default::default() });
    hold(&mut game, Input::default(), 0.5);
    game
}

fn asked(errands: impl IntoIterator<Item = Errand>) -> Society {
    Society { asked: errands.into_iter().collect(), ..Society::default() }
}

fn society(game: &Game) -> &Society {
    &voyage(game).progress.society
}

#[test]
fn two_islanders_live_on_each_island() {
    let mut counts = [0; 5];
    for who in Islander::ALL {
        counts[far_sea().nearest(far_sea().spot(who.name()).position.xz())] += 1;
    }

    assert_eq!(counts, [2; 5]);
}

#[test]
fn every_line_is_written_in_both_languages_and_fits_a_bubble() {
    let said = [
        "hail", "meet-1", "meet-2", "bump-1", "bump-2", "chat-1", "chat-2", "lit", "late", "after",
        "lifted",
    ];
    let lines = Islander::ALL.into_iter().flat_map(|who| {
        let travelling = [
            "aloft", "posted", "name", "swim", "tossed", "crash", "racket", "abroad", "goodbye",
            "letter",
        ]
        .into_iter()
        .filter(move |_| who.will_travel());
        said.into_iter().chain(travelling).map(move |part| who.line(part))
    });
    let asks = Errand::ALL
        .into_iter()
        .flat_map(|errand| ["ask-1", "ask-2", "again", "thanks"].map(|part| errand.line(part)));
    let curios =
        far_sea().things().filter(|(_, placed)| matches!(placed.thing, AnyThing::Curio(_)));
    for key in lines.chain(asks).chain(curios.map(|(_, placed)| format!("curio-{}", placed.name))) {
        for language in Language::ALL {
            let words = language.lookup(&key, None);
            assert!(words.is_some_and(|words| words.chars().count() <= 96), "{key}");
        }
    }
}

#[test]
fn a_first_talk_has_four_bubbles_and_an_errand_stays_asked_if_it_is_cut_short() {
    let mut game = before(far_sea().spot("frank"), Society::default());
    let mut bubbles = vec![];
    for _ in 0..4 {
        press(&mut game, Action::Start);
        bubbles.push(voyage(&game).scene().bubble.unwrap().words);
        assert_eq!(society(&game).asked, [Errand::Letter].into());
    }

    bubbles.dedup();
    assert_eq!(bubbles.len(), 4);
    assert_eq!(count(&game, |event| matches!(event, Event::IslanderMet { .. })), 1);
}

#[test]
fn only_the_door_of_the_drawing_takes_the_letter() {
    let doors = far_sea().things().filter(|(_, placed)| placed.name.starts_with("door-"));
    for (_, placed) in doors {
        let AnyThing::Curio(door) = &placed.thing else { panic!("{}", placed.name) };
        let mut game = before(door.pose, asked([Errand::Letter]));
        press(&mut game, Action::Start);
        hold(&mut game, Input::default(), 0.5);

        assert!(voyage(&game).progress.things.contains_key(&placed.name), "{}", placed.name);
        assert_eq!(society(&game).done.contains(&Errand::Letter), placed.name == ADDRESS);
    }
}

#[test]
fn a_carried_islander_is_saved_and_goes_home_when_the_player_has_left() {
    let met = Society { met: [Islander::Pearl].into(), ..Society::default() };
    let mut game = before(far_sea().spot("pearl"), met);
    press(&mut game, Action::Fireball);
    let saved = serde_json::to_string(society(&game)).unwrap();
    let mut game = before(far_sea().spot("race-flag"), serde_json::from_str(&saved).unwrap());
    assert_eq!(voyage(&game).stand_of(Islander::Pearl), None);

    press(&mut game, Action::Fireball);
    assert!(
        (voyage(&game).stand_of(Islander::Pearl).unwrap().position - voyage(&game).hiker.feet)
            .norm()
            < 2.0
    );
    game.voyage_mut().unwrap().hiker.feet.x += 300.0;
    hold(&mut game, Input::default(), 0.1);
    assert_eq!(voyage(&game).stand_of(Islander::Pearl), Some(far_sea().spot("pearl")));
}

#[test]
fn a_photograph_must_be_from_the_west_and_have_the_lighthouse_in_it() {
    use crate::game::common::camera::Camera;
    let (game, lens) =
        (before(far_sea().spot("ptolemy"), Society::default()), far_sea().isles[1].lens().unwrap());
    let judge = |east: f32, target: Vec3| {
        voyage(&game).judge_picture(&Camera::looking(lens + vec3(east, 10.0, 0.0), target))
    };

    assert_eq!(judge(-200.0, lens), Some(Ok(())));
    assert_eq!(judge(200.0, lens), Some(Err("photograph-near-side")));
    assert_eq!(judge(-200.0, lens + UP * 400.0), Some(Err("photograph-no-lighthouse")));
    assert_eq!(judge(-900.0, lens), None);
}

#[test]
fn the_lights_are_kept_only_with_four_keepers_and_a_board() {
    let mut society = Society { left_board: Some(String::new()), ..Society::default() };
    for (island, who) in ["dunes", "terraces", "ember", "reef"].into_iter().zip(&Islander::ALL[1..])
    {
        assert!(!society.keeps_lights());
        society.keepers.insert(island.into(), *who);
    }

    assert!(society.keeps_lights());
    assert!(!Society { left_board: None, ..society }.keeps_lights());
}

#[test]
fn each_house_is_entered_at_a_walk() {
    for name in ["post-office", "tea-house", "honey-house", "smithy", "keepers-house"] {
        let house = far_sea().spot(name);
        let mut game =
            before(house.carry(&Transform::at(vec3(0.0, 0.0, -4.5))), Society::default());
        for _ in 0..TICKS_PER_SECOND * 3 / 2 {
            game.tick(&head_from(&voyage(&game).aim(), house.position.xz()));
        }

        let feet = house.inverse().point(voyage(&game).hiker.feet);
        assert!(feet.z > -2.5 && voyage(&game).progress.moves.is_empty(), "{name}: {feet}");
    }
}
