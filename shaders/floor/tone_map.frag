// The cheapest possible tone map.
uniform sampler2D floor_light;

out vec4 out_colour;

const float EXPOSURE = 2.0;

void main() {
    vec3 light = texelFetch(floor_light, ivec2(gl_FragCoord.xy), 0).rgb;
    out_colour = vec4(1.0 - exp(-EXPOSURE * light), 1.0);
}
