// Anti-aliasing after the fact, in the manner of FXAA: find the run of an edge from the
// lightness round a pixel, and blur along it, never across.
#define WHOLE_FRAME
#include "blocks/post.glsl"
#include "lib/common.glsl"
#include "lib/quad.glsl"

layout(binding = UNIT_SOURCE) uniform sampler2D source;
layout(binding = UNIT_UNFILTERED) uniform sampler2D unfiltered;

layout(location = 0) out vec4 out_colour;

// Contrast below the first is texture; above the second it is an edge.
const vec2 CONTRAST = vec2(0.03, 0.08);
// The farthest that the blur reaches, in pixels.
const float MAX_REACH = 3.0;

void main() {
    // The source has a border, so its quads straddle those of this pass. The mean lightness that comes
    // with a texel is thus that round one corner of this quad, and derivatives bring the other three.
    vec2 uv = (own_pixel() + float(EDGE_BORDER)) * post.texel, outward = quad_lane() - 0.5;
    vec4 own = textureLod(unfiltered, uv, 0.0);
    float corner = own.a, middle = lightness(own.rgb);
    vec2 rise = vec2(dFdxFine(corner), dFdyFine(corner)), others = corner - 2.0 * outward * rise;
    float darkest = min(min(corner, middle), min(others.x, others.y));
    float lightest = max(max(corner, middle), max(others.x, others.y));
    vec2 run = unit(vec2(rise.y, -rise.x));

    // The nearer an edge is to level or upright, the longer its steps, and the longer the blur.
    vec2 reach = run * post.texel * min(0.35 / max(min(abs(run.x), abs(run.y)), 1e-3), MAX_REACH);
    vec3 blurred = (textureLod(source, uv + reach, 0.0).rgb + textureLod(source, uv - reach, 0.0).rgb) * 0.35 + own.rgb * 0.3;
    // A blur that leaves the local range has crossed into something else.
    float strayed = max(darkest - lightness(blurred), lightness(blurred) - lightest);
    float amount = ease(CONTRAST.x, CONTRAST.y, lightest - darkest) * ease(0.03, 0.0, strayed);
    out_colour = vec4(mix(own.rgb, blurred, amount), 1.0);
}
