// Places a model's vertex for each of its instances.
#include "lib/common.glsl"
#include "lib/varyings.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
// The vertex colour is in sRGB.
layout(location = 3) in vec4 vertex_colour;
layout(location = 4) in mat4 world_from_copy;
// The instance's tint, and its glow as a multiple of its colour.
layout(location = 8) in vec4 copy_paint;
layout(location = 9) in mat4 previous_world_from_copy;

out VARYINGS;
out vec4 paint;
out vec3 motion;

// Leaves within this many metres of the pilot's knees give way.
const float PARTING_RADIUS = 1.5;

// Presses a point of a bush down and away from the pilot, who can walk through it.
vec3 parted(vec3 world) {
    vec3 from_feet = world - frame.feet;
    float pressed = ease(PARTING_RADIUS, 0.5, length(from_feet - UP * 0.6)) * frame.feet_weight * sign(material.sway);
    vec2 away = unit(from_feet.xz) * 0.45;
    return world + vec3(away.x, -0.2 * max(from_feet.y, 0.0), away.y) * pressed;
}

vec3 placed(mat4 placing, float seconds) {
    vec3 world = parted(mat4x3(placing) * vec4(position, 1.0));
    float flutter = 0.25 * wave(seconds * 0.9 + dot(world, vec3(0.31, 0.23, 0.37)));
    return world + vec3(WIND.x, flutter, WIND.y) * (gust(world.xz, seconds) - 0.3) * material.sway * uv.y * uv.y;
}

void main() {
    point.position = placed(world_from_copy, frame.seconds);
    motion = point.position - placed(previous_world_from_copy, frame.previous_seconds);
    // The cofactor matrix keeps normals right under uneven scale.
    mat3 m = mat3(world_from_copy);
    point.normal = unit(mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1])) * normal);
    point.uv = uv;
    paint = copy_paint * vec4(from_srgb(vertex_colour.rgb), 1.0);
    gl_Position = view.clip_from_world * vec4(point.position, 1.0);
}
