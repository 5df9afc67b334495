// The motion of a translucent surface that hides most of what is behind it.
#include "lib/motion.glsl"
#ifdef DETAILED
#include "lib/detail_map.glsl"
#include "lib/varyings.glsl"

in VARYINGS;
#endif

// The surface's motion since the last frame, in metres.
in vec3 motion;
layout(location = 0) out uvec2 out_motion;

// What shows in and through such a surface moves in other ways, so its history is trusted less.
const float REACTIVITY = 0.35;

void main() {
#ifdef DETAILED
    float cover = mapped_opacity(point.uv);
    if (cover < 0.1 || cover >= material.solid_from) discard;
#endif
    out_motion = pack_motion(motion, REACTIVITY);
}
