// The surface of a skinned model, which has vertex colours and no maps.
#define PLAIN
#include "lib/dither.glsl"
#include "lib/gbuffer_out.glsl"
#include "lib/material.glsl"
#include "lib/varyings.glsl"

in VARYINGS;
in vec4 paint;
in vec3 motion;

void main() {
    Surface surface = material_surface(point.position, point.normal, point.uv, paint);
    // A figure dissolves as the camera comes up against it.
    if (dither().x > ease(0.35, 0.8, distance(point.position, frame.eye))) discard;
    surface.colour *= under_water(point.position.y);
    write_surface(surface);
    write_motion(motion);
}
