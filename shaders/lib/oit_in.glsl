// Reading the per-pixel lists of translucent fragments.
#include "lib/oit.glsl"

uniform usampler2D oit_heads;
uniform usamplerBuffer oit_nodes;

uint first_link(vec2 uv) { return textureLod(oit_heads, uv, 0.0).r; }

// Returns the node at a link. Past the end of a list or the buffer, that node covers nothing and leads nowhere.
uvec4 follow(uint link) {
    return link - 1u < uint(textureSize(oit_nodes)) ? texelFetch(oit_nodes, int(link - 1u)) : uvec4(0u);
}
