//! Prepares all of the far sea that needs no OpenGL, on threads other than the one that draws.

use std::collections::{BTreeMap, BTreeSet};
use std::panic::resume_unwind;
use std::sync::Arc;
use std::thread::{self, JoinHandle};

use anyhow::{Context, Result};

use crate::assets::layout::Layout;
use crate::assets::model::{Material, Model};
use crate::assets::structures::Structure;
use crate::game::far_sea::solids::nature_of;
use crate::game::far_sea::{AnyModel, FarSea};
use crate::game::levels::LazyFarSea;
use crate::game::world::World;
use crate::view::models::prop::{Instance, Prop};
use crate::view::resource_cache::ResourceCache;
use crate::view::terrain::isle_data::IsleData;
use crate::view::water::sea::Chart;
use crate::view::wildlife::Habitats;

/// The side of the chart, in metres. The chart takes in all five islands.
const CHART_SIDE: f32 = 1800.0;

pub(super) struct Models(pub BTreeMap<AnyModel, (Layout, Vec<Material>)>);

impl Models {
    /// Makes a prop whose instances come, go and move. It has none at first.
    pub fn moving_prop(
        &self,
        cache: &mut ResourceCache,
        model: impl Into<AnyModel>,
    ) -> Result<Prop> {
        Ok(self.prop(cache, model.into(), Vec::new())?.moving())
    }

    pub fn prop(
        &self,
        cache: &mut ResourceCache,
        model: AnyModel,
        instances: Vec<Instance>,
    ) -> Result<Prop> {
        let (layout, materials) =
            self.0.get(&model).context("a model of the far sea is missing")?;
        let mut prop = Prop::laid_out(cache, layout, materials, instances)?;
        prop.is_wall = nature_of(model).1 || matches!(model, AnyModel::Far(own) if own.is_slight());
        Ok(prop)
    }
}

pub(super) struct Land {
    pub isles: Vec<IsleData>,
    pub chart: Chart,
    pub habitats: Habitats,
}

pub(in crate::view::stage) struct Preload {
    land: JoinHandle<Land>,
    models: JoinHandle<Result<Models>>,
}

fn land(sea: &FarSea) -> Land {
    Land {
        isles: sea.isles.iter().map(IsleData::of).collect(),
        chart: Chart::of(sea, CHART_SIDE),
        habitats: Habitats::of_far_sea(sea),
    }
}

fn models(world: &World, sea: &FarSea) -> Result<Models> {
    let laid_out = |model: &Model| {
        let (mut layout, mut materials) = (Layout::of(model), model.materials.clone());
        layout.take_colours(&mut materials);
        (layout, materials)
    };
    let structures = Structure::read_all()?;
    let mut models: BTreeMap<AnyModel, _> =
        structures.iter().map(|(kind, model)| (AnyModel::Far(*kind), laid_out(model))).collect();
    let fixtures = sea
        .isles()
        .flat_map(|isle| &isle.moving_props)
        .map(|prop| &prop.fixture)
        .chain(sea.fixtures());
    let used: BTreeSet<AnyModel> = fixtures.map(|fixture| fixture.model).collect();
    for model in used {
        if let AnyModel::Home(kind) = model {
            models.insert(model, laid_out(world.catalogue.model(kind)));
        }
    }
    Ok(Models(models))
}

impl Preload {
    pub fn start(world: Arc<World>, sea: LazyFarSea) -> Self {
        let same_sea = sea.clone();
        Self {
            land: thread::spawn(move || land(same_sea.get())),
            models: thread::spawn(move || models(&world, sea.get())),
        }
    }

    /// Waits for the threads, and returns the land and the models.
    pub(super) fn finish(self) -> Result<(Land, Models)> {
        let land = self.land.join().unwrap_or_else(|cause| resume_unwind(cause));
        Ok((land, self.models.join().unwrap_or_else(|cause| resume_unwind(cause))?))
    }
}
