layout(std140, binding = 7) uniform MagicBlock {
    mat4 world_from_model;
    vec3 colour;
    // From 0, gone, to 1, whole.
    float presence;
    // For a ring: from 0, passed, to 1, waiting.
    float waiting;
} magic;
