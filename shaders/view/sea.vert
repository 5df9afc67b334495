// The sea: rings about the eye, ever wider apart, out to the horizon.
#include "lib/sky.glsl"
#include "lib/swell.glsl"

layout(location = 0) in vec3 position;

out vec3 world;
// Weighted by its radius, so that it blends by bearing across the long outer triangles.
out vec4 fog_colour;

void main() {
    world = vec3(frame.eye.x, 0.0, frame.eye.z) + position;
    // Where the rings are too far apart to follow the swell, it would swim.
    world.y = swell(world.xz).x * ease(60.0, 20.0, length(position));
    fog_colour = vec4(sky_colour(world - frame.eye), 1.0) * (length(position) + 1.0);
    gl_Position = view.clip_from_world * vec4(world, 1.0);
}
