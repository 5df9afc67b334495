// The textures of an island, and the colours of what covers it.
#include "lib/surface.glsl"

// The channels are the cover of grass, the cover of bare earth, a broad noise, and a finer noise.
uniform sampler2D cover_map;
// The channels are the height and its slopes along x and z. In the far sea, the fourth is the height above
// the surrounding ground.
uniform sampler2D relief_map;

// This multiplies the grass's colour in the shade between the blades.
const vec3 GRASS_SHADE = vec3(0.34, 0.44, 0.54);
const vec3 SEA_GRASS = vec3(0.05, 0.11, 0.05);
const vec3 CORAL = vec3(0.42, 0.16, 0.14);

vec2 ground_uv(vec2 place) { return (place - ground.corner) / ground.size; }

vec3 grass_colour(vec4 cover) {
    float sunny = saturate(1.1 * cover.z + 0.5 * cover.w - 0.3);
    vec3 colour = mix(LUSH_GRASS, SUNNY_GRASS, sunny);
#ifdef SEASONS
    colour = colour * (frame.seasons.x * vec3(1.0, 1.15, 1.0) + frame.seasons.y * vec3(0.75, 0.9, 0.9))
           + mix(DRY_GRASS, STRAW, sunny) * (frame.seasons.z + frame.seasons.w);
#endif
    return colour;
}

// Returns the cover of snow, from 0 to 1. It settles in patches, which then join.
float snow_cover(vec4 cover, vec2 place) {
    return ease(0.0, 0.4, frame.seasons.w * 1.4 - cover.w) * ease(0.1, 0.9, cover.x + cover.y)
         * ease(-0.5, 0.2, distance(place, ground.pond.xy) - ground.pond.z);
}
