// Anti-aliasing after the fact, in the manner of FXAA: find the run of an edge from the
// lightness round a pixel, and blur along it, never across.
#include "lib/common.glsl"
#include "lib/quad.glsl"

layout(binding = UNIT_SOURCE) uniform sampler2D source;
layout(binding = UNIT_UNFILTERED) uniform sampler2D unfiltered;

in vec2 uv;
layout(location = 0) out vec4 out_colour;

// Contrast below the first is texture; above the second it is an edge.
const vec2 CONTRAST = vec2(0.03, 0.08);
// The farthest that the blur reaches, in pixels.
const float MAX_REACH = 3.0;

vec4 tap(vec2 offset) { return textureLod(source, uv + offset * frame.pixel, 0.0); }

void main() {
    // The four pixels of a quad each look at one of its corners, where a tap averages four
    // texels. Derivatives then share what they saw, and that spares three taps in four.
    vec2 outward = quad_lane() - 0.5;
    vec4 own = textureLod(unfiltered, uv, 0.0);
    float corner = tap(outward).a;
    vec2 rise = vec2(dFdxFine(corner), dFdyFine(corner)), others = corner - 2.0 * outward * rise;
    float darkest = min(min(corner, own.a), min(others.x, others.y));
    float lightest = max(max(corner, own.a), max(others.x, others.y));
    vec2 run = unit(vec2(rise.y, -rise.x));

    // The nearer an edge is to level or upright, the longer its steps, and the longer the blur.
    float reach = min(0.35 / max(min(abs(run.x), abs(run.y)), 1e-3), MAX_REACH);
    vec4 blurred = (tap(run * reach) + tap(-run * reach)) * 0.35 + own * 0.3;
    // A blur that leaves the local range has crossed into something else.
    float strayed = max(darkest - blurred.a, blurred.a - lightest);
    float amount = ease(CONTRAST.x, CONTRAST.y, lightest - darkest) * ease(0.03, 0.0, strayed);
    out_colour = vec4(mix(own.rgb, blurred.rgb, amount), 1.0);
}
