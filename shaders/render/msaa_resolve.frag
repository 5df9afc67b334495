// Averages a pixel's samples as they will look after tone mapping. A plain mean would let one
// bright sample swamp the rest, and leave the edge jagged.
#include "lib/common.glsl"

layout(binding = UNIT_SOURCE) uniform sampler2DMS source;

layout(location = 0) out vec4 out_colour;

void main() {
    vec4 sum = vec4(0.0);
    for (int index = 0; index < MSAA_SAMPLES; index++) {
        vec3 colour = texelFetch(source, ivec2(gl_FragCoord.xy), index).rgb;
        sum += vec4(colour, 1.0) / (1.0 + max_of(colour) * frame.exposure);
    }
    out_colour = sum / sum.a;
}
