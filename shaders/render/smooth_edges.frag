// Anti-aliasing after the fact, in the manner of FXAA: find the run of an edge from the
// lightness round a pixel, and blur along it, never across.
#include "lib/common.glsl"

layout(binding = UNIT_SOURCE) uniform sampler2D source;

in vec2 uv;
layout(location = 0) out vec4 out_colour;

// Contrast below the first is texture; above the second it is an edge.
const vec2 CONTRAST = vec2(0.02, 0.06);
// The farthest that the blur reaches, in pixels.
const float MAX_REACH = 3.0;

vec4 tap(vec2 offset) { return textureLod(source, uv + offset * frame.pixel, 0.0); }

void main() {
    // Each tap falls between four pixels and averages them. Of the four such corners round a
    // pixel, the last follows from the others if the lightness has an even slope.
    vec4 own = tap(vec2(0.0));
    vec3 corners = vec3(tap(vec2(-0.5, -0.5)).a, tap(vec2(0.5, -0.5)).a, tap(vec2(-0.5, 0.5)).a);
    float darkest = min(min(corners.x, corners.y), min(corners.z, own.a)), lightest = max(max_of(corners), own.a);
    vec2 run = unit(vec2(corners.x - corners.z, corners.y - corners.x));

    // The nearer an edge is to level or upright, the longer its steps, and the longer the blur.
    float reach = min(0.35 / max(min(abs(run.x), abs(run.y)), 1e-3), MAX_REACH);
    vec4 blurred = (tap(run * reach) + tap(-run * reach)) * 0.35 + own * 0.3;
    // A blur that leaves the local range has crossed into something else.
    float strayed = max(darkest - blurred.a, blurred.a - lightest);
    float amount = ease(CONTRAST.x, CONTRAST.y, lightest - darkest) * ease(0.03, 0.0, strayed);
    out_colour = vec4(mix(own.rgb, blurred.rgb, amount), 1.0);
}
