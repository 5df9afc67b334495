layout(std140, binding = 8) uniform AdaptationBlock {
    // Multiplies the hour's own exposure.
    float gain;
} adaptation;
