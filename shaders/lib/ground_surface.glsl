// The surface of the land. SAND_ONLY and SOIL_ONLY spare it the work for what is not there.
#include "lib/ground.glsl"

// The lightness of grass, sand, rock and earth; the slopes of sand and of rock.
uniform sampler2D ground_tones;
uniform sampler2D ground_slopes;

// Mip levels. Ground is seen at a slant, where the usual level would blur it.
const float SHARPER = -0.9;

// `dune` turns the beach's pale sand to the desert's gold, and `smoothed` wipes out its ripples.
Surface ground_surface(vec3 position, vec3 normal, float dune, float smoothed) {
    vec4 cover = textureLod(cover_map, ground_uv(position.xz), 0.0);
    // Noise bends the tiles, so that no repeat lines up; height shears them over cliffs.
    vec2 uv = (position.xz - ground.corner + position.y * vec2(0.45, 0.8)) * ground.tiling + cover.zw * vec2(0.5, 0.12);
    vec4 tones = texture(ground_tones, uv, SHARPER);
    vec4 slopes = texture(ground_slopes, uv, SHARPER) * 2.0 - 1.0;

    // Each edge follows the grain of the materials that meet there.
    float rock = ease(0.66, 0.54, normal.y + 0.25 * (tones.z - 0.5) + 0.45 * (cover.w - 0.5));
    float grass = ease(0.3, 0.62, cover.x + 0.7 * (tones.x - 0.5));
    float earth = ease(0.15, 0.85, cover.x + cover.y + 0.4 * (tones.w - 0.5));
    float tide = 0.17 + 0.12 * cover.w + 0.03 * wave(frame.seconds * 0.14);
    float wet = ease(tide + 0.09, tide - 0.06, position.y);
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

    vec3 sand = mix(PALE_SAND, GOLDEN_SAND, dune * (0.6 + 0.5 * cover.z)) * (0.7 + 0.6 * tones.y);
    vec3 colour = mix(sand, EARTH * (0.45 + 1.1 * tones.w), earth);
    float strata = 0.14 * wave(position.y * ground.tiling * 4.0 + cover.z * 2.0);
    colour = mix(colour, ROCK * (0.5 + tones.z + strata), rock);
    // Close by, this is the shade between the blades. Far off, it stands for the blades themselves.
    vec3 turf = mix(vec3(0.36, 0.47, 0.6), vec3(1.0), ease(3.0, 22.0, distance(position, frame.eye)));
    colour = mix(colour, grass_colour(cover) * turf * (0.45 + 0.9 * tones.x), grass);
#ifdef SEASONS
    // The earth's pebbles serve as fallen petals and leaves.
    float litter = ease(0.56, 0.66, tones.w + 0.2 * (cover.w - 0.5)) * earth;
    colour = mix(colour, mix(vec3(0.5, 0.07, 0.02), vec3(0.75, 0.35, 0.03), tones.x), litter * frame.seasons.z);
    colour = mix(colour, vec3(0.9, 0.55, 0.62), litter * litter * frame.seasons.x * 0.6);
    colour = mix(colour, SNOW_COLOUR, saturate(2.0 * snow_cover(cover, position.xz)));
#endif
    colour *= mix(vec3(1.0), vec3(0.62, 0.58, 0.54), wet * ease(-0.9, -0.05, position.y));
    colour *= submerged;

    float rippled = (1.0 - earth) * (1.0 - 0.8 * wet) * (1.0 - smoothed) * (0.15 + 0.4 * cover.w + 0.4 * dune);
    vec2 rise = mix(slopes.xy * rippled + (tones.wx - 0.5) * 0.5 * earth, slopes.zw * 1.3, rock) * (1.0 - grass);
    float roughness = mix(mix(0.72, 0.95, max(earth, rock)), 0.3, wet * step(0.0, position.y));
    return Surface(colour, unit(normal - vec3(rise.x, 0.0, rise.y)), roughness, 0.0, 0.0, SHADING_DIELECTRIC);
}
