// A board's sand, or with SEASONS its turf. `point.uv` is in cells.
#include "lib/gbuffer_out.glsl"
#include "lib/ground.glsl"
#include "lib/varyings.glsl"

// lib/ground_surface.glsl says what these two maps hold.
uniform sampler2D ground_tones;
uniform sampler2D ground_slopes;

in VARYINGS;

const vec3 TRODDEN_SAND = vec3(0.2, 0.065, 0.018);
const vec3 TURF[4] = vec3[](vec3(0.2, 0.42, 0.06), vec3(0.1, 0.3, 0.035), vec3(0.23, 0.21, 0.055), SNOW_COLOUR);

void main() {
    // The relief holds the height, its slopes along x and z, and how far the ground is dug or shaded.
    vec4 relief = textureLod(relief_map, ground_uv(point.position.xz), 0.0);
    vec4 tones = texture(ground_tones, point.uv * ground.tiling, -0.5);
    vec2 rise = relief.yz;
    float chequer = mod(floor(point.uv.x) + floor(point.uv.y), 2.0);
#ifdef SEASONS
    vec4 seasons = frame.seasons;
    vec3 colour = TURF[0] * seasons.x + TURF[1] * seasons.y + TURF[2] * seasons.z + TURF[3] * seasons.w;
    colour *= mix(0.6 + 0.8 * tones.x, 0.95, seasons.w) * (1.0 - mix(0.17, 0.08, seasons.w) * chequer);
    float litter = ease(0.62, 0.7, tones.w);
    colour = mix(colour, vec3(0.6, 0.2, 0.03), litter * seasons.z * 0.6);
    float bank = ease(-0.035, -0.08, relief.x + 0.05 * (tones.x - 0.5));
    colour = mix(colour, EARTH * (0.5 + tones.w), bank) * (1.0 - relief.w);
    rise += (tones.wx - 0.5) * 0.35;
#else
    vec3 colour = mix(PALE_SAND, GOLDEN_SAND, 0.72 + 0.24 * chequer);
    colour = mix(colour, TRODDEN_SAND, relief.w) * (0.7 + 0.6 * tones.y);
    rise += (texture(ground_slopes, point.uv * ground.tiling, -0.5).xy * 2.0 - 1.0) * 0.45 * (1.0 - relief.w);
#endif
    write_surface(Surface(colour, unit(UP - vec3(rise.x, 0.0, rise.y)), 0.85, 0.0, 0.0, SHADING_DIELECTRIC));
}
