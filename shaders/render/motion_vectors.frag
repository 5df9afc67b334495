// Where each pixel was in the last frame, and how far its history can be trusted.
#include "lib/motion.glsl"
#include "lib/nearest_depth.glsl"

uniform usampler2D motion_map;
// The share of each pixel that comes from layers with no motion vectors.
uniform sampler2D reactive_map;
// This shader's result in the last frame.
uniform sampler2D previous_vectors;

in vec2 uv;
// The step back in texture coordinates; metres along the view; and from 0 to 1 the reactivity, which is
// how little of the history to keep (AMD, "FidelityFX Super Resolution 2", 2022).
layout(location = 0) out vec4 out_vectors;

const float GREATEST_HALF = 6e4;
// What is hidden by a layer with no motion vectors keeps some history.
const float MOST_FROM_LAYERS = 0.8;

void main() {
    vec3 nearest = nearest_around(uv);
    vec4 motion = nearest.z > 0.0 ? unpack_motion(textureLod(motion_map, nearest.xy, 0.0).xy) : vec4(0.0);
    float depth = view_depth(nearest.z);
    vec3 before = reproject(ray_through(nearest.xy) * depth - motion.xyz);
    vec2 back = clamp(before.xy - (nearest.xy + frame.jitter), -2.0, 2.0);

    // It has just come into view if something nearer was there, which moved in another way.
    vec4 there = textureLod(previous_vectors, uv + back, 0.0);
    float uncovered = ease(0.92, 0.8, there.z / clamp(before.z, NEAR_PLANE, GREATEST_HALF))
                    * ease(0.6, 2.0, length((there.xy - back) / frame.pixel));
    float layers = MOST_FROM_LAYERS * textureLod(reactive_map, uv, 0.0).r;
    out_vectors = vec4(back, min(depth, GREATEST_HALF), max(uncovered, max(layers, motion.w)));
}
