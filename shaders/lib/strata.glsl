// The beds of sedimentary rock.
#include "lib/common.glsl"

const vec3 GREY_BED = vec3(0.78, 0.8, 0.84);
const vec3 OCHRE_BED = vec3(1.3, 1.08, 0.85);

// Returns a multiplier for the rock's colour, and in w how its face tilts upward. `beds` is the number of
// beds per metre, and `waver` a noise from 0 to 1. Call it outside any branch.
vec4 strata(vec3 position, float beds, float waver) {
    float level = dot(position, vec3(0.13, 1.0, -0.08)) * beds + 0.7 * waver;
    // Some beds are thick and some thin.
    level += 0.33 * wave(level * 0.37);
    float within = fract(level), sharpness = saturate(1.6 - 2.5 * fwidth(level));
    // Each bed is undercut at its foot, and weathered round at its top.
    float groove = ease(0.24, 0.0, within);
    vec3 tint = mix(GREY_BED, OCHRE_BED, fract(floor(level) * 0.618)) * (1.0 - 0.45 * groove);
    return mix(vec4(1.0, 1.0, 1.0, 0.0), vec4(tint, 0.7 * ease(0.7, 1.0, within) - 0.6 * groove), sharpness);
}
