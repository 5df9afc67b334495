// Lets a band of the height map settle back toward level.
#include "blocks/stroke.glsl"
#include "lib/common.glsl"

layout(local_size_x = TILE, local_size_y = TILE) in;
layout(binding = IMAGE_TARGET, r32f) uniform restrict image2D heights;

void main() {
    ivec2 texel = stroke.first_texel + ivec2(gl_GlobalInvocationID.xy);
    if (any(greaterThanEqual(texel, imageSize(heights)))) return;
    imageStore(heights, texel, imageLoad(heights, texel) * stroke.strength);
}
