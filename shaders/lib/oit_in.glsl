// Reading the lists.
#include "lib/oit.glsl"

layout(binding = IMAGE_OIT_HEADS, r32ui) uniform readonly uimage2D oit_heads;
layout(binding = STORAGE_OIT_NODES, std430) readonly restrict buffer OitNodes { uvec4 oit_nodes[]; };

uint first_link(ivec2 pixel) { return imageLoad(oit_heads, pixel).r; }

// The node at a link. At the end of a list, one that covers nothing and leads nowhere.
uvec4 follow(uint link) {
    uvec4 node = uvec4(0u);
    if (link != END_OF_LIST) node = oit_nodes[link - 1u];
    return node;
}
