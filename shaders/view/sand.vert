// A corner of a patch of sand.
layout(location = 0) in vec3 position;

out vec3 corner;

void main() { corner = position; }
