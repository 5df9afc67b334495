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

// The colour of each mix of pigments. Bit 0 is red, bit 1 yellow and bit 2 blue. These must match `srgb_of` in
// src/game/board_mode/colours.rs.
const vec3 MIXES[8] = vec3[](
    vec3(0.0), vec3(1.0, 0.018, 0.009), vec3(1.0, 0.738, 0.01), vec3(1.0, 0.231, 0.005),
    vec3(0.014, 0.122, 1.0), vec3(0.392, 0.025, 0.871), vec3(0.016, 0.578, 0.045), vec3(0.009, 0.007, 0.01));
// Stained glass is this opaque, however many layers of it there are.
const float STAIN_OPACITY = 0.66;
// Opacities below this many 4095ths cannot be seen, so those codes stand for mixes of pigments.
const uint PIGMENT_CODES = 8u;

// A node is a uvec4:
//   x  depth, as the bits of a float; they sort as the float does
//   y  the link to the next node
//   z  red and green, premultiplied
//   w  blue; opacity in 12 bits, or the pigments of stained glass; and one bit for each sample that it covers
uvec4 pack_node(vec4 colour, uint pigments, float depth, uint coverage, uint next) {
    uvec3 light = pack_light(colour.rgb);
    uint opacity = uint(int(saturate(colour.a) * 4095.0 + 0.5));
    opacity = opacity < PIGMENT_CODES ? pigments : opacity;
    return uvec4(floatBitsToUint(depth), next, light.r | (light.g << 16), light.b | (opacity << 16) | (coverage << 28));
}

vec4 node_colour(uvec4 node) {
    return vec4(unpack_light(uvec3(node.z, node.z >> 16, node.w)), float(int((node.w >> 16) & 0xfffu)) * (1.0 / 4095.0));
}

// Returns the pigments of a node of stained glass, whose colour is the light on it. Any other node gives 0.
uint node_pigments(uvec4 node) {
    uint code = (node.w >> 16) & 0xfffu;
    return code < PIGMENT_CODES ? code : 0u;
}

// Without MSAA one of the spare bits says that the node's surface has no motion vectors.
const uint REACTIVE = 2u;

bool is_reactive(uvec4 node) { return (node.w & (REACTIVE << 28)) != 0u; }

bool node_covers(uvec4 node, int index) { return (node.w & (1u << (28 + index))) != 0u; }
