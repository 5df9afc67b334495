// Copies one pixel's list of translucent fragments to a row of texels, for the CPU to read.
#include "blocks/pointer.glsl"
#include "lib/oit_in.glsl"

// The first word is the fragment's colour and opacity, and the second its distance. Past the list's end both are 0.
layout(location = 0) out uvec2 out_layer;

void main() {
    uint link = first_link(pointer.place);
    for (int index = 0; index < int(gl_FragCoord.x); index++) link = follow(link).y;
    uvec4 node = follow(link);
    vec4 colour = node_pigments(node) == 0u ? node_colour(node) : vec4(MIXES[node_pigments(node)], 1.0) * STAIN_OPACITY;
    vec3 light = colour.rgb * frame.exposure / max(colour.a, 0.1);
    uvec2 layer = uvec2(packUnorm4x8(vec4(sqrt(light / (0.5 + light)), colour.a)), floatBitsToUint(view_depth(uintBitsToFloat(node.x))));
    out_layer = link == END_OF_LIST ? uvec2(0u) : layer;
}
