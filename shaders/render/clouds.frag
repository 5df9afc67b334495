// Marches through the cloud layer, front to back. lib/cloud_layer.glsl reads the result.
#include "lib/cloud_space.glsl"

// Density, the empty space round each voxel, sunlight and sky light.
layout(binding = UNIT_CLOUD_VOLUME) uniform sampler3D volume;
layout(binding = UNIT_CLOUD_DETAIL) uniform sampler3D detail;

in vec2 uv;
layout(location = 0) out vec4 out_clouds;

#ifndef CLOUD_STEPS
#define CLOUD_STEPS 64
#endif

// Metres: where the clouds have faded into the sky, and the repeat of their detail.
const float MAX_RANGE = 5200.0;
const float DETAIL_PERIOD = 128.0;
// How much density the detail may eat from a cloud's edge.
const float EROSION = 0.5;
// A ray stops when this little gets through.
const float OPAQUE = 0.03;
// A step is this many metres, and this share of its distance, when there are 64 of them.
const float FIRST_STEP = 5.0;
const float STEP_GROWTH = 0.009;

// Bright toward the sun, for the silver lining; and never dark away from it.
float phase(float cosine) {
    return 0.5 + 0.3 * square(saturate(cosine)) + 0.9 * square(fifth_power(saturate(cosine)));
}

void main() {
    vec3 ray = ray_through(uv), direction = normalize(ray);
    float rise = abs(direction.y) > 1e-4 ? direction.y : 1e-4;
    vec2 planes = (vec2(frame.cloud_base, frame.cloud_base + CLOUD_THICKNESS) - frame.eye.y) / rise;
    float along = max(min(planes.x, planes.y), 0.0), end = min(max(planes.x, planes.y), MAX_RANGE);

    vec4 sum = vec4(0.0);
    float clear = 1.0, previous = 0.0, stride = 0.0;
    int steps = 0;
    do {
        vec3 uvw = cloud_uvw(frame.eye + direction * along);
        vec4 voxel = textureLod(volume, vec3(uvw.xy, clamp(uvw.z, 0.02, 0.98)), 0.0);
        float frayed = textureLod(detail, uvw * vec3(CLOUD_PERIOD, CLOUD_PERIOD, CLOUD_THICKNESS) / DETAIL_PERIOD, 0.0).r;
        float shape = (voxel.x - EROSION * (1.0 - frayed) - 0.02) * 3.0;

        // The mean density since the last sample, taking the shape as linear between them. A
        // cloud's edge thus lies where it should, wherever the samples fall, and makes no bands.
        float inside = (max(shape, 0.0) + max(previous, 0.0)) / max(abs(shape) + abs(previous), 1e-5);
        float density = saturate(0.5 * (max(shape, 0.0) + max(previous, 0.0))) * inside;
        float taken = along < end ? clear * (1.0 - exp(-density * frame.cloud_density * CLOUD_EXTINCTION * stride)) : 0.0;
        float seen = taken * ease(MAX_RANGE, 0.15 * MAX_RANGE, along);
        sum += vec4(mix(0.7, voxel.z, frame.cloud_density) * (0.68 + 0.62 * frayed), voxel.w, 1.0, along) * seen;
        clear -= taken;

        previous = shape;
        stride = (FIRST_STEP + along * STEP_GROWTH) * 64.0 / float(CLOUD_STEPS);
        along += max(stride, voxel.y * CLOUD_MAX_LEAP * CLOUD_VOXEL);
    } while (along < end && clear > OPAQUE && ++steps < CLOUD_STEPS * 2);

    // Scaling up to the threshold makes the early exit seamless.
    sum *= min(1.0 / (1.0 - OPAQUE), 1.0 / max(1.0 - clear, 1e-4));
    float sunlight = sum.x * phase(dot(direction, frame.light_direction)) + 0.02 * sum.z;
    out_clouds = vec4(sunlight, 0.4 * sum.z + 0.65 * sum.y, sum.z, sum.w / length(ray) / 1000.0);
}
