// The shaft of a well, drawn on the disc of its mouth by following each ray to a cylinder (after van Dongen, "Interior
// Mapping", 2008).
#include "lib/surface.glsl"

const vec3 SHAFT_STONE = vec3(0.16, 0.19, 0.22);
const vec3 SHAFT_LIGHT = vec3(0.06, 0.62, 1.0);
// The courses of stone in a radius of depth, and the stones round one course.
const vec2 SHAFT_COURSES = vec2(9.0, 30.0);

// `place` is the point's offset from the middle of the level mouth, in radii.
Surface as_well_shaft(Surface surface, vec3 position, vec2 place) {
    vec3 ray = unit(position - frame.eye);
    mat2 from_world = mat2(dFdx(place), dFdy(place)) * inverse(mat2(dFdx(position.xz - frame.eye.xz), dFdy(position.xz - frame.eye.xz)));
    vec2 heading = unit(from_world * ray.xz);
    float toward = dot(place, heading), run = sqrt(max(square(toward) - dot(place, place) + 1.0, 0.0)) - toward;
    float fall = -ray.y / max(length(ray.xz), 0.02), depth = run * fall;
    vec2 on_wall = place + heading * run;

    float course = depth * SHAFT_COURSES.x, round_wall = atan(on_wall.y, on_wall.x) / TAU * SHAFT_COURSES.y + 0.5 * floor(course);
    float joint = max(ease(0.1, 0.03, abs(fract(course + 0.5) - 0.5)), ease(0.04, 0.01, abs(fract(round_wall + 0.5) - 0.5)));
    vec3 stone = SHAFT_STONE * (0.6 + 0.6 * random(ivec3(floor(round_wall), floor(course), 5))) * (1.0 - 0.7 * joint);
    // Rings of light sink down the wall, and the deep is all light.
    float ring = ease(0.9, 1.0, wave(depth * 1.6 - frame.seconds * 0.25));
    vec3 colour = stone * (exp(-2.5 * depth) + SHAFT_LIGHT * 5.0 * depth) + SHAFT_LIGHT * (0.9 * ring + 0.35 * depth * depth);

    // Veils of mist wind down the middle, one under another.
    for (int veil = 1; veil <= 3; veil++) {
        float down = 0.05 * float(veil * veil), reach = down / max(fall, 1e-3);
        vec2 at = place + heading * reach;
        float arms = wave(3.0 * atan(at.y, at.x + 1e-6) / TAU + 1.6 * length(at) + frame.seconds * 0.11 * float(veil) + 0.3 * float(veil));
        colour += (SHAFT_LIGHT + 0.2) * (0.3 * ease(-0.2, 1.0, arms) * ease(0.95, 0.3, length(at)) * step(reach, run));
    }
    float glow = max(max_of(colour), 1e-3);
    return Surface(colour / (glow + 4.0), UP, 0.25, (glow + 4.0) / frame.exposure, 0.0, SHADING_DIELECTRIC);
}
