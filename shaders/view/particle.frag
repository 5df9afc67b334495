#include "lib/noise_map.glsl"
#include "lib/oit_out.glsl"
#include "lib/sprite.glsl"

in SPRITE;

void main() {
    vec2 at = sprite.corner;
    vec4 noise = texture(noise_map, sprite.noise_uv);
    float disc = saturate(1.0 - dot(at, at)), density = disc * disc, lit = 0.6;
    if (sprite.shape == SHAPE_PUFF) {
        // A puff is round heaps, which break up as it ages, and are lit from the sun's side.
        density = ease(0.0, 0.35 + 0.4 * sprite.life, disc * (0.35 + noise.b + 0.5 * noise.a) - 0.35 - 0.4 * sprite.life);
        lit = saturate(0.15 + 0.55 * dot(at, sprite.sunward) + 0.75 * noise.b);
    } else if (sprite.shape == SHAPE_STREAK) {
        // A streak has a bright head and a fading tail.
        density *= 0.9 + 0.9 * at.x;
    } else if (sprite.shape == SHAPE_STAR) {
        density = square(saturate(1.45 - 1.45 * (sqrt(abs(at.x)) + sqrt(abs(at.y))) + 0.45 * disc)) + 0.08 * density;
    } else if (sprite.shape == SHAPE_RING) {
        // A ring is a crest with a fainter one inside it, both broken up a little.
        float inward = (1.0 - length(at)) * sprite.radius;
        density = (ease(0.07, 0.0, abs(inward - 0.08)) + 0.5 * ease(0.06, 0.0, abs(inward - 0.3))) * 1.8 * ease(0.2, 0.7, noise.b);
    }
    float softness = sprite.shape == SHAPE_RING ? 0.1 : sprite.radius;
    add_layer((sprite.colour + vec4(sprite.sunlight * lit, 0.0)) * density * saturate(gap_behind() / softness));
}
