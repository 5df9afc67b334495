// Pictures that are an even number of times smaller than the frame. Each texel stands for the
// lower left pixel of its block, so a quad of pixels always lies among the same four texels.
#include "lib/common.glsl"
#include "lib/quad.glsl"

// While such a picture is drawn: the point of the screen that this fragment stands for.
vec2 small_uv(int shrink) { return (floor(own_pixel()) * float(shrink) + 0.5) * frame.pixel; }

// Where a point of the screen lies in such a picture, for a filtered read.
vec2 in_small(vec2 uv, int shrink) { return uv + 0.5 * float(shrink - 1) * frame.pixel; }

// Such a picture at this pixel, from a sampler that does not filter. Each pixel of the quad fetches
// one of the four texels, and derivatives do the blending. Call it outside any branch.
vec4 enlarged(sampler2D small, int shrink) {
    vec2 at = floor(own_pixel()) * (1.0 / float(shrink)), texel = floor(at) + quad_lane();
    vec4 value = textureLod(small, (texel + 0.5) / vec2(textureSize(small, 0)), 0.0);
    value += dFdxFine(value) * (at.x - texel.x);
    return max(value + dFdyFine(value) * (at.y - texel.y), 0.0);
}
