// Adapts the exposure to the log-average of the picture's light (Reinhard and others, 2002), part of the way.
#include "lib/common.glsl"

const int SIDE = 16;
layout(local_size_x = SIDE, local_size_y = SIDE) in;
uniform sampler2D metered_scene;
layout(binding = STORAGE_EXPOSURE, std430) restrict buffer Adaptation { float gain; };

// By day, a picture with this mean light after the hour's own exposure needs no change.
const float DAY_KEY = 0.23;
// At night, a picture with this mean light needs no change.
const float NIGHT_KEY = 0.072;
// The share of the way that the exposure adapts. 1 would make every picture as bright as every other.
const float STRENGTH = 0.45;
// At night the exposure adapts further, since black sand or rain would leave nothing to see.
const float NIGHT_STRENGTH = 0.7;
const float GREATEST_NIGHT_GAIN = 5.0;
const float LEAST_GAIN = 0.85;
const float GREATEST_GAIN = 2.8;
const float SECONDS_TO_ADAPT = 1.1;

// The weighted logarithm of each cell's light, and its weight.
shared vec2 cells[SIDE * SIDE];

void main() {
    vec2 cell = vec2(gl_LocalInvocationID.xy), sum = vec2(0.0);
    for (int tap = 0; tap < 4; tap++) {
        vec2 uv = (cell + 0.25 + 0.5 * vec2(tap & 1, tap >> 1)) / float(SIDE);
        float light = luminance(textureLod(metered_scene, uv, 0.0).rgb) * frame.exposure;
        // The middle of the picture counts most.
        sum += vec2(log2(clamp(light, 0.004, 4.0)), 1.0) * (0.6 - dot(uv - 0.5, uv - 0.5));
    }
    cells[gl_LocalInvocationIndex] = sum;
    memoryBarrierShared();
    barrier();
    if (gl_LocalInvocationIndex > 0u) return;

    for (int index = 1; index < SIDE * SIDE; index++) sum += cells[index];
    float stops = (log2(mix(DAY_KEY, NIGHT_KEY, frame.night)) - sum.x / sum.y) * mix(STRENGTH, NIGHT_STRENGTH, frame.night);
    float wanted = clamp(exp2(stops), LEAST_GAIN, mix(GREATEST_GAIN, GREATEST_NIGHT_GAIN, frame.night));
    float kept = exp(-frame.frame_seconds / SECONDS_TO_ADAPT);
    gain = frame.age > 0 && frame.settling == 0.0 ? mix(wanted, gain, kept) : wanted;
}
