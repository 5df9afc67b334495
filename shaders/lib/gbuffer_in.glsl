// Reading the G-buffer.
#include "lib/samples.glsl"
#include "lib/surface.glsl"

layout(binding = UNIT_GBUFFER_COLOUR) uniform ScreenSampler gbuffer_colour;
layout(binding = UNIT_GBUFFER_NORMAL) uniform ScreenSampler gbuffer_normal;

Surface read_surface(vec2 uv, int index) {
    vec4 colour = read_sample(gbuffer_colour, uv, index);
    vec4 normal = read_sample(gbuffer_normal, uv, index);
    float finish = round(normal.z * 1023.0), roughness = floor(finish / 16.0);
    colour *= colour;
    return Surface(colour.rgb, unfold_normal(normal.xy), roughness / 63.0, colour.a * MAX_GLOW,
                   square((finish - roughness * 16.0) / 15.0), int(normal.w * 3.0 + 0.5));
}

// From the eye to the surface at a point of the screen.
vec3 read_offset(vec2 uv, int index) { return ray_through(uv) * view_depth(depth_at(uv, index)); }
