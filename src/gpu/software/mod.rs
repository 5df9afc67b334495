//! All that exists only to make a software driver, such as Mesa's llvmpipe, fast enough. On a GPU there
//! is no [`Software`], and none of this runs.
//!
//! Its shaders are in `shaders/software/`, where each file takes the place of its namesake.

mod memory;
mod uniform_varyings;

use std::cell::Cell;

use super::{Filter, Format, Sampler, Source, shaders};

/// The number of vertices between flushes. Vertices are shaded on this thread, and the driver's other threads get no
/// pixels until a flush, so flushing lets both kinds of work go on at once.
const VERTICES_PER_FLUSH: u64 = 12_000;

/// The samplers that need no filter, since they are read at the centres of texels or where their texels cannot be seen.
/// A filtered read costs more than twice as much.
const UNFILTERED: [Sampler; 11] = [
    Sampler::BounceMap,
    Sampler::FarSky,
    Sampler::GlossMap,
    Sampler::HazeMap,
    Sampler::HdrScene,
    Sampler::OcclusionMap,
    Sampler::ProbeLight,
    Sampler::RoughSkyMap,
    Sampler::SeaShade,
    Sampler::ShadowLeafMap,
    Sampler::ToneMapped,
];

/// The fragment shaders that cover a full-size target, so that `software/lib/pixel.glsl` can spare them `gl_FragCoord`.
const WHOLE_FRAME: [&str; 5] = [
    shaders::RENDER_OIT_RESOLVE_FRAG.file,
    shaders::RENDER_SMOOTH_EDGES_FRAG.file,
    shaders::VIEW_BACKDROP_FRAG.file,
    shaders::VIEW_INTERIOR_LIGHT_FRAG.file,
    shaders::VIEW_SUNLIGHT_FRAG.file,
];

/// The state of the software driver's workarounds. Only a `Gpu` holds one, so in its methods the context holds.
pub(super) struct Software {
    unflushed_vertices: Cell<u64>,
}

impl Software {
    /// Returns `None` unless the driver that is named `renderer` draws on the CPU.
    pub fn detect(renderer: &str) -> Option<Self> {
        let names = ["llvmpipe", "softpipe", "swiftshader", "basic render", "software"];
        let is_software = names.iter().any(|name| renderer.to_lowercase().contains(name));
        is_software.then(|| {
            bind_nearest_sampler();
            memory::keep_large_blocks_apart();
            Self { unflushed_vertices: 0.into() }
        })
    }

    /// Rewrites the `texts` of a program's stages to run faster, and returns any further macro to define in them.
    pub fn adapt_shaders(&self, sources: &[Source], texts: &mut [String]) -> Option<String> {
        if let [.., before, fragment] = texts {
            (*before, *fragment) = uniform_varyings::rewrite(before, fragment);
        }
        let is_whole_frame = sources.iter().any(|source| WHOLE_FRAME.contains(&source.file));
        is_whole_frame.then(|| "WHOLE_FRAME".into())
    }

    /// Returns the format and filter for a map that on a GPU would have `format` and trilinear filtering. Reading a
    /// second mip level would double its cost, and `software/lib/colour_map.glsl` decodes sRGB.
    pub fn cheaper_map(&self, format: Format) -> (Format, Filter) {
        (if format == Format::Srgba8 { Format::Rgba8 } else { format }, Filter::Bilinear)
    }

    /// Returns how many draws, of these counts of `vertices`, may go into one call before a flush is due, or `None` if
    /// all may. No flush can come within a call.
    pub fn draws_until_flush(&self, mut vertices: impl Iterator<Item = u64>) -> Option<usize> {
        let mut unflushed = self.unflushed_vertices.get();
        let is_due = |count: u64| {
            unflushed += count;
            unflushed >= VERTICES_PER_FLUSH
        };
        vertices.position(is_due).map(|last| last + 1)
    }

    pub fn after_draw(&self, vertices: u64) {
        let unflushed = self.unflushed_vertices.take() + vertices;
        if unflushed < VERTICES_PER_FLUSH {
            self.unflushed_vertices.set(unflushed);
        } else {
            // SAFETY: the context holds.
            unsafe { gl!(Flush()) };
        }
    }

    /// Waits for all drawing. The driver draws in tiles, and would otherwise run the passes on both sides of a
    /// timestamp as one.
    pub fn separate_passes(&self) {
        // SAFETY: the context holds.
        unsafe { gl!(Finish(), waits) };
    }
}

/// Binds a nearest-texel sampler object to the units of [`UNFILTERED`]. The object lives as long as the context.
fn bind_nearest_sampler() {
    let parameters = [
        (gl::TEXTURE_MIN_FILTER, gl::NEAREST),
        (gl::TEXTURE_MAG_FILTER, gl::NEAREST),
        (gl::TEXTURE_WRAP_S, gl::CLAMP_TO_EDGE),
        (gl::TEXTURE_WRAP_T, gl::CLAMP_TO_EDGE),
    ];
    let mut sampler = 0;
    // SAFETY: only the making of a `Gpu` leads here, with its context current and loaded. GL writes one name.
    unsafe {
        gl!(CreateSamplers(1, &mut sampler));
        for (name, value) in parameters {
            gl!(SamplerParameteri(sampler, name, value as i32));
        }
        UNFILTERED.iter().for_each(|unfiltered| gl!(BindSampler(unfiltered.unit(), sampler)));
    }
}
