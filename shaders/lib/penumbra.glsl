// The two steps of lib/pcss.glsl. Their taps lie on a spiral (Vogel, 1979), turned by another angle in each pixel.
#include "lib/dither.glsl"
#include "lib/shadow.glsl"

// A view of the shadow map that returns depths rather than comparisons.
uniform sampler2DArray shadow_depths;

#ifndef SHADOW_TAPS
#define SHADOW_TAPS 4
#endif
#ifndef BLOCKER_TAPS
#define BLOCKER_TAPS 4
#endif

// The radius of the widest penumbra, in metres.
const float WIDEST_PENUMBRA = 0.32;
// The radius of the narrowest penumbra, in texels.
const float NARROWEST_PENUMBRA = 0.9;
// The receiver may rise this many metres above its tangent plane, for each metre along it.
const float UNEVENNESS = 0.35;
const mat2 GOLDEN_TURN = mat2(-0.737369, 0.67549, -0.67549, -0.737369);

// A point as one cascade sees it.
struct Probe {
    // The point's texture coordinates, layer and depth.
    vec4 place;
    // The texture coordinates per metre.
    float scale;
    // The size of a texel, in metres.
    float texel;
    // How many metres the tangent plane comes nearer the light, for each metre across the map.
    vec2 slope;
    // The spiral's first direction.
    vec2 direction;
    // How far out the spiral begins, from 0 to 1.
    float start;
};

Probe probe(Receiver at, vec3 normal) {
    vec2 noise = dither();
    float layer = floor(at.cascade + noise.y);
    vec4 box = cascade_box(layer);
    vec3 place = at.place + at.bias * box.w, turned = mat3(shadows.light_from_world) * normal;
    return Probe(vec4((place.xy - box.xy) * box.z * 0.5 + 0.5, layer, place.z), box.z * 0.5, box.w,
                 -turned.xy / max(turned.z * SHADOW_DEPTH_RANGE, 0.25), unit(vec2(wave(noise.x), wave(noise.x + 0.25))), noise.y);
}

// Returns how many metres nearer the light the receiver itself may be, at `reach` from the point.
float own_rise(Probe at, vec2 direction, float reach) { return (dot(at.slope, direction) + UNEVENNESS) * reach; }

// Returns the summed distance of the casters that were found, and their number. The search is densest in the
// middle, where those of narrow penumbras are.
vec2 find_blockers(Probe at, int taps) {
    vec2 blockers = vec2(0.0), direction = at.direction;
    for (int tap = 0; tap < taps; tap++) {
        direction = GOLDEN_TURN * direction;
        float reach = WIDEST_PENUMBRA * (float(tap) + at.start) / float(taps);
        float depth = textureLod(shadow_depths, vec3(at.place.xy + direction * (reach * at.scale), at.place.z), 0.0).r;
        float gap = (depth - at.place.w) * SHADOW_DEPTH_RANGE;
        blockers += gap > own_rise(at, direction, reach) ? vec2(max(gap, 0.0), 1.0) : vec2(0.0);
    }
    return blockers;
}

// Returns the share of the sun's disc that shows past the blockers.
float filter_penumbra(Probe at, vec2 blockers, int taps) {
    float radius = max(min(SUN_RADIUS * blockers.x / max(blockers.y, 1e-3), WIDEST_PENUMBRA), NARROWEST_PENUMBRA * at.texel);
    vec2 direction = at.direction;
    float lit = 0.0;
    for (int tap = 0; tap < taps; tap++) {
        float reach = radius * sqrt((float(tap) + at.start) / float(taps));
        float depth = at.place.w + own_rise(at, direction, reach) * (1.0 / SHADOW_DEPTH_RANGE);
        lit += texture(shadow_map, vec4(at.place.xy + direction * (reach * at.scale), at.place.z, saturate(depth)));
        direction = GOLDEN_TURN * direction;
    }
    return at.place.z < float(CASCADES) ? lit / float(taps) : 1.0;
}
