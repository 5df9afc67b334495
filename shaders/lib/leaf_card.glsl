// A cut-out sprite of leaves.
#include "lib/common.glsl"

// `cut` weighs the channels of the picture: broad leaves, blossom, needles, and one leaf.
// Leaf cards overlap many deep, so their colour and normal come ready for the G-buffer.
#define LEAF_CARD LeafCard { vec2 uv; vec2 encoded_normal; flat vec3 tone; flat vec4 cut; flat vec3 motion; } sprite

// A texel whose value is below this is a gap between leaves.
const float LEAF_EDGE = 0.3;
