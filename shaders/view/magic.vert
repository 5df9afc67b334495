#include "lib/magic.glsl"
#include "lib/sky.glsl"
#include "lib/varyings.glsl"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in mat4 world_from_model;
layout(location = 7) in vec3 colour;
layout(location = 8) in float presence;
layout(location = 9) in float waiting;

out VARYINGS;
out MAGIC;
// The fog's colour, premultiplied by the share of fog, which is its alpha.
out vec4 fog;

void main() {
    vec4 world = world_from_model * vec4(position, 1.0);
    point.position = world.xyz;
    point.normal = mat3(world_from_model) * normal;
    point.uv = uv;
    magic.colour = colour;
    magic.presence = presence;
    magic.origin = world_from_model[3].xyz;
    magic.waiting = waiting;
    magic.axis = unit(world_from_model[1].xyz);
    magic.radius = length(world_from_model[0].xyz);
    fog = vec4(sky_colour(world.xyz - frame.eye), 1.0) * (1.0 - clearness(distance(world.xyz, frame.eye)));
    gl_Position = view.clip_from_world * world;
}
