// Writing the G-buffer.
#include "lib/surface.glsl"

layout(location = 0) out vec4 out_colour;
layout(location = 1) out vec4 out_normal;

void write_surface(Surface surface) {
    // Square roots spend the eight bits where the eye needs them.
    out_colour = sqrt(max(vec4(surface.colour, surface.glow / MAX_GLOW), 0.0));
    // Ten bits: six of roughness, and four of Ks.
    float finish = round(saturate(surface.roughness) * 63.0) * 16.0 + round(sqrt(saturate(surface.specular)) * 15.0);
    out_normal = vec4(fold_normal(surface.normal), finish / 1023.0, float(surface.shading) / 3.0);
}
