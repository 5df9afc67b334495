// Screen-space reflections in a flat sea. The sea's own shader ripples them, and fills in the
// sky where alpha says that nothing was found.
#include "lib/cloud_layer.glsl"
#include "lib/samples.glsl"

layout(binding = UNIT_SOURCE) uniform ScreenSampler lit_scene;

layout(location = 0) out vec4 out_reflection;

#ifndef REFLECTION_STEPS
#define REFLECTION_STEPS 14
#endif

const int REFINEMENTS = 3;

// Texture coordinates and depth, which are all linear across the screen.
vec3 project(vec4 point) {
    vec4 clip = frame.clip_from_world * point;
    return vec3(clip.xy * 0.5 + 0.5 * clip.w, clip.z) / max(clip.w, 1e-4);
}

float on_screen(vec2 uv) { return ease(1.0, 0.88, uv.y) * ease(0.54, 0.49, abs(uv.x - 0.5)); }

void main() {
    vec3 ray = ray_through(gl_FragCoord.xy * frame.pixel * float(REFLECTION_SHRINK));
    vec3 start = project(vec4(frame.eye + ray * (frame.eye.y / max(-ray.y, 1e-5)), 1.0));
    // The mirrored ray ends at its vanishing point, or at the top of the screen.
    vec3 vanishing = project(vec4(ray.x, -ray.y, ray.z, 0.0));
    vec3 path = (vanishing - start) * saturate((1.0 - start.y) / max(vanishing.y - start.y, 1e-5));

    float stride = 1.0 / max(float(REFLECTION_STEPS), 1.0);
    ivec2 slot = ivec2(gl_FragCoord.xy) & 1;
    float along = -stride * float(slot.x ^ slot.y) * 0.5;
    bool hit, is_hidden = depth_at(start.xy) > start.z * 1.25;
    do {
        along += stride;
        vec3 at = start + path * along;
        float depth = depth_at(at.xy);
        // What stands nearer than the ray's last point hides the ray; it is not in its way.
        hit = depth > at.z && depth < min(start.z, at.z - path.z * stride * 2.5);
    } while (!hit && !is_hidden && along < 1.0 - stride);

    float found = along;
    for (int index = 0; index < REFINEMENTS; index++) {
        stride *= 0.5;
        vec3 at = start + path * (found - stride);
        float depth = depth_at(at.xy);
        found -= depth > at.z && depth < start.z ? stride : 0.0;
    }
    vec2 uv = (start + path * found).xy;
    ivec2 size = screen_size(lit_scene);
    vec3 land = texelFetch(lit_scene, clamp(ivec2(uv * vec2(size)), ivec2(0), size - 1), 0).rgb;
    vec4 clouds = read_clouds(vanishing.xy).colour * on_screen(vanishing.xy) * 0.6;
    out_reflection = mix(clouds, vec4(min(land, 8.0), 1.0), hit ? on_screen(uv) : 0.0);
}
