// The sky's colour, with any clouds that lie behind all else. view/backdrop.frag upsamples it.
#include "lib/cloud_layer.glsl"
#include "lib/sky.glsl"

// Alpha is the clouds' opacity.
layout(location = 0) out vec4 out_colour;

void main() {
    vec4 clouds = cloud_layer(texelFetch(cloud_picture, ivec2(gl_FragCoord.xy), 0)).colour * frame.clouds_behind;
    out_colour = vec4(sky_colour(ray_through(screen_from_downscaled(CLOUD_SHRINK))) * (1.0 - clouds.a), 0.0) + clouds;
}
