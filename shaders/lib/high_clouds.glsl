// Clouds that are thin enough to be drawn as sheets: cirrus and altocumulus, and under rain a deck of stratus.
#include "lib/cloud_space.glsl"
#include "lib/noise_map.glsl"

// The height of the sheets, in metres.
const float SHEET_HEIGHT = 2400.0;

vec4 sheet_noise(vec2 at) { return textureLod(noise_map, at, 0.0); }

// Returns premultiplied sunlight, sky light and opacity along `direction`. The sheets are so far away that
// the eye's position is ignored.
vec3 high_clouds(vec3 direction) {
    // The added height bends the sheet down to the horizon. `at` runs along the wind, and across it.
    vec2 at = mat2(WIND.x, -WIND.y, WIND.y, WIND.x) * direction.xz / (max(direction.y, 0.0) + 0.12) - vec2(frame.seconds * 0.002, 0.0);
    vec4 broad = sheet_noise(at * 0.075 + 0.3), fine = sheet_noise(at * 0.8 + 0.25 * broad.xy);
    float streaks = sheet_noise(at * vec2(0.09, 0.55) + 0.45 * broad.yx).a;
    float cirrus = 0.36 * square(ease(0.35, 0.85, streaks + 0.3 * (fine.a - 0.5))) * ease(0.48, 0.68, broad.x);
    float flock = ease(0.56, 0.78, broad.y) * ease(0.55, 0.38, broad.x);
    float altocumulus = 0.45 * flock * ease(0.0, 0.45, fine.b + 0.4 * (fine.a - 0.5) + 0.2 * flock - 0.62);
    float thin = max(cirrus, altocumulus) * ease(0.03, 0.25, direction.y);

    float deck = ease(0.0, 0.5, frame.rain * 1.6 - broad.x) * ease(0.03, 0.35, direction.y);
    vec4 folds = sheet_noise(at * 0.21 + 0.1 * fine.xy);
    float underside = 0.35 + 0.9 * ease(0.25, 0.8, 0.6 * folds.x + 0.4 * broad.y) + 0.3 * (0.5 - folds.b);
    return mix(vec3(0.62, 0.75, 1.0) * thin, vec3(0.25, underside, 1.0), deck);
}
