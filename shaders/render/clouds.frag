// Ray marches the cloud layer, front to back (after Schneider and Vos, 2015). lib/cloud_layer.glsl reads
// the result.
#include "lib/cloud_layer.glsl"
#include "lib/high_clouds.glsl"

// The channels are density, the empty space round each voxel, sunlight and sky light.
uniform sampler3D cloud_volume;
uniform sampler3D cloud_detail;

layout(location = 0) out vec4 out_clouds;

#ifndef CLOUD_STEPS
#define CLOUD_STEPS 64
#endif

// The range at which the clouds have faded into the sky, in metres.
const float MAX_RANGE = 5200.0;
// The distance over which the detail repeats, in metres.
const float DETAIL_PERIOD = 128.0;
// The detail is read again this many metres toward the light, to shade its own heaps.
const float RELIEF_STEP = 7.0;
// How much density the detail may eat from a cloud's edge.
const float EROSION = 0.5;
// The detail is no longer worth reading where a texel of the picture is this many metres across.
const float DETAIL_LIMIT = 13.0;
// HARDNESS is how quickly the density rises within a cloud's edge, and GREATEST_DENSITY is its limit.
#ifdef FULL_SHADING
const float HARDNESS = 9.0;
const float GREATEST_DENSITY = 2.4;
#else
const float HARDNESS = 4.0;
const float GREATEST_DENSITY = 1.2;
#endif
const float MEAN_DETAIL = 0.46;
// A ray stops when this little gets through.
const float OPAQUE = 0.03;
// A step is FIRST_STEP metres plus the share STEP_GROWTH of its distance, when CLOUD_STEPS is 64.
const float FIRST_STEP = 5.0;
const float STEP_GROWTH = 0.009;

// The phase function is bright toward the sun, for the silver lining, and never dark away from it.
float phase(float cosine) {
    return 0.5 + 0.3 * square(saturate(cosine)) + 0.9 * square(fifth_power(saturate(cosine)));
}

struct March {
    vec3 direction;
    // How far the ray has come, in metres.
    float along;
    // The length of the ray's last step, in metres.
    float stride;
    float shape;
    float clear;
    // The sums of sunlight, sky light, opacity and range, each weighted by what was seen.
    vec4 sum;
    int steps;
};

float detail_at(vec3 position) {
    return textureLod(cloud_detail, cloud_uvw(position) * (vec3(CLOUD_PERIOD, CLOUD_PERIOD, CLOUD_THICKNESS) / DETAIL_PERIOD), 0.0).r;
}

// Marches the ray as far as `end`. With a `detail_range` of 0 the detail is not read.
void march(inout March ray, float end, float detail_range) {
    do {
        bool is_going = ray.along < end && ray.clear > OPAQUE;
        vec3 position = frame.eye + ray.direction * ray.along, uvw = cloud_uvw(position);
        vec4 voxel = textureLod(cloud_volume, vec3(uvw.xy, clamp(uvw.z, 0.02, 0.98)), 0.0);
        float frayed = MEAN_DETAIL, relief = 0.0;
        if (detail_range > 0.0) {
            float fine = detail_at(position), nearness = saturate(3.0 - 3.0 * ray.along / detail_range);
            frayed = mix(MEAN_DETAIL, fine, nearness);
#ifdef FULL_SHADING
            relief = (fine - detail_at(position + frame.light_direction * RELIEF_STEP)) * nearness;
#endif
        }
        float shape = (voxel.x - EROSION * (1.0 - frayed) - 0.02) * HARDNESS;

        // The mean density since the last sample, taking the shape as linear between them. A
        // cloud's edge thus lies where it should, wherever the samples fall, and makes no bands.
        float both = max(shape, 0.0) + max(ray.shape, 0.0);
        float density = min(0.5 * both, mix(1.0, GREATEST_DENSITY, frame.cloud_density)) * both / max(abs(shape) + abs(ray.shape), 1e-5);
        float taken = is_going ? ray.clear * (1.0 - exp(-density * frame.cloud_density * CLOUD_EXTINCTION * ray.stride)) : 0.0;
        // Rain veils all but the nearest clouds.
        float seen = taken * ease(MAX_RANGE, 0.15 * MAX_RANGE, ray.along) / (1.0 + frame.rain * ray.along * (1.0 / 350.0));
        ray.sum += vec4(mix(0.7, voxel.z, frame.cloud_density) * (0.72 + 0.5 * frayed + 0.8 * relief), voxel.w, 1.0, ray.along) * seen;
        ray.clear -= taken;
        if (is_going) {
            ray.shape = shape;
            ray.stride = (FIRST_STEP + ray.along * STEP_GROWTH) * (64.0 / float(CLOUD_STEPS));
            ray.along += max(ray.stride, voxel.y * CLOUD_MAX_LEAP * CLOUD_VOXEL);
        }
    } while (ray.along < end && ray.clear > OPAQUE && ++ray.steps < CLOUD_STEPS * 2);
}

void main() {
    vec3 through = ray_through((marched_texel(floor(pixel_coord())) * float(CLOUD_SHRINK) + 0.5) * frame.pixel), direction = normalize(through);
    float rise = abs(direction.y) > 1e-4 ? direction.y : 1e-4;
    vec2 planes = (vec2(frame.cloud_base, frame.cloud_base + CLOUD_THICKNESS) - frame.eye.y) / rise;
    float end = min(max(planes.x, planes.y), MAX_RANGE);
    float detail_range = DETAIL_LIMIT / (frame.pixel_angle * float(CLOUD_SHRINK));

    March ray = March(direction, max(min(planes.x, planes.y), 0.0), 0.0, 0.0, 1.0, vec4(0.0), 0);
    march(ray, min(end, detail_range), detail_range);
    march(ray, end, 0.0);

    // Scaling up to the threshold makes the early exit seamless.
    vec4 sum = ray.sum * min(1.0 / (1.0 - OPAQUE), 1.0 / max(1.0 - ray.clear, 1e-4));
    float sunlight = sum.x * phase(dot(direction, frame.light_direction)) + 0.02 * sum.z;
    vec4 heaps = vec4(sunlight, 0.4 * sum.z + 0.65 * sum.y, sum.z, sum.w);
    vec3 sheets = high_clouds(direction) * vec3(phase(dot(direction, frame.light_direction)), 1.0, 1.0) * (1.0 - sum.z);
    out_clouds = (heaps + vec4(sheets, sheets.z * SHEET_HEIGHT / max(direction.y, 0.2))) * vec4(1.0, 1.0, 1.0, 0.001 / length(through));
}
