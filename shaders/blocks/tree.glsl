layout(std140, binding = 7) uniform TreeBlock {
    // Metres from the middle of a leaf card to its edge.
    float leaf;
    float evergreen;
    float generations;
} tree;
