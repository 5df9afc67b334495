layout(std140, binding = 7) uniform InteriorBlock {
    // This matrix maps the room onto -1 to 1 along each axis.
    mat4 box_from_world;
    vec3 lamp;
    // This multiplies the light that the walls and the floor reflect.
    float bounce;
    vec3 colour;
} room;
