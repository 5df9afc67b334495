// Waves in shallow water, which roll in along the lines of equal depth and run up the beach.
#include "blocks/sea.glsl"
#include "lib/waves.glsl"

// The depth of the water round the nearer islands, in metres. On land it is below zero.
uniform sampler2D sea_depths;

const float BREAKERS_PER_SECOND = 0.15;
// The height of a breaker, in metres.
const float BREAKER_HEIGHT = 0.2;

float charted_depth(vec2 place) { return textureLod(sea_depths, place * sea.chart_scale + 0.5, 0.0).r; }

// Returns the strength of the open sea's waves, which give way to the surf in shallow water.
float wave_strength(float depth) { return (0.45 + 0.55 * min(frame.wind, 2.2)) * (0.1 + 0.9 * ease(0.2, 5.0, depth)); }

// Returns the surf's phase, from 0 as a breaker arrives to 1 as the next one does. Such a wave's speed goes
// as the root of the depth, and so on an even slope does its phase.
float surf_cycle(float depth, vec4 groups, float seconds) {
    return fract(2.1 * sqrt(max(depth + 0.45, 0.0)) + seconds * BREAKERS_PER_SECOND + 0.5 * groups.x + 0.3 * groups.z);
}

// Returns the height of the surf, which has a steep front and a long ebb.
float surf_height(float depth, float cycle) {
    return (ease(0.0, 0.22, cycle) * ease(1.0, 0.15, cycle) - 0.2) * BREAKER_HEIGHT * ease(3.2, 1.0, depth);
}
