// Sums the surroundings into the light that falls on each side of a cube.
#include "lib/surroundings.glsl"

layout(local_size_x = 6) in;
layout(binding = STORAGE_AMBIENT, std430) writeonly restrict buffer Ambient { vec4 faces[6]; };

const int DIRECTIONS = 256;

void main() {
    int face = int(gl_LocalInvocationIndex);
    vec3 normal = vec3(equal(ivec3(face / 2), ivec3(0, 1, 2))) * (face % 2 == 0 ? 1.0 : -1.0), bounce = ground_bounce();
    vec4 sum = vec4(0.0);
    for (int index = 0; index < DIRECTIONS; index++) {
        float y = 1.0 - 2.0 * (float(index) + 0.5) / float(DIRECTIONS), angle = float(index) * GOLDEN_ANGLE;
        vec3 direction = vec3(cos(angle), 0.0, sin(angle)) * sqrt(1.0 - y * y) + UP * y;
        sum += vec4(light_from(direction, bounce), 1.0) * max(dot(direction, normal), 0.0);
    }
    faces[face] = sum / sum.w;
}
