// Ambient occlusion: how much of the sky over each point the surfaces nearby take away. With it
// goes the shadow of the clouds, which is soft enough to be drawn this small too.
#include "lib/gbuffer_in.glsl"
#include "lib/shadow.glsl"
#include "lib/small.glsl"

// The shares of the sky and of the sun that get here.
layout(location = 0) out vec4 out_openness;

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
// Pixels whose depths differ by more than this share lie on different surfaces.
const float SAME_SURFACE = 0.06;
const mat2 GOLDEN_TURN = mat2(-0.737369, 0.67549, -0.67549, -0.737369);

void main() {
    vec2 uv = small_uv(OCCLUSION_SHRINK);
    vec3 offset = read_offset(uv, 0), normal = read_surface(uv, 0).normal;
    float depth = dot(offset, frame.ray_forward), radius = RADIUS + 0.02 * depth;
    float pixels = min(radius / (depth * frame.pixel_angle), MAX_SCREEN_RADIUS / frame.pixel.y);

    // Each pixel of a quad takes its own quarter of the spiral.
    vec2 lane = quad_lane(), direction = (lane * 2.0 - 1.0) * sqrt(0.5);
    float first = (lane.x + 2.0 * lane.y + 0.5) / 4.0, taps = max(float(OCCLUSION_TAPS), 1.0), hidden = 0.0;
    for (int tap = 0; tap < OCCLUSION_TAPS; tap++) {
        direction = GOLDEN_TURN * direction;
        vec2 reach = round(direction * (1.5 + pixels * (float(tap) + first) * (1.0 / taps)));
        vec3 to_other = read_offset(uv + reach * frame.pixel, 0) - offset;
        float near = saturate(1.0 - dot(to_other, to_other) * (1.0 / square(1.6 * radius)));
        hidden += saturate(dot(unit(to_other), normal) - FLATNESS) * near;
    }
    float openness = depth < FAR_AWAY * 0.5 ? saturate(1.0 - STRENGTH * hidden / taps) : 1.0;
    vec2 trust = clamp(1.5 - abs(vec2(dFdxFine(depth), dFdyFine(depth))) / (SAME_SURFACE * depth), 0.0, 1.0);
    out_openness = vec4(quad_mean(openness, trust), cloud_shadow(frame.eye + offset), 0.0, 0.0);
}
