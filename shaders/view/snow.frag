#include "lib/gbuffer_out.glsl"
#include "lib/trail.glsl"
#include "lib/varyings.glsl"

uniform sampler2D ground_slopes;

in VARYINGS;

void main() {
    vec3 trail = trail_relief(point.position.xz);
    // The wind ripples snow as it does sand, but more broadly.
    vec2 rise = trail.yz + 0.22 * (texture(ground_slopes, point.position.xz * 0.07).xy * 2.0 - 1.0);
    float dug = saturate(-trail.x / TRAIL_DEPTH);
    vec3 normal = unit(unit(point.normal) - vec3(rise.x, 0.0, rise.y));
    write_surface(Surface(SNOW_COLOUR * mix(vec3(1.0), vec3(0.56, 0.68, 0.86), dug), normal, 0.6, 0.0, 0.0, SHADING_DIELECTRIC));
}
