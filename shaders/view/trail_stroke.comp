// Stamps one short stroke into the height map.
#include "blocks/stroke.glsl"
#include "lib/common.glsl"

layout(local_size_x = TILE, local_size_y = TILE) in;
layout(binding = IMAGE_TARGET, r32f) uniform restrict image2D heights;

// How much higher the sand is heaped straight ahead than to the sides.
const float BOW_WAVE = 0.6;

void main() {
    ivec2 texel = stroke.first_texel + ivec2(gl_GlobalInvocationID.xy), size = imageSize(heights);
    // The outermost texels stay level, since sampling clamps to them.
    if (any(lessThan(texel, ivec2(1))) || any(greaterThanEqual(texel, size - 1))) return;
    vec2 place = ground.corner + ground.size * (((vec2(texel) + 0.5) / vec2(size) - 0.5) * TRAIL_SHARE + 0.5);

    vec2 motion = stroke.to - stroke.from;
    float along = dot(place - stroke.from, motion) / max(dot(motion, motion), 1e-8);
    vec2 offset = place - stroke.from - motion * saturate(along);
    // Sand does not part evenly.
    float lumps = wave(place.x * 1.3 + 0.3 * wave(place.y * 0.9)) * wave(place.y * 1.1 + 0.3 * wave(place.x * 0.7));
    float range = length(offset) * (1.0 + 0.07 * lumps);
    float ahead = square(square(saturate(dot(unit(offset), unit(motion)))));
    float rim = TRAIL_RIM_HEIGHT * (1.0 + BOW_WAVE * ahead + 0.15 * lumps);

    float height = imageLoad(heights, texel).r;
    // Only ahead of the foot is sand heaped up: behind it lies the groove just made.
    float heap = rim * ease(TRAIL_OUTER_RADIUS, TRAIL_RIM_RADIUS, range) * stroke.strength;
    if (along >= 0.0 && heap > 0.0) height = max(height, heap + min(height, 0.0) * (1.0 - heap / rim));
    float bowl = mix(-TRAIL_DEPTH * (1.0 + 0.12 * lumps), TRAIL_RIM_HEIGHT * 1.25, ease(0.03, TRAIL_RIM_RADIUS, range));
    if (range < TRAIL_RIM_RADIUS) height = min(height, bowl * stroke.strength);
    imageStore(heights, texel, vec4(height));
}
