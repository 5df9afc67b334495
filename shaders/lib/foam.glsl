// How much foam there is on the sea, from each of its causes: from 0 to 1.
#include "blocks/sea.glsl"
#include "lib/surf.glsl"

// Waves break in water of this depth, in metres.
const float BREAKING_DEPTH = 1.15;
// The speed at which a wake spreads to each side, in m/s.
const float WAKE_SPREAD = 2.4;

// Returns the white water behind each breaker's front, and a fringe where the water ends.
float surf_foam(vec2 place, float depth, float surf_depth, float cycle, vec4 groups) {
    // A wave breaks early in some stretches, and late in others.
    float eagerness = wave(dot(place, vec2(0.03125, 0.015625)) + groups.y) * wave(dot(place, vec2(-0.01953125, 0.0390625)) + groups.w);
    float broken = ease(0.0, 0.7, BREAKING_DEPTH * (1.0 + 0.9 * eagerness) - surf_depth);
    float breaker = ease(0.03, 0.1, cycle) * (0.45 * ease(0.35, 0.12, cycle) + 0.5 * ease(1.2, 0.15, cycle) * ease(1.0, 0.8, cycle));
    return max(ease(0.13, 0.015, depth) * 0.72, breaker * broken);
}

float crest_foam(Waves waves) { return 0.62 * ease(0.2, 0.5, waves.squeeze) * ease(0.2, 0.6, waves.shift.y); }

// Returns the foam of a wake: two arms that spread and fade, with churned water between them.
float wake_foam(vec2 place) {
    float most = 0.0;
    for (int index = 1; index < WAKE_POINTS; index++) {
        vec4 newer = sea.wake[index - 1], path = sea.wake[index] - newer;
        vec4 nearest = newer + path * saturate(dot(place - newer.xy, path.xy) / max(dot(path.xy, path.xy), 1e-4));
        float across = distance(place, nearest.xy) / (0.7 + WAKE_SPREAD * nearest.z);
        float shape = ease(1.15, 0.9, across) * (0.62 + 0.38 * square(across));
        most = max(most, shape * nearest.w * ease(WAKE_SECONDS, 0.0, nearest.z));
    }
    return most;
}

// Returns the share of the water that is white. As foam thins, it opens into lace.
float foam_cover(float amount, float lace) { return ease(0.0, 0.16, amount * 0.85 + lace - 0.76) * ease(0.0, 0.6, amount); }
