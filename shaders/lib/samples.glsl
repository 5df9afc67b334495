// Reading full-size targets, with or without MSAA. Under MSAA a shader that names THIS_SAMPLE
// runs once for each sample.
#include "lib/common.glsl"
#include "lib/pixel.glsl"

ivec2 texel_at(vec2 uv, ivec2 size) { return clamp(ivec2(uv * vec2(size)), ivec2(0), size - 1); }

#ifdef MSAA
#define ScreenSampler sampler2DMS
#define ScreenUintSampler usampler2DMS
#define THIS_SAMPLE gl_SampleID
#define screen_size(target) textureSize(target)
#define read_sample(target, uv, index) texelFetch(target, texel_at(uv, textureSize(target)), index)
#else
#define ScreenSampler sampler2D
#define ScreenUintSampler usampler2D
#define THIS_SAMPLE 0
#define screen_size(target) textureSize(target, 0)
// This works only for a target that is not filtered.
#define read_sample(target, uv, index) textureLod(target, uv, 0.0)
#endif

// A copy of the opaque depth, so that no pass samples what it is testing against.
uniform ScreenSampler scene_depth;

// Returns the depth buffer's value at a point of the screen.
float depth_at(vec2 uv, int index) { return read_sample(scene_depth, uv, index).r; }
