// A particle's whole life follows from its birth, so nothing is simulated from frame to frame.
#include "blocks/clock.glsl"
#include "lib/common.glsl"

// Where and when the particle was born.
layout(location = 0) in vec4 birth;
// The particle's first velocity, and its lifetime in seconds.
layout(location = 1) in vec4 launch;
// The particle's colour, and its opacity at first.
layout(location = 2) in vec4 paint;
// The particle's radius at birth and at death, its drag per second, and the upward speed that it tends to.
layout(location = 3) in vec4 motion;
// The particle's own glow, the share of its life after which it begins to vanish, its shape, and the wind at birth.
layout(location = 4) in vec4 glow;

float particle_age() { return max(clock.seconds - birth.w, 0.0); }

// Returns the particle's position now. `carried` is the velocity that it tends to.
vec3 particle_centre(vec3 carried) {
    return birth.xyz + carried * particle_age() + (launch.xyz - carried) * (1.0 - exp(-motion.z * particle_age())) / motion.z;
}
