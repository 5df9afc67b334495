// The sun's shadow, with an edge that softens with the distance from what casts it
// (Fernando, "Percentage-Closer Soft Shadows", 2005).
#include "lib/penumbra.glsl"

// Returns the share of the sun's light that arrives, 1 if unshadowed. Call it outside any branch.
float pcss_shadow(vec3 position, vec3 normal) {
    Probe at = probe(receiver(position, normal), normal);
    vec2 blockers = find_blockers(at, BLOCKER_TAPS);
    // Most pixels have no caster anywhere near. One tap then serves, for a caster so thin that the search has missed it.
    return blockers.y == 0.0 ? filter_penumbra(at, blockers, 1) : filter_penumbra(at, blockers, SHADOW_TAPS);
}
