// The glow and the opacity of a DETAILED material, and what its maps show beyond their rims.
#include "lib/common.glsl"

#ifdef DETAILED
// A texel holds the glow as sRGB, and the opacity in alpha.
uniform sampler2D detail_map;

vec2 wrapped(vec2 uv) {
    // The sampler repeats, so at the very rim it would blend in the opposite side.
    const float RIM = 0.002;
    vec2 mirrored = 1.0 - abs(mod(uv, 2.0) - 1.0);
    vec2 within = clamp(mix(uv, mirrored, equal(material.wrap, ivec2(2))), RIM, 1.0 - RIM);
    return mix(within, uv, equal(material.wrap, ivec2(0)));
}

vec3 mapped_glow(vec2 uv) { return from_srgb(texture(detail_map, wrapped(uv), frame.mip_bias).rgb); }

float mapped_opacity(vec2 uv) { return texture(detail_map, wrapped(uv), frame.mip_bias).a; }
#endif
