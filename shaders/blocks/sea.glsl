#include "lib/shared.glsl"

layout(std140, binding = 7) uniform SeaBlock {
    // The way that something has skimmed, newest first: x, z, the seconds since, and its strength.
    vec4 wake[WAKE_POINTS];
    // The centre and radius of a hole, which keeps the well dry.
    vec3 hole;
    // 1 over the side of the chart of depths, which lies about the origin.
    float chart_scale;
} sea;
