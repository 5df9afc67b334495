// Where each pixel was in the last frame, and how far its history can be trusted.
#include "lib/motion.glsl"
#include "lib/nearest_depth.glsl"

uniform usampler2D motion_map;
// The share of each pixel that comes from layers with no motion vectors.
uniform sampler2D reactive_map;
// The last frame's `out_record`.
uniform usampler2D previous_records;

// What the next frame needs to know of this pixel's surface, to tell whether it has been uncovered.
layout(location = 1) out uint out_record;

const float FARTHEST = 6e4;
// What is hidden by a layer with no motion vectors keeps some history.
const float MOST_FROM_LAYERS = 0.8;

// A record has the step in pixels, as two signed roots of 10 bits, which are finest where motion is slow.
// Above them is the depth as a float of 12 bits: 5 of its exponent, counted from NEAREST, and 7 of its fraction.
const float STEPS_PER_ROOT = 32.0;
const float NEAREST = 1.0 / 1024.0;

uint pack_record(vec2 pixels, float depth) {
    uvec2 roots = uvec2(ivec2(clamp(sign(pixels) * sqrt(abs(pixels)) * STEPS_PER_ROOT, -511.0, 511.0) + 512.5));
    return roots.x | roots.y << 10 | (floatBitsToUint(max(depth, NEAREST)) - floatBitsToUint(NEAREST)) >> 16 << 20;
}

vec3 unpack_record(uint record) {
    vec2 roots = (vec2(ivec2(record & 1023u, record >> 10 & 1023u)) - 512.0) * (1.0 / STEPS_PER_ROOT);
    return vec3(roots * abs(roots), uintBitsToFloat((record >> 20 << 16) + floatBitsToUint(NEAREST)));
}

// Returns the step back to the last frame in texture coordinates, and the reactivity: from 0 to 1, how little
// of the history to keep (AMD, "FidelityFX Super Resolution 2", 2022). Call it once, outside any branch.
vec3 find_vectors(vec2 uv) {
    vec3 nearest = nearest_around(uv);
    vec4 motion = nearest.z > 0.0 ? unpack_motion(textureLod(motion_map, nearest.xy, 0.0).xy) : vec4(0.0);
    float depth = view_depth(nearest.z);
    vec3 before = reproject(ray_through(nearest.xy) * depth - motion.xyz);
    vec2 back = clamp(before.xy - (nearest.xy + frame.jitter), -2.0, 2.0), pixels = back / frame.pixel;
    out_record = pack_record(pixels, min(depth, FARTHEST));

    // The surface has just come into view if something nearer was there, which moved in another way.
    vec3 there = unpack_record(textureLod(previous_records, uv + back, 0.0).r);
    float uncovered = ease(0.92, 0.8, there.z / clamp(before.z, NEAR_PLANE, FARTHEST)) * ease(0.6, 2.0, length(there.xy - pixels));
    float layers = MOST_FROM_LAYERS * textureLod(reactive_map, uv, 0.0).r;
    return vec3(back, max(uncovered, max(layers, motion.w)));
}
