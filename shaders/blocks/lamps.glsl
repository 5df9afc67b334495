// Where this frame's lamp data lies in the ring, as texel indices.
layout(std140, binding = 9) uniform LampBlock {
    // The number of screen tiles along x and y.
    vec2 tiles;
    // Where cluster 0 would be. Only the lowest cluster to the highest are stored, and those two are empty.
    int clusters;
    int lowest_cluster;
    int highest_cluster;
    // Where the clusters' lists of lamps begin. They lie end to end.
    int lists;
    // Where the lamps begin. Each has two texels: its offset from the eye with 1 / reach^2, and then its colour.
    int table;
} lamps;
