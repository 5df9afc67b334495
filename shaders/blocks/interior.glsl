layout(std140, binding = 7) uniform InteriorBlock {
    // This matrix maps the room onto -1 to 1 along each axis.
    mat4 box_from_world;
    vec4 lamp;
    vec3 colour;
} room;
