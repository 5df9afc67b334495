#include "lib/spray.glsl"
#ifndef SHADOW
#include "lib/gbuffer_out.glsl"
#endif

layout(binding = UNIT_COLOUR_MAP) uniform sampler2D sprays;

in SPRAY;

void main() {
    float lightness = dot(texture(sprays, sprite.uv), sprite.cut);
    if (lightness < LEAF_EDGE) discard;
#ifndef SHADOW
    write_foliage(sprite.tone * (0.55 + 0.57 * lightness), sprite.folded_normal);
#endif
}
