#include "lib/shared.glsl"
#include "lib/spray.glsl"
#ifdef SHADOW
// The shadow's own filter hides the texels.
layout(binding = UNIT_UNFILTERED) uniform sampler2D sprays;
#else
#include "lib/gbuffer_out.glsl"
layout(binding = UNIT_COLOUR_MAP) uniform sampler2D sprays;
#endif

in SPRAY;

void main() {
    float lightness = dot(texture(sprays, sprite.uv), sprite.cut);
    if (lightness < LEAF_EDGE) discard;
#ifndef SHADOW
    write_foliage(sprite.tone * (0.55 + 0.57 * lightness), sprite.folded_normal);
#endif
}
