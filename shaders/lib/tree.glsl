// What the branches and the leaves of a tree share.
#include "lib/common.glsl"

layout(location = 0) in vec3 position;
// A leaf card's normal is scaled by the share of the sky that reaches so far into the crown.
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
// The point that this part grows out of, and the generation in which it does.
layout(location = 3) in vec4 bud;
// A leaf card's rank from 0 to 1, a random number, and its kind.
layout(location = 4) in vec3 card;
layout(location = 5) in mat4 world_from_model;
// The tree's generations grown, 1 if it follows the seasons, a random number, and the share of leaf cards drawn.
layout(location = 9) in vec4 copy;
// The species' half width of a leaf card in metres, 1 if it is evergreen, and its generations when grown.
layout(location = 10) in vec3 species;
layout(location = 11) in vec3 bark_colour;

// How far the wind moves a point ten metres up, in metres.
const float TREE_SWAY = 0.45;

vec4 tree_seasons() { return mix(vec4(0.0, 1.0, 0.0, 0.0), frame.seasons, copy.y); }

float grown() { return saturate(copy.x - bud.w + 1.0); }

// Returns this vertex's offset from the tree's root, in still air.
vec3 tree_offset() { return mat3(world_from_model) * mix(bud.xyz, position, grown()); }

vec3 tree_point(float seconds) {
    vec3 root = world_from_model[3].xyz, offset = tree_offset();
    float lean = gust(root.xz, seconds) - 0.4 + 0.2 * frame.wind * wave(seconds * 0.33 + copy.z + 0.05 * offset.x);
    return root + offset + vec3(WIND.x, 0.0, WIND.y) * lean * TREE_SWAY * square(0.1 * offset.y);
}
