// The cheapest possible surface: one colour map, and a normal.
uniform sampler2D floor_material;

in vec2 uv;
layout(location = 0) out vec4 out_colour;
layout(location = 1) out vec4 out_normal;

const float REPEATS = 3.0;

void main() {
    out_colour = texture(floor_material, REPEATS * uv);
    out_normal = vec4(0.5 + 0.5 * normalize(vec3(uv, 1.0)), 1.0);
}
