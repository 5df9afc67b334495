#include "lib/oit_out.glsl"

in vec2 corner;
flat in vec4 colour;

void main() { add_layer(colour * saturate(1.0 - abs(corner.x)) * saturate(1.0 - corner.y * corner.y)); }
