// Percentage-closer filtering of a point light's shadow, with four taps.
#include "lib/cube_shadow.glsl"

// Returns the share of the lamp's light that arrives, 1 if unshadowed. Call it outside any branch.
float lamp_shadow(vec3 from_lamp, vec3 normal) {
    float lit = 0.0;
    for (int tap = 0; tap < 4; tap++) {
        lit += cube_shadow_tap(from_lamp, normal, vec2(tap & 1, tap >> 1) * 2.0 - 1.0);
    }
    return 0.25 * lit;
}
