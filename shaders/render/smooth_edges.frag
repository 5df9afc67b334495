// Anti-aliasing after the fact. An edge that is nearly level or upright has long steps, and is blurred
// along that axis alone, two pixels each way. A slanting one takes a little of all four neighbours.
#define WHOLE_FRAME
#include "lib/common.glsl"
#include "lib/quad.glsl"

// Alpha is lightness.
layout(binding = UNIT_UNFILTERED) uniform sampler2D source;

layout(location = 0) out vec4 out_colour;

// Contrast well below this is texture, and stays sharp.
const float EDGE_CONTRAST = 0.04;
// The weight of each neighbour: round a slanting edge; and along a straight one, near and far.
const float SLANTING = 0.1;
const float NEAR = 0.26;
const float FAR = 0.17;

vec4 tap(vec2 offset) { return textureLod(source, own_uv() + offset * frame.pixel, 0.0); }

void main() {
    // Each pixel looks outward from its quad. What lies the other way, its neighbours have fetched.
    vec2 outward = quad_lane() * 2.0 - 1.0;
    vec4 own = tap(vec2(0.0)), outer_x = tap(vec2(outward.x, 0.0)), outer_y = tap(vec2(0.0, outward.y));
    vec4 inner_x = own - dFdxFine(own) * outward.x, inner_y = own - dFdyFine(own) * outward.y;
    vec2 contrast = abs(vec2(outer_x.a - inner_x.a, outer_y.a - inner_y.a));
    float amount = dot(contrast, contrast) / (dot(contrast, contrast) + square(EDGE_CONTRAST));

    // From -1 for an upright edge to 1 for a level one. The whole quad agrees on it.
    vec2 shared_contrast = vec2(quad_mean(contrast.x, vec2(1.0)), quad_mean(contrast.y, vec2(1.0)));
    float level = (shared_contrast.y - shared_contrast.x) / (shared_contrast.x + shared_contrast.y + 0.5 * EDGE_CONTRAST);
    vec2 along = level > 0.0 ? vec2(outward.x, 0.0) : vec2(0.0, outward.y);
    vec3 outer = level > 0.0 ? outer_x.rgb : outer_y.rgb;
    vec3 far_pair = tap(2.0 * along).rgb + outer - dFdxFine(outer) * along.x - dFdyFine(outer) * along.y;

    vec2 near = (SLANTING * (1.0 - abs(level)) + NEAR * max(vec2(level, -level), 0.0)) * amount;
    float far = FAR * ease(0.2, 0.8, abs(level)) * amount;
    vec3 others = (outer_x.rgb + inner_x.rgb) * near.x + (outer_y.rgb + inner_y.rgb) * near.y + far_pair * far;
    out_colour = vec4(others + own.rgb * (1.0 - 2.0 * (near.x + near.y + far)), 1.0);
}
