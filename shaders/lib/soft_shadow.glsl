// The sun's shadow on an opaque surface.
#include "lib/shadow.glsl"

// 1 in full light. Call it outside any branch.
float soft_shadow(vec3 position, vec3 normal) { return filtered_shadow(receiver(position, normal)); }
