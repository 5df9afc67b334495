// Shafts of light: marches the shadow maps to find the share of the haze that is in the sun
// (after Toth and Umenhoffer, "Real-time Volumetric Lighting in Participating Media", 2009).
// That share changes little across an outline, where the light itself would, so it can be drawn small.
#include "lib/dither.glsl"
#include "lib/downscaled.glsl"
#include "lib/haze.glsl"
#include "lib/shadow.glsl"

layout(location = 0) out float out_lit;

#ifndef HAZE_STEPS
#define HAZE_STEPS 12
#endif

void main() {
    vec2 uv = screen_from_downscaled(HAZE_SHRINK);
    vec3 direction = unit(ray_through(uv));
    float share = haze_share(uv), first = dither().x, lit = 0.0;
    // Each step stands for as much of the haze as every other.
    for (int index = 0; index < HAZE_STEPS; index++) {
        float range = -HAZE_RANGE * log(max(1.0 - share * (float(index) + first) / float(HAZE_STEPS), 1e-3));
        lit += hard_shadow(frame.eye + direction * range, vec3(0.0));
    }
    out_lit = lit / float(HAZE_STEPS) * cloud_shadow(frame.eye + direction * (HAZE_RANGE * share));
}
