// egui's colours are premultiplied sRGB, and are meant to be blended as they are.
#include "lib/shared.glsl"

uniform sampler2D interface_image;

in GpuMaterial {
    vec2 uv;
    vec4 colour;
} paint;

layout(location = 0) out vec4 out_colour;

void main() { out_colour = paint.colour * texture(interface_image, paint.uv); }
