// The land of the far sea: beach, soil, turf, paths, and cliffs in beds.
#include "blocks/palette.glsl"
#include "lib/gbuffer_out.glsl"
#include "lib/ground.glsl"
#include "lib/strata.glsl"
#include "lib/varyings.glsl"
#ifdef TRAIL
#include "lib/trail.glsl"
#endif

// lib/ground_surface.glsl says what these two maps hold.
uniform sampler2D ground_tones;
uniform sampler2D ground_slopes;

in VARYINGS;

float ground_mip_bias() { return -0.9 + 0.6 * frame.mip_bias; }
// The repeats per metre of a cliff's fine texture.
const float ROCK_TILING = 1.0 / 7.0;
// The repeats per metre of a cliff's coarse texture, which shows from afar.
const float CRAG_TILING = 1.0 / 43.0;
const float BEDS_PER_METRE = 0.42;

// Returns how much of the ground is bare rock, which depends on its steepness.
float rockiness(vec3 normal, vec4 cover, float grain) { return ease(0.75, 0.69, normal.y + 0.16 * (cover.w - 0.5) + 0.14 * (grain - 0.5)); }

void main() {
    vec3 position = point.position;
    vec4 relief = texture(relief_map, ground_uv(position.xz)), cover = texture(cover_map, ground_uv(position.xz));
    vec3 normal = unit(vec3(-relief.y, 1.0, -relief.z));
    float range = distance(position, frame.eye);

    // A cliff takes its texture from the side that it faces most, and the seam wanders with the beds.
    float seam = 0.5 * (cover.w - 0.5) + 0.3 * wave(position.y * 0.61);
    bool faces_x = abs(normal.x) + seam > abs(normal.z), is_cliff = normal.y + 0.16 * (cover.w - 0.5) < 0.72;
    vec2 side = vec2(faces_x ? position.z : position.x, position.y * 1.5);
    vec2 uv = is_cliff ? side * ROCK_TILING : (position.xz - ground.corner) * ground.tiling + cover.zw * vec2(0.5, 0.12);
    vec4 tones = texture(ground_tones, uv, ground_mip_bias()), slopes = texture(ground_slopes, uv, ground_mip_bias()) * 2.0 - 1.0;
    vec2 crags = texture(ground_slopes, (is_cliff ? side : position.xz) * CRAG_TILING).zw * 2.0 - 1.0;

    float rock = rockiness(normal, cover, tones.z) * ease(0.6, 0.2, cover.y);
    float turf_edge = cover.x + 0.5 * (tones.x - 0.5), grass = ease(0.4, 0.48, turf_edge) * (1.0 - rock);
    float path = ease(0.3, 0.6, cover.y + 0.4 * (tones.w - 0.5)), inland = ease(1.3, 3.2, position.y + cover.w - 0.5);
    float tide = 0.17 + 0.1 * cover.w, wet = ease(tide + 0.07, tide - 0.04, position.y);

    vec3 colour = mix(palette.beach.rgb, palette.soil.rgb * (0.8 + 0.4 * cover.z), inland);
#ifdef TRAIL
    float pebbly = 0.6 * path;
#else
    float pebbly = max(path, inland);
#endif
    colour = mix(colour, palette.path.rgb, path) * (0.7 + 0.6 * mix(tones.y, tones.w, pebbly));
    colour *= 1.0 - 0.45 * ease(0.1, 0.42, turf_edge);
    float weed = ease(0.52, 0.66, cover.w + 0.35 * crags.x + 0.4 * (tones.x - 0.5)) * ease(-0.45, -0.9, position.y);
    colour = mix(colour, mix(SEA_GRASS, CORAL, ease(0.1, 0.3, crags.y)) * (0.4 + 1.4 * tones.x), 0.85 * weed);

    vec4 beds = strata(position, BEDS_PER_METRE, cover.z + 0.5 * crags.x + 0.2 * tones.z);
    float formation = ease(-0.5, 0.5, wave(position.y * (1.0 / 19.0) + 0.25 * cover.z + 0.08 * crags.y) - 0.25);
    vec3 stone = mix(palette.beds[0].rgb, palette.beds[1].rgb, formation) * beds.rgb * (0.45 + 0.8 * tones.z + 0.25 * crags.y);
    // The sea stains the foot of a cliff.
    colour = mix(colour, stone * (0.35 + 0.65 * ease(0.6, 2.4, position.y + crags.x)), rock);
    vec3 turf = mix(GRASS_SHADE, vec3(1.0), ease(3.0, 22.0, range));
    colour = mix(colour, grass_colour(cover) * turf * (0.45 + 0.9 * tones.x), grass);
    bool is_turf = grass > 0.6 && range < 110.0 * tones.x;
#ifdef SEASONS
    float snow = saturate(2.0 * snow_cover(cover, position.xz)) * (1.0 - rock);
    colour = mix(colour, SNOW_COLOUR, snow);
    is_turf = is_turf && snow < 0.2;
#endif
    // Gullies see less of the sky, and ridges are worn pale.
    colour *= clamp(1.0 + 0.13 * relief.w, 0.55, 1.2);
    colour *= mix(vec3(1.0), vec3(0.62, 0.58, 0.54), wet * ease(-0.9, -0.05, position.y)) * under_water(position.y);

    vec2 rise = (slopes.xy * (1.0 - pebbly) * (1.0 - 0.8 * wet) * (0.15 + 0.4 * cover.w + 0.3 * inland) + (tones.wx - 0.5) * 0.5 * pebbly) * (1.0 - grass);
#ifdef TRAIL
    vec3 trail = trail_relief(position.xz) * ease(90.0, 40.0, range);
    rise = rise * saturate(1.0 - abs(trail.x) * 30.0 - length(trail.yz) * 3.0) + trail.yz;
    colour *= mix(vec3(1.0), vec3(0.8, 0.7, 0.62), saturate(-trail.x / TRAIL_DEPTH));
#endif
    vec2 across = 0.7 * slopes.zw + 0.9 * crags;
    vec3 on_rock = vec3(faces_x ? 0.0 : across.x, across.y - beds.w, faces_x ? across.x : 0.0);
    normal = unit(normal - mix(vec3(rise.x, 0.0, rise.y) * normal.y, on_rock, rock));
    float roughness = mix(mix(0.74, 0.92, max(pebbly, rock)) + 0.08 * grass, 0.16, wet * step(0.0, position.y));
    write_surface(Surface(colour, normal, roughness, 0.0, 0.0, is_turf ? SHADING_FOLIAGE : SHADING_DIELECTRIC));
}
