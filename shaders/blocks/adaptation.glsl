layout(std140, binding = 8) uniform AdaptationBlock {
    // This gain multiplies the exposure that the hour sets.
    float gain;
} adaptation;
