// Covers the target only if the nodes have run out, so that the usual frame pays nothing for it.
#include "lib/blocks.glsl"
#include "lib/oit_count.glsl"

uniform usamplerBuffer oit_nodes;
uniform usamplerBuffer oit_count;

void main() {
    bool ran_out = uint(frame.reserved_nodes) + nodes_claimed(texelFetch(oit_count, 0).x) > uint(textureSize(oit_nodes));
    gl_Position = vec4(ran_out ? vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0 : vec2(0.0), 0.0, 1.0);
}
