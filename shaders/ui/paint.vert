#include "blocks/screen.glsl"
#include "lib/blocks.glsl"

// The position is in egui's points, from the top left.
layout(location = 0) in vec2 position;
layout(location = 1) in vec2 uv;
layout(location = 2) in vec4 colour;

out GpuMaterial {
    vec2 uv;
    vec4 colour;
} paint;

void main() {
    paint.uv = uv;
    paint.colour = colour;
    gl_Position = vec4((position / screen.points * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
