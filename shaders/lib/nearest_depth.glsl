// An edge moves with what is in front, so the nearest of the surfaces round a pixel counts (Karis, 2014).
#include "lib/common.glsl"

// The depth of the nearest surface that has motion vectors.
uniform sampler2D front_depth;

// Returns the texture coordinates and the depth of the nearest surface round a pixel.
vec3 nearest_around(vec2 uv) {
    vec3 nearest = vec3(uv, textureLod(front_depth, uv, 0.0).r);
    for (int corner = 0; corner < 4; corner++) {
        vec2 at = uv + (vec2(corner & 1, corner >> 1) * 2.0 - 1.0) * frame.pixel;
        float depth = textureLod(front_depth, at, 0.0).r;
        nearest = depth > nearest.z ? vec3(at, depth) : nearest;
    }
    return nearest;
}
