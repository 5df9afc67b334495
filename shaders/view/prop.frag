#include "lib/gbuffer_out.glsl"
#include "lib/material.glsl"
#include "lib/varyings.glsl"

in VARYINGS;
in vec4 paint;

void main() {
    Surface surface = material_surface(point.position, point.normal, point.uv, paint);
    // Whatever stands in the sea is dark and wet at the waterline, and blue below it.
    float wet = ease(0.4, 0.15, point.position.y);
    surface.colour *= (1.0 - 0.5 * wet) * under_water(point.position.y);
    surface.roughness *= 1.0 - 0.5 * wet;
    write_surface(surface);
}
