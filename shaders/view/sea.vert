// The sea: rings about the eye, ever wider apart, out to the horizon.
#include "lib/swell.glsl"

layout(location = 0) in vec3 position;

out vec3 world;

void main() {
    world = vec3(frame.eye.x, 0.0, frame.eye.z) + position;
    // Where the rings are too far apart to follow the swell, it would swim.
    world.y = swell(world.xz).x * ease(60.0, 20.0, length(position));
    gl_Position = view.clip_from_world * vec4(world, 1.0);
}
