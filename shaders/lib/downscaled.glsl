// Targets that are an even number of times smaller than the frame. Each texel stands for the lower
// left pixel of its block.
#include "lib/common.glsl"
#include "lib/pixel.glsl"

#ifndef REFLECTION_SHRINK
#define REFLECTION_SHRINK 4
#endif

// Returns the point of the screen that this fragment stands for, while a downscaled target is drawn.
vec2 screen_from_downscaled(int shrink) { return (floor(pixel_coord()) * float(shrink) + 0.5) * frame.pixel; }

// Returns where a point of the screen lies in a downscaled target, for a filtered read.
vec2 downscaled_from_screen(vec2 uv, int shrink) { return uv + 0.5 * float(shrink - 1) * frame.pixel; }
