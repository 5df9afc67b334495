// The water between a diving camera and all that it sees.
#include "lib/samples.glsl"
#include "lib/water.glsl"

in vec2 uv;
layout(location = 0) out vec4 out_colour;

// The water's extinction coefficient, per metre.
const float MURK = 0.06;

void main() {
    vec3 ray = ray_through(uv);
    float to_surface = ray.y > 0.0 ? -frame.eye.y / max(ray.y, 1e-5) : FAR_AWAY;
    float depth = view_depth(depth_at(uv, THIS_SAMPLE));
    float opacity = 1.0 - 0.85 * exp(-MURK * min(depth, to_surface) * length(ray));
    vec3 colour = mix(DEEP_WATER, SHALLOW_WATER, ease(-0.6, 1.0, normalize(ray).y) * exp(0.08 * frame.eye.y));
    out_colour = vec4(colour * water_light(1.0), 1.0) * opacity;
}
