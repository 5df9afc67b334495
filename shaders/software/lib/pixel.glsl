// Where this fragment lies. A shader that covers a full-size target has it from software/render/screen.vert,
// which is cheaper than gl_FragCoord.
#include "lib/blocks.glsl"

#ifdef WHOLE_FRAME
noperspective in vec2 frame_pixel;
noperspective in vec2 frame_uv;
vec2 pixel_coord() { return frame_pixel; }
vec2 screen_uv() { return frame_uv; }
#else
vec2 pixel_coord() { return gl_FragCoord.xy; }
// Returns this fragment's texture coordinates. They are right only in a full-size target.
vec2 screen_uv() { return gl_FragCoord.xy * frame.pixel; }
#endif
