// The sampler would decode sRGB for each of four texels, so it is done once, after the filter.
#include "lib/common.glsl"

uniform sampler2D colour_map;

vec3 mapped_colour(vec2 uv) { return from_srgb(texture(colour_map, uv, frame.mip_bias).rgb); }
