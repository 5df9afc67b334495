// The land of the far sea: beach, soil, turf, paths, and cliffs in beds.
#include "blocks/palette.glsl"
#include "lib/gbuffer_out.glsl"
#include "lib/ground.glsl"
#include "lib/rock.glsl"
#include "lib/varyings.glsl"
#ifdef TRAIL
#include "lib/trail.glsl"
#endif

in VARYINGS;

// Ground is bare rock where the y of its normal is below this.
const float CLIFF_BELOW = 0.72;

// What the ground is made of at a point. Each share is from 0 to 1.
struct Makeup {
    float rock;
    float grass;
    float path;
    float inland;
    // The share of gravel in what is neither rock nor grass. The rest is sand.
    float gravel;
    float wet;
};

// Returns the colour of sand, soil or a path, with the weed that grows on it under water.
vec3 loose_colour(Makeup is, vec3 position, vec4 cover, vec4 tones, vec2 crags, vec4 grit) {
    // Soil lies in broad drifts of its own colour and of the path's, and scree takes the colour of the cliffs.
    vec3 soil = mix(palette.soil.rgb, palette.path.rgb, 0.5 * ease(0.5, 0.75, cover.z + 0.5 * crags.y)) * (0.62 + 0.55 * cover.z);
    vec3 colour = mix(mix(palette.beach.rgb * (0.58 + 0.3 * cover.z), soil, is.inland), palette.path.rgb * (0.55 + 0.5 * cover.w + 0.3 * crags.x), is.path);
    colour = mix(colour, 0.5 * (colour + palette.beds[0].rgb), grit.w) * ((0.62 + 0.7 * mix(tones.y, tones.w, is.gravel)) * grit.z);
    // Old tides have left lines of dark sand along the beach.
    float wrack = ease(0.55, 1.0, wave(position.y * 1.7 + 0.8 * cover.z + 0.12 * tones.w)) * ease(1.5, 0.9, position.y) * ease(0.3, 0.6, cover.w);
    float weed = ease(0.52, 0.66, cover.w + 0.35 * crags.x + 0.4 * (tones.x - 0.5)) * ease(-0.45, -0.9, position.y);
    return mix(colour * (1.0 - 0.2 * wrack), mix(SEA_GRASS, CORAL, ease(0.1, 0.3, crags.y)) * (0.4 + 1.4 * tones.x), 0.85 * weed);
}

