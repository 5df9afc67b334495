//! Words for the sounds that matter, for a player who does not hear them.

use crate::game::event::{EffectKind, Event};
use crate::language::text;

/// Adds an arrow to a caption if its sound comes from one side. `pan` runs from −1 (left) to 1.
fn placed(words: String, pan: f32) -> String {
    match pan {
        ..-0.15 => format!("‹ {words}"),
        0.15.. => format!("{words} ›"),
        _ => words,
    }
}

pub(super) fn of_pillar(pillar: usize, pan: f32) -> String {
    placed(text!("caption-pillar", pillar = pillar + 1), pan)
}

pub(super) fn of_effect(kind: EffectKind, pan: f32) -> Option<String> {
    let words = match kind {
        EffectKind::Fitted => text!("caption-fitted"),
        EffectKind::Cough => text!("caption-cough"),
        EffectKind::Toll(step) => text!("caption-bell", note = usize::from(step) + 1),
        EffectKind::Rumble => text!("caption-rumble"),
        EffectKind::Refusal => text!("caption-failure"),
        EffectKind::Kindle => text!("caption-flame"),
        EffectKind::Shards => text!("caption-shards"),
        EffectKind::Implosion => text!("caption-implosion"),
        _ => return None,
    };
    Some(placed(words, pan))
}

pub(super) fn of_event(event: &Event) -> Option<String> {
    Some(match *event {
        Event::PillarTouched { pillar } => of_pillar(pillar - 1, 0.0),
        Event::PuzzleSolved { .. }
        | Event::LighthouseLit { .. }
        | Event::LandRiddleSolved { .. }
        | Event::VoyageFinished { .. } => {
            text!("caption-fanfare")
        }
        Event::PuzzleFailed { .. } | Event::PuzzleReset { .. } => text!("caption-failure"),
        Event::PuzzleStarted { .. } | Event::CourtOpened { .. } => text!("caption-wall"),
        Event::SeasonTurned { season } => text!("caption-season", season = season as usize),
        Event::SeedTaken | Event::SeedPlanted | Event::TreeGrown | Event::TumblerPlaced { .. } => {
            text!("caption-chime")
        }
        Event::FruitFell => text!("caption-fruit"),
        Event::CageLowered => text!("caption-cage"),
        Event::RingPassed { .. } => text!("caption-ring"),
        Event::Takeoff => text!("caption-engine"),
        Event::Landed { .. } => text!("caption-wheels"),
        Event::Recovered | Event::Crashed | Event::RunEnded { .. } => text!("caption-crash"),
        _ => return None,
    })
}
