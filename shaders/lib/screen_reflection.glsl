// What a level mirror shows, by marching the depth buffer
// (after McGuire and Mara, "Efficient GPU Screen-Space Ray Tracing", 2014).
#include "lib/dither.glsl"
#include "lib/samples.glsl"

uniform ScreenSampler lit_scene;

#ifndef REFLECTION_STEPS
#define REFLECTION_STEPS 14
#endif

const int REFINEMENTS = 3;

// Returns a point's texture coordinates and depth, which are all linear across the screen.
vec3 project(vec4 point) {
    vec4 clip = frame.clip_from_world * point;
    return vec3(clip.xy * 0.5 + 0.5 * clip.w, clip.z) / max(clip.w, 1e-4);
}

float on_screen(vec2 uv) { return ease(1.0, 0.88, uv.y) * ease(0.54, 0.49, abs(uv.x - 0.5)); }

// Returns the colour of what a ray from `position` meets, and in alpha how far to trust it.
vec4 trace_reflection(vec3 position, vec3 direction) {
    if (REFLECTION_STEPS == 0) return vec4(0.0);
    vec3 start = project(vec4(position, 1.0)), vanishing = project(vec4(direction, 0.0));
    // The ray ends at its vanishing point, or at the top of the screen.
    vec3 path = (vanishing - start) * saturate((1.0 - start.y) / max(vanishing.y - start.y, 1e-5));
    float stride = 1.0 / max(float(REFLECTION_STEPS), 1.0), along = -0.9 * stride * dither().x;
    bool hit, is_hidden = depth_at(start.xy, 0) > start.z * 1.25;
    do {
        along += stride;
        vec3 at = start + path * along;
        float depth = depth_at(at.xy, 0);
        // What stands nearer than the ray's last point hides the ray; it is not in its way.
        hit = depth > at.z && depth < min(start.z, at.z - path.z * stride * 2.5);
    } while (!hit && !is_hidden && along < 1.0 - stride);

    for (int index = 0; index < REFINEMENTS; index++) {
        stride *= 0.5;
        vec3 at = start + path * (along - stride);
        float depth = depth_at(at.xy, 0);
        along -= depth > at.z && depth < start.z ? stride : 0.0;
    }
    vec2 uv = (start + path * along).xy;
    vec3 land = texelFetch(lit_scene, texel_at(uv, screen_size(lit_scene)), 0).rgb;
    return vec4(min(land, 8.0), hit ? on_screen(uv) : 0.0);
}
