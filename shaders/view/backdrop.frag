// The sky behind everything: its colour and clouds, and at NIGHT the stars.
#include "lib/cloud_layer.glsl"
#include "lib/sky.glsl"
#include "lib/upsample.glsl"

uniform sampler2D far_sky;

layout(location = 0) out vec4 out_colour;

// The number of cells along a radius of the sphere of stars. Each cell may hold one star.
const float STAR_CELLS = 70.0;
// A star's radius, in radians. One that would be smaller than a pixel is spread wider, and dimmed to match.
const float STAR_RADIUS = 0.0013;

vec3 stars(vec3 direction) {
    vec2 turn = frame.star_turn;
    vec3 fixed_direction = vec3(mat2(turn.x, turn.y, -turn.y, turn.x) * direction.xy, direction.z);
    vec3 cell = floor(fixed_direction * STAR_CELLS);
    float chance = random(ivec3(cell));
    vec3 star = (cell + 0.25 + 0.5 * fract(chance * vec3(97.0, 389.0, 1543.0))) * (1.0 / STAR_CELLS);
    float out_along = dot(star, fixed_direction), sharpness = 1.0 / max(frame.pixel_angle * 1.3, STAR_RADIUS);
    float spot = ease(1.0, 0.0, length(star - fixed_direction * out_along) * sharpness) * square(STAR_RADIUS * sharpness);
    // Only stars near the sphere itself lie wholly within their cells.
    spot *= step(abs(out_along - 1.0), 0.22 / STAR_CELLS);
    float twinkle = 0.85 + 0.15 * wave(frame.seconds * 0.4 + chance * 50.0);
    vec3 colour = mix(vec3(0.7, 0.85, 1.2), vec3(1.15, 0.95, 0.75), fract(chance * 31.0));
    return colour * (spot * twinkle * (0.03 + 0.9 * square(square(square(chance)))));
}

void main() {
    vec3 direction = normalize(ray_through(screen_uv()));
#ifdef SKYBOX
    vec4 sky = vec4(sky_colour(direction), 0.0);
#else
    vec4 sky = upsample(far_sky, CLOUD_SHRINK);
#endif
#ifdef NIGHT
    sky.rgb += stars(direction) * (square(frame.night * (1.0 - frame.overcast)) * ease(0.0, 0.15, direction.y) * saturate(1.0 - sky.a));
#endif
    out_colour = vec4(sky.rgb, 1.0);
}
