// The sky's colour, with any clouds that lie behind all else. view/backdrop.frag upsamples it.
#include "lib/cloud_layer.glsl"
#include "lib/sky.glsl"

// Returns the sky behind `texel`, this fragment's texel of the clouds' picture. Alpha is the clouds' opacity.
vec4 sky_with_clouds(vec4 texel) {
    vec4 clouds = cloud_layer(texel).colour * frame.clouds_behind;
    return vec4(sky_colour(ray_through(screen_from_downscaled(CLOUD_SHRINK))) * (1.0 - clouds.a), 0.0) + clouds;
}
