#include "lib/shared.glsl"

layout(std140, binding = 7) uniform SeaBlock {
    // The points of the wake, newest first. Each holds x, z, its age in seconds, and its strength.
    vec4 wake[WAKE_POINTS];
    // The centre and radius of a hole, which keeps the well dry.
    vec3 hole;
    // 1 over the side of the depth chart, which is centred on the origin.
    float chart_scale;
} sea;
