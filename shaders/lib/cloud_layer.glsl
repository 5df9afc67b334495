// Reading the picture of the clouds that the cloud pass has drawn.
#include "lib/downscaled.glsl"

#ifndef CLOUD_SHRINK
#define CLOUD_SHRINK 4
#endif
// One texel in each CLOUD_STRIDE-wide square is marched in a frame.
#ifndef CLOUD_STRIDE
#define CLOUD_STRIDE 2
#endif

// A texel holds sunlight, sky light, opacity, and depth along the view in kilometres, all premultiplied by opacity.
uniform sampler2D cloud_picture;

// A cloud's opacity builds up over this many metres to either side of its mean depth.
const float CLOUD_SPREAD = 70.0;

// Returns the texel that this frame marches, in one CLOUD_STRIDE-wide square of the picture.
vec2 marched_texel(vec2 square) {
    return square * float(CLOUD_STRIDE) + vec2(ivec2(frame.age, frame.age ^ (frame.age >> 1)) & (CLOUD_STRIDE - 1));
}

struct CloudLayer {
    // The colour is premultiplied by its alpha.
    vec4 colour;
    float depth;
};

CloudLayer cloud_layer(vec4 texel) {
    vec3 colour = texel.x * frame.light_colour + texel.y * ambient.faces[2].rgb;
    return CloudLayer(vec4(colour, texel.z), max(texel.w * 1000.0 / max(texel.z, 1e-4), 1.0));
}

CloudLayer read_clouds(vec2 uv) { return cloud_layer(textureLod(cloud_picture, downscaled_from_screen(uv, CLOUD_SHRINK), 0.0)); }

// Returns the share of the cloud that lies in front of something `depth` metres along the view.
float cloud_share(CloudLayer cloud, float depth) {
    return saturate(0.5 + 0.5 * (depth - cloud.depth) / min(cloud.depth, CLOUD_SPREAD));
}
