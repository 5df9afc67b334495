// The sea's surface, from either side.
#include "blocks/sea.glsl"
#include "lib/waves.glsl"

// The channels are the ripples' slopes along u and v, foam, and the caustics on the sea floor.
uniform sampler2D water_map;

in vec3 world;
in vec2 place;
in vec4 fog_colour;

// Returns the strength of the fine detail. It has faded out at SEA_ALOFT, and the variant ALOFT does without it.
float closeness() {
#ifdef ALOFT
    return 0.0;
#else
    return ease(SEA_ALOFT, 0.5 * SEA_ALOFT, frame.eye.y);
#endif
}

// Returns the slopes along x and z of ripples too fine for the waves, and the pattern of the foam.
vec3 ripples(vec4 groups) {
    // Two layers at unrelated sizes and angles, each bent by the groups, hide each other's repeats.
    const mat2 TURN = mat2(0.8, 0.6, -0.6, 0.8);
    vec2 drift = WIND * frame.seconds;
    vec4 fine = texture(water_map, (place - drift * 0.35 + 2.0 * groups.xy) * (510.0 / SEA_PERIOD), frame.mip_bias);
    vec4 broad = texture(water_map, TURN * (place - drift * 0.9 + 6.0 * groups.zw) * (140.0 / SEA_PERIOD), frame.mip_bias);
    // The wind ruffles some patches, and leaves others slick.
    vec2 rise = (fine.xy * 2.0 - 1.0) * 0.25 + (broad.xy * 2.0 - 1.0) * TURN * 0.2;
    return vec3(rise * (1.0 + 0.55 * groups.y), 0.65 * fine.z + 0.35 * broad.z);
}

bool is_in_hole() { return dot(world.xz - sea.hole.xy, world.xz - sea.hole.xy) < square(sea.hole.z); }
