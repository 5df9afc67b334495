//! Checks the renderer on this machine's driver, and prints a table to paste into a report.

use std::io::{Write, stdout};
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use image::{ImageFormat, RgbImage};

use crate::app::cli::Selftest;
use crate::assets::{files, picture};
use crate::game::levels::{LazyFarSea, Levels};
use crate::game::views::{NamedView, VIEWS};
use crate::platform::{folders, offscreen};
use crate::render::selftest::pictures::{Difference, sheet, shrunk, side_by_side};
use crate::render::selftest::views::{LIMIT, PASS_VIEWS, STRENGTHS, ViewChecker};
use crate::render::selftest::{CHECKS, Harness};
use crate::render::switches::Switches;

const SHEET_COLUMNS: u32 = 6;

struct Run<'a> {
    options: &'a Selftest,
    harness: Harness,
    rows: usize,
    faults: usize,
    /// The views that have been drawn, for the sheet.
    pictures: Vec<RgbImage>,
}

impl Run<'_> {
    fn wants(&self, name: &str) -> bool {
        self.options.only.is_empty() || self.options.only.iter().any(|wanted| wanted == name)
    }

    /// Prints a row at once, so that a driver which dies leaves those before it. `outcome` has the figures
    /// of a row that passed. An error of OpenGL's is a fault of the row too.
    fn print_row(&mut self, kind: &str, name: &str, outcome: Result<String>) -> Result<()> {
        let (verdict, remark) = match self.harness.gpu.check().and(outcome) {
            Ok(figures) => ("ok", figures),
            Err(cause) => ("FAULT", format!("{cause:#}")),
        };
        (self.rows, self.faults) = (self.rows + 1, self.faults + usize::from(verdict != "ok"));
        let row = format!("{kind:<7}{name:<16}{verdict:<7}{remark}");
        Ok(writeln!(stdout(), "{}", row.trim_end())?)
    }

    /// Writes a new file among the screenshots.
    fn keep(&self, name: &str, image: RgbImage) -> Result<PathBuf> {
        let folder = folders::output(self.options.output.as_deref()).join(folders::SCREENSHOTS);
        let (stem, bytes) =
            (format!("selftest_{name}"), picture::encode(&image.into(), ImageFormat::Png)?);
        files::create_numbered(&folder, &stem, "png", &bytes)
            .with_context(|| format!("cannot write in {}; choose an --output", folder.display()))
    }

    fn check_view(&mut self, checker: &mut ViewChecker, view: &NamedView) -> Result<String> {
        let (drawn, reference) =
            (checker.draw(&checker.reach(view)?, None)?, checker.reference(view)?);
        let difference = Difference::between(&shrunk(&drawn), &reference);
        let figures = format!(
            "off by {:.2}, and by {:.1} in one place",
            difference.whole, difference.worst_place
        );
        self.pictures.push(drawn.clone());
        ensure!(
            difference.is_within(LIMIT),
            "{figures}; see {}",
            self.keep(view.name, side_by_side(&drawn, &reference))?.display()
        );
        Ok(figures)
    }

    fn check_pictures(&mut self) -> Result<()> {
        let views: Vec<&NamedView> = VIEWS.iter().filter(|view| self.wants(view.name)).collect();
        let passes: Vec<_> =
            PASS_VIEWS.iter().filter(|(pass, _)| self.wants(&pass.name())).collect();
        if views.is_empty() && passes.is_empty() {
            return Ok(());
        }
        let mut checker = ViewChecker::new(&self.harness, Levels::load(LazyFarSea::default())?)?;
        for (pass, view) in passes {
            let outcome = checker.strength_of(*pass, view).and_then(|strength| {
                let figures = format!("{strength:.2} of its strength, in {view}");
                ensure!(STRENGTHS.contains(&strength), figures);
                Ok(figures)
            });
            self.print_row("pass", &pass.name(), outcome)?;
        }
        for view in views {
            let outcome = self.check_view(&mut checker, view);
            self.print_row("view", view.name, outcome)?;
        }
        Ok(())
    }
}

pub(crate) fn selftest(options: &Selftest) -> Result<()> {
    let switches = Switches { skip: options.skip.clone(), ..Switches::default() };
    let harness = Harness { gpu: offscreen::context()?, switches };
    let (gpu, version) = (&harness.gpu, env!("CARGO_PKG_VERSION"));
    writeln!(stdout(), "Riddle Isle {version} on {}", std::env::consts::OS)?;
    writeln!(stdout(), "{}, OpenGL {}\n", gpu.renderer(), gpu.version())?;

    let mut run = Run { options, harness, rows: 0, faults: 0, pictures: Vec::new() };
    for (name, check) in CHECKS {
        if run.wants(name) {
            let outcome = check(&run.harness);
            run.print_row("check", name, outcome.map(|()| String::new()))?;
        }
    }
    run.check_pictures()?;
    writeln!(stdout(), "\n{} of {} are ok.", run.rows - run.faults, run.rows)?;
    if options.sheet {
        let path = run.keep("sheet", sheet(&run.pictures, SHEET_COLUMNS))?;
        writeln!(stdout(), "The views are in {}", path.display())?;
    }
    ensure!(run.faults == 0, "the renderer has faults on this driver; please report this table");
    Ok(())
}
