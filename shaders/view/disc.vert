// A square round the sun, or with MOON the moon, infinitely far away.
#include "lib/common.glsl"

// The moon's angular radius in radians, which is larger than life.
const float MOON_RADIUS = 0.034;

// The offset from the centre of the disc, in its radii.
out vec2 at;
out vec3 ray;
// The size of a pixel, in the disc's radii.
flat out float blur;

void main() {
#ifdef MOON
    vec3 centre = frame.moon_direction;
    const float RADIUS = MOON_RADIUS;
#else
    vec3 centre = frame.sun_direction;
    const float RADIUS = SUN_RADIUS;
#endif
    const int CORNERS[6] = int[](0, 1, 2, 2, 1, 3);
    int corner = CORNERS[gl_VertexID];
    vec3 right = unit(cross(centre, UP) + vec3(1e-5, 0.0, 0.0));
    blur = frame.pixel_angle / RADIUS;
    at = (vec2(corner & 1, corner >> 1) * 2.0 - 1.0) * (1.0 + blur);
    ray = centre + (right * at.x + cross(right, centre) * at.y) * RADIUS;
    vec4 clip = frame.clip_from_world * vec4(ray, 0.0);
    gl_Position = vec4(clip.xy, 0.0, clip.w);
}
