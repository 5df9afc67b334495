// The height map of a trail. It covers the middle of the island's own textures, more finely.
#include "lib/ground.glsl"

uniform sampler2D trail_map;

float trail_height(vec2 place) {
    return textureLod(trail_map, (ground_uv(place) - 0.5) * (1.0 / TRAIL_SHARE) + 0.5, 0.0).r;
}

// Returns the trail's height, and its slopes along x and z, from three taps round the place.
vec3 trail_relief(vec2 place) {
    // The distance between the taps, in metres.
    const float REACH = 0.055;
    float corner = trail_height(place - REACH / 3.0);
    vec2 beside = vec2(trail_height(place + vec2(2.0, -1.0) * REACH / 3.0),
                       trail_height(place + vec2(-1.0, 2.0) * REACH / 3.0));
    return vec3((corner + beside.x + beside.y) / 3.0, (beside - corner) / REACH);
}
