#include "lib/leaf_card.glsl"

in LEAF_CARD;

#ifdef SHADOW
// This is the same picture as leaf_map, read without mip levels, which would close the gaps between the leaves.
uniform sampler2D shadow_leaf_map;

void main() {
    if (dot(textureLod(shadow_leaf_map, sprite.uv, 0.0), sprite.cut) < LEAF_EDGE) discard;
}
#else
#include "lib/gbuffer_out.glsl"
#include "lib/sightline.glsl"

uniform sampler2D leaf_map;

void main() {
    float lightness = dot(texture(leaf_map, sprite.uv, frame.mip_bias), sprite.cut);
    vec3 position = frame.eye + ray_through(gl_FragCoord.xy * frame.pixel) * view_depth(gl_FragCoord.z);
    if (lightness < LEAF_EDGE || hides_pilot(position)) discard;
    write_foliage(sprite.tone * (0.55 + 0.57 * lightness), sprite.encoded_normal);
    write_motion(sprite.motion);
}
#endif
