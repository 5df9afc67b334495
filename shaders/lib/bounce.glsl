// What render/bounce.frag has found of the light round each surface.
#include "lib/upsample.glsl"

// The first three channels are the square root of that light, as a multiple of the open sky's. The fourth is the share of
// it that probes have given, and the rest is the open sky's own.
uniform sampler2D bounce_map;

// Returns the multiple of the open sky's light at this pixel, and in w the probes' share. Call it outside any branch.
vec4 bounce() {
#ifdef PROBES
    vec4 stored = upsample(bounce_map, OCCLUSION_SHRINK);
    return vec4(stored.rgb * stored.rgb, stored.a);
#else
    return vec4(1.0, 1.0, 1.0, 0.0);
#endif
}

// Encodes diffuse light for `--show light`, as the square root of L / (1 + L), so that shade and sun both keep their precision.
vec4 shown_light(vec3 light) { return vec4(sqrt(light / (1.0 + light)), 1.0); }
