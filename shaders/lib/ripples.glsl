// The sea's surface, from either side.
#include "blocks/sea.glsl"
#include "lib/swell.glsl"

// The rise of the ripples along u and v; foam; the net of light on the sea floor.
uniform sampler2D water_map;

in vec3 world;
in vec4 fog_colour;

// From SEA_ALOFT up the finer things have faded out, and the variant ALOFT does without them.
float closeness() {
#ifdef ALOFT
    return 0.0;
#else
    return ease(SEA_ALOFT, 0.5 * SEA_ALOFT, frame.eye.y);
#endif
}

// The water's rise along x and z, `range` metres from the eye, and the lace of its foam.
vec3 ripples(float range) {
    // Two layers at unrelated sizes and angles hide each other's repeats.
    const mat2 TURN = mat2(0.8, 0.6, -0.6, 0.8);
    vec2 drift = WIND * frame.seconds;
    vec4 fine = texture(water_map, (world.xz - drift * 0.35) * (420.0 / SEA_PERIOD));
    vec4 broad = texture(water_map, TURN * (world.xz - drift * 0.9) * (80.0 / SEA_PERIOD));
    vec2 rise = (fine.xy * 2.0 - 1.0) * 0.3 + (broad.xy * 2.0 - 1.0) * TURN * 0.36;
    return vec3(rise + swell(world.xz).yz * ease(160.0, 30.0, range) * closeness(), fine.z);
}

bool is_in_hole() { return dot(world.xz - sea.hole.xy, world.xz - sea.hole.xy) < square(sea.hole.z); }
