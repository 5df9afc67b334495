// Reading the lists.
#include "lib/oit.glsl"

layout(binding = IMAGE_OIT_HEADS, r32ui) uniform readonly uimage2D oit_heads;
layout(binding = UNIT_OIT_NODES) uniform usamplerBuffer oit_nodes;

uint first_link(ivec2 pixel) { return imageLoad(oit_heads, pixel).r; }

// The node at a link. At the end of a list, one that covers nothing and leads nowhere.
uvec4 follow(uint link) {
    return link == END_OF_LIST ? uvec4(0u) : texelFetch(oit_nodes, int(link - 1u));
}
