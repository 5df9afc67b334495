#include "lib/gbuffer_out.glsl"

in Blade {
    vec3 tone;
    vec2 encoded_normal;
} point;

void main() { write_foliage(point.tone, point.encoded_normal); }
