// One step down or up the mip chain of the bloom (after Bjorge, "Bandwidth-Efficient Rendering", 2015).
#include "lib/common.glsl"

uniform sampler2D bloom_source;

in vec2 uv;
layout(location = 0) out vec4 out_colour;

// Light that is brighter than about this after exposure blooms.
const float THRESHOLD = 1.1;
// No pixel adds more than this to the bloom, after exposure.
const float CEILING = 12.0;

vec3 tap(vec2 offset) {
#ifndef FIRST
    vec3 colour = textureLod(bloom_source, uv + offset / vec2(textureSize(bloom_source, 0)), 0.0).rgb;
#else
    // Each tap is at the centre of a quarter of this texel, however many pixels that holds.
    vec3 colour = textureLod(bloom_source, uv + 0.25 * offset * fwidth(uv), 0.0).rgb;
    float brightness = max(max_of(colour) * frame.exposure, 1e-4);
    float excess = square(brightness) / (square(brightness) + square(2.0 * THRESHOLD));
    colour *= excess * min(CEILING / brightness, 1.0);
#endif
    return colour;
}

void main() {
#ifdef LAST
    // What comes up the chain is smooth already, and this step has the most pixels.
    out_colour = vec4(tap(vec2(0.0)), 0.0);
#else
    vec3 sum = tap(vec2(-1.0, -1.0)) + tap(vec2(1.0, -1.0)) + tap(vec2(-1.0, 1.0)) + tap(vec2(1.0, 1.0));
#ifdef FIRST
    out_colour = vec4(sum / 4.0, 0.0);
#else
    out_colour = vec4((sum + 2.0 * tap(vec2(0.0))) / 6.0, 0.0);
#endif
#endif
}
