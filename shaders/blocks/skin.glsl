#include "lib/shared.glsl"

layout(std140, binding = 7) uniform SkinBlock {
    // Each bone's matrix takes a vertex from the bind pose into the world.
    mat4 bones[MAX_BONES];
    // The same matrices as they were in the last frame.
    mat4 previous_bones[MAX_BONES];
} skin;
