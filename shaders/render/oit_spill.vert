// Covers the target only if the nodes have run out, so that the usual frame pays nothing for it.
#include "lib/shared.glsl"

layout(binding = UNIT_OIT_NODES) uniform usamplerBuffer oit_nodes;
layout(binding = UNIT_OIT_COUNT) uniform usamplerBuffer oit_count;

void main() {
    bool ran_out = texelFetch(oit_count, 0).x > uint(textureSize(oit_nodes) / OIT_QUAD_NODES);
    gl_Position = vec4(ran_out ? vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0 : vec2(0.0), 0.0, 1.0);
}
