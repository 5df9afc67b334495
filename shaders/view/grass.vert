// A blade of grass. One tile of blades is drawn again and again over the island.
#include "blocks/grass.glsl"
#include "lib/ground.glsl"

// The root within its tile; the blade's rank from 0 to 1; and a random number.
layout(location = 0) in vec4 blade;
// -1 or 1 across the blade, and from 0 to 1 up it.
layout(location = 1) in vec2 corner;
// The tile's middle, and the cosine and sine of its turn.
layout(location = 2) in vec4 tile;

out Blade {
    vec3 tone;
    vec2 encoded_normal;
} point;

// Metres.
const float HEIGHT = 0.4;
const float HALF_WIDTH = 0.027;
const float PARTING_RADIUS = 1.15;

void main() {
    mat2 turn = mat2(tile.z, tile.w, -tile.w, tile.z);
    vec2 place = tile.xy + turn * blade.xy;
    vec4 cover = textureLod(cover_map, ground_uv(place), 0.0);
    vec3 relief = textureLod(relief_map, ground_uv(place), 0.0).xyz;
    vec3 root = vec3(place.x, relief.x - 0.02, place.y);

    // With distance the blades of high rank sink away and the others widen. `share_grown` in
    // src/view/grass.rs must agree, since it leaves the sunken ones undrawn.
    float nearness = min(grass.full_distance / max(distance(root, frame.eye), 0.1), 1.0);
    float share = nearness * sqrt(nearness);
    float grown = saturate((share - blade.z) / (0.3 * share)) * ease(0.045, 0.075, nearness);
    float chance = fract(blade.w * 37.7), lean = fract(blade.w * 91.3);
    grown *= ease(0.0, 0.45, cover.x - 0.15 - 0.4 * chance) * ease(0.9, 0.7, length(relief.yz));
#ifdef SEASONS
    grown *= ease(0.9, 0.2, frame.seasons.w) * (1.0 - 0.25 * frame.seasons.z);
#endif
    float height = HEIGHT * grown * (0.5 + 0.5 * chance) * (0.45 + 1.1 * cover.w);

    vec2 facing = turn * unit(vec2(wave(blade.w), wave(blade.w + 0.25)));
    float wind = gust(place);
    vec2 bend = facing * (0.15 + 0.5 * lean)
              + WIND * (0.6 * wind * wind + 0.06 * wave(frame.seconds * 1.1 + blade.w * 5.0));
    vec3 from_feet = root - frame.feet;
    float trodden = ease(PARTING_RADIUS, 0.3, length(from_feet)) * frame.feet_weight;
    bend = mix(bend, unit(from_feet.xz) * 2.6, trodden);
    // Near blades curve. Far ones are single triangles, so the curve straightens on the way out.
    bend *= mix(1.0, corner.y, ease(0.3, 0.5, share));
    vec3 along = normalize(vec3(bend.x, 1.0, bend.y));

    float taper = mix(1.0 - corner.y, 1.0 - corner.y * corner.y, ease(0.3, 0.5, share));
    float width = HALF_WIDTH * taper * min(grown * 2.0, 1.0) * min(inversesqrt(share), 3.6);
    vec3 position = root + along * (height * corner.y) + vec3(-facing.y, 0.0, facing.x) * (corner.x * width);

    vec3 colour = grass_colour(cover) * (0.85 + 0.3 * lean);
    vec3 tip = colour * vec3(1.4, 1.3, 1.1) * (0.9 + 0.3 * wind);
    point.tone = sqrt(mix(colour * vec3(0.42, 0.52, 0.62), tip, corner.y));
    // Mostly the ground's normal: a lawn is lit as one surface, and does not sparkle.
    point.encoded_normal = encode_octahedral(vec3(-relief.y, 1.0, -relief.z) + vec3(facing.x, 0.0, facing.y) * 0.3 * corner.y);
    gl_Position = view.clip_from_world * vec4(position, 1.0);
}
