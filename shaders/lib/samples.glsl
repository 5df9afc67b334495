// Reading full-size targets, with or without MSAA. Under MSAA a shader that names THIS_SAMPLE
// runs once for each sample.
#include "lib/common.glsl"

#ifdef MSAA
#define ScreenSampler sampler2DMS
#define THIS_SAMPLE gl_SampleID
#define screen_size(target) textureSize(target)
#else
#define ScreenSampler sampler2D
#define THIS_SAMPLE 0
#define screen_size(target) textureSize(target, 0)
#endif

// A copy of the opaque depth, so that no pass samples what it is testing against.
layout(binding = UNIT_DEPTH) uniform ScreenSampler scene_depth;

// The depth buffer's value at a point of the screen.
float depth_at(vec2 uv) {
    ivec2 size = screen_size(scene_depth);
    return texelFetch(scene_depth, clamp(ivec2(uv * vec2(size)), ivec2(0), size - 1), 0).r;
}
