// Where this frame's lamps lie in the ring, by the numbers of their texels.
layout(std140, binding = 9) uniform LampBlock {
    // The tiles of the screen, along x and y.
    vec2 tiles;
    // Where cluster 0 would be. Only those from the lowest to the highest are there, and both are empty.
    int clusters;
    int lowest_cluster;
    int highest_cluster;
    // They lie end to end.
    int lists;
    // Two texels for each lamp: its centre from the eye, and the inverse square of its reach; its colour.
    int table;
} lamps;
