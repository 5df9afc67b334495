// Averages the occlusion of a 2 x 2 block, over those of its pixels that lie on one surface.
// Adds the shadow of the clouds, which is soft enough to be drawn this small too.
#include "lib/shadow.glsl"

layout(binding = UNIT_SOURCE) uniform sampler2D source;

in vec2 uv;
// The shares of the sky and of the sun that get here.
layout(location = 0) out vec4 out_openness;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy), last = textureSize(source, 0) - 1;
    vec2 own = texelFetch(source, pixel, 0).xy, sum = vec2(own.x, 1.0);
    for (int index = 1; index < 4; index++) {
        vec2 other = texelFetch(source, min(pixel + ivec2(index & 1, index >> 1), last), 0).xy;
        sum += vec2(other.x, 1.0) * saturate(1.5 - abs(other.y - own.y) / (0.06 * own.y));
    }
    out_openness = vec4(sum.x / sum.y, cloud_shadow(frame.eye + ray_through(uv) * own.y), 0.0, 0.0);
}
