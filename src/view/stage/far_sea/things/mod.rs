//! The views of the placed things. The view of each kind has the module and the name that `with_things!` gives it.

mod bell;
mod braziers;
mod chimes;
mod grotto;

use anyhow::Result;
use serde::Deserialize;
use serde_json::Value;

use super::preload::Models;
use crate::assets::structures::Structure;
use crate::game::far_sea::FarSea;
use crate::game::things::{AnyThing, Thing, with_things};
use crate::game::voyage::scene::VoyageScene;
use crate::view::lights::daylight::Daylight;
use crate::view::models::prop::Prop;
use crate::view::resource_cache::ResourceCache;
use crate::view::scene::Scene;

/// The resources that a thing's view is made with.
struct Kit<'a> {
    cache: &'a mut ResourceCache,
    scene: &'a mut Scene,
    models: &'a Models,
}

impl Kit<'_> {
    /// Makes a prop whose instances come, go and move. It has none at first.
    fn moving_prop(&mut self, model: Structure) -> Result<Prop> {
        self.models.moving_prop(self.cache, model)
    }
}

/// What every view is told of a frame.
pub(super) struct FrameContext<'a> {
    pub seconds: f32,
    pub daylight: &'a Daylight,
}

/// Shows whatever moves or shines of one thing. The island draws its fixtures.
trait ThingView: Sized + 'static {
    type Thing: Thing;

    /// Adds the thing's objects to the scene.
    fn new(thing: &Self::Thing, kit: &mut Kit) -> Result<Self>;

    /// Updates the thing's objects to show `state`.
    fn set(
        &mut self,
        state: &<Self::Thing as Thing>::State,
        scene: &mut Scene,
        context: &FrameContext,
    );
}

/// A view of any kind, which takes its thing's state in the form that a snapshot holds.
type AnyView = Box<dyn FnMut(Option<&Value>, &mut Scene, &FrameContext)>;

fn any_view<V: ThingView>(thing: &V::Thing, kit: &mut Kit) -> Result<AnyView> {
    let mut view = V::new(thing, kit)?;
    Ok(Box::new(move |state, scene, context| {
        let state = state.and_then(|state| Deserialize::deserialize(state).ok());
        view.set(&state.unwrap_or_default(), scene, context);
    }))
}

macro_rules! declare_view_of {
    ($($module:ident: $name:ident, $view:ident;)*) => {
        fn view_of(thing: &AnyThing, kit: &mut Kit) -> Result<AnyView> {
            match thing { $(AnyThing::$name(thing) => any_view::<$module::$view>(thing, kit),)* }
        }
    };
}
with_things!(declare_view_of);

/// The view of each thing of the sea, with the thing's name.
pub(super) struct ThingsView(Vec<(String, AnyView)>);

impl ThingsView {
    pub fn new(
        cache: &mut ResourceCache,
        scene: &mut Scene,
        sea: &FarSea,
        models: &Models,
    ) -> Result<Self> {
        let mut kit = Kit { cache, scene, models };
        let views = sea
            .things()
            .map(|(_, placed)| Ok((placed.name.clone(), view_of(&placed.thing, &mut kit)?)));
        Ok(Self(views.collect::<Result<_>>()?))
    }

    pub fn set(&mut self, scene: &mut Scene, voyage: &VoyageScene, context: &FrameContext) {
        for (name, view) in &mut self.0 {
            view(voyage.things.get(name).and_then(|thing| thing.state.as_ref()), scene, context);
        }
    }
}
