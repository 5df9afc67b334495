// The colour of the sea's own water.
#include "lib/common.glsl"

const vec3 SHALLOW_WATER = vec3(0.02, 0.42, 0.38);
const vec3 DEEP_WATER = vec3(0.004, 0.085, 0.19);

// Returns the light within the water. It spreads sideways there, so a shadow never takes all of the sun.
vec3 water_light(float sun) {
    return frame.light_colour * (frame.light_direction.y * (0.15 + 1.05 * sun)) + 0.7 * ambient.faces[2].rgb;
}
