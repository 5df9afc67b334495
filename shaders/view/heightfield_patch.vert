// A corner of a cell of a height field, as a patch of sand.
#include "lib/land_node.glsl"

out vec3 corner;

void main() { corner = land_at(cell); }
