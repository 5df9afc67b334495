#include "lib/tree.glsl"
#include "lib/varyings.glsl"

out VARYINGS;
flat out vec3 tint;
out float snow;
out vec3 motion;

void main() {
    point.position = tree_point(frame.seconds);
    motion = point.position - tree_point(frame.previous_seconds);
    point.normal = mat3(world_from_model) * normal;
    point.uv = uv;
    tint = bark_colour;
    snow = tree_seasons().w * (unit(point.normal).y + 0.35);
    gl_Position = view.clip_from_world * vec4(point.position, 1.0);
}
