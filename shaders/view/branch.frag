#include "lib/gbuffer_out.glsl"
#include "lib/material.glsl"
#include "lib/sightline.glsl"
#include "lib/varyings.glsl"

in VARYINGS;
flat in vec3 tint;
in float snow;
in vec3 motion;

void main() {
    Surface surface = material_surface(point.position, point.normal, point.uv, vec4(tint, 0.0));
    if (hides_pilot(point.position)) discard;
    surface.colour = mix(surface.colour, SNOW_COLOUR, ease(0.5, 0.7, snow));
    write_surface(surface);
    write_motion(motion);
}
