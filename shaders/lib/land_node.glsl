// A corner of the grid that is drawn at each square of a height field. A texel of its maps is a metre.
#include "lib/ground.glsl"

// The vertex's position within the square, in cells.
layout(location = 0) in vec2 cell;
// The square's first texel, the texels in a cell, and 1 over the range in metres at which it becomes the next level.
layout(location = 1) in vec4 square_node;

vec3 land_at(vec2 cell) {
    vec2 texel = square_node.xy + cell * square_node.z, place = ground.corner + texel + 0.5;
    return vec3(place.x, texelFetch(relief_map, ivec2(texel), 0).x, place.y);
}
