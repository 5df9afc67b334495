layout(std140, binding = 7) uniform GrassBlock {
    // Every blade is drawn out to this distance.
    float full_distance;
    // The half width of an ordinary blade, in metres.
    float half_width;
} grass;
