// Screen-space reflections in a flat sea and in wet ground, and the shadows on the sea, all downscaled.
#include "lib/brdf.glsl"
#include "lib/cloud_layer.glsl"
#include "lib/gbuffer_in.glsl"
#include "lib/rain.glsl"
#include "lib/screen_reflection.glsl"
#include "lib/shadow.glsl"

// The premultiplied reflection for view/sea.frag, which fills in the sky where nothing was found.
layout(location = 0) out vec4 out_reflection;
// How much of the sun is hidden from the sea, for view/sea.frag.
layout(location = 1) out float out_shade;
// A layer to go over wet ground, premultiplied.
layout(location = 2) out vec4 out_gloss;

// Returns the share of light that the ground at this point mirrors sharply.
float glossiness(Surface surface, vec3 to_eye) {
    return schlick(vec3(DIELECTRIC_F0), dot(surface.normal, to_eye)).x * ease(0.42, 0.12, surface.roughness) * ease(0.9, 0.97, surface.normal.y);
}

void main() {
    vec2 uv = screen_from_downscaled(REFLECTION_SHRINK);
    vec3 ray = ray_through(uv), mirrored = vec3(ray.x, -ray.y, ray.z);
    vec3 on_sea = frame.eye + ray * (frame.eye.y / max(-ray.y, 1e-5)), position = on_sea;
    float gloss = 0.0;
#ifdef FULL_SHADING
    vec3 on_land = frame.eye + read_offset(uv, 0);
    Surface surface = read_surface(uv, 0);
#ifdef RAIN
    surface = rained_on(surface, on_land);
#endif
    gloss = on_land.y > 0.0 && depth_at(uv, 0) > 0.0 ? glossiness(surface, -unit(ray)) : 0.0;
    position = gloss > 0.0 ? on_land + UP * 0.03 : on_sea;
    mirrored = gloss > 0.0 ? reflect(ray, unit(surface.normal + 2.0 * UP)) : mirrored;
#endif
    vec4 land = trace_reflection(position, mirrored);
    vec2 vanishing = project(vec4(mirrored, 0.0)).xy;
    vec4 clouds = read_clouds(vanishing).colour * on_screen(vanishing) * 0.6;
    out_reflection = mix(clouds, vec4(land.rgb, 1.0), land.a);
    out_gloss = out_reflection * gloss;
    out_shade = 1.0 - hard_shadow(on_sea, UP) * cloud_shadow(on_sea);
}
