// The open sea: a sum of Gerstner waves (Finch, "Effective Water Simulation from Physical Models", 2004).
#include "lib/common.glsl"

#ifndef WAVE_COUNT
#define WAVE_COUNT 9
#endif

// The sea repeats over this many metres, as the clouds do, so that a sky run can be moved back unseen.
const float SEA_PERIOD = CLOUD_VOXEL * float(CLOUD_MAP_SIZE);
const float GRAVITY = 9.81;
// Each wave has its angle off the wind, its wavelength and its amplitude. A preset takes the first few.
const vec3 WAVES[9] = vec3[](
    vec3(0.1, 23.0, 0.15), vec3(-0.62, 13.7, 0.105), vec3(0.75, 8.3, 0.062),
    vec3(0.42, 37.0, 0.17), vec3(-0.2, 5.9, 0.052), vec3(-1.1, 4.3, 0.03),
    vec3(0.35, 3.1, 0.028), vec3(1.15, 17.9, 0.06), vec3(-0.55, 2.2, 0.018));
// Water moves this many times as far to and fro as up and down, which sharpens the crests.
const float CHOPPINESS = 1.9;

// A short wave lags by this many turns for each metre that the others have moved its water. This bends its crests.
const vec3 DRAG = vec3(0.55, 1.5, -0.75);

// Returns four slow noises from -1 to 1. They bend the waves and group them, so that no pattern repeats.
vec4 wave_groups(vec2 place) {
    vec2 at = place * (1.0 / SEA_PERIOD);
    vec4 slow = wave(at.x * vec4(7.0, -11.0, 4.0, 13.0) + at.y * vec4(9.0, 3.0, -14.0, 5.0));
    vec4 quick = wave(at.x * vec4(31.0, -17.0, 23.0, -37.0) + at.y * vec4(-19.0, 41.0, 29.0, 11.0) + 0.45 * slow.yzwx + 0.3 * slow.zwxy);
    return 0.6 * quick + 0.4 * slow;
}

struct Waves {
    // How far the water that rests at a place has moved.
    vec3 shift;
    // The surface's slopes along x and z.
    vec2 rise;
    // How far the water is squeezed together, which is most at a sharp crest.
    float squeeze;
};

// Adds one wave, `strength` times its usual height and `lag` turns late. It travels at deep water's speed.
void add_wave(inout Waves sum, vec3 shape, vec2 place, float seconds, float strength, float lag) {
    float c = cos(shape.x), s = sin(shape.x), wavelength = shape.y, amplitude = shape.z * strength;
    vec2 heading = mat2(c, s, -s, c) * WIND, cycles = round(heading / wavelength * SEA_PERIOD) / SEA_PERIOD;
    float turns = dot(place, cycles) - fract(seconds * sqrt(GRAVITY / (TAU * wavelength))) + lag;
    float up = amplitude * wave(turns), along = amplitude * wave(turns + 0.25);
    sum.shift += vec3(heading.x * CHOPPINESS * along, up, heading.y * CHOPPINESS * along);
    sum.rise += heading * (TAU / wavelength * along);
    sum.squeeze += CHOPPINESS * TAU / wavelength * up;
}

// Sums the waves. Those shorter than a few times `spacing`, in metres, are left out, since they would alias.
Waves open_sea(vec2 place, vec4 groups, float seconds, float spacing, float strength) {
    Waves sum = Waves(vec3(0.0), vec2(0.0), 0.0);
    for (int index = 0; index < WAVE_COUNT; index++) {
        float wavelength = WAVES[index].y, kept = saturate(1.6 - spacing * (6.5 / wavelength));
        add_wave(sum, WAVES[index], place, seconds, strength * kept * (1.0 + 0.6 * groups[(index + 1) & 3]),
                 groups[index & 3] * (0.35 + 3.0 / wavelength) + dot(sum.shift, DRAG) * min(6.0 / wavelength, 1.0));
    }
    sum.rise /= max(1.0 - sum.squeeze, 0.4);
    return sum;
}
