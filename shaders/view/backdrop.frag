// The sky behind everything: its colour and clouds, and the things too fine to be drawn small.
#include "lib/cloud_layer.glsl"
#include "lib/sky.glsl"

layout(binding = UNIT_FAR_SKY) uniform sampler2D far_sky;

in vec2 uv;
layout(location = 0) out vec4 out_colour;

// Radians, and larger than life.
const float MOON_RADIUS = 0.034;
// Cells across the sphere of stars, each of which may hold one.
const float STAR_CELLS = 70.0;

float disc(vec3 direction, vec3 centre, float radius) {
    return ease(radius + frame.pixel_angle, radius - frame.pixel_angle, distance(direction, centre));
}

#ifdef NIGHT
vec3 stars(vec3 direction) {
    float c = cos(frame.star_turn), s = sin(frame.star_turn);
    vec3 fixed_direction = vec3(mat2(c, s, -s, c) * direction.xy, direction.z) * STAR_CELLS;
    ivec3 cell = ivec3(floor(fixed_direction));
    float chance = random(cell);
    vec3 star = vec3(cell) + 0.25 + 0.5 * fract(chance * vec3(97.0, 389.0, 1543.0));
    float size = max(frame.pixel_angle * 1.3, 0.0013);
    float spot = ease(size, 0.0, distance(unit(star) * STAR_CELLS, fixed_direction) / STAR_CELLS) * square(0.0013 / size);
    // Only those near the sphere itself lie wholly within their cells.
    spot *= step(abs(length(star) - STAR_CELLS), 0.22);
    float twinkle = 0.85 + 0.15 * wave(frame.seconds * 0.4 + chance * 50.0);
    vec3 colour = mix(vec3(0.7, 0.85, 1.2), vec3(1.15, 0.95, 0.75), fract(chance * 31.0));
    return colour * spot * twinkle * (0.03 + 0.9 * square(square(square(chance))));
}

// A gibbous ball with darker seas.
vec3 moon(vec3 direction) {
    vec3 right = unit(cross(frame.moon_direction, UP));
    vec2 at = vec2(dot(direction, right), dot(direction, cross(right, frame.moon_direction))) / MOON_RADIUS;
    vec3 normal = vec3(at, sqrt(saturate(1.0 - dot(at, at))));
    float seas = wave(at.x * 0.55 + 0.25 * wave(at.y * 0.7)) * wave(at.y * 0.5 + 0.3 * wave(at.x * 0.9 + 0.2) + 0.1);
    float lit = ease(-0.05, 0.35, dot(normal, vec3(0.62, 0.25, 0.74)));
    return vec3(0.62, 0.66, 0.7) * (1.0 - 0.45 * ease(0.0, 0.5, seas)) * lit;
}
#endif

void main() {
    vec3 direction = normalize(ray_through(uv));
#ifdef SKYBOX
    out_colour = vec4(sky_colour(direction), 1.0);
#else
    vec3 beyond = vec3(0.0);
#ifndef SUNLESS
    float above = ease(-0.002, 0.004, direction.y);
    vec3 sun = exp(-vec3(AIR_RED, AIR_GREEN, AIR_BLUE) * 0.8 / (max(direction.y, 0.0) + 0.075));
    beyond += sun * 40.0 * disc(direction, frame.sun_direction, SUN_RADIUS) * above;
#endif
#ifdef NIGHT
    vec3 lights = mix(stars(direction) * frame.night, moon(direction), disc(direction, frame.moon_direction, MOON_RADIUS));
    beyond += lights * frame.night * ease(0.0, 0.15, direction.y);
#endif
    vec4 sky = enlarged(far_sky, CLOUD_SHRINK);
    out_colour = vec4(sky.rgb + beyond * saturate(1.0 - sky.a), 1.0);
#endif
}
