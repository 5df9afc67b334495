#include "lib/crystal.glsl"
#include "lib/gbuffer_out.glsl"
#include "lib/material.glsl"
#include "lib/rock_face.glsl"
#include "lib/sightline.glsl"
#include "lib/varyings.glsl"
#include "lib/well_shaft.glsl"

in VARYINGS;
in vec4 paint;
in vec3 motion;

void main() {
    Surface surface = material_surface(point.position, point.normal, point.uv, paint);
#if defined(ROCK_FACE)
    surface = as_rock(surface, point.position);
#elif defined(CRYSTAL)
    surface = as_crystal(surface, point.position);
#elif defined(WELL_SHAFT)
    surface = as_well_shaft(surface, point.position, point.uv);
#elif defined(DETAILED)
    if (mapped_opacity(point.uv) < material.solid_from) discard;
#endif
    // The camera keeps out of a wall, which is never cut, or a cave would open to the sky.
    if (object.is_wall == 0.0 && hides_pilot(point.position)) discard;
    // Whatever stands in the sea is dark and wet at the waterline, and blue below it.
    float wet = ease(0.4, 0.15, point.position.y);
    surface.colour *= (1.0 - 0.5 * wet) * under_water(point.position.y);
    surface.roughness *= 1.0 - 0.5 * wet;
    write_surface(surface);
    write_motion(motion);
}
