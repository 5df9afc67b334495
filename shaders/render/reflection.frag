// Screen-space reflections in a flat sea, and what else of the sea changes slowly enough to be
// downscaled. view/sea.frag reads both.
#include "lib/cloud_layer.glsl"
#include "lib/samples.glsl"
#include "lib/shadow.glsl"

uniform ScreenSampler lit_scene;
// The depth of the water round the nearer islands, as a share of SEA_ABYSS.
uniform sampler2D sea_depths;

// Premultiplied: the sea fills in the sky where nothing was found.
layout(location = 0) out vec4 out_reflection;
// How much of the sun is hidden, and how shallow the water is.
layout(location = 1) out vec4 out_conditions;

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

// The colour of what a mirrored ray meets, and how far to trust it.
vec4 trace(vec3 start, vec3 vanishing) {
    // The ray ends at its vanishing point, or at the top of the screen.
    vec3 path = (vanishing - start) * saturate((1.0 - start.y) / max(vanishing.y - start.y, 1e-5));
    float stride = 1.0 / max(float(REFLECTION_STEPS), 1.0);
    // Every other pixel starts half a step back, which hides the steps.
    float along = -stride * 0.5 * float(int(pixel_coord().x + pixel_coord().y + 1.0) & 1);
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

void main() {
    vec3 ray = ray_through(screen_from_downscaled(REFLECTION_SHRINK));
    vec3 world = frame.eye + ray * (frame.eye.y / max(-ray.y, 1e-5));
    vec3 vanishing = project(vec4(ray.x, -ray.y, ray.z, 0.0));
    vec4 land = REFLECTION_STEPS > 0 ? trace(project(vec4(world, 1.0)), vanishing) : vec4(0.0);
    vec4 clouds = read_clouds(vanishing.xy).colour * on_screen(vanishing.xy) * 0.6;
    out_reflection = mix(clouds, vec4(land.rgb, 1.0), land.a);

    float sun = hard_shadow(world, UP) * cloud_shadow(world);
    out_conditions = 1.0 - vec4(sun, textureLod(sea_depths, world.xz / SEA_CHART_SIZE + 0.5, 0.0).r, 1.0, 1.0);
}
