layout(std140, binding = 7) uniform InterfaceBlock {
    vec2 points;
} screen;
