// The sea from above.
#include "lib/oit_out.glsl"
#include "lib/ripples.glsl"
#include "lib/sky.glsl"
#include "lib/upsample.glsl"
#include "lib/water.glsl"

// Both are from render/reflection.frag.
uniform sampler2D reflection_map;
uniform sampler2D sea_conditions;

const float WATER_F0 = 0.02;
// Per metre of water along the view.
const float MURK = 0.17;
// Metres of depth to which the surf reaches.
const float SURF_DEPTH = 0.55;

// Lines of foam that roll in and thin out, and a fringe where the water ends.
float foam(float depth, float lace) {
    float shallow = saturate(1.0 - depth * (1.0 / SURF_DEPTH));
    float roll = fract(depth * 2.6 + frame.seconds * 0.14 + 0.12 * wave(world.x * 0.045) + 0.12 * wave(world.z * 0.0625));
    float breaker = ease(0.0, 0.06, roll) * square(1.0 - roll);
    float amount = max(ease(0.13, 0.02, depth), breaker * sqrt(shallow) * 0.9);
    return ease(0.0, 0.22, amount * 0.85 + lace - 0.86) * ease(0.0, 0.1, amount);
}

void main() {
    vec3 offset = world - frame.eye;
    float range = length(offset);
    vec3 to_eye = offset * (-1.0 / range);
    vec3 rippled = ripples(range);
    vec2 rise = rippled.xy, conditions = 1.0 - upsample(sea_conditions, REFLECTION_SHRINK).xy;

    float thickness = gap_behind() * range / view_depth(gl_FragCoord.z);
    float depth = thickness * abs(to_eye.y);
    rise *= 0.35 + 0.65 * ease(0.0, 2.5, depth);
    vec3 normal = normalize(vec3(-rise.x, 1.0, -rise.y));
    float sun = conditions.x;
    vec3 daylight = frame.light_colour * (sun * frame.light_direction.y) + ambient.faces[2].rgb;

    // Light bends downward as it enters, so a low view shows the colour of the water beneath it,
    // not of the deep that a straight line would reach.
    float beneath = min(depth, conditions.y * SEA_ABYSS + 0.3);
    float opacity = max(1.0 - exp(-MURK * min(thickness, depth * 3.0)), max(ease(2.0, SEA_ABYSS, depth), ease(1.0, 16.0, thickness)));
    vec3 scattering = mix(SHALLOW_WATER, DEEP_WATER, ease(0.0, SEA_ABYSS, beneath));
    // Slopes that face the eye show more of the water's own colour.
    vec3 body = scattering * water_light(sun) * opacity * (1.0 + 1.2 * dot(normal.xz, to_eye.xz));
    vec2 floor_place = world.xz - to_eye.xz * min(thickness, 30.0);
    float net = texture(water_map, (floor_place + WIND * frame.seconds * 0.12) * (1.0 / 6.0) + rise * 0.16).w;
    body += frame.light_colour * vec3(0.1, 0.17, 0.14) * net * net * closeness() * sun * (1.0 - opacity)
          * ease(0.05, 0.5, depth) * exp(-0.45 * depth) * saturate(frame.light_direction.y * 3.0);

    // Far off, the facets that lean toward the eye hide the others.
    vec3 seen = normalize(normal + to_eye * vec3(0.13, 0.0, 0.13) * ease(10.0, 160.0, range));
    vec3 mirrored = reflect(-to_eye, seen);
    vec4 land = textureLod(reflection_map, downscaled_from_screen(screen_uv(), REFLECTION_SHRINK) + rise * vec2(0.035, 0.13), 0.0);
    vec3 reflection = land.rgb + rough_sky_colour(vec3(mirrored.x, abs(mirrored.y), mirrored.z)) * (1.0 - land.a);
    float fresnel = schlick(vec3(WATER_F0), dot(seen, to_eye)).x;

    // Ripples smaller than a pixel still spread the sun's glitter.
    vec3 halfway = unit(frame.light_direction + to_eye);
    float roughness = mix(0.11, 0.3, ease(10.0, 500.0, range)), n_light = saturate(dot(normal, frame.light_direction));
    float glitter = microfacets(roughness, saturate(dot(normal, halfway)), n_light, max(dot(normal, to_eye), 0.05))
                  * schlick(vec3(WATER_F0), dot(halfway, to_eye)).x * n_light;

    vec4 colour = mix(vec4(body, opacity), vec4(reflection * (0.8 + 0.2 * sun), 1.0), fresnel);
    colour.rgb += frame.light_colour * (glitter / (1.0 + 0.45 * glitter) * sun);
    colour = mix(colour, vec4(daylight * 0.95, 1.0), 0.92 * foam(depth, rippled.z));
    colour *= ease(0.0, 0.025, depth);
    colour.rgb = mix(fog_colour.rgb * (colour.a / max(fog_colour.a, 1.0)), colour.rgb, clearness(range));
    colour = is_in_hole() ? vec4(0.0) : colour;
#if defined(ALOFT) && !defined(MSAA)
    add_first_layer(colour);
#else
    add_layer(colour);
#endif
}
