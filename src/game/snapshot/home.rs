//! The part of a snapshot that shows the home sea.

use crate::game::cutscenes::cinematic::CinematicScene;
use crate::game::flying::sky_run::lane::Orb;
use crate::game::riddles::set::RiddleScenes;
use crate::game::traces::Traces;
use crate::game::world::scenery::Placement;
use crate::geometry::math::Vec2;

#[derive(Clone, Debug)]
pub(crate) struct SkyRunScene {
    pub orbs: Vec<Orb>,
    pub islets: Vec<(usize, Vec2)>,
    /// The number of times that everything has been moved back by a lap, to keep positions precise.
    pub laps: u32,
    pub score: u32,
    pub metres: u32,
    pub is_over: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct HomeScene {
    /// The number of times that the story has been played through.
    pub round: u32,
    pub pushables: Vec<Placement>,
    pub riddles: RiddleScenes,
    /// How much of the dome stands, from 0 to 1.
    pub dome: f32,
    /// The colour of each ring, from 0 for red to 1 for green.
    pub rings: Vec<f32>,
    pub sky_run: Option<SkyRunScene>,
    pub cinematic: Option<CinematicScene>,
    pub traces: Option<Traces>,
}

impl HomeScene {
    /// Interpolates this scene back toward `before`. A `t` of 0 gives the earlier poses, and 1 leaves them as they are.
    pub(super) fn blend_from(&mut self, before: &Self, t: f32) {
        self.riddles.blend_from(&before.riddles, t);
        for (thing, before) in self.pushables.iter_mut().zip(&before.pushables) {
            thing.transform = before.transform.blend(&thing.transform, t);
        }
    }
}
