// The motion of a translucent surface that hides most of what is behind it.
#include "lib/motion.glsl"

// Metres since the last frame.
in vec3 motion;
layout(location = 0) out uvec2 out_motion;

// What shows in it and through it moves in other ways, so its history is trusted less.
const float REACTIVITY = 0.35;

void main() { out_motion = pack_motion(motion, REACTIVITY); }
