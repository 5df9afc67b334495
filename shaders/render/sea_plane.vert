// The plane of the sea, as four triangles from below the eye out to infinity.
#include "lib/common.glsl"

const vec2 COMPASS[4] = vec2[](vec2(1.0, 0.0), vec2(0.0, 1.0), vec2(-1.0, 0.0), vec2(0.0, -1.0));

void main() {
    int corner = gl_VertexID % 3;
    vec2 outward = COMPASS[(gl_VertexID / 3 + corner) % 4];
    gl_Position = frame.clip_from_world
                * (corner == 0 ? vec4(frame.eye.x, 0.0, frame.eye.z, 1.0) : vec4(outward.x, 0.0, outward.y, 0.0));
}
