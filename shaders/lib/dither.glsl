// Noise for sampling, which a few neighbouring pixels or a few frames average out.
#include "lib/common.glsl"
#include "lib/pixel.glsl"

// Returns two numbers from 0 to 1: interleaved gradient noise (Jimenez, 2014), and the R2 sequence (Roberts, 2018).
vec2 dither() {
    float gradient = fract(52.9829189 * fract(dot(pixel_coord(), vec2(0.06711056, 0.00583715))));
    return fract(vec2(gradient, dot(pixel_coord(), vec2(0.7548777, 0.5698403))) + frame.noise_index * vec2(0.618034, 0.414214));
}
