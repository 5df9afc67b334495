// A point light's shadow, from a cube map of depths.
#include "lib/common.glsl"

uniform samplerCubeShadow shadow_cube;

// The radius of the filter, in texels.
const float CUBE_FILTER_RADIUS = 0.75;
// The offset along the normal, in texels.
const float CUBE_NORMAL_OFFSET = 2.5;

// Returns the width of a shadow texel at this offset from the lamp, in metres.
float cube_texel(vec3 from_lamp) { return length(from_lamp) * 2.0 / float(textureSize(shadow_cube, 0).x); }

// Takes one shadow tap. `side` is -1 or 1 along each axis, and picks a corner of a tetrahedron round the point.
float cube_shadow_tap(vec3 from_lamp, vec3 normal, vec2 side) {
    vec3 corner = vec3(side, side.x * side.y) * CUBE_FILTER_RADIUS;
    vec3 at = from_lamp + (corner + normal * (CUBE_NORMAL_OFFSET - dot(corner, normal))) * cube_texel(from_lamp);
    return texture(shadow_cube, vec4(at, NEAR_PLANE / max(max_of(abs(at)), NEAR_PLANE)));
}
