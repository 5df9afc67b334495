// A cut-out sprite of leaves.
#include "lib/common.glsl"

// `cut` weighs the channels of the picture: broad leaves, blossom, needles, and one leaf.
#define SPRAY Spray { vec2 uv; vec3 normal; vec3 colour; flat vec4 cut; } sprite

// The picture's value below which there is a gap.
const float LEAF_EDGE = 0.3;
