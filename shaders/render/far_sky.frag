// Paints the far sky, unless render/cloud_reprojection.frag has.
#include "lib/far_sky.glsl"

layout(location = 0) out vec4 out_far_sky;

void main() { out_far_sky = sky_with_clouds(texelFetch(cloud_picture, ivec2(gl_FragCoord.xy), 0)); }
