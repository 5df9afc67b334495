layout(std140, binding = 7) uniform RainBlock {
    // The drops' velocity, in m/s.
    vec3 velocity;
    // The width and depth of the box round the eye that the drops fill, in metres.
    float width;
    // How far the drops have travelled, as a share of their box, from 0 to 1.
    vec3 travel;
    // The height of that box, in metres.
    float height;
} rain;
