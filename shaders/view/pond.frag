// Still water, which winter freezes from the bank inward.
#include "lib/oit_out.glsl"
#include "lib/shadow.glsl"
#include "lib/sky.glsl"
#include "lib/varyings.glsl"

// As for the sea. Its net of light serves as cracks, and its foam as frost.
uniform sampler2D water_map;
uniform ScreenSampler lit_scene;

in VARYINGS;

const vec3 WATER = vec3(0.012, 0.11, 0.1);
const vec3 ICE = vec3(0.25, 0.5, 0.66);
// Metres along the mirrored ray at which the wood round the pond is taken to stand.
const float WOOD_RANGE = 13.0;

// The trees as the water mirrors them, or the sky.
vec3 mirrored_scene(vec3 direction) {
    vec4 clip = frame.clip_from_world * vec4(point.position + direction * WOOD_RANGE, 1.0);
    vec2 uv = clip.xy / max(clip.w, 0.01) * 0.5 + 0.5;
    vec3 scene = texelFetch(lit_scene, texel_at(uv, screen_size(lit_scene)), 0).rgb;
    float found = ease(1.0, 0.85, uv.y) * ease(0.9, 1.1, gl_FragCoord.z / max(depth_at(uv, 0), 1e-9));
    return mix(sky_colour(direction), min(scene, 4.0), found);
}

void main() {
    vec3 offset = point.position - frame.eye, to_eye = -unit(offset);
    float depth = gap_behind() * abs(to_eye.y);
    vec4 still = texture(water_map, point.position.xz / 13.0);
    vec2 rise = texture(water_map, (point.position.xz - WIND * frame.seconds * 0.15) / 4.0).xy * 2.0 - 1.0;
    float frozen = ease(0.0, 0.15, frame.seasons.w * 2.3 - 1.0 + length(point.uv * 2.0 - 1.0)) * saturate(frame.seasons.w * 9.0);
    float frost = saturate(ease(0.55, 0.95, still.w) * 0.6 + ease(0.3, 0.0, depth - 0.5 * (still.z - 0.4)));

    vec3 normal = unit(UP - vec3(rise.x, 0.0, rise.y) * 0.07 * (1.0 - frozen));
    float opacity = mix(1.0 - exp(-2.2 * depth), 0.8 + 0.2 * frost, frozen) * ease(0.0, 0.02, depth);
    float sun = hard_shadow(point.position, UP) * cloud_shadow(point.position);
    vec3 light = frame.light_colour * (sun * frame.light_direction.y) + ambient.faces[2].rgb;
    vec3 colour = mix(WATER, mix(ICE, SNOW_COLOUR, frost), frozen) * light * opacity;
    float fresnel = schlick(vec3(0.04), dot(normal, to_eye)).x * (1.0 - frozen * (0.3 + 0.7 * frost)) * ease(0.0, 0.05, depth);
    vec4 layer = mix(vec4(colour, opacity), vec4(mirrored_scene(reflect(-to_eye, normal)), 1.0), fresnel);
    add_layer(vec4(fogged(layer.rgb, layer.a, offset), layer.a));
}
