// Still water, which winter freezes from the bank inward.
#define HAS_MOTION_VECTORS
#include "lib/oit_out.glsl"
#include "lib/rain.glsl"
#include "lib/shadow.glsl"
#include "lib/still_water.glsl"
#include "lib/varyings.glsl"

// This is the sea's map (see lib/ripples.glsl). Its caustics serve as cracks, and its foam as frost.
uniform sampler2D water_map;

in VARYINGS;

const vec3 WATER = vec3(0.012, 0.11, 0.1);
const vec3 ICE = vec3(0.25, 0.5, 0.66);

void main() {
    vec3 offset = point.position - frame.eye, to_eye = -unit(offset);
    float depth = gap_behind() * abs(to_eye.y);
    vec4 still = texture(water_map, point.position.xz / 13.0);
    vec2 rise = texture(water_map, (point.position.xz - WIND * frame.seconds * 0.15) / 4.0).xy * 2.0 - 1.0;
    float frozen = ease(0.0, 0.15, frame.seasons.w * 2.3 - 1.0 + length(point.uv * 2.0 - 1.0)) * saturate(frame.seasons.w * 9.0);
    float frost = saturate(ease(0.55, 0.95, still.w) * 0.6 + ease(0.3, 0.0, depth - 0.5 * (still.z - 0.4)));

    rise = rise * 0.05 + rain_rings(point.position.xz, length(offset));
    vec3 normal = unit(UP - vec3(rise.x, 0.0, rise.y) * (1.0 - frozen));
    float opacity = mix(1.0 - exp(-2.2 * depth), 0.8 + 0.2 * frost, frozen) * ease(0.0, 0.02, depth);
    float sun = hard_shadow(point.position, UP) * cloud_shadow(point.position);
    vec3 light = frame.light_colour * (sun * frame.light_direction.y) + ambient.faces[2].rgb;
    vec3 own = mix(WATER, mix(ICE, SNOW_COLOUR, frost), frozen);
    vec3 colour = (own * light + lamplight_on_water(own, point.position, normal)) * opacity;
    float fresnel = schlick(vec3(0.04), dot(normal, to_eye)).x * (1.0 - frozen * frost) * ease(0.0, 0.05, depth);
    vec4 layer = mix(vec4(colour, opacity), vec4(mirrored_scene(point.position, normal), 1.0), fresnel);
    add_layer(vec4(fogged(layer.rgb, layer.a, offset), layer.a));
}
