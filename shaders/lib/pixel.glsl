// Where this fragment lies. A shader that covers a full-size target defines WHOLE_FRAME, and has it
// from render/screen.vert: on a software driver that is cheaper than gl_FragCoord.
#include "lib/blocks.glsl"

#ifdef WHOLE_FRAME
noperspective in vec2 frame_pixel;
noperspective in vec2 frame_uv;
vec2 own_pixel() { return frame_pixel; }
vec2 own_uv() { return frame_uv; }
#else
vec2 own_pixel() { return gl_FragCoord.xy; }
// Only in a full-size target.
vec2 own_uv() { return gl_FragCoord.xy * frame.pixel; }
#endif
