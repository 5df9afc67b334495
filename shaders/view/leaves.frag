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
    vec3 colour = clamp(sprite.colour * (0.1 + 1.15 * lightness), 0.0, 1.0);
    write_surface(Surface(colour, unit(sprite.normal), 0.75, 0.0, 0.0, SHADING_FOLIAGE));
#endif
}
