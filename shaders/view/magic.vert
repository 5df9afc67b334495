#include "blocks/magic.glsl"
#include "lib/sky.glsl"
#include "lib/varyings.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;

out VARYINGS;
// Premultiplied by the share of fog, which is its alpha.
out vec4 fog;

void main() {
    vec4 world = magic.world_from_model * vec4(position, 1.0);
    point.position = world.xyz;
    point.normal = mat3(magic.world_from_model) * normal;
    point.uv = uv;
    fog = vec4(sky_colour(world.xyz - frame.eye), 1.0) * (1.0 - clearness(distance(world.xyz, frame.eye)));
    gl_Position = view.clip_from_world * world;
}
