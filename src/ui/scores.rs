//! The score of a sky run and the clock of a trial, and how each has ended.

use egui::{Align2, Painter, vec2};
use serde::{Deserialize, Serialize};

use super::style::{GOLD, HUGE, INK, LARGE, MARGIN, SMALL, Span, plate};
use crate::game::snapshot::{SkyRunScene, Snapshot};
use crate::game::trial::Clock;
use crate::language::text;

/// How long a split time is shown.
const SPLIT_SECONDS: f32 = 2.2;

/// The result of a sky run. It is stored, so the names of its fields must not change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Score {
    pub points: u32,
    pub metres: u32,
    pub date: String,
}

/// A line's text, its size, and whether it stands out.
type Line = (String, f32, bool);

fn sky_run(run: &SkyRunScene, best: &[Score]) -> (Vec<Line>, bool) {
    let mut lines = vec![
        (run.score.to_string(), HUGE, true),
        (text!("metres", metres = run.metres), SMALL, false),
    ];
    if run.is_over {
        lines.push((text!("best-scores"), LARGE, false));
        lines.extend((1_u32..).zip(best).map(|(rank, score)| {
            let is_this = (score.points, score.metres) == (run.score, run.metres);
            let line = text!(
                "score",
                rank = rank,
                points = score.points,
                metres = score.metres,
                date = &score.date
            );
            (if is_this { format!("› {line}") } else { line }, SMALL, is_this)
        }));
    }
    (lines, run.is_over)
}

fn trial(clock: &Clock) -> (Vec<Line>, bool) {
    if clock.seconds < 0.0 {
        return (vec![(format!("{}", (-clock.seconds).ceil()), 2.0 * HUGE, true)], true);
    }
    let mut lines = vec![(format!("{:.2}", clock.seconds), HUGE, true)];
    match (clock.split.filter(|(at, _)| clock.seconds - at < SPLIT_SECONDS), clock.best) {
        (Some((_, late)), _) => lines.push((
            text!(
                if late > 0.0 { "split-behind" } else { "split-ahead" },
                seconds = format!("{:.2}", late.abs())
            ),
            LARGE,
            late <= 0.0,
        )),
        (None, _) if let Some(rival) = clock.rival => {
            lines.push((text!("rival-time", seconds = format!("{rival:.2}")), SMALL, false))
        }
        (None, Some(best)) => {
            lines.push((text!("best-time", seconds = format!("{best:.2}")), SMALL, false))
        }
        (None, None) => {}
    }
    if clock.is_finished {
        lines.push((
            clock.medals.won_in(clock.seconds).map_or_else(
                || text!("no-medal"),
                |medal| text!("medal-won", medal = medal.title()),
            ),
            LARGE,
            true,
        ));
        lines.extend(
            clock
                .best
                .is_none_or(|best| clock.seconds < best)
                .then(|| (text!("best-run"), LARGE, false)),
        );
        lines.push((clock.medals.summary(), SMALL, false));
    }
    (lines, clock.is_finished)
}

pub(super) fn draw(canvas: &Painter, snapshot: &Snapshot, best: &[Score]) {
    // Only as many of the best scores are listed as there is room for.
    let room = (canvas.clip_rect().height() * 0.87 - 240.0) / (SMALL + 9.0);
    let best = &best[..best.len().min(room.max(1.0) as usize)];
    let shown =
        snapshot.sky_run().map(|run| sky_run(run, best)).or(snapshot.clock.as_ref().map(trial));
    let Some((lines, is_central)) = shown else { return };
    let rows: Vec<_> = lines
        .iter()
        .map(|(text, size, bright)| {
            vec![Span::words(canvas, text, *size, if *bright { GOLD } else { INK })]
        })
        .collect();
    let screen = canvas.clip_rect();
    match is_central {
        true => plate(
            canvas,
            Align2::CENTER_TOP,
            screen.center_top() + vec2(0.0, screen.height() * 0.13),
            &rows,
        ),
        false => {
            plate(canvas, Align2::RIGHT_TOP, screen.right_top() + vec2(-MARGIN, MARGIN), &rows)
        }
    };
}
