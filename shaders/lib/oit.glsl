// The per-pixel linked lists of translucent fragments.
#include "lib/samples.glsl"

// A link is a node's index plus one, so that a cleared head is an empty list.
const uint END_OF_LIST = 0u;

// A node is a uvec4:
//   x  depth, as the bits of a float; they sort as the float does
//   y  the link to the next node
//   z  red and green, premultiplied, as halves
//   w  blue as a half; opacity in 12 bits; and one bit for each sample that it covers
uvec4 pack_node(vec4 colour, float depth, uint coverage, uint next) {
    uint opacity = uint(int(saturate(colour.a) * 4095.0 + 0.5));
    uint last = (packHalf2x16(vec2(colour.b, 0.0)) & 0xffffu) | (opacity << 16) | (coverage << 28);
    return uvec4(floatBitsToUint(depth), next, packHalf2x16(colour.rg), last);
}

vec4 node_colour(uvec4 node) {
    float opacity = float(int((node.w >> 16) & 0xfffu)) / 4095.0;
    return vec4(unpackHalf2x16(node.z), unpackHalf2x16(node.w & 0xffffu).x, opacity);
}

bool node_covers(uvec4 node, int index) { return (node.w & (1u << (28 + index))) != 0u; }
