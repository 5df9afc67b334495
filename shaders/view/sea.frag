// The sea from above.
#define HAS_MOTION_VECTORS
#include "lib/foam.glsl"
#include "lib/lamps.glsl"
#include "lib/oit_out.glsl"
#include "lib/rain.glsl"
#include "lib/ripples.glsl"
#include "lib/sky.glsl"
#include "lib/upsample.glsl"
#include "lib/water.glsl"

// The sea's reflections and shadows both come from render/reflection.frag.
uniform sampler2D reflection_map;
uniform sampler2D sea_shade;
uniform ScreenSampler lit_scene;

const float WATER_F0 = 0.02;
// The water's extinction coefficient, per metre along the view.
const float MURK = 0.2;
// What a crest lets through of a light behind it.
const vec3 CREST_GLOW = vec3(0.012, 0.2, 0.15);

// The water over one pixel.
struct Water {
    vec3 to_eye;
    float range;
    // The metres of water along the view, to what the view meets.
    float thickness;
    // The metres of water straight down, to the same point.
    float depth;
    vec3 normal;
    float sun;
};

// Returns the light that the water itself scatters, and in alpha how much it hides of what lies in it.
vec4 body(Water water, Waves waves, float charted) {
    // Light bends downward as it enters, so a low view shows the colour of the water beneath it,
    // not of the deep that a straight line would reach.
    float beneath = min(water.depth, charted + 0.3);
    float opacity = max(1.0 - exp(-MURK * min(water.thickness, water.depth * 3.0)),
                        max(ease(2.0, SEA_ABYSS, water.depth), ease(2.0, 22.0, water.thickness)));
    vec3 scattering = mix(SHALLOW_WATER, DEEP_WATER, ease(-0.5, 4.5, beneath));
    // Slopes that face the eye show more of the water's own colour.
    vec3 light = scattering * water_light(water.sun) * (1.0 + 1.4 * dot(water.normal.xz, water.to_eye.xz));
    // Crests are thin, and glow (after Ang and others, "The Technical Art of Sea of Thieves", 2018).
    float against = 0.5 - 0.5 * dot(water.to_eye, frame.light_direction);
    light += CREST_GLOW * frame.light_colour * (water.sun * square(saturate(0.25 + 0.7 * waves.squeeze + 0.9 * waves.shift.y)) * (0.15 + against * against) * (1.0 - water.to_eye.y));
    return vec4(max(light, 0.0), 1.0) * opacity;
}

// Returns the net of light on the sea floor.
vec3 caustics(Water water) {
    vec2 floor_place = world.xz - water.to_eye.xz * min(water.thickness, 30.0);
    float net = texture(water_map, (floor_place + WIND * frame.seconds * 0.12) * (1.0 / 4.0) + water.normal.xz * 0.3).w;
    return frame.light_colour * vec3(0.1, 0.16, 0.13) * net * net * closeness() * water.sun
         * ease(0.05, 0.5, water.depth) * exp(-0.45 * water.depth) * saturate(frame.light_direction.y * 3.0);
}

// Returns what lies in the water, shifted by the surface's slope (Sousa, "Generic Refraction Simulation", 2005).
vec3 refracted(Water water) {
    vec2 slope = vec2(dot(water.normal, unit(frame.ray_right)), dot(water.normal.xz, unit(frame.ray_forward.xz)));
    vec2 uv = screen_uv() + slope * (min(water.thickness, 3.0) * 0.3 / water.range);
    // What stands out of the water must not show in it.
    uv = depth_at(uv, 0) < gl_FragCoord.z ? uv : screen_uv();
    return texelFetch(lit_scene, texel_at(uv, screen_size(lit_scene)), 0).rgb;
}

