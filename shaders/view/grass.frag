#include "lib/gbuffer_out.glsl"

in Blade {
    vec3 tone;
    vec2 encoded_normal;
    vec3 motion;
} point;

void main() {
    write_foliage(point.tone, point.encoded_normal);
    write_motion(point.motion);
}
