// Writing the G-buffer.
#include "lib/gbuffer.glsl"
#include "lib/motion.glsl"

layout(location = 0) out uvec2 out_surface;
#ifdef TAA
// The surface's packed motion, which lib/motion_vectors.glsl reads.
layout(location = 1) out uvec2 out_motion;
#endif

// Writes a surface's motion, in metres since the last frame. Call it after writing the surface, which sets it to 0.
void write_motion(vec3 motion) {
#ifdef TAA
    out_motion = pack_motion(motion, 0.0);
#endif
}

void write_packed(vec4 roots, vec2 encoded_normal, float roughness, float specular, int shading) {
    out_surface.x = pack_field(TONE_R, roots.r) | pack_field(TONE_G, roots.g) | pack_field(TONE_B, roots.b) | pack_field(GLOW, roots.a);
    out_surface.y = pack_field(NORMAL_X, encoded_normal.x) | pack_field(NORMAL_Y, encoded_normal.y)
                  | pack_field(ROUGHNESS, max(roughness, 0.0)) | pack_field(SPECULAR, sqrt(max(specular, 0.0)))
                  | uint(shading) << SHADING_SHIFT;
    write_motion(vec3(0.0));
}

void write_surface(Surface surface) {
    vec4 roots = sqrt(max(vec4(surface.colour, surface.glow * (1.0 / MAX_GLOW)), 0.0));
    write_packed(roots, encode_octahedral(surface.normal), surface.roughness, surface.specular, surface.shading);
}

// Writes a leaf or a blade, whose vertices have done most of the work. `tone` is the colour's square root.
void write_foliage(vec3 tone, vec2 encoded_normal) {
    // Under MSAA a varying may be taken from outside its triangle, and so outside its range.
    write_packed(vec4(max(tone, 0.0), 0.0), max(encoded_normal, 0.0), 0.75, 0.0, SHADING_FOLIAGE);
}
