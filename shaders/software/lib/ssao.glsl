// Each pixel of a quad takes one slice, and those on one surface share what they find.
#include "lib/quad.glsl"
#include "lib/horizons.glsl"

// Pixels whose depths differ by more than this share lie on different surfaces.
const float SAME_SURFACE = 0.06;

float sky_openness(vec2 uv, vec3 offset, vec3 normal) {
    float depth = dot(offset, frame.ray_forward);
    vec2 trust = clamp(1.5 - abs(vec2(dFdxFine(depth), dFdyFine(depth))) / (SAME_SURFACE * depth), 0.0, 1.0);
    return quad_mean(openness_in_slice(quad_lane(), uv, offset, normal), trust);
}
