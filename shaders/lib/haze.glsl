// The air near the ground, which scatters the sun's light toward the eye.
#include "lib/samples.glsl"

// About two thirds of the haze lie within this many metres of the eye.
const float HAZE_RANGE = 38.0;

// Returns the share of the haze that lies in front of the surface, or the sea, at a point of the screen.
float haze_share(vec2 uv) {
    vec3 ray = ray_through(uv);
    float to_sea = max(frame.eye.y, 0.0) / max(-ray.y, 1e-5);
    return 1.0 - exp(min(view_depth(depth_at(uv, 0)), to_sea) * length(ray) * (-1.0 / HAZE_RANGE));
}

// Returns the light that the haze sends along `ray`, when `lit` of it is in the sun. The phase function is Schlick's.
vec3 haze_light(vec3 ray, float share, float lit) {
    const float FORWARDNESS = 0.72;
    float phase = (1.0 - FORWARDNESS * FORWARDNESS) / square(1.0 - FORWARDNESS * dot(unit(ray), frame.light_direction));
    return frame.light_colour * (frame.haze * share * lit * phase);
}
