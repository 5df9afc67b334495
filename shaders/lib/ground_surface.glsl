// The surface of the land. SAND_ONLY and SOIL_ONLY spare it the work for what is not there.
#include "lib/grit.glsl"
#include "lib/ground.glsl"
#include "lib/strata.glsl"

const vec3 SHINGLE = vec3(0.3, 0.28, 0.27);

// Returns how stony the coast is and how much weed grows off it, each from -1 to 1 and different for each island.
vec2 coast_character(vec2 uv) {
    vec4 waves = wave(uv.x * vec4(1.7, -1.1, 2.3, 0.9) + uv.y * vec4(0.8, 1.9, -1.4, 2.6) + ground.size * vec4(0.137, 0.291, 0.173, 0.359));
    return 0.5 * (waves.xz + waves.yw);
}

// Returns the land's surface. `dune` turns pale beach sand to desert gold, and `smoothed` wipes out its ripples.
Surface ground_surface(vec3 position, vec3 normal, float dune, float smoothed) {
    vec4 cover = textureLod(cover_map, ground_uv(position.xz), 0.0);
    // Noise bends the tiles, so that no repeat lines up; height shears them over cliffs.
    vec2 uv = (position.xz - ground.corner + position.y * vec2(0.45, 0.8)) * ground.tiling + cover.zw * vec2(0.5, 0.12);
    vec4 tones = texture(ground_tones, uv, ground_mip_bias());
    vec4 slopes = texture(ground_slopes, uv, ground_mip_bias()) * 2.0 - 1.0;

    // Each edge follows the grain of the materials that meet there.
    float rock = ease(0.66, 0.54, normal.y + 0.25 * (tones.z - 0.5) + 0.45 * (cover.w - 0.5));
    float turf_edge = cover.x + 0.5 * (tones.x - 0.5), grass = ease(0.4, 0.48, turf_edge);
    float earth = ease(0.3, 0.7, cover.x + cover.y + 0.4 * (tones.w - 0.5));
    // The sand is wet as high as the surf runs.
    float tide = 0.17 + 0.1 * cover.w, wet = ease(tide + 0.07, tide - 0.04, position.y);
    vec2 coast = coast_character(ground_uv(position.xz)) + cover.zw - 0.5;
#ifdef DRIFTING
    // An islet is mostly rock, down to the water.
    coast.x += 0.5;
#endif
    vec3 submerged = under_water(position.y);
#ifdef SAND_ONLY
    rock = grass = earth = 0.0;
#endif
#ifdef SOIL_ONLY
    rock = wet = 0.0;
    earth = 1.0;
    submerged = vec3(1.0);
#endif
    grass *= 1.0 - rock;

    // An islet is seen only from afar, so it needs no grit.
#ifdef DRIFTING
    vec4 grit = vec4(0.0, 0.0, 1.0, 0.0);
#else
    Projection from_above = projection(position, vec3(1.0, 0.0, 0.0), vec3(0.0, 0.0, 1.0));
    vec4 grit = grit_at(from_above, rock > 0.5 ? ROCK_GRIT : earth > 0.5 ? GRAVEL_GRIT : SAND_GRIT, 0.1 * cover.zw);
#endif
    vec3 sand = mix(PALE_SAND, GOLDEN_SAND, dune * (0.6 + 0.5 * cover.z)) * (0.7 + 0.6 * tones.y);
    float stony = ease(0.25, 0.5, coast.x + 0.6 * (tones.w - 0.5)) * (1.0 - dune);
    float weed = ease(0.0, 0.3, coast.y + 1.1 * (tones.x - 0.5) - 0.9 * ease(-2.2, -0.4, position.y)) * ease(-0.4, -0.9, position.y);
    sand = mix(sand, SHINGLE * (0.1 + tones.z + tones.w), stony);
    sand = mix(sand, mix(SEA_GRASS, CORAL, stony * ease(0.5, 0.6, tones.x)) * (0.4 + 1.4 * tones.x), 0.92 * weed);
    // A path is worn pale in its middle, and lies in the shade of the turf at its edge.
    vec3 colour = mix(sand, EARTH * (0.72 + 0.6 * tones.w) * (1.0 - 0.5 * ease(0.1, 0.42, turf_edge)), earth);
    vec4 beds = strata(position, ground.tiling * 4.5, cover.z + 0.3 * tones.z);
    colour = mix(colour, ROCK * beds.rgb * (0.5 + tones.z), rock) * grit.z;
    // Close by, this is the shade between the blades. Far off, it stands for the blades themselves.
    vec3 turf = mix(GRASS_SHADE, vec3(1.0), ease(3.0, 22.0, distance(position, frame.eye)));
    colour = mix(colour, grass_colour(cover) * turf * (0.45 + 0.9 * tones.x), grass);
    // Turf is lit as its blades are, so that they fade into it. That ends raggedly, within the reach of shadows.
    bool is_turf = grass > 0.6 && distance(position, frame.eye) < 110.0 * tones.x;
#ifdef SEASONS
    // The earth's pebbles serve as fallen petals and leaves.
    float litter = ease(0.56, 0.66, tones.w + 0.2 * (cover.w - 0.5)) * earth;
    colour = mix(colour, mix(vec3(0.5, 0.07, 0.02), vec3(0.75, 0.35, 0.03), tones.x), litter * frame.seasons.z);
    colour = mix(colour, vec3(0.9, 0.55, 0.62), litter * litter * frame.seasons.x * 0.6);
    float snow = saturate(2.0 * snow_cover(cover, position.xz));
    colour = mix(colour, SNOW_COLOUR, snow);
    is_turf = is_turf && snow < 0.2;
#endif
    colour *= mix(vec3(1.0), vec3(0.62, 0.58, 0.54), wet * ease(-0.9, -0.05, position.y));
    colour *= submerged;

    float rippled = (1.0 - max(earth, stony)) * (1.0 - 0.8 * wet) * (1.0 - smoothed) * (0.15 + 0.4 * cover.w + 0.4 * dune);
    vec2 rise = mix(slopes.xy * rippled + (tones.wx - 0.5) * 0.5 * earth, slopes.zw, rock) * (1.0 - grass) + 0.6 * grit.xy * (1.0 - grass);
    float roughness = mix(mix(0.72, 0.92, max(earth, rock)) + 0.08 * grass, 0.16, wet * step(0.0, position.y));
    float hollow = saturate(2.2 * (0.5 - cover.w) + 0.9 * (0.5 - tones.w)) * earth;
    return Surface(colour, unit(normal - vec3(rise.x, -beds.w * rock, rise.y)), roughness, 0.0, hollow, is_turf ? SHADING_FOLIAGE : SHADING_DIELECTRIC);
}
