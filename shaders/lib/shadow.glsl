// Whether the sun reaches a point: cascaded shadow maps with a normal offset, and the shadow of the clouds.
#include "lib/cloud_space.glsl"

uniform sampler2DArrayShadow shadow_map;
uniform sampler2D cloud_shadow_map;

// A Poisson disk.
const vec2 DISK[4] = vec2[](vec2(0.66, 0.1), vec2(-0.42, -0.52), vec2(-0.28, 0.6), vec2(0.3, -0.61));
// The radius of the filter, in texels.
const float FILTER_RADIUS = 1.1;
// The outer share of a cascade, in which the next one takes over.
const float CASCADE_BORDER = 0.15;

// Returns the cascade that covers a point of light space. In a border it has a fraction; outside all it is CASCADES.
float cascade_at(vec2 place) {
    // Each cascade lies well within the next, so it is enough to count the borders crossed.
    float crossed = 0.0;
    for (int index = 0; index < CASCADES; index++) {
        vec2 offset = abs(place - shadows.cascades[index].xy);
        crossed += saturate(max(offset.x, offset.y) * shadows.cascades[index].z * (1.0 / CASCADE_BORDER) - (0.99 / CASCADE_BORDER - 1.0));
    }
    return crossed;
}

vec4 cascade_box(float cascade) {
    vec4 box = shadows.cascades[0];
    for (int index = 1; index < CASCADES; index++) {
        box = cascade >= float(index) ? shadows.cascades[index] : box;
    }
    return box;
}

// A point in light space, with the bias in texels that takes it out of its own shadow.
struct Receiver {
    vec3 place;
    vec3 bias;
    float cascade;
};

Receiver receiver(vec3 position, vec3 normal) {
    vec3 place = (shadows.light_from_world * vec4(position, 1.0)).xyz;
    // The more a surface slopes away from the light, the farther it steps out.
    vec3 turned = mat3(shadows.light_from_world) * normal;
    vec3 bias = turned * length(turned.xy) * (FILTER_RADIUS + 0.9) + vec3(0.0, 0.0, 0.8 / SHADOW_DEPTH_RANGE);
    return Receiver(place, bias, cascade_at(place.xy));
}

// Takes one shadow tap at `spot`, within the unit disk. In a border the taps go over to the next cascade by
// their `rank`, from 0 to 1, which blends the two for free.
float shadow_tap(Receiver at, vec2 spot, float rank) {
    float layer = floor(at.cascade + rank);
    vec4 box = cascade_box(layer);
    vec3 place = at.place + (at.bias + vec3(spot * FILTER_RADIUS, 0.0)) * box.w;
    float open = texture(shadow_map, vec4((place.xy - box.xy) * box.z * 0.5 + 0.5, layer, saturate(place.z)));
    return layer < float(CASCADES) ? open : 1.0;
}

// Returns the sun's shadow from a single tap, 1 if unshadowed.
float hard_shadow(vec3 position, vec3 normal) { return shadow_tap(receiver(position, normal), vec2(0.0), 0.5); }

float cloud_shadow(vec3 position) {
    vec3 toward = frame.light_direction / max(frame.light_direction.y, CLOUD_MIN_SUN_HEIGHT);
    vec2 at_base = position.xz + toward.xz * (frame.cloud_base - position.y);
    float open = textureLod(cloud_shadow_map, cloud_map_uv(at_base), 0.0).r;
    float beneath = saturate((frame.cloud_base + CLOUD_THICKNESS - position.y) / CLOUD_THICKNESS);
    return 1.0 - (1.0 - open) * frame.cloud_shade * frame.cloud_density * beneath;
}
