// The per-pixel linked lists of translucent fragments
// (Yang and others, "Real-Time Concurrent Linked List Construction on the GPU", 2010).
#include "lib/samples.glsl"

// A link is a node's index plus one, so that a cleared head is an empty list.
const uint END_OF_LIST = 0u;

// Light is packed in 16 bits: 5 of a float's exponent and 11 of its fraction, counted from the faintest.
// Light has no sign, so this is one bit finer than a half.
const float FAINTEST = 1.0 / 32768.0;
const float BRIGHTEST = 6e4;
const int DROPPED_BITS = 12;

uvec3 pack_light(vec3 light) {
    return (floatBitsToUint(light + FAINTEST) - floatBitsToUint(FAINTEST)) >> DROPPED_BITS;
}

vec3 unpack_light(uvec3 bits) {
    return uintBitsToFloat(((bits & 0xffffu) << DROPPED_BITS) + floatBitsToUint(FAINTEST)) - FAINTEST;
}

// A node is a uvec4:
//   x  depth, as the bits of a float; they sort as the float does
//   y  the link to the next node
//   z  red and green, premultiplied
//   w  blue; opacity in 12 bits; and one bit for each sample that it covers
uvec4 pack_node(vec4 colour, float depth, uint coverage, uint next) {
    uvec3 light = pack_light(colour.rgb);
    uint opacity = uint(int(saturate(colour.a) * 4095.0 + 0.5));
    return uvec4(floatBitsToUint(depth), next, light.r | (light.g << 16), light.b | (opacity << 16) | (coverage << 28));
}

vec4 node_colour(uvec4 node) {
    return vec4(unpack_light(uvec3(node.z, node.z >> 16, node.w)), float(int((node.w >> 16) & 0xfffu)) * (1.0 / 4095.0));
}

// Without MSAA one of the spare bits says that the node's surface has no motion vectors.
const uint REACTIVE = 2u;

bool is_reactive(uvec4 node) { return (node.w & (REACTIVE << 28)) != 0u; }

bool node_covers(uvec4 node, int index) { return (node.w & (1u << (28 + index))) != 0u; }
