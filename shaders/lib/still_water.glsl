// What ponds and their ice share.
#include "lib/lamps.glsl"
#include "lib/screen_reflection.glsl"
#include "lib/sky.glsl"

// Returns the scene as it is mirrored at `position`, or else the sky.
vec3 mirrored_scene(vec3 position, vec3 normal) {
    vec3 offset = position - frame.eye, direction = reflect(unit(offset), normal);
    vec4 scene = trace_reflection(position, direction);
    return mix(sky_colour(direction), scene.rgb, scene.a);
}

// Returns the lamps' light on water or ice of this colour.
vec3 lamplight_on_water(vec3 colour, vec3 position, vec3 normal) {
    return lamplight(Surface(colour, normal, 0.2, 0.0, 0.0, SHADING_DIELECTRIC), screen_uv(), position - frame.eye);
}
