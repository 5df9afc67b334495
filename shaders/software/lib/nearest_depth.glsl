// A pixel fetches the corner that lies outward from its quad. The quad tells it of three more neighbours.
#include "lib/common.glsl"
#include "lib/quad.glsl"

uniform sampler2D front_depth;

vec3 nearer(vec3 a, vec3 b) { return b.z > a.z ? b : a; }

vec3 nearest_around(vec2 uv) {
    vec2 outward = (quad_lane() * 2.0 - 1.0) * frame.pixel;
    float own = textureLod(front_depth, uv, 0.0).r, sideways = beside(own);
    vec3 nearest = nearer(vec3(uv, own), vec3(uv + outward, textureLod(front_depth, uv + outward, 0.0).r));
    nearest = nearer(nearest, vec3(uv.x - outward.x, uv.y, sideways));
    nearest = nearer(nearest, vec3(uv.x, uv.y - outward.y, opposite(own)));
    return nearer(nearest, vec3(uv - outward, opposite(sideways)));
}
