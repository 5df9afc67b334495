layout(std140, binding = 7) uniform StrokeBlock {
    vec2 from;
    vec2 to;
    ivec2 first_texel;
    // The share of a new trail that has not filled in yet, or of an old one that stays.
    float strength;
} stroke;
