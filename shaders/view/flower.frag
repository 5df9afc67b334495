#include "lib/gbuffer_out.glsl"

in Flower {
    vec2 corner;
    flat vec3 petals;
    flat float is_head;
    vec3 motion;
} flower;

const vec3 HEART = vec3(0.8, 0.42, 0.02);
const vec3 STALK = vec3(0.08, 0.22, 0.03);

void main() {
    float radius = length(flower.corner), cosine = unit(flower.corner).x, squared = cosine * cosine;
    // The cosine of five times the angle, by Chebyshev's polynomial.
    float lobes = cosine * (5.0 + squared * (16.0 * squared - 20.0));
    if (flower.is_head > 0.0 && radius > 0.55 + 0.45 * sqrt(saturate(0.5 + 0.5 * lobes))) discard;
    vec3 head = radius < 0.26 ? HEART : flower.petals * (0.65 + 0.4 * radius);
    write_foliage(sqrt(mix(STALK, head, flower.is_head)), encode_octahedral(UP));
    write_motion(flower.motion);
}
