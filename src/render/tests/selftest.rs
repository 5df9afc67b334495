//! Runs the checks of `selftest`, and tests that they notice the loss of any pass.

use std::path::Path;

use super::*;
use crate::game::views::VIEWS;
use crate::render::selftest::CHECKS;
use crate::render::selftest::pictures::{Difference, shrunk};
use crate::render::selftest::views::{LIMIT, PASS_VIEWS, SIZE, STRENGTHS, ViewChecker};
use crate::render::switches::{Pass, Switches};

#[test]
fn every_closed_form_is_met() {
    let context = Context::new();
    let faults = CHECKS.iter().filter_map(|(name, check)| Some((name, check(&context).err()?)));
    let faults: Vec<String> = faults.map(|(name, cause)| format!("{name}: {cause}")).collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn every_view_matches_its_reference_and_keeps_within_its_calls() {
    let context = Context::new();
    let mut checker = ViewChecker::new(&context, levels()).unwrap();
    // On the driver that drew the references, far smaller changes can be detected than on any other.
    let is_same_driver = context.gpu.version().contains("Mesa 22.3.");
    let limit = if is_same_driver { Difference { whole: 0.2, worst_place: 2.0 } } else { LIMIT };
    let mut counts = budgets::Counts::new();
    for view in VIEWS {
        let mut runner = checker.reach(view).unwrap();
        let drawn = shrunk(&checker.draw(&runner, None).unwrap());
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(checker.reference_path(view));
        if std::env::var_os("UPDATE_GOLDEN").is_some() {
            drawn.save(&path).unwrap();
        }
        let difference = Difference::between(&drawn, &image::open(path).unwrap().into_rgb8());
        assert!(difference.is_within(limit), "{}: {difference:?}", view.name);
        counts.insert(
            view.name.into(),
            budgets::assert_steady_frame(&mut checker.renderer, &mut runner, SIZE),
        );
    }
    budgets::assert_near_stored(&counts, context.gpu.is_software());
}

/// A pass that is lost has the strength 0, so this test holds only while each pass does its work.
#[test]
fn every_pass_is_as_strong_as_in_the_references() {
    let context = Context::new();
    let mut checker = ViewChecker::new(&context, levels()).unwrap();
    for (pass, view) in PASS_VIEWS {
        let strength = checker.strength_of(pass, view).unwrap();
        assert!(STRENGTHS.contains(&strength), "{pass:?} has the strength {strength}");
    }
    let unmeasured = Pass::all().filter(|pass| PASS_VIEWS.iter().all(|(own, _)| own != pass));
    assert_eq!(unmeasured.collect::<Vec<_>>(), [Pass::Update, Pass::Post]);
}

#[test]
fn the_loss_of_post_fails_its_own_check() {
    let context = Context::new();
    let switches = Switches { skip: vec![Pass::Post], ..Switches::default() };
    let (_, check) = CHECKS.iter().find(|(name, _)| *name == "edge-smoothing").unwrap();
    assert!(check(&Harness { gpu: context.gpu.clone(), switches }).is_err());
}
