// Sharing work among the four pixels of a 2 x 2 quad. They run in step, and a derivative is the
// difference between two of them, so each can learn what the others have found. Call these outside
// any branch.
#include "lib/pixel.glsl"

// Returns this pixel's place in its quad: 0 or 1 along each axis.
vec2 quad_lane() { return vec2(ivec2(pixel_coord()) & 1); }

// `beside` returns the value in the quad's pixel beside this one, and `opposite` that in the one above or below.
float beside(float value) { return value + dFdxFine(value) * (1.0 - 2.0 * quad_lane().x); }
float opposite(float value) { return value + dFdyFine(value) * (1.0 - 2.0 * quad_lane().y); }

// Returns the mean over the quad. Along an axis whose `trust` is 0, each pixel keeps its own value.
float quad_mean(float value, vec2 trust) {
    value = mix(value, beside(value), 0.5 * trust.x);
    return mix(value, opposite(value), 0.5 * trust.y);
}

vec3 quad_mean(vec3 value) {
    vec2 toward = 0.5 - quad_lane();
    value += dFdxFine(value) * toward.x;
    return value + dFdyFine(value) * toward.y;
}
