// Writing the G-buffer.
#include "lib/surface.glsl"

layout(location = 0) out vec4 out_colour;
layout(location = 1) out vec4 out_normal;
layout(location = 2) out vec2 out_extra;

void write_surface(Surface surface) {
    // Square roots spend the eight bits where the eye needs them.
    out_colour = sqrt(max(vec4(surface.colour, surface.glow / MAX_GLOW), 0.0));
    out_normal = vec4(fold_normal(surface.normal), surface.roughness, float(surface.shading) / 3.0);
    out_extra = vec2(surface.specular, surface.openness);
}
