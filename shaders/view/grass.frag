#include "lib/gbuffer_out.glsl"

in Blade {
    vec3 colour;
    vec3 normal;
} point;

void main() {
    // Under MSAA a pixel's middle may lie off the blade, where its values run out of range.
    vec3 colour = clamp(point.colour, 0.0, 1.0);
    write_surface(Surface(colour, unit(point.normal), 0.75, 0.0, 0.0, SHADING_FOLIAGE));
}
