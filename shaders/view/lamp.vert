// The sphere that a point light reaches, so that it costs nothing elsewhere.
#include "lib/sky.glsl"

layout(location = 0) in vec3 position;
// Its centre and reach.
layout(location = 1) in vec4 sphere;
layout(location = 2) in vec3 colour;

out Lamp {
    flat vec4 sphere;
    flat vec3 colour;
} lamp;

void main() {
    lamp.sphere = sphere;
    lamp.colour = colour * clearness(distance(sphere.xyz, frame.eye));
    gl_Position = view.clip_from_world * vec4(sphere.xyz + position * sphere.w, 1.0);
}
