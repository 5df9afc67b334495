// Lays the fragments that found no node over those that did.
#include "lib/samples.glsl"

layout(binding = UNIT_SOURCE) uniform ScreenSampler spill;

layout(location = 0) out vec4 out_colour;

void main() { out_colour = texelFetch(spill, ivec2(gl_FragCoord.xy), THIS_SAMPLE); }
