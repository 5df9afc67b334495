layout(std140, binding = 7) uniform RainBlock {
    // The drops' velocity, in m/s.
    vec3 velocity;
    // The metres along each side of the level square about the eye that the drops fill.
    float width;
    // How far the drops have travelled, as a share of their box, from 0 to 1.
    vec3 travel;
    // The height of that box, in metres.
    float height;
} rain;
