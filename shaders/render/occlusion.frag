// Ambient occlusion. With it goes the shadow of the clouds, which is soft enough to be drawn this small too.
#include "lib/downscaled.glsl"
#include "lib/shadow.glsl"
#include "lib/ssao.glsl"

// The shares of the sky and of the sun that get here.
layout(location = 0) out vec4 out_openness;

void main() {
    vec2 uv = screen_from_downscaled(OCCLUSION_SHRINK);
    vec3 offset = read_offset(uv, 0), normal = read_surface(uv, 0).normal;
    out_openness = vec4(sky_openness(uv, offset, normal), cloud_shadow(frame.eye + offset), 0.0, 0.0);
}
