layout(std140, binding = 7) uniform SeaBlock {
    // The centre and radius of a hole, which keeps the well dry.
    vec3 hole;
} sea;
