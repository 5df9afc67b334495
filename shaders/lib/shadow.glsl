// Whether the sun reaches a point.
#include "lib/cloud_space.glsl"

layout(binding = UNIT_SHADOW) uniform sampler2DArrayShadow shadow_map;
layout(binding = UNIT_CLOUD_SHADOW) uniform sampler2D cloud_shadow_map;

#ifndef SHADOW_TAPS
#define SHADOW_TAPS 4
#endif

// A Poisson disk, ordered so that its first 3, 4 and 8 points are each spread evenly too.
const vec2 DISK[12] = vec2[](
    vec2(0.66, 0.1), vec2(-0.42, -0.52), vec2(-0.28, 0.6), vec2(0.3, -0.61),
    vec2(0.33, 0.91), vec2(-0.37, -0.9), vec2(-0.92, 0.3), vec2(0.9, -0.38),
    vec2(0.08, 0.19), vec2(-0.11, -0.27), vec2(-0.74, 0.72), vec2(0.71, -0.78));
// In texels.
const float FILTER_RADIUS = SHADOW_TAPS > 4 ? 1.7 : 1.1;
// The outer share of a cascade, in which the next one takes over.
const float CASCADE_BORDER = 0.15;

// The cascade that covers a point of light space. In a border it has a fraction, and outside
// them all it is CASCADES.
float cascade_at(vec2 place) {
    float found = float(CASCADES);
    for (int index = CASCADES - 1; index >= 0; index--) {
        vec2 offset = abs(place - shadows.cascades[index].xy) * shadows.cascades[index].z;
        float inside = saturate((0.99 - max(offset.x, offset.y)) / CASCADE_BORDER);
        found = inside > 0.0 ? float(index + 1) - inside : found;
    }
    return found;
}

vec4 cascade_box(float cascade) {
    vec4 box = shadows.cascades[0];
    for (int index = 1; index < CASCADES; index++) {
        box = cascade >= float(index) ? shadows.cascades[index] : box;
    }
    return box;
}

// 1 in full light. `taps` must be a constant.
float cast_shadow(vec3 position, vec3 normal, int taps) {
    vec3 place = (shadows.light_from_world * vec4(position, 1.0)).xyz;
    float cascade = cascade_at(place.xy);
    // The more a surface slopes away from the light, the farther it steps out of its own shadow.
    float slope = sqrt(saturate(1.0 - square(dot(normal, frame.light_direction))));
    vec3 step_out = normal * slope * (FILTER_RADIUS + 0.9) + frame.light_direction * 0.8;
    vec3 bias = mat3(shadows.light_from_world) * step_out;
    float lit = 0.0;
    for (int tap = 0; tap < taps; tap++) {
        // In a border the taps go over to the next cascade one by one: a blend, for free.
        float layer = floor(cascade + (float(tap) + 0.5) / float(taps));
        vec4 box = cascade_box(layer);
        vec3 at = place + (bias + vec3(taps > 1 ? DISK[tap] * FILTER_RADIUS : vec2(0.0), 0.0)) * box.w;
        vec2 uv = (at.xy - box.xy) * box.z * 0.5 + 0.5;
        float open = texture(shadow_map, vec4(uv, layer, saturate(at.z)));
        lit += layer < float(CASCADES) ? open : 1.0;
    }
    return lit / float(taps);
}

float cloud_shadow(vec3 position) {
    vec3 toward = frame.light_direction / max(frame.light_direction.y, CLOUD_MIN_SUN_HEIGHT);
    vec2 at_base = position.xz + toward.xz * (frame.cloud_base - position.y);
    float open = textureLod(cloud_shadow_map, cloud_map_uv(at_base), 0.0).r;
    float beneath = saturate((frame.cloud_base + CLOUD_THICKNESS - position.y) / CLOUD_THICKNESS);
    return 1.0 - (1.0 - open) * frame.cloud_shade * frame.cloud_density * beneath;
}
