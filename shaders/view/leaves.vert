// A leaf card. It faces the eye, or in a shadow map the light.
#include "lib/leaf_card.glsl"
#include "lib/surface.glsl"
#include "lib/tree.glsl"

out LEAF_CARD;

const vec3 BLOSSOM = vec3(0.85, 0.25, 0.4), WHITE_BLOSSOM = vec3(0.85, 0.58, 0.62);
// The size of a falling leaf, in metres.
const float FALLING_SIZE = 0.1;
// The number of falls that a leaf makes per second.
const float FALL_RATE = 0.11;

// Returns how far a falling leaf has come, from 0 to 1.
float fallen(float seconds) { return fract(seconds * FALL_RATE + card.y * 3.0 + copy.z); }

vec3 card_centre(float seconds) {
    vec3 centre = tree_point(seconds);
    float fall = card.z == float(CARD_FALLING) ? fallen(seconds) : 0.0;
    vec2 drift = WIND * fall * 4.0 + 0.4 * vec2(wave(fall * 4.0 + card.y) - wave(card.y), wave(fall * 3.0));
    return vec3(centre.x + drift.x, mix(centre.y, world_from_model[3].y, fall), centre.z + drift.y);
}

void main() {
    vec4 seasons = tree_seasons();
    float rank = card.x, chance = card.y, share = copy.w, scale = length(world_from_model[0].xyz);
    float card_size = species.x, evergreen = species.y, generations = species.z;
    vec3 centre = card_centre(frame.seconds), outward = unit(mat3(world_from_model) * normal);
    sprite.motion = centre - card_centre(frame.previous_seconds);

    // Each leaf card turns at its own moment, so the seasons sweep through the tree.
    float in_bloom = ease(0.0, 0.3, seasons.x * 1.3 - chance) * step(0.22, copy.z) * step(fract(chance * 17.0), 0.88);
    vec3 colour = mix(DEEP_GREEN, SUMMER_GREEN, 0.6 * copy.z + 0.4 * chance) * seasons.y + FRESH_LEAVES * seasons.x
                + mix(RED_LEAVES, GOLD_LEAVES, saturate(fract(copy.z * 5.0) * 1.3 - 0.35 + 0.5 * chance)) * (seasons.z + seasons.w);
    colour = mix(colour, mix(BLOSSOM, WHITE_BLOSSOM, fract(copy.z * 3.0) * 0.7 + 0.3 * chance), in_bloom);
    float size = ease(0.3, 0.0, seasons.w * 1.3 - chance), turn = chance * TAU;
    sprite.cut = vec4(1.0 - in_bloom, in_bloom, 0.0, 0.0);
    if (evergreen > 0.0) {
        colour = mix(NEEDLES * (0.8 + 0.7 * chance), SNOW_COLOUR, seasons.w * ease(-0.5, 0.9, uv.y + 0.6 * (chance - 0.5)));
        sprite.cut = vec4(0.0, 0.0, 1.0, 0.0);
        size = 1.0;
        turn = chance - 0.5;
    }
    // Far off, leaf cards of high rank shrink away and the others spread.
    size *= card_size * scale * (0.8 + 0.4 * fract(chance * 7.0)) * saturate((share - rank) / (0.2 * share) + step(0.999, share))
          * pow(share, -0.27);
    size *= grown() * (card.z == float(CARD_PASSING) ? saturate(bud.w + 1.6 - copy.x) : 1.0);
    turn += 0.09 * wave(frame.seconds * 0.6 + chance * 9.0) * gust(centre.xz, frame.seconds);

    if (card.z == float(CARD_FALLING)) {
        size = FALLING_SIZE * (seasons.z + 0.55 * seasons.x) * (1.0 - evergreen) * saturate(copy.x - generations + 1.0)
             * saturate(5.0 * (share - rank));
        turn = fallen(frame.seconds) * 23.0;
        sprite.cut = vec4(0.0, 0.0, 0.0, 1.0);
    }

#ifdef SHADOW
    // The card is set back from the light, so that its shadow does not cut a line across the card itself.
    vec3 facing = frame.light_direction;
    centre -= facing * size * 0.9;
#else
    vec3 facing = unit(frame.eye - centre);
    size *= ease(0.5, 1.6, distance(frame.eye, centre));
#endif
    // From outside, the far half of a crown is hidden by the near half.
    size *= mix(1.0, ease(-0.45, -0.05, dot(outward, facing)), (1.0 - sprite.cut.w) * ease(0.95, 0.7, share));
    vec3 right = unit(cross(UP, facing) + vec3(1e-4, 0.0, 0.0)), up = cross(facing, right);
    vec2 corner = mat2(cos(turn), sin(turn), -sin(turn), cos(turn)) * uv;
    vec3 spread = right * corner.x + up * corner.y;
    sprite.uv = uv * 0.5 + 0.5;
    // Leaves in the open are yellower, and those deep in the crown darker and bluer.
    sprite.tone = sqrt(colour * mix(vec3(0.3, 0.42, 0.55), vec3(1.2, 1.12, 0.95), length(normal)));
    // Each bough is lit as one round thing, with a bulge for each leaf card. Kept on the upper half of
    // the sphere, folded normals can be blended across the sprite.
    vec3 lit_as = outward + 0.4 * spread + 0.35 * UP;
    sprite.encoded_normal = encode_octahedral(vec3(lit_as.x, max(lit_as.y, 0.0), lit_as.z));
    gl_Position = view.clip_from_world * vec4(centre + spread * size, 1.0);
}
