// A blade of grass. Blades grow in clumps, and a clump is of one kind and height
// (after Wohllaib, "Procedural Grass in Ghost of Tsushima", 2021).
// `corner` is -1 or 1 across the blade, and from 0 to 1 up it.
#include "lib/meadow.glsl"

out Blade {
    vec3 tone;
    vec2 encoded_normal;
    vec3 motion;
} point;

struct Kind {
    // The blade's height, in metres.
    float height;
    // The width and the tint multiply those of an ordinary blade.
    float width;
    vec3 tint;
    // How far the blade leans out of its clump.
    float splay;
    // The share of straw colour at the blade's tip.
    float ripeness;
};

const Kind LAWN = Kind(0.29, 1.0, vec3(1.0), 0.5, 0.0);
const Kind TUSSOCK = Kind(0.52, 1.15, vec3(0.62, 0.88, 1.25), 1.0, 0.0);
const Kind SEEDING = Kind(0.6, 0.62, vec3(1.15, 1.05, 0.9), 0.3, 0.75);
const vec3 SEED_HEADS = vec3(0.55, 0.47, 0.15);

// Picks a clump's kind. The tall kinds keep to patches: tussocks to lush ones, and seeding grass to sunny ones.
Kind kind_of(vec4 cover, float chance) {
    if (chance > 0.06 + 0.5 * ease(0.5, 0.75, cover.w)) return LAWN;
    if (cover.z + 0.5 * fract(chance * 57.0) < 0.78) return TUSSOCK;
    return SEEDING;
}

void main() {
    Plot at = plot();
    vec2 middle = tile.xy + turned_with_tile(clump), outward = (at.root.xz - middle) * 4.0;
    float chance = random(ivec3(round(middle * 16.0), 0)), own = fract(plant.w * 91.3);
    Kind kind = kind_of(at.cover, chance);

    // With distance the blades of high rank sink away and the others widen. `range_of` in
    // src/view/plants/grass.rs must agree, since the sunken ones are left undrawn.
    float nearness = min(grass.full_distance / max(distance(at.root, frame.eye), 0.1), 1.0);
    float share = nearness * sqrt(nearness);
    float grown = saturate((share - plant.z) / (0.3 * share)) * ease(0.045, 0.075, nearness) * at.vigour;
    float height = kind.height * grown * (0.6 + 0.4 * own) * (0.7 + 0.6 * fract(chance * 13.0));

    vec2 facing = turned_with_tile(unit(vec2(wave(plant.w), wave(plant.w + 0.25))));
    vec2 lean = facing * (0.15 + 0.4 * own) + outward * kind.splay;
    // Near blades curve. Far ones are single triangles, so the curve straightens on the way out.
    float curviness = ease(0.3, 0.5, share), curve = mix(1.0, corner.y, curviness);
    vec3 stem = bent(at.root, lean, curve, frame.seconds) * (height * corner.y);
    point.motion = stem - bent(at.root, lean, curve, frame.previous_seconds) * (height * corner.y);

    float taper = mix(1.0 - corner.y, 1.0 - corner.y * corner.y, curviness);
    float width = grass.half_width * kind.width * taper * min(grown * 2.0, 1.0) * min(inversesqrt(share), 3.6);
    vec3 position = at.root + stem + vec3(-facing.y, 0.0, facing.x) * (corner.x * width);

    // A blade rises out of the ground's own colour, and far off it returns to it.
    vec3 ground_colour = grass_colour(at.cover), colour = ground_colour * kind.tint * (0.75 + 0.2 * own + 0.3 * fract(chance * 29.0));
    vec3 tip = mix(colour * vec3(1.4, 1.3, 1.1), SEED_HEADS, kind.ripeness * corner.y * corner.y);
    colour = mix(ground_colour * GRASS_SHADE, tip * (0.9 + 0.25 * min(gust(at.root.xz, frame.seconds), 1.0)), corner.y);
    point.tone = sqrt(mix(ground_colour, colour, ease(0.03, 0.25, nearness)));
    // The normal is mostly the ground's, bulging with the clump, so a lawn is lit as one surface and does not sparkle.
    vec2 tilt = (facing * 0.2 + outward * 0.5 * kind.splay) * corner.y - at.rise;
    point.encoded_normal = encode_octahedral(vec3(tilt.x, 1.0, tilt.y));
    gl_Position = view.clip_from_world * vec4(position, 1.0);
}
