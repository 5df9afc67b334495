// Screen-space ambient occlusion, sampled along four arms of a spiral
// (after McGuire and others, "The Alchemy Screen-Space Ambient Obscurance Algorithm", 2011).
#include "lib/gbuffer_in.glsl"

// Along each arm.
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

// The share of the sky that is open along one arm, which is 0 or 1 along each axis. `offset` goes from the
// eye to the surface.
float openness_along(vec2 arm, vec2 uv, vec3 offset, vec3 normal) {
    float depth = dot(offset, frame.ray_forward), radius = RADIUS + 0.02 * depth;
    float pixels = min(radius / (depth * frame.pixel_angle), MAX_SCREEN_RADIUS / frame.pixel.y);
    vec2 direction = (arm * 2.0 - 1.0) * sqrt(0.5);
    float first = (arm.x + 2.0 * arm.y + 0.5) / 4.0, taps = max(float(OCCLUSION_TAPS), 1.0), hidden = 0.0;
    for (int tap = 0; tap < OCCLUSION_TAPS; tap++) {
        direction = GOLDEN_TURN * direction;
        vec2 reach = round(direction * (1.5 + pixels * (float(tap) + first) * (1.0 / taps)));
        vec3 to_other = read_offset(uv + reach * frame.pixel, 0) - offset;
        float near = saturate(1.0 - dot(to_other, to_other) * (1.0 / square(1.6 * radius)));
        hidden += saturate(dot(unit(to_other), normal) - FLATNESS) * near;
    }
    return depth < FAR_AWAY * 0.5 ? saturate(1.0 - STRENGTH * hidden / taps) : 1.0;
}
