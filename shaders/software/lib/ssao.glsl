// Each pixel of a quad takes one arm of the spiral, and those on one surface share what they find.
#include "lib/quad.glsl"
#include "lib/ssao_spiral.glsl"

// Pixels whose depths differ by more than this share lie on different surfaces.
const float SAME_SURFACE = 0.06;

float sky_openness(vec2 uv, vec3 offset, vec3 normal) {
    float depth = dot(offset, frame.ray_forward);
    vec2 trust = clamp(1.5 - abs(vec2(dFdxFine(depth), dFdyFine(depth))) / (SAME_SURFACE * depth), 0.0, 1.0);
    return quad_mean(openness_along(quad_lane(), uv, offset, normal), trust);
}
