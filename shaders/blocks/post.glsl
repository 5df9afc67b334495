layout(std140, binding = 7) uniform PostBlock {
    float eyelids;
    float dazzle;
    float fade;
    float dimming;
    // The left edge and the width of the strip that is drawn, as shares of the whole picture's width.
    vec2 strip;
    // The distance that is sharp, in metres, and the blur of the horizon, from 0 to 1.
    float focus;
    float blur;
} post;
