//! The tiling textures of all ground and rock.

use std::rc::Rc;

use anyhow::Result;

use crate::gpu::{Binder, Inputs, Sampler, Texture};
use crate::view::resource_cache::ResourceCache;

/// lib/grit.glsl says what these hold.
pub(crate) struct GroundTextures {
    tones: Rc<Texture>,
    slopes: Rc<Texture>,
    grit: Rc<Texture>,
}

impl GroundTextures {
    pub fn new(cache: &mut ResourceCache) -> Result<Self> {
        Ok(Self {
            tones: cache.data_texture("ground_tones.png")?,
            slopes: cache.data_texture("ground_slopes.png")?,
            grit: cache.data_array(&["grit_sand.png", "grit_gravel.png", "grit_rock.png"])?,
        })
    }
}

impl Inputs for GroundTextures {
    fn bind_to(&self, binder: &mut Binder) {
        binder.texture(Sampler::GroundTones, &self.tones);
        binder.texture(Sampler::GroundSlopes, &self.slopes);
        binder.texture(Sampler::GritMaps, &self.grit);
    }
}
