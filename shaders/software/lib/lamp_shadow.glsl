// Each pixel of a quad takes one of the four taps, and those that lie close share them.
#include "lib/cube_shadow.glsl"
#include "lib/quad.glsl"

float lamp_shadow(vec3 from_lamp, vec3 normal) {
    vec2 apart = vec2(length(dFdxFine(from_lamp)), length(dFdyFine(from_lamp)));
    vec2 trust = clamp(3.0 - apart / cube_texel(from_lamp), 0.0, 1.0);
    return quad_mean(cube_shadow_tap(from_lamp, normal, (quad_lane() * 2.0 - 1.0) * trust), trust);
}
