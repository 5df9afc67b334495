// What the branches and the leaves of a tree share.
#include "lib/common.glsl"

layout(location = 0) in vec3 position;
// For a leaf card, its length is the share of the sky that gets so far into the crown.
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
// The point that it grows out of, and the generation in which it does.
layout(location = 3) in vec4 bud;
// For a leaf card: its rank from 0 to 1, a random number, and its kind.
layout(location = 4) in vec3 card;
layout(location = 5) in mat4 world_from_model;
// The generations grown; 1 if it follows the seasons; a random number; the share of leaf cards drawn.
layout(location = 9) in vec4 copy;
// Metres from the middle of a leaf card to its edge; 1 for an evergreen; its generations when it is grown.
layout(location = 10) in vec3 species;
layout(location = 11) in vec3 bark_colour;

// Metres that the wind moves a point ten metres up.
const float TREE_SWAY = 0.45;

vec4 tree_seasons() { return mix(vec4(0.0, 1.0, 0.0, 0.0), frame.seasons, copy.y); }

float grown() { return saturate(copy.x - bud.w + 1.0); }

// From its root to this point of it, in still air.
vec3 tree_offset() { return mat3(world_from_model) * mix(bud.xyz, position, grown()); }

vec3 tree_point(float seconds) {
    vec3 root = world_from_model[3].xyz, offset = tree_offset();
    float lean = gust(root.xz, seconds) - 0.4 + 0.2 * frame.wind * wave(seconds * 0.33 + copy.z + 0.05 * offset.x);
    return root + offset + vec3(WIND.x, 0.0, WIND.y) * lean * TREE_SWAY * square(0.1 * offset.y);
}
