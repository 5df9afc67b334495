//! The named views, against the references that the game carries.

use std::ops::RangeInclusive;

use anyhow::{Context, Result, ensure};
use image::RgbImage;

use super::Harness;
use super::pictures::{Difference, shrunk, strength};
use super::rig::linear_light;
use crate::assets::embedded;
use crate::game::levels::Levels;
use crate::game::views::{NamedView, VIEWS, ViewRunner};
use crate::render::game_renderer::GameRenderer;
use crate::render::switches::{Pass, Switches};
use crate::view::quality::Preset;

pub(crate) const SIZE: [u32; 2] = [320, 192];
/// The largest difference between a sound driver's picture and its reference.
pub(crate) const LIMIT: Difference = Difference { whole: 2.0, worst_place: 16.0 };
/// The strengths that a sound pass may have, relative to the reference.
pub(crate) const STRENGTHS: RangeInclusive<f32> = 0.8..=1.25;

/// The view in which each pass is measured, which is one where the pass does much. Under temporal anti-aliasing `post`
/// has no edges to smooth, so the check `edge-smoothing` stands in for it.
pub(crate) const PASS_VIEWS: [(Pass, &str); 13] = [
    (Pass::Clouds, "clouds"),
    (Pass::Shadows, "desert"),
    (Pass::Gbuffer, "spawn"),
    (Pass::Occlusion, "hall"),
    (Pass::Bounce, "grove-summer"),
    (Pass::Lighting, "spawn"),
    (Pass::Reflections, "shore"),
    (Pass::Haze, "sunset"),
    (Pass::OitBuild, "dome"),
    (Pass::OitResolve, "dome"),
    (Pass::Taa, "grove-autumn"),
    (Pass::Exposure, "night"),
    (Pass::Bloom, "fireball"),
];

pub(crate) struct ViewChecker {
    pub renderer: GameRenderer,
    levels: Levels,
    switches: Switches,
}

impl ViewChecker {
    pub fn new(harness: &Harness, levels: Levels) -> Result<Self> {
        harness.gpu.forgo_anisotropy();
        let quality = Preset::High.quality();
        let renderer = GameRenderer::new(&harness.gpu, quality, &levels.home, None, &mut |_| {})?;
        Ok(Self { renderer, levels, switches: harness.switches.clone() })
    }

    /// Plays the game up to `view`.
    pub fn reach(&self, view: &NamedView) -> Result<ViewRunner> {
        ViewRunner::new(view, self.levels.clone(), 1, Default::default())
    }

    /// Draws the view of `runner` until it has settled, without the pass that is `left_out`.
    pub fn draw(&mut self, runner: &ViewRunner, left_out: Option<Pass>) -> Result<RgbImage> {
        let renderer = &mut self.renderer;
        renderer.frame.switches = self.switches.clone();
        renderer.frame.switches.skip.extend(left_out);
        renderer.stage.clear();
        renderer.draw(&runner.snapshot(), &runner.game.queue.effects, SIZE)?;
        let is_sound = |value: &f32| value.is_finite() && *value >= 0.0;
        let light = linear_light(&renderer.frame);
        ensure!(light.iter().flatten().all(is_sound), "a pixel's light is negative or no number");
        renderer.settle();
        renderer.screenshot()?.take().into_image()
    }

    /// Returns the path of a view's reference. A software driver has references of its own, since its short cuts show.
    pub fn reference_path(&self, view: &NamedView) -> String {
        let path = if self.renderer.cache.gpu.is_software() { "software" } else { "gpu" };
        format!("resources/references/{path}/{}.png", view.name)
    }

    pub fn reference(&self, view: &NamedView) -> Result<RgbImage> {
        Ok(image::load_from_memory(&embedded::file(&self.reference_path(view))?)?.into_rgb8())
    }

    /// Measures the strength of `pass`, in the view of this name.
    pub fn strength_of(&mut self, pass: Pass, name: &str) -> Result<f32> {
        let view = VIEWS.iter().find(|view| view.name == name).context("no such view")?;
        let runner = self.reach(view)?;
        let (with, without) = (self.draw(&runner, None)?, self.draw(&runner, Some(pass))?);
        Ok(strength(&shrunk(&with), &shrunk(&without), &self.reference(view)?))
    }
}
