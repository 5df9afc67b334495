// Builds the picture of the clouds from a few newly marched texels, and the last frame's for the rest
// (Schneider and Vos, "The Real-time Volumetric Cloudscapes of Horizon Zero Dawn", 2015).
#include "lib/far_sky.glsl"

uniform sampler2D marched_clouds;

layout(location = 0) out vec4 out_clouds;
layout(location = 1) out vec4 out_far_sky;

// How far history may lie outside what was marched round it, as a share of that spread.
const float SLACK = 0.35;
// History that moves this many texels in a frame counts for only half.
const float BLURRING_SPEED = 3.0;

void main() {
    vec2 texel = floor(pixel_coord()), among = (texel - marched_texel(vec2(0.0))) * (1.0 / float(CLOUD_STRIDE));
    vec2 share = fract(among), size = vec2(textureSize(marched_clouds, 0));
    vec4 estimate = vec4(0.0), least = vec4(FAR_AWAY), most = vec4(0.0);
    for (int corner = 0; corner < 4; corner++) {
        vec2 side = vec2(corner & 1, corner >> 1), weights = mix(1.0 - share, share, side);
        vec4 marched = texelFetch(marched_clouds, ivec2(clamp(floor(among) + side, vec2(0.0), size - 1.0)), 0);
        estimate += marched * (weights.x * weights.y);
        least = min(least, marched);
        most = max(most, marched);
    }

    vec2 uv = screen_from_downscaled(CLOUD_SHRINK);
    float depth = estimate.z > 0.01 ? cloud_layer(estimate).depth : FAR_AWAY;
    vec2 back = (reproject(ray_through(uv) * depth).xy - uv - frame.jitter) / (frame.pixel * float(CLOUD_SHRINK));
    vec2 before = (texel + 0.5 + back) / vec2(textureSize(cloud_picture, 0));
    vec4 history = textureLod(cloud_picture, before, 0.0), slack = (most - least) * SLACK + 0.01;
    history = frame.settling > 0.0 ? history : clamp(history, max(least - slack, 0.0), most + slack);
    bool is_fresh = share == vec2(0.0) || frame.age == 0 || !is_on_screen(before);
    out_clouds = is_fresh ? estimate : mix(history, estimate, 0.5 * saturate(length(back) / BLURRING_SPEED));
    out_far_sky = sky_with_clouds(out_clouds);
}
