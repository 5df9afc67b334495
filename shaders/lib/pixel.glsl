// Where this fragment lies.
#include "lib/blocks.glsl"

vec2 pixel_coord() { return gl_FragCoord.xy; }
// Returns this fragment's texture coordinates. They are right only in a full-size target.
vec2 screen_uv() { return gl_FragCoord.xy * frame.pixel; }
