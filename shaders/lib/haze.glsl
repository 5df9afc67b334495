// The air near the ground, which scatters the sun's light toward the eye.
#include "lib/samples.glsl"

// Metres along the view within which about two thirds of it lie.
const float HAZE_RANGE = 38.0;

// From 0 to 1: how much of it lies before the surface, or the sea, at a point of the screen.
float haze_share(vec2 uv) {
    vec3 ray = ray_through(uv);
    float to_sea = max(frame.eye.y, 0.0) / max(-ray.y, 1e-5);
    return 1.0 - exp(min(view_depth(depth_at(uv, 0)), to_sea) * length(ray) * (-1.0 / HAZE_RANGE));
}

// The light that it sends along `ray`, where `lit` of it is in the sun. The phase function is Schlick's.
vec3 haze_light(vec3 ray, float share, float lit) {
    const float FORWARDNESS = 0.72;
    float phase = (1.0 - FORWARDNESS * FORWARDNESS) / square(1.0 - FORWARDNESS * dot(unit(ray), frame.light_direction));
    return frame.light_colour * (frame.haze * share * lit * phase);
}
