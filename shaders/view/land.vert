// The land, whose vertices are in the world already.
#include "lib/common.glsl"
#include "lib/varyings.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;

out VARYINGS;

void main() {
#ifdef DRIFTING
    point.position = position + vec3(ground.shift_x, 0.0, ground.shift_z);
#else
    point.position = position;
#endif
    point.normal = normal;
    point.uv = uv;
    gl_Position = view.clip_from_world * vec4(point.position, 1.0);
}
