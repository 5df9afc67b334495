layout(std140, binding = 7) uniform GrassBlock {
    // Out to this distance every blade grows.
    float full_distance;
    // Metres, of a blade of the usual kind.
    float half_width;
} grass;
