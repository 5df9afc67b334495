// Ambient occlusion: how much of the sky over each point the surfaces nearby take away.
#include "lib/gbuffer_in.glsl"

in vec2 uv;
// Openness, and depth for the blur.
layout(location = 0) out vec4 out_occlusion;

#ifndef OCCLUSION_TAPS
#define OCCLUSION_TAPS 6
#endif

// Metres, close to. It grows with distance, so that far things sit on the ground too.
const float RADIUS = 0.55;
// As a share of the screen's height.
const float MAX_SCREEN_RADIUS = 0.07;
const float STRENGTH = 2.6;
// Sines below this are taken for the surface's own bumps.
const float FLATNESS = 0.2;
const mat2 GOLDEN_TURN = mat2(-0.737369, 0.67549, -0.67549, -0.737369);

void main() {
    ivec2 pixel = ivec2(uv / frame.pixel - 0.25);
    vec3 offset = read_offset(pixel, 0);
    vec3 normal = unfold_normal(texelFetch(gbuffer_normal, pixel, 0).xy);
    float depth = dot(offset, frame.ray_forward), radius = RADIUS + 0.02 * depth;
    float pixels = min(radius / (depth * frame.pixel_angle), MAX_SCREEN_RADIUS / frame.pixel.y);

    // Each pixel of a 2 x 2 block takes its own quarter of the spiral; the blur joins them.
    ivec2 slot = ivec2(gl_FragCoord.xy) & 1;
    vec2 direction = (vec2(slot) * 2.0 - 1.0) * sqrt(0.5);
    float first = (float(slot.x + 2 * slot.y) + 0.5) / 4.0, hidden = 0.0;
    for (int tap = 0; tap < OCCLUSION_TAPS; tap++) {
        direction = GOLDEN_TURN * direction;
        vec2 reach = direction * (1.5 + pixels * (float(tap) + first) / max(float(OCCLUSION_TAPS), 1.0));
        ivec2 other = clamp(pixel + ivec2(reach), ivec2(0), screen_size(scene_depth) - 1);
        vec3 to_other = read_offset(other, 0) - offset;
        float near = saturate(1.0 - dot(to_other, to_other) / square(1.6 * radius));
        hidden += saturate(dot(unit(to_other), normal) - FLATNESS) * near;
    }
    out_occlusion = vec4(saturate(1.0 - STRENGTH * hidden / max(float(OCCLUSION_TAPS), 1.0)), min(depth, 6e4), 0.0, 0.0);
}
