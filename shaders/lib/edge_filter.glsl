// Anti-aliasing of the finished picture, by a directional blur in the manner of FXAA (Lottes, 2009). An edge
// that is nearly level or upright has long steps, and is blurred along that axis alone, two pixels each
// way. A slanting one takes a little of all four neighbours.
#include "lib/common.glsl"
#include "lib/pixel.glsl"

// The tone-mapped picture, with its lightness in alpha.
uniform sampler2D tone_mapped;

// Contrast well below this is texture, and stays sharp.
const float EDGE_CONTRAST = 0.04;
// The weight of each of the four neighbours, at a slanting edge.
const float SLANTING = 0.1;
// The weight of each near neighbour along a level or upright edge.
const float NEAR = 0.26;
// The weight of each far neighbour along a level or upright edge.
const float FAR = 0.17;

vec4 tap(vec2 offset) { return textureLod(tone_mapped, screen_uv() + offset * frame.pixel, 0.0); }

// Returns the edge's direction, from -1 (upright) to 1 (level), given the contrast along x and y.
float levelness(vec2 contrast) { return (contrast.y - contrast.x) / (contrast.x + contrast.y + 0.5 * EDGE_CONTRAST); }

// Blurs a pixel along its edge. Each pair sums two neighbours: along x, along y, and two pixels away along the edge.
vec3 blend_edge(vec3 own, vec3 x_pair, vec3 y_pair, vec3 far_pair, vec2 contrast, float level) {
    float amount = dot(contrast, contrast) / (dot(contrast, contrast) + square(EDGE_CONTRAST));
    vec2 near = (SLANTING * (1.0 - abs(level)) + NEAR * max(vec2(level, -level), 0.0)) * amount;
    float far = FAR * ease(0.2, 0.8, abs(level)) * amount;
    return x_pair * near.x + y_pair * near.y + far_pair * far + own * (1.0 - 2.0 * (near.x + near.y + far));
}
