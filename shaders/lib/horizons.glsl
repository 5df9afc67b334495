// Horizon-based ambient occlusion, one slice of the sky at a time
// (Jimenez and others, "Practical Real-Time Strategies for Accurate Indirect Occlusion", 2016).
#include "lib/dither.glsl"
#include "lib/gbuffer_in.glsl"

// The number of taps to each side, in each slice.
#ifndef OCCLUSION_TAPS
#define OCCLUSION_TAPS 4
#endif

// The search radius near the eye, in metres. It grows with distance, so that far things sit on the ground too.
const float OCCLUSION_RADIUS = 0.9;
// The greatest search radius, as a share of the screen's height.
const float MAX_SCREEN_RADIUS = 0.1;
// Horizons that rise less than this are taken for the surface's own bumps.
const float FLATNESS = 0.06;

// Approximates acos to within 0.01 radians.
float quick_acos(float x) {
    float angle = (0.5 * PI - 0.156583 * abs(x)) * sqrt(saturate(1.0 - abs(x)));
    return x >= 0.0 ? angle : PI - angle;
}

// Returns the cosine-weighted sky between the eye's direction and a horizon at this cosine from it. `normal`
// holds the normal's component toward that horizon, and its component toward the eye.
float arc(float horizon, vec2 normal) {
    float sine2 = saturate(1.0 - horizon * horizon);
    return 0.5 * (normal.y * sine2 + normal.x * (quick_acos(horizon) - horizon * sqrt(sine2)));
}

// Returns the share of the sky that is open in one of four slices. `slice` is 0 or 1 along each axis, and
// `offset` goes from the eye to the surface.
float openness_in_slice(vec2 slice, vec2 uv, vec3 offset, vec3 normal) {
    float depth = dot(offset, frame.ray_forward), radius = OCCLUSION_RADIUS + 0.025 * depth;
    float pixels = min(radius / (depth * frame.pixel_angle), MAX_SCREEN_RADIUS / frame.pixel.y);
    float angle = (slice.x + 2.0 * slice.y + fract(0.5 + frame.noise_index * 0.381966)) * (PI / 4.0), first = dither().x;
    vec2 direction = vec2(cos(angle), sin(angle));
    vec3 to_eye = -unit(offset), across = unit(frame.ray_right) * direction.x + unit(frame.ray_up) * direction.y;
    vec2 in_slice = vec2(dot(normal, unit(across - to_eye * dot(across, to_eye))), max(dot(normal, to_eye), 0.05));

    float hidden = 0.0;
    for (float side = -1.0; side < 2.0; side += 2.0) {
        vec2 facing = vec2(in_slice.x * side, in_slice.y);
        float level = -unit(facing).x, horizon = level;
        for (int tap = 0; tap < OCCLUSION_TAPS; tap++) {
            float share = (float(tap) + first) / max(float(OCCLUSION_TAPS), 1.0);
            vec2 reach = round(direction * side * (2.0 + pixels * share * share));
            vec3 to_other = read_offset(uv + reach * frame.pixel, 0) - offset;
            float near = saturate(1.5 - dot(to_other, to_other) * (1.0 / square(radius)));
            horizon = max(horizon, mix(level, dot(unit(to_other), to_eye) - FLATNESS, near));
        }
        hidden += arc(level, facing) - arc(horizon, facing);
    }
    return depth < FAR_AWAY * 0.5 ? saturate(1.0 - hidden) : 1.0;
}
