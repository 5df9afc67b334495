layout(std140, binding = 7) uniform GrassBlock {
    // Out to this distance every blade grows.
    float full_distance;
} grass;
