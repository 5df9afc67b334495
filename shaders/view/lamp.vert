// The sphere that a point light reaches, so that it costs nothing elsewhere.
#include "lib/sky.glsl"

layout(location = 0) in vec3 position;
// Its centre and reach.
layout(location = 1) in vec4 sphere;
// Its colour, and the height at which it is cut off.
layout(location = 2) in vec4 light;

out Lamp {
    flat vec4 sphere;
    flat vec3 colour;
} lamp;

void main() {
    lamp.sphere = vec4(sphere.xyz - frame.eye, 1.0 / square(sphere.w));
    lamp.colour = light.rgb * clearness(distance(sphere.xyz, frame.eye));
    vec3 world = sphere.xyz + position * sphere.w;
    gl_Position = view.clip_from_world * vec4(world.x, max(world.y, light.w), world.z, 1.0);
}
