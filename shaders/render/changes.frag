// Finds what has changed before a still camera, for the presets that draw no motion vectors. The output
// stands in for that of render/motion_vectors.frag: nothing moves, and what has changed is reactive.
#include "lib/taa_samples.glsl"

in vec2 uv;
layout(location = 0) out vec4 out_vectors;

// The means of the frame and of its history may differ by this many standard deviations before the history
// is doubted, and by this many before none of it is trusted. Jitter alone stays below the first.
const vec2 TOLERANCE = vec2(0.45, 1.1);
// A difference of this much cannot be seen even on a plain surface.
const float LEAST_DEVIATION = 0.012;
// What has changed still keeps a little history, which smooths its edges.
const float MOST_REACTIVITY = 0.93;

void main() {
    vec3 mean = vec3(0.0), mean_square = vec3(0.0), remembered = vec3(0.0);
    // The jitter slides the frame across the history, so only the pixels that lie within both are compared.
    vec2 slid = frame.jitter / frame.pixel;
    vec2 least = (0.5 + ceil(max(-slid, 0.0))) * frame.pixel, most = 1.0 - (0.5 + ceil(max(slid, 0.0))) * frame.pixel;
    vec2 centre = clamp(uv, least + frame.pixel, max(most - frame.pixel, least + frame.pixel));
    for (int index = 0; index < 9; index++) {
        vec2 at = centre + (vec2(index % 3, index / 3) - 1.0) * frame.pixel;
        vec3 colour = compress(textureLod(hdr_scene, at, 0.0).rgb);
        mean += colour * (1.0 / 9.0);
        mean_square += colour * colour * (1.0 / 9.0);
        remembered += compress(textureLod(history_map, at + frame.jitter, 0.0).rgb) * (1.0 / 9.0);
    }
    vec3 deviation = sqrt(max(mean_square - mean * mean, 0.0)) + LEAST_DEVIATION;
    float change = max_of(abs(mean - remembered) / deviation);
    out_vectors = vec4(0.0, 0.0, MOST_REACTIVITY * ease(TOLERANCE.x, TOLERANCE.y, change), 0.0);
}
