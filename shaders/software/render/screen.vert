// One triangle that covers the target, infinitely far away.
#include "lib/blocks.glsl"

out vec2 uv;
// software/lib/pixel.glsl reads these two.
noperspective out vec2 frame_pixel;
noperspective out vec2 frame_uv;

void main() {
    uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
    frame_pixel = uv / frame.pixel;
    frame_uv = uv;
    gl_Position = vec4(uv * 2.0 - 1.0, 0.0, 1.0);
}
