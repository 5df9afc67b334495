// Bilinear upsampling of a downscaled target.
#include "lib/downscaled.glsl"

// Returns the target's value at this pixel. Call it outside any branch.
vec4 upsample(sampler2D downscaled, int shrink) {
    vec2 texel = floor(pixel_coord()) * (1.0 / float(shrink)) + 0.5;
    return textureLod(downscaled, texel / vec2(textureSize(downscaled, 0)), 0.0);
}
