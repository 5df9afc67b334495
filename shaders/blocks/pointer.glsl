// The point of the picture whose translucent layers are listed.
layout(std140, binding = 7) uniform PointerBlock {
    vec2 place;
} pointer;
