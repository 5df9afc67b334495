// A flower: a square for its head, whose corners are at 1 or -1 along each axis, and a sliver for its stalk,
// whose corners have an x nearer to 0.
#include "lib/meadow.glsl"

out Flower {
    vec2 corner;
    flat vec3 petals;
    flat float is_head;
    vec3 motion;
} flower;

const vec3 PETALS[4] = vec3[](vec3(0.9, 0.9, 0.82), vec3(0.95, 0.62, 0.02), vec3(0.85, 0.05, 0.025), vec3(0.3, 0.25, 0.9));
// The radius of a flower's head, in metres.
const float HEAD_RADIUS = 0.052;
// The half width of a flower's stalk, in metres.
const float STALK_HALF_WIDTH = 0.012;

void main() {
    Plot at = plot();
    float chance = random(ivec3(round(at.root.xz * 16.0), 1));
    // Flowers grow in drifts, each mostly of one kind.
    vec4 drifts = wave(at.root.x * vec4(0.113, -0.071, 0.037, 0.02) + at.root.z * vec4(0.059, 0.131, -0.047, 0.061) + at.cover.w);
    float plenty = 0.05 + ease(0.05, 0.7, drifts.x * drifts.y);
#ifdef SEASONS
    plenty *= 1.8 * frame.seasons.x + 0.8 * frame.seasons.y;
#endif
    float range = distance(at.root, frame.eye) / (grass.full_distance * FLOWER_REACH);
    float grown = at.vigour * saturate((plenty - plant.z) * 20.0) * ease(1.0, 0.75, range);
    float height = (0.24 + 0.22 * chance) * grown;

    vec2 lean = 0.25 * vec2(wave(chance * 7.0), wave(chance * 11.0));
    vec3 stem = bent(at.root, lean, 0.7, frame.seconds) * height;
    // The head is turned partly to the eye, so that it is never seen edge on.
    vec3 facing = unit(UP + vec3(lean.x, 0.0, lean.y) * 2.0 + 0.9 * unit(frame.eye - at.root));
    vec3 right = unit(cross(vec3(1e-3, 1.0, 0.0), facing)), up = cross(facing, right);
    flower.is_head = step(0.75, abs(corner.x));
    vec3 on_head = stem + (right * corner.x + up * corner.y) * (HEAD_RADIUS * grown * (0.7 + 0.5 * fract(chance * 17.0) + 0.7 * range));
    vec3 on_stalk = stem * (0.97 * corner.y) + right * (corner.x * STALK_HALF_WIDTH * grown);

    flower.corner = corner;
    flower.petals = PETALS[int(4.0 + 1.1 * (drifts.z + drifts.w) + 0.6 * chance) & 3];
    flower.motion = (stem - bent(at.root, lean, 0.7, frame.previous_seconds) * height) * max(flower.is_head, corner.y);
    gl_Position = view.clip_from_world * vec4(at.root + mix(on_stalk, on_head, flower.is_head), 1.0);
}
