// Lays the fragments that found no node over those that did.
#include "lib/samples.glsl"

uniform ScreenSampler oit_spill;

layout(location = 0) out vec4 out_colour;
#ifdef TAA
// The pixel's reactive share, as in render/oit_resolve.frag. Which fragments had motion vectors is not known.
layout(location = 1) out vec4 out_reactive;
#endif

void main() {
    out_colour = texelFetch(oit_spill, ivec2(gl_FragCoord.xy), THIS_SAMPLE);
#ifdef TAA
    out_reactive = vec4(out_colour.a);
#endif
}
