// The foam that lies round a waterfall's foot, and the puffs of mist that well up there, swell and fade.
#include "lib/shadow.glsl"
#include "lib/sky.glsl"

layout(location = 0) in vec3 foot;
// The waterfall's half width, and the puff's phase. The foam's is 0.
layout(location = 1) in vec3 fall;
layout(location = 2) in vec2 corner;

out Spray {
    vec2 corner;
    flat vec3 light;
    flat vec4 fog;
    // The puff's phase, or 0 for the foam; its age from 0 to 1; and its radius in metres.
    flat vec3 puff;
} spray;

void main() {
    bool is_foam = fall.y == 0.0;
    float age = fract(fall.y + frame.seconds * 0.5 * inversesqrt(fall.x)), radius = fall.x * (is_foam ? 2.1 : 0.3 + 0.6 * sqrt(age));
    vec3 drift = vec3(WIND.x, 0.0, WIND.y) * (0.5 * age) + UP * (0.1 + 0.7 * age * fract(fall.y * 7.0));
    vec3 centre = is_foam ? foot : foot + drift * fall.x;
    mat2x3 plane = is_foam ? mat2x3(1.0, 0.0, 0.0, 0.0, 0.0, 1.0) : mat2x3(normalize(frame.ray_right), normalize(frame.ray_up));
    float sun = hard_shadow(centre + UP, frame.light_direction) * cloud_shadow(centre);
    spray.light = 0.9 * (frame.light_colour * (0.12 + 0.45 * sun) + ambient.faces[2].rgb);
    spray.fog = vec4(sky_colour(centre - frame.eye), 1.0 - clearness(distance(centre, frame.eye)));
    spray.corner = corner;
    spray.puff = vec3(fall.y, age, radius);
    gl_Position = view.clip_from_world * vec4(centre + plane * corner * radius, 1.0);
}
