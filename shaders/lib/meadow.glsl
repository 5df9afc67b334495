// What blades and flowers share. One tile of them is drawn again and again over the island.
#include "blocks/grass.glsl"
#include "lib/ground.glsl"

// The plant's root within its tile, its rank from 0 to 1, and a random number.
layout(location = 0) in vec4 plant;
layout(location = 1) in vec2 corner;
// The centre of the plant's clump, within its tile.
layout(location = 2) in vec2 clump;
// The tile's middle, and the cosine and sine of its turn.
layout(location = 3) in vec4 tile;

// Plants within this many metres of the player's feet bend away.
const float PARTING_RADIUS = 1.15;

vec2 turned_with_tile(vec2 offset) { return mat2(tile.z, tile.w, -tile.w, tile.z) * offset; }

// Where a plant stands.
struct Plot {
    vec3 root;
    // The ground's slopes along x and z.
    vec2 rise;
    vec4 cover;
    // How well the plant grows here at this time of year, from 0 to 1.
    float vigour;
};

Plot plot() {
    vec2 place = tile.xy + turned_with_tile(plant.xy);
    vec4 cover = textureLod(cover_map, ground_uv(place), 0.0);
    vec3 relief = textureLod(relief_map, ground_uv(place), 0.0).xyz;
    float vigour = ease(0.0, 0.3, cover.x - 0.38 - 0.25 * fract(plant.w * 37.7)) * ease(0.9, 0.7, length(relief.yz));
#ifdef SEASONS
    vigour *= ease(0.9, 0.2, frame.seasons.w) * (1.0 - 0.25 * frame.seasons.z);
#endif
    return Plot(vec3(place.x, relief.x - 0.02, place.y), relief.yz, cover, vigour);
}

// Returns a plant's direction, from its own `lean`, the wind and the player's feet. `curve` is the share of
// the bend that has been reached at this height.
vec3 bent(vec3 root, vec2 lean, float curve, float seconds) {
    float wind = gust(root.xz, seconds);
    vec2 bend = lean + WIND * (0.6 * wind * min(wind, 1.2) + 0.06 * frame.wind * wave(seconds * 1.1 + plant.w * 5.0));
    vec3 from_feet = root - frame.feet;
    float trodden = ease(PARTING_RADIUS, 0.3, length(from_feet)) * frame.feet_weight;
    bend = mix(bend, unit(from_feet.xz) * 2.6, trodden) * curve;
    return normalize(vec3(bend.x, 1.0, bend.y));
}
