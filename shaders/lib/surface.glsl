// What the G-buffer knows of a point.
#include "lib/common.glsl"

// The brightest glow, as a multiple of the surface's colour.
const float MAX_GLOW = 24.0;

struct Surface {
    vec3 colour;
    vec3 normal;
    float roughness;
    float glow;
    // For SHADING_PHONG this is the specular strength Ks. For any other it is how deep a hollow the surface lies in, from 0 to 1.
    float specular;
    int shading;
};

// Returns the share of light that survives the way down to this height and back up. Water absorbs red first.
vec3 under_water(float height) {
    vec3 left = max(1.0 + min(height, 0.0) * vec3(0.24, 0.042, 0.024), 0.0);
    return left * left * left * left;
}

// Octahedral encoding of a unit vector (Cigolle and others, 2014). Up is in the middle of the square.
vec2 encode_octahedral(vec3 normal) {
    normal *= 1.0 / max(abs(normal.x) + abs(normal.y) + abs(normal.z), 1e-9);
    vec2 side = mix(vec2(-1.0), vec2(1.0), step(0.0, normal.xz));
    return (normal.y >= 0.0 ? normal.xz : (1.0 - abs(normal.zx)) * side) * 0.5 + 0.5;
}

vec3 decode_octahedral(vec2 folded) {
    vec2 xz = folded * 2.0 - 1.0;
    float y = 1.0 - abs(xz.x) - abs(xz.y);
    xz += mix(vec2(-1.0), vec2(1.0), step(0.0, xz)) * min(y, 0.0);
    return normalize(vec3(xz.x, y, xz.y));
}
