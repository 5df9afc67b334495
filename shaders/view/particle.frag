#include "lib/oit_out.glsl"

in Sprite {
    flat vec4 colour;
    flat float radius;
    vec2 corner;
} sprite;

void main() {
    float disc = square(saturate(1.0 - dot(sprite.corner, sprite.corner)));
    add_layer(sprite.colour * disc * saturate(gap_behind() / sprite.radius));
}
