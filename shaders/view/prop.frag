#include "lib/gbuffer_out.glsl"
#include "lib/material.glsl"
#include "lib/sightline.glsl"
#include "lib/strata.glsl"
#include "lib/varyings.glsl"

in VARYINGS;
in vec4 paint;
in vec3 motion;

void main() {
    Surface surface = material_surface(point.position, point.normal, point.uv, paint);
#if defined(FULL_SHADING) && !defined(PLAIN)
    vec4 beds = strata(point.position, object.strata, surface.colour.g);
    float shown = sign(object.strata) * ease(0.95, 0.7, point.normal.y);
    surface.colour *= mix(vec3(1.0), beds.rgb, shown);
    surface.normal = unit(surface.normal + UP * (beds.w * shown));
#endif
#ifdef DETAILED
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
