// Each pixel of a quad takes a third of the taps, and those that lie close share what they find.
#include "lib/penumbra.glsl"
#include "lib/quad.glsl"

float pcss_shadow(vec3 position, vec3 normal) {
    Receiver on = receiver(position, normal);
    Probe at = probe(on, normal);
    vec2 apart = vec2(length(dFdxFine(on.place.xy)), length(dFdyFine(on.place.xy)));
    vec2 near = clamp(2.0 - apart * (2.0 / WIDEST_PENUMBRA), 0.0, 1.0), touching = clamp(2.0 - apart * (0.7 / at.texel), 0.0, 1.0);
    vec2 blockers = find_blockers(at, (BLOCKER_TAPS + 2) / 3);
    blockers = vec2(quad_mean(blockers.x, near), quad_mean(blockers.y, near));
    return quad_mean(filter_penumbra(at, blockers, (SHADOW_TAPS + 2) / 3), touching);
}
