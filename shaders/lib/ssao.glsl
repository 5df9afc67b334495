// The share of the sky that is open over a point of the G-buffer.
#include "lib/horizons.glsl"

// Returns the open share of the sky, averaged over slices of it. Call it outside any branch.
float sky_openness(vec2 uv, vec3 offset, vec3 normal) {
    if (dot(offset, frame.ray_forward) > FAR_AWAY * 0.5) return 1.0;
#ifdef TAA
    // Two slices at right angles are enough, since the history gathers the other two from the next pixel and the next frame.
    float first = float((int(pixel_coord().x) + int(pixel_coord().y) + int(frame.noise_index)) & 1);
    return 0.5 * (openness_in_slice(vec2(first, 0.0), uv, offset, normal) + openness_in_slice(vec2(first, 1.0), uv, offset, normal));
#else
    float sum = 0.0;
    for (int slice = 0; slice < 4; slice++) {
        sum += openness_in_slice(vec2(slice & 1, slice >> 1), uv, offset, normal);
    }
    return 0.25 * sum;
#endif
}
