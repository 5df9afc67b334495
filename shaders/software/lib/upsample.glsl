// Bilinear upsampling with one unfiltered fetch. A quad always lies among the same four texels, so each of
// its pixels fetches one, and derivatives do the blending.
#include "lib/downscaled.glsl"
#include "lib/quad.glsl"

vec4 upsample(sampler2D downscaled, int shrink) {
    vec2 at = floor(pixel_coord()) * (1.0 / float(shrink)), texel = floor(at) + quad_lane();
    vec4 value = textureLod(downscaled, (texel + 0.5) / vec2(textureSize(downscaled, 0)), 0.0);
    value += dFdxFine(value) * (at.x - texel.x);
    return max(value + dFdyFine(value) * (at.y - texel.y), 0.0);
}
