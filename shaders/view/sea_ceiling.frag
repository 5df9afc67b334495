// The sea from below: the sky shows through a round window, and the rest mirrors the deep.
#include "lib/oit_out.glsl"
#include "lib/ripples.glsl"
#include "lib/water.glsl"

void main() {
    vec3 offset = world - frame.eye;
    vec2 rise = 1.5 * ripples(wave_groups(place)).xy;
    float window = ease(0.55, 0.75, dot(normalize(vec3(-rise.x, 1.0, -rise.y)), unit(offset)));
    vec4 colour = vec4(SHALLOW_WATER * water_light(1.0) * (0.9 + 3.0 * rise.x), 1.0) * (1.0 - 0.85 * window);
    add_layer(is_in_hole() ? vec4(0.0) : colour);
}
