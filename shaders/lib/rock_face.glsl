// A model of rock, which takes the cliffs' own textures.
#include "lib/rock.glsl"
#include "lib/surface.glsl"

// The mean of the colour map that the ground's textures stand in for.
const float ROCK_TONE = 0.72;

Surface as_rock(Surface surface, vec3 position) {
    Projection at = facing(position, surface.normal, 0.6 * wave(dot(position, vec3(0.23, 0.61, 0.17))));
    vec2 crags = read_map(ground_slopes, at, CRAG_TILING, vec2(0.0), 0.0).zw * 2.0 - 1.0;
    vec2 slopes = read_map(ground_slopes, at, ROCK_TILING, vec2(0.0), ground_mip_bias()).zw * 2.0 - 1.0;
    float tone = read_map(ground_tones, at, ROCK_TILING, vec2(0.0), ground_mip_bias()).z;
    vec4 grit = grit_at(at, ROCK_GRIT, vec2(0.0)), beds = strata(position, object.strata, 0.5 + 0.5 * crags.x + 0.2 * tone);
    beds = mix(vec4(1.0, 1.0, 1.0, 0.0), beds, sign(object.strata) * ease(0.95, 0.7, surface.normal.y));
    surface.colour *= rock_shade(tone, crags, grit, beds) * ROCK_TONE;
    surface.normal = rock_normal(surface.normal, at, slopes, 0.5 * crags, grit, beds);
    surface.roughness = 0.9;
    return surface;
}
