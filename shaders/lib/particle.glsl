// A particle's whole life follows from its birth, so nothing is simulated from frame to frame.
#include "blocks/clock.glsl"
#include "lib/common.glsl"

// Where and when it was born.
layout(location = 0) in vec4 birth;
// Its first velocity, and the seconds that it lives.
layout(location = 1) in vec4 launch;
// Its colour, and its opacity at first.
layout(location = 2) in vec4 paint;
// Its radius at birth and at death, its drag per second, and the upward speed that it ends at.
layout(location = 3) in vec4 motion;
// How much it glows of itself, the share of its life after which it begins to vanish, its shape, and the wind
// that it was born in.
layout(location = 4) in vec4 glow;

float particle_age() { return max(clock.seconds - birth.w, 0.0); }

// `carried` is the velocity that it tends to.
vec3 particle_centre(vec3 carried) {
    return birth.xyz + carried * particle_age() + (launch.xyz - carried) * (1.0 - exp(-motion.z * particle_age())) / motion.z;
}
