layout(std140, binding = 7) uniform PostBlock {
    float eyelids;
    float dazzle;
    float fade;
    float dimming;
} post;
