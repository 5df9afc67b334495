// The cheapest possible light: Blinn-Phong, with one shadow tap.
uniform sampler2D floor_colour;
uniform sampler2D floor_normal;
uniform sampler2D floor_depth;
uniform sampler2DShadow floor_shadow;

in vec2 uv;
out vec4 out_light;

const vec3 TO_SUN = vec3(0.36, 0.8, 0.48);
const float AMBIENT = 0.25;
const float SHININESS = 50.0;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 position = vec3(uv, texelFetch(floor_depth, pixel, 0).r);
    vec3 normal = 2.0 * texelFetch(floor_normal, pixel, 0).xyz - 1.0;
    float diffuse = max(dot(normal, TO_SUN), 0.0);
    float specular = pow(max(dot(normal, normalize(TO_SUN - normalize(position))), 0.0), SHININESS);
    float light = AMBIENT + (diffuse + specular) * texture(floor_shadow, position);
    out_light = vec4(texelFetch(floor_colour, pixel, 0).rgb * light, 1.0);
}
