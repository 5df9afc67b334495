// The share of the sky that is open over a point of the G-buffer.
#include "lib/horizons.glsl"

// Returns the open share of the sky, averaged over four slices. Call it outside any branch.
float sky_openness(vec2 uv, vec3 offset, vec3 normal) {
    float sum = 0.0;
    for (int slice = 0; slice < 4; slice++) {
        sum += openness_in_slice(vec2(slice & 1, slice >> 1), uv, offset, normal);
    }
    return 0.25 * sum;
}
