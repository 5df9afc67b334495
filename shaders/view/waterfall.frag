// Running and falling water, which winter freezes. `point.uv` is from -1 to 1 across it, and the seconds that it has run.
#include "lib/noise_map.glsl"
#include "lib/oit_out.glsl"
#include "lib/shadow.glsl"
#include "lib/sky.glsl"
#include "lib/varyings.glsl"

in VARYINGS;

const vec3 WATER = vec3(0.05, 0.3, 0.32);
const vec3 ICE = vec3(0.3, 0.58, 0.78);

void main() {
    vec3 offset = point.position - frame.eye;
    float run = point.uv.y - frame.seconds, falling = 1.0 - abs(unit(point.normal).y);
    float frozen = frame.seasons.w;
    vec4 icicles = texture(noise_map, vec2(point.uv.x * 1.9, point.uv.y * 0.1));
    vec4 broad = mix(texture(noise_map, vec2(point.uv.x * 0.45, run * 0.22)), icicles, frozen);
    vec4 fine = mix(texture(noise_map, vec2(point.uv.x * 2.9 + 0.1 * broad.x, run * 1.1)), icicles, frozen);
    float foam = ease(0.46, 0.64, 0.35 * broad.x + 0.4 * fine.w + 0.25 * fine.z + 0.2 * falling - 0.06);
    float body = ease(1.0, 0.7, abs(point.uv.x) + 0.5 * (broad.y - 0.3)) * ease(0.0, 1.5, point.uv.y);
    float opacity = mix(mix(0.45, 0.85, frozen), 0.96, foam) * body * ease(0.0, 0.25, gap_behind()) * ease(0.15, 0.8, length(offset))
                  * max(ease(0.0, 1.6, point.position.y), frozen);
    float sun = hard_shadow(point.position, frame.light_direction) * cloud_shadow(point.position);
    vec3 light = frame.light_colour * (0.12 + 0.5 * sun) + ambient.faces[2].rgb;
    add_layer(vec4(fogged(mix(mix(WATER, ICE, frozen), vec3(0.92), foam) * light * opacity, opacity, offset), opacity));
}
