// This frame's samples round a pixel of the output, and the last frame's picture.
#include "lib/common.glsl"

uniform sampler2D hdr_scene;
// The history holds linear light, and in alpha the weight of all the samples in it.
uniform sampler2D history_map;

// The reach of a sample, in output pixels. The kernel is close to a Gaussian a third of this wide.
const float KERNEL_RADIUS = 0.95;
// The kernel's integral, for a radius of 1.
const float KERNEL_AREA = 0.836;

// Tone maps reversibly. Samples are averaged nearly as they will look, or one bright one would swamp the rest.
vec3 compress(vec3 light) { return light * (1.0 / (1.0 / frame.exposure + max_of(light))); }
vec3 expand(vec3 colour) { return colour * (1.0 / (max(1.0 - max_of(colour), 1e-3) * frame.exposure)); }

// Returns the weight of a sample along each axis, from its distance in output pixels.
vec2 kernel(vec2 distances) {
    vec2 left = max(1.0 - distances * distances * (1.0 / square(KERNEL_RADIUS)), 0.0);
    return left * left * left;
}

// The sums of this frame's samples round a pixel. All its colours are compressed.
struct Neighbourhood {
    // The kernel-filtered colour, premultiplied by the weight of its samples, which is in alpha.
    vec4 sharp;
    // A bilinear estimate, for where there is little else to go by.
    vec3 blurred;
    // The mean of the colours round about, and of their squares.
    vec3 mean;
    vec3 mean_square;
};

vec3 read_sample_at(vec2 pixel) { return compress(textureLod(hdr_scene, pixel * frame.pixel, 0.0).rgb); }

void add_to_means(inout Neighbourhood sum, vec3 colour, float share) {
    sum.mean += colour * share;
    sum.mean_square += colour * colour * share;
}

// Adds the sample of a drawn pixel, `offset` such pixels from the point. `share` is its part in the means.
void add_sample(inout Neighbourhood sum, vec2 pixel, vec2 offset, float share) {
    vec3 colour = read_sample_at(pixel);
    vec2 sharp = kernel(offset * (frame.pixel / frame.output_pixel)), tent = max(1.0 - abs(offset), 0.0);
    sum.sharp += vec4(colour, 1.0) * (sharp.x * sharp.y);
    sum.blurred += colour * (tent.x * tent.y);
    add_to_means(sum, colour, share);
}
