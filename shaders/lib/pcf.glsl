// The sun's shadow with a narrow, even edge: percentage-closer filtering (Reeves, Salesin and Cook, 1987).
#include "lib/shadow.glsl"

// Returns the share of the sun's light that arrives, 1 if unshadowed. Call it outside any branch.
float pcf_shadow(vec3 position, vec3 normal) {
    Receiver at = receiver(position, normal);
    float lit = 0.0;
    for (int tap = 0; tap < DISK.length(); tap++) {
        lit += shadow_tap(at, DISK[tap], (float(tap) + 0.5) / float(DISK.length()));
    }
    return lit / float(DISK.length());
}
