// Averages a pixel's samples as they will look after tone mapping. A plain mean would let one
// bright sample swamp the rest, and leave the edge jagged (Karis, 2014).
#include "lib/common.glsl"

uniform sampler2DMS lit_scene;

layout(location = 0) out vec4 out_colour;

void main() {
    vec4 sum = vec4(0.0);
    for (int index = 0; index < MSAA_SAMPLES; index++) {
        vec3 colour = texelFetch(lit_scene, ivec2(gl_FragCoord.xy), index).rgb;
        sum += vec4(colour, 1.0) / (1.0 + max_of(colour) * frame.exposure);
    }
    out_colour = sum / sum.a;
}
