#define SAND_ONLY
#include "lib/gbuffer_out.glsl"
#include "lib/ground_surface.glsl"
#include "lib/trail.glsl"
#include "lib/varyings.glsl"

in VARYINGS;

void main() {
    vec2 place = point.position.xz;
    vec3 trail = trail_relief(place);
    vec2 rise = trail.yz;
    float height = trail.x;
    float disturbed = saturate(abs(height) * 30.0 + length(rise) * 3.0);

    float dune = ease(0.25, 1.3, point.position.y - height);
    Surface surface = ground_surface(point.position, unit(point.normal), dune, disturbed);
    surface.normal = unit(surface.normal - vec3(rise.x, 0.0, rise.y) * surface.normal.y);
    // The sand beneath is a little damper, and sees less of the sky.
    float dug = saturate(-height / TRAIL_DEPTH);
    surface.colour *= mix(vec3(1.0), vec3(0.8, 0.7, 0.62), dug);
    write_surface(surface);
}
