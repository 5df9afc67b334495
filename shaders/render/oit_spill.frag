// Lays the fragments that found no node over those that did.
#include "lib/samples.glsl"

uniform ScreenSampler oit_spill;

layout(location = 0) out vec4 out_colour;

void main() { out_colour = texelFetch(oit_spill, ivec2(gl_FragCoord.xy), THIS_SAMPLE); }
