// Lifts a board's sand or turf by its height map.
#include "lib/ground.glsl"
#include "lib/varyings.glsl"

layout(quads, fractional_odd_spacing, cw) in;

in vec2 place[];
out VARYINGS;

void main() {
    precise vec2 at = place[0] + (place[3] - place[0]) * gl_TessCoord.xy;
    point.position = vec3(at.x, textureLod(relief_map, ground_uv(at), 0.0).x + ground.floor_height, at.y);
    point.normal = UP;
    point.uv = at - ground.corner;
    gl_Position = view.clip_from_world * vec4(point.position, 1.0);
}