void main() {
    vec3 position = point.position;
    vec4 relief = texture(relief_map, ground_uv(position.xz)), cover = texture(cover_map, ground_uv(position.xz));
    vec3 normal = unit(vec3(-relief.y, 1.0, -relief.z));
    float range = distance(position, frame.eye);

    // The crags come first, since their facets break up every edge that would otherwise follow the height map's grid.
    float waver = cover.w - 0.5 + 0.6 * wave(position.y * 0.61);
    Projection at = facing(position - vec3(ground.corner.x, 0.0, ground.corner.y), normal, waver);
    vec2 crags = read_map(ground_slopes, at, CRAG_TILING, vec2(0.0), 0.0).zw * 2.0 - 1.0;
    vec2 shift = cover.zw * vec2(0.5, 0.12) * at.along_v.z;
    vec4 tones = read_map(ground_tones, at, ROCK_TILING, shift, ground_mip_bias());
    vec4 slopes = read_map(ground_slopes, at, ROCK_TILING, shift, ground_mip_bias()) * 2.0 - 1.0;

    Makeup is;
    // Rock shows on what is steep, and breaks through the soil of ridges.
    float soil_depth = normal.y + 0.16 * (cover.w - 0.5) + 0.1 * slopes.w + 0.2 * crags.x - palette.outcrops * saturate(relief.w - cover.x);
    is.rock = ease(CLIFF_BELOW + 0.012, CLIFF_BELOW - 0.012, soil_depth) * ease(0.6, 0.2, cover.y);
    float turf_edge = cover.x + 0.5 * (tones.x - 0.5), tide = 0.17 + 0.1 * cover.w;
    is.grass = ease(0.4, 0.48, turf_edge) * (1.0 - is.rock);
    is.path = ease(0.3, 0.6, cover.y + 0.6 * (tones.w - 0.5));
    is.inland = ease(1.3, 3.2, position.y + cover.w - 0.5);
    is.wet = ease(tide + 0.07, tide - 0.04, position.y);
#ifdef TRAIL
    is.gravel = 0.8 * is.path;
#else
    is.gravel = max(is.path, is.inland);
#endif
    vec4 grit = grit_at(at, is.rock > 0.5 ? ROCK_GRIT : is.gravel + tones.w > 1.1 ? GRAVEL_GRIT : SAND_GRIT, 0.25 * shift);

    vec3 colour = loose_colour(is, position, cover, tones, crags, grit) * (1.0 - 0.45 * ease(0.1, 0.42, turf_edge));
    // Dirt gathers along the foot of bare rock.
    colour *= 1.0 - 0.25 * ease(CLIFF_BELOW + 0.07, CLIFF_BELOW, soil_depth);
    vec4 beds = strata(position, FAR_SEA_BEDS_PER_METRE, cover.z + 0.5 * crags.x + 0.2 * tones.z);
    float formation = ease(-0.5, 0.5, wave(position.y * (1.0 / 19.0) + 0.25 * cover.z + 0.08 * crags.y) - 0.25);
    vec3 stone = mix(palette.beds[0].rgb, palette.beds[1].rgb, formation) * rock_shade(tones.z, crags, grit, beds);
    // The sea stains the foot of a cliff.
    colour = mix(colour, stone * (0.35 + 0.65 * ease(0.6, 2.4, position.y + crags.x)), is.rock);
    vec3 turf = mix(GRASS_SHADE * grit.z, vec3(1.0), ease(3.0, 22.0, range));
    colour = mix(colour, grass_colour(cover) * turf * (0.45 + 0.9 * tones.x), is.grass);
    bool is_turf = is.grass > 0.6 && range < 110.0 * tones.x;
    vec2 rise = slopes.xy * (1.0 - is.gravel) * (1.0 - 0.8 * is.wet) * (0.25 + 0.5 * cover.w + 0.3 * is.inland)
              + (0.3 * slopes.zw + 0.25 * crags) * is.gravel + 0.7 * grit.xy;
    rise *= 1.0 - is.grass;
#ifdef SEASONS
    float snow = saturate(2.0 * snow_cover(cover, position.xz)) * (1.0 - is.rock);
    colour = mix(colour, SNOW_COLOUR, snow);
    rise *= 1.0 - 0.8 * snow;
    is_turf = is_turf && snow < 0.2;
#endif
    // Gullies are damp, and ridges are worn pale.
    colour *= clamp(1.0 + 0.1 * relief.w, 0.7, 1.2);
    colour *= mix(vec3(1.0), vec3(0.62, 0.58, 0.54), is.wet * ease(-0.9, -0.05, position.y)) * under_water(position.y);
#ifdef TRAIL
    vec3 trail = trail_relief(position.xz) * ease(90.0, 40.0, range);
    rise = rise * saturate(1.0 - abs(trail.x) * 30.0 - length(trail.yz) * 3.0) + trail.yz;
    colour *= mix(vec3(1.0), vec3(0.8, 0.7, 0.62), saturate(-trail.x / TRAIL_DEPTH));
#endif

    normal = mix(tilted(normal, at, rise * normal.y), rock_normal(normal, at, slopes.zw, crags, grit, beds), is.rock);
    float roughness = mix(mix(0.74, 0.92, max(is.gravel, is.rock)) + 0.08 * is.grass, 0.16, is.wet * step(0.0, position.y));
    // Rain stands where firm ground lies below its surroundings, and in the dips of a level place. Sand soaks it up.
    float hollow = saturate(0.1 - 2.5 * relief.w + 2.2 * (0.42 - cover.w) + 0.9 * (0.5 - tones.w)) * is.gravel * (1.0 - is.rock);
    write_surface(Surface(colour, unit(normal), roughness, 0.0, hollow, is_turf ? SHADING_FOLIAGE : SHADING_DIELECTRIC));
}
