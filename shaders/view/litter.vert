// A stone, a shell or a tuft on bare ground. Each takes its size, its turn and whether it is there at all from its place.
#include "blocks/palette.glsl"
#include "lib/ground.glsl"

// The piece's root within its tile, its rank from 0 to 1, and 1 if it is a tuft. Pieces of low rank are larger.
layout(location = 0) in vec4 piece;
layout(location = 1) in vec3 offset;
// The tile's middle, and the cosine and sine of its turn.
layout(location = 2) in vec4 tile;

out Litter {
    vec3 offset;
    vec3 colour;
    flat vec3 ground_normal;
    flat float is_tuft;
} litter;

const vec3 SHELLS[3] = vec3[](vec3(0.85, 0.8, 0.72), vec3(0.8, 0.42, 0.36), vec3(0.1, 0.09, 0.1));
const vec3 DRY_TUFT = vec3(0.42, 0.33, 0.1);
// The radius of the largest stones, and the height of the tallest tufts, in metres.
const float STONE_SIZE = 0.2;
const float TUFT_SIZE = 0.55;

void main() {
    vec2 place = tile.xy + mat2(tile.z, tile.w, -tile.w, tile.z) * piece.xy;
    vec4 cover = textureLod(cover_map, ground_uv(place), 0.0), relief = textureLod(relief_map, ground_uv(place), 0.0);
    vec3 root = vec3(place.x, relief.x, place.y);
    float chance = random(ivec3(round(place * 16.0), 2)), own = fract(chance * 61.0), steepness = length(relief.yz);
    float inland = ease(1.0, 2.6, root.y);

    // Stones gather in drifts, in gullies, under cliffs and along the verges. A path has only small ones, and few tufts.
    float verge = ease(0.02, 0.2, cover.y) * ease(0.75, 0.45, cover.y), drift = ease(0.45, 0.75, cover.w) * ease(0.3, 0.6, cover.z);
    float stones = (0.2 + 0.7 * drift + saturate(-0.9 * relief.w) + 0.6 * steepness) * (0.5 + 1.7 * palette.outcrops) + verge;
    float tufts = (0.1 + 0.7 * ease(0.5, 0.25, cover.w) * ease(0.35, 0.6, cover.z) + verge + 3.0 * cover.x) * inland;
    float trodden = ease(0.5, 0.75, cover.y);
    float plenty = mix(mix(stones, 0.45 * step(0.2, piece.z), trodden), tufts * (1.0 - trodden * ease(0.3, 0.4, cover.w)), piece.w) * ease(0.55, 0.35, cover.x) * ease(0.86, 0.81, cover.y) * ease(1.1, 0.8, steepness) * step(-1.5, root.y);
#ifdef SEASONS
    plenty *= 1.0 - frame.seasons.w;
#endif
    float nearness = LITTER_REACH * frame.detail / max(distance(root, frame.eye), 0.1);
    float grown = step(chance, plenty) * ease(1.0, 0.7, piece.z * 16.0 / square(nearness)) * ease(1.0, 1.15, nearness);
    float size = grown * (0.55 + 0.45 * own) * mix(STONE_SIZE * inversesqrt(1.0 + 14.0 * piece.z) * (0.55 + 0.45 * inland), TUFT_SIZE * (1.0 - 0.55 * piece.z), piece.w);

    vec2 turn = unit(vec2(wave(own * 7.0), wave(own * 7.0 + 0.25)));
    vec3 turned = vec3(mat2(turn.x, turn.y, -turn.y, turn.x) * offset.xz, offset.y).xzy;
    turned.xz += WIND * (0.25 * piece.w * offset.y * gust(place, frame.seconds));
    turned.y += dot(turned.xz, relief.yz);
    vec3 position = root + turned * size;

    vec3 stone = mix(palette.beds[0].rgb, palette.beds[1].rgb, fract(own * 13.0)) * (0.55 + 0.6 * fract(own * 29.0));
    stone = inland < fract(own * 5.0) ? SHELLS[int(fract(own * 17.0) * 2.99)] : stone;
    vec3 tuft = mix(DRY_TUFT, grass_colour(cover), saturate(0.6 * fract(own * 11.0) + 4.0 * cover.x));
    // Both are darker at the foot, which beds them in the ground.
    litter.colour = mix(stone, tuft * 1.3, piece.w) * (0.55 + 0.7 * saturate(offset.y)) * under_water(root.y);
    litter.offset = position - frame.eye;
    litter.ground_normal = unit(vec3(-relief.y, 1.0, -relief.z));
    litter.is_tuft = piece.w;
    gl_Position = view.clip_from_world * vec4(position, 1.0);
}
