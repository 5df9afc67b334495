// The pixels of a quad take one tap each, and share them.
#include "lib/quad.glsl"
#include "lib/shadow.glsl"

// Approximates a vector's length to within 5%, without a square root.
float rough_length(vec2 v) { return 0.96 * max(abs(v.x), abs(v.y)) + 0.4 * min(abs(v.x), abs(v.y)); }

float pcf_shadow(vec3 position, vec3 normal) {
    Receiver at = receiver(position, normal);
    // Pixels that lie more than a texel or two apart need no filter, and each keeps to the middle.
    vec2 apart = vec2(rough_length(dFdxFine(at.place.xy)), rough_length(dFdyFine(at.place.xy)));
    vec2 trust = clamp(2.0 - apart * (1.3 / cascade_box(at.cascade).w), 0.0, 1.0), lane = mix(vec2(0.5), quad_lane(), trust);
    vec2 spot = mix(mix(DISK[1], DISK[3], lane.x), mix(DISK[2], DISK[0], lane.x), lane.y);
    return quad_mean(shadow_tap(at, spot, (lane.x + 2.0 * lane.y + 0.5) * 0.25), trust);
}
