// The share of the sky that is open over a point of the G-buffer.
#include "lib/ssao_spiral.glsl"

// Call it outside any branch.
float sky_openness(vec2 uv, vec3 offset, vec3 normal) {
    float sum = 0.0;
    for (int arm = 0; arm < 4; arm++) {
        sum += openness_along(vec2(arm & 1, arm >> 1), uv, offset, normal);
    }
    return 0.25 * sum;
}
