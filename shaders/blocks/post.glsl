layout(std140, binding = 7) uniform PostBlock {
    float eyelids;
    float dazzle;
    float fade;
    float dimming;
    // The size of a texel of the picture whose edges are smoothed, in texture coordinates.
    vec2 texel;
} post;
