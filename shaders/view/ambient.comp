// Sums the sky's cube map into the light that falls on each side of a cube.
#include "lib/common.glsl"

layout(local_size_x = 6) in;
uniform samplerCube sky_map;
layout(binding = STORAGE_AMBIENT, std430) writeonly restrict buffer Ambient { vec4 faces[6]; };

const int DIRECTIONS = 256;
const float GOLDEN_ANGLE = 2.39996323;
// What the land throws back up: something between sand and grass.
const vec3 GROUND = vec3(0.3, 0.27, 0.15);
// The map holds no clouds, but they too light the shadows, and whiten them.
const float CLOUD_LIGHT = 0.035;
// More than is true, so that what faces away from the moon can still be made out.
const float NIGHT_FILL = 0.2;

void main() {
    int face = int(gl_LocalInvocationIndex);
    vec3 normal = vec3(equal(ivec3(face / 2), ivec3(0, 1, 2))) * (face % 2 == 0 ? 1.0 : -1.0);
    vec3 bounce = GROUND * (frame.light_colour * frame.light_direction.y + textureLod(sky_map, vec3(1.0), 0.0).rgb);
    vec4 sum = vec4(0.0);
    for (int index = 0; index < DIRECTIONS; index++) {
        float y = 1.0 - 2.0 * (float(index) + 0.5) / float(DIRECTIONS), angle = float(index) * GOLDEN_ANGLE;
        vec3 direction = vec3(cos(angle), 0.0, sin(angle)) * sqrt(1.0 - y * y) + UP * y;
        vec3 sky = textureLod(sky_map, direction, 0.0).rgb + frame.light_colour * mix(CLOUD_LIGHT, NIGHT_FILL, frame.night);
        sum += vec4(y > 0.0 ? sky : bounce, 1.0) * max(dot(direction, normal), 0.0);
    }
    faces[face] = sum / sum.w;
}
