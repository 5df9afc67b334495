// The height map of a trail. It covers the middle of the island's own textures, more finely.
#include "lib/ground.glsl"

layout(binding = UNIT_TRAIL) uniform sampler2D trail_map;

float trail_height(vec2 place) {
    return textureLod(trail_map, (ground_uv(place) - 0.5) / TRAIL_SHARE + 0.5, 0.0).r;
}
