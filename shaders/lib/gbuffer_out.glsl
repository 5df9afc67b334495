// Writing the G-buffer.
#include "lib/surface.glsl"

layout(location = 0) out vec4 out_colour;
layout(location = 1) out vec4 out_normal;

// Ten bits: six of roughness, and four of Ks.
float pack_finish(float roughness, float specular) {
    return (round(saturate(roughness) * 63.0) * 16.0 + round(sqrt(saturate(specular)) * 15.0)) / 1023.0;
}

void write_surface(Surface surface) {
    // Square roots spend the eight bits where the eye needs them.
    out_colour = sqrt(max(vec4(surface.colour, surface.glow / MAX_GLOW), 0.0));
    out_normal = vec4(fold_normal(surface.normal), pack_finish(surface.roughness, surface.specular), float(surface.shading) / 3.0);
}

// For leaves and blades, whose vertices have done the packing. `tone` is the colour's square root.
void write_foliage(vec3 tone, vec2 folded_normal) {
    out_colour = vec4(tone, 0.0);
    out_normal = vec4(folded_normal, pack_finish(0.75, 0.0), float(SHADING_FOLIAGE) / 3.0);
}
