// Reading the G-buffer.
#include "lib/samples.glsl"
#include "lib/surface.glsl"

layout(binding = UNIT_GBUFFER_COLOUR) uniform ScreenSampler gbuffer_colour;
layout(binding = UNIT_GBUFFER_NORMAL) uniform ScreenSampler gbuffer_normal;

Surface read_surface(ivec2 pixel, int index) {
    vec4 colour = texelFetch(gbuffer_colour, pixel, index);
    vec4 normal = texelFetch(gbuffer_normal, pixel, index);
    float finish = round(normal.z * 1023.0), roughness = floor(finish / 16.0);
    colour *= colour;
    return Surface(colour.rgb, unfold_normal(normal.xy), roughness / 63.0, colour.a * MAX_GLOW,
                   square((finish - roughness * 16.0) / 15.0), int(normal.w * 3.0 + 0.5));
}

// From the eye to the surface in a pixel.
vec3 read_offset(ivec2 pixel, int index) {
    float depth = texelFetch(scene_depth, pixel, index).r;
    return ray_through((vec2(pixel) + 0.5) * frame.pixel) * view_depth(depth);
}
