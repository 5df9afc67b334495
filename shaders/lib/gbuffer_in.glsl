// Reading the G-buffer.
#include "lib/samples.glsl"
#include "lib/surface.glsl"

layout(binding = UNIT_GBUFFER_COLOUR) uniform ScreenSampler gbuffer_colour;
layout(binding = UNIT_GBUFFER_NORMAL) uniform ScreenSampler gbuffer_normal;
layout(binding = UNIT_GBUFFER_EXTRA) uniform ScreenSampler gbuffer_extra;

Surface read_surface(ivec2 pixel, int index) {
    vec4 colour = texelFetch(gbuffer_colour, pixel, index);
    vec4 normal = texelFetch(gbuffer_normal, pixel, index);
    vec2 extra = texelFetch(gbuffer_extra, pixel, index).rg;
    colour *= colour;
    return Surface(colour.rgb, unfold_normal(normal.xy), normal.z, colour.a * MAX_GLOW, extra.x,
                   extra.y, int(normal.w * 3.0 + 0.5));
}

// From the eye to the surface in a pixel.
vec3 read_offset(ivec2 pixel, int index) {
    float depth = texelFetch(scene_depth, pixel, index).r;
    return ray_through((vec2(pixel) + 0.5) * frame.pixel) * view_depth(depth);
}