// Returns what the water mirrors, and in alpha how much.
vec4 reflection(Water water) {
    // Far off, the facets that lean toward the eye hide the others.
    vec3 seen = normalize(water.normal + water.to_eye * vec3(0.15, 0.0, 0.15) * ease(5.0, 160.0, water.range));
    vec3 mirrored = reflect(-water.to_eye, seen);
    vec2 slope = vec2(dot(water.normal, unit(frame.ray_right)) * 0.05, dot(water.normal.xz, unit(frame.ray_forward.xz)) * -0.12);
    vec4 land = textureLod(reflection_map, downscaled_from_screen(screen_uv(), REFLECTION_SHRINK) + slope, 0.0);
    vec3 light = land.rgb + rough_sky_colour(vec3(mirrored.x, abs(mirrored.y), mirrored.z)) * (1.0 - land.a);
    return vec4(light * (0.8 + 0.2 * water.sun), schlick(vec3(WATER_F0), dot(seen, water.to_eye)).x);
}

// Returns the sun's glitter. Ripples smaller than a pixel still spread it.
vec3 glitter(Water water) {
    vec3 halfway = unit(frame.light_direction + water.to_eye);
    float roughness = mix(0.11, 0.3, ease(10.0, 500.0, water.range)), n_light = saturate(dot(water.normal, frame.light_direction));
    float shine = microfacets(roughness, saturate(dot(water.normal, halfway)), n_light, max(dot(water.normal, water.to_eye), 0.05))
                * schlick(vec3(WATER_F0), dot(halfway, water.to_eye)).x * n_light;
    return frame.light_colour * (shine / (1.0 + 0.45 * shine) * water.sun);
}

void main() {
    vec3 offset = world - frame.eye;
    Water water;
    water.range = length(offset);
    water.to_eye = offset * (-1.0 / water.range);
    water.thickness = gap_behind() * water.range / view_depth(gl_FragCoord.z);
    water.depth = water.thickness * abs(water.to_eye.y);
    water.sun = 1.0 - upsample(sea_shade, REFLECTION_SHRINK).r;

    vec4 groups = wave_groups(place);
    float charted = charted_depth(place);
    // Off the chart, the depth buffer stands in for the charted depth.
    float surf_depth = charted < SEA_ABYSS - 0.1 ? charted : water.depth, cycle = surf_cycle(surf_depth, groups, frame.seconds);
    float footprint = water.range * frame.pixel_angle * exp2(frame.mip_bias) * inversesqrt(max(abs(water.to_eye.y), 1e-3));
    Waves waves = open_sea(place, groups, frame.seconds, footprint, wave_strength(surf_depth));
    vec3 rippled = ripples(groups);
    vec2 rise = waves.rise + rippled.xy * (0.35 + 0.65 * ease(0.0, 2.5, water.depth));
#if defined(FULL_SHADING) && !defined(ALOFT)
    vec2 rings = rain_rings(place, water.range);
#else
    vec2 rings = vec2(0.0);
#endif
    rise += rings;
    water.normal = normalize(vec3(-rise.x, 1.0, -rise.y));
    float foam = foam_cover(max(surf_foam(place, water.depth, surf_depth, cycle, groups), max(crest_foam(waves), wake_foam(place))), rippled.z);

    vec4 colour = body(water, waves, charted), mirrored = reflection(water);
    colour.rgb += caustics(water) * (1.0 - colour.a);
#if defined(FULL_SHADING) && !defined(ALOFT)
    colour = vec4(colour.rgb + refracted(water) * (1.0 - colour.a), 1.0);
#endif
    colour = mix(colour, vec4(mirrored.rgb, 1.0), mirrored.a) + vec4(glitter(water), 0.0);
    vec3 daylight = frame.light_colour * (water.sun * frame.light_direction.y) + ambient.faces[2].rgb;
    colour = mix(colour, vec4(daylight * 0.9, 1.0), max(0.92 * foam, RING_SHEEN * length(rings)));
#ifndef ALOFT
    colour.rgb += lamplight(Surface(mix(0.3 * SHALLOW_WATER, vec3(0.9), foam), water.normal, 0.2, 0.0, 0.0, SHADING_DIELECTRIC), screen_uv(), offset);
#endif
    colour *= ease(0.0, 0.02, water.depth);
    colour.rgb = mix(fog_colour.rgb * (colour.a / max(fog_colour.a, 1.0)), colour.rgb, clearness(water.range));
    colour = is_in_hole() ? vec4(0.0) : colour;
#if defined(ALOFT) && !defined(MSAA)
    add_first_layer(colour);
#else
    add_layer(colour);
#endif
}
