// What most geometry hands to its fragment shader. Declare it with `out VARYINGS` or `in VARYINGS`.
#define VARYINGS Varyings { vec3 position; vec3 normal; vec2 uv; } point
