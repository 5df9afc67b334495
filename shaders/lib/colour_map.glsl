// A material's colour map, which is stored as sRGB.
#include "lib/common.glsl"

uniform sampler2D colour_map;

vec3 mapped_colour(vec2 uv) { return texture(colour_map, uv, frame.mip_bias).rgb; }
