// A board's water, which winter freezes from the bank inward. `point.uv` is in cells.
#define HAS_MOTION_VECTORS
#include "lib/oit_out.glsl"
#include "lib/shadow.glsl"
#include "lib/still_water.glsl"
#include "lib/varyings.glsl"

// This is the sea's map (see lib/ripples.glsl). Its caustics serve as cracks in the ice.
uniform sampler2D water_map;

in VARYINGS;

const vec3 WATER = vec3(0.004, 0.085, 0.2);
const vec3 ICE = vec3(0.3, 0.62, 0.85);

void main() {
    vec3 offset = point.position - frame.eye, to_eye = -unit(offset);
    float depth = gap_behind() * abs(to_eye.y);
    vec4 still = texture(water_map, point.uv / 6.0);
    vec4 moving = texture(water_map, (point.uv - WIND * frame.seconds * 0.12) / 3.0);
    float frozen = ease(0.0, 0.15, frame.seasons.w * 1.7 - saturate(depth * 4.0) - 0.5 * still.z) * saturate(frame.seasons.w * 9.0);
    // The cells' edges show as cracks, so that a slide can be counted.
    vec2 to_edge = 0.5 - abs(fract(point.uv) - 0.5);
    float edge = ease(0.03, 0.005, min(to_edge.x, to_edge.y));
    float frost = saturate(ease(0.6, 1.0, still.w) * 0.2 + 0.55 * edge + ease(0.05, 0.0, depth));

    vec3 normal = unit(UP - vec3(moving.x - 0.5, 0.0, moving.y - 0.5) * 0.3 * (1.0 - frozen));
    float opacity = mix(1.0 - exp(-7.0 * depth), mix(0.4, 0.85, max(frost, saturate(depth * 4.0))), frozen) * ease(0.0, 0.01, depth);
    float sun = hard_shadow(point.position, UP);
    vec3 light = frame.light_colour * (sun * frame.light_direction.y) + ambient.faces[2].rgb;
    vec3 water = WATER + vec3(0.02, 0.07, 0.08) * (ease(0.45, 0.7, moving.x) + 0.5 * edge);
    vec3 colour = mix(water, mix(ICE, SNOW_COLOUR, frost), frozen) * light * opacity;
    float fresnel = schlick(vec3(mix(0.06, 0.2, frozen)), dot(normal, to_eye)).x * ease(0.0, 0.03, depth);
    add_layer(mix(vec4(colour, opacity), vec4(mirrored_scene(point.position, normal), 1.0), fresnel));
}
