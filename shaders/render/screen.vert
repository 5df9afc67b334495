// One triangle that covers the target, infinitely far away.
#include "lib/blocks.glsl"

// Pixels by which the target reaches past the frame on each side.
#ifdef BORDERED
const float BORDER = float(EDGE_BORDER);
#else
const float BORDER = 0.0;
#endif

out vec2 uv;
// For lib/pixel.glsl.
noperspective out vec2 frame_pixel;
noperspective out vec2 frame_uv;

void main() {
    uv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
    frame_pixel = uv * (1.0 / frame.pixel + 2.0 * BORDER);
    frame_uv = (frame_pixel - BORDER) * frame.pixel;
    gl_Position = vec4(uv * 2.0 - 1.0, 0.0, 1.0);
}
